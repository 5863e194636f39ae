#include "core/sheet/entry.h"

#include "core/sheet/detail/columns.h"
#include "core/sheet/detail/text.h"

#include <bitset>

namespace pricelot {
namespace {

std::string whyUnreadable(const ParameterInfo& info, std::string_view text, DecimalMark mark) {
    const std::string start = std::string(info.column) + " is " + detail::inQuotes(text);
    if (parseTypedNumber(text, mark)) {
        return start + ", but this sheet's numbers have a decimal " + (mark == DecimalMark::Point ? "point" : "comma");
    }
    return start + " but must be a number, " + allowedValues(info.id);
}

/// Fills in `item`, and returns the cells that give no number although they must.
std::vector<Problem> readCells(const Layout& layout, const Record& cells, Item& item) {
    std::vector<Problem> problems;
    std::bitset<64> isGiven;
    for (const Column& column : layout.columns) {
        const std::string_view text =
            column.field.role == Role::Input ? detail::trimmed(cells[column.cell]) : std::string_view();
        if (text.empty()) {
            continue;
        }
        const Parameter parameter = column.field.parameter;
        isGiven.set(static_cast<std::size_t>(parameter));
        if (const std::optional<double> value = parseNumber(text, layout.mark)) {
            setValue(item, parameter, value);
        } else {
            problems.push_back({parameter, whyUnreadable(describe(parameter), text, layout.mark)});
        }
    }
    for (const ParameterInfo& info : modelParameters()) {
        if (info.required && !isGiven.test(static_cast<std::size_t>(info.id))) {
            problems.push_back({info.id, std::string(info.column) + " is empty but must be " + allowedValues(info.id)});
        }
    }
    return problems;
}

std::string_view textUnder(std::string_view header, const Layout& layout, const Record& cells) {
    const auto column = std::ranges::find(layout.columns, header, &Column::header);
    return column == layout.columns.end() ? std::string_view() : detail::trimmed(cells[column->cell]);
}

/// A price limit of a fitted item is the edge of the data, not a decision of the business.
void remarkOnPricesSeen(const Layout& layout, Entry& entry) {
    const std::optional<Outcome>& best = entry.advice.solution.best;
    if (!best || (best->policy.price != entry.item.minPrice && best->policy.price != entry.item.maxPrice)) {
        return;
    }
    if (!textUnder(detail::observationsColumn, layout, entry.cells).empty()) {
        entry.isAtEdgeOfData = true;
        entry.advice.message = "the best price is at the edge of the prices seen, so a better one may lie beyond them" +
                               (entry.advice.message.empty() ? "" : "; " + entry.advice.message);
    }
}

} // namespace

std::vector<Problem> problemsIn(const Layout& layout, const Record& cells) {
    Item item;
    std::vector<Problem> problems = readCells(layout, cells, item);
    const auto unread = std::ssize(problems);
    for (Problem& problem : validate(item)) {
        // A default that stands in for an unread cell is no second problem.
        if (std::ranges::count(problems.begin(), problems.begin() + unread, problem.parameter, &Problem::parameter) ==
            0) {
            problems.push_back(std::move(problem));
        }
    }
    return problems;
}

Entry solveRow(const Layout& layout, Record cells, const std::string& damage) {
    Entry entry{.cells = std::move(cells), .item = {}, .advice = {}};
    entry.fitWarning = textUnder(detail::fitWarningColumn, layout, entry.cells);
    if (readCells(layout, entry.cells, entry.item).empty() && damage.empty()) {
        entry.advice = advise(entry.item);
        remarkOnPricesSeen(layout, entry);
        return entry;
    }
    entry.advice.solution = invalidSolution(problemsIn(layout, entry.cells));
    entry.advice.message = damage.empty() ? entry.advice.solution.message : damage;
    return entry;
}

} // namespace pricelot
