#include "core/items/entry.h"

#include "core/items/detail/columns.h"
#include "core/items/detail/fit_warning_cell.h"
#include "core/items/detail/quantity.h"
#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/wording.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

#include <bitset>

namespace pricelot {
namespace {

void readOption(const OptionInfo& info, std::string_view text, Item& item, std::vector<Problem>& problems) {
    for (const bool isExact : {true, false}) {
        for (std::size_t place = 0; place < info.values.size(); ++place) {
            const std::string_view word = info.values[place].word;
            if (isExact ? word == text : detail::keyOf(word) == detail::keyOf(text)) {
                info.choose(item, place);
                return;
            }
        }
    }
    std::vector<Phrase> words;
    for (const OptionValue& value : info.values) {
        words.push_back({value.word});
    }
    problems.push_back(Problem::of(info.partOf, {translatable("%1 is %2 but must be one of %3"),
                                                 {std::string(info.column), detail::inQuotes(text), words}}));
}

/// For a cell with a unit, a 0 or no number. Returns the input that it speaks of; empty if it says "none".
std::optional<Parameter> readOtherCell(Parameter parameter, std::string_view text, const Layout& layout,
                                       const Record& cells, Item& item, std::vector<Problem>& problems) {
    const detail::Quantity quantity = detail::readQuantity(parameter, text, layout, cells);
    if (quantity.problem) {
        problems.push_back(Problem::of(parameter, *quantity.problem));
    } else if (quantity.parameter != parameter &&
               !detail::trimmed(layout.text(cells, Field::of(quantity.parameter))).empty()) {
        problems.push_back(Problem::of(parameter, {translatable("%1 is %2, which is a second %3"),
                                                   {parameter, detail::inQuotes(text), quantity.parameter}}));
    } else if (quantity.value) {
        setValue(item, quantity.parameter, quantity.value);
    } else {
        return std::nullopt;
    }
    return quantity.parameter;
}

void convertCosts(Item& item) {
    for (const ParameterInfo& info : parameters()) {
        if (const std::optional<double> cost = valueOf(item, info.id); cost && isInSuppliersCurrency(info.id)) {
            setValue(item, info.id, roundToDigits(*cost * item.exchangeRate.value(), 15));
        }
    }
}

/// Fills in `item`, and returns which inputs are given.
std::bitset<128> readGiven(const Layout& layout, const Record& cells, Item& item, std::vector<Problem>& problems) {
    std::bitset<128> given;
    for (const Column& column : layout.columns) {
        if (column.field.role != Role::Input && column.field.role != Role::Option) {
            continue;
        }
        const std::string_view text = detail::trimmed(cells[column.cell]);
        if (text.empty()) {
            continue;
        }
        if (column.field.role == Role::Option) {
            readOption(describe(column.field.option), text, item, problems);
            continue;
        }
        const Parameter parameter = column.field.parameter;
        if (const std::optional<double> value = parseNumber(text, layout.mark); value && *value != 0) {
            given.set(static_cast<std::size_t>(parameter));
            setValue(item, parameter, value);
        } else if (const std::optional<Parameter> read =
                       readOtherCell(parameter, text, layout, cells, item, problems)) {
            given.set(static_cast<std::size_t>(*read));
        }
    }
    if (item.exchangeRate && isAllowed(Parameter::ExchangeRate, *item.exchangeRate)) {
        convertCosts(item);
    }
    return given;
}

/// Fills in `item`, and returns the cells that give no value although they must.
std::vector<Problem> readCells(const Layout& layout, const Record& cells, Item& item) {
    std::vector<Problem> problems;
    const std::bitset<128> given = readGiven(layout, cells, item, problems);
    const auto isGiven = [&](Parameter parameter) { return given.test(static_cast<std::size_t>(parameter)); };
    const auto hasColumn = [&](Parameter parameter) {
        const Column* column = layout.find(Field::of(parameter));
        return column != nullptr && !column->isSpare;
    };
    std::vector<MissingInput> missing = missingInputs(isGiven);
    if (!missing.empty() && !isGiven(Parameter::CurrentDemand) && !hasColumn(Parameter::CurrentDemand)) {
        // The sheet gives its demand in the paper's form, so that is the form to ask for.
        missing = missingInputs(
            [&](Parameter parameter) { return isGiven(parameter) || parameter == Parameter::BaseDemand; });
        if (!isGiven(Parameter::BaseDemand)) {
            missing.insert(missing.begin(), {Parameter::BaseDemand});
        }
    }
    for (const MissingInput& each : missing) {
        problems.push_back(
            Problem::of(each.parameter, {translatable("%1 is empty but must be %2"),
                                         {each.parameter, allowedValuesPhrase(each.parameter).asTerm()}}));
    }
    if (isGiven(Parameter::BaseDemand) && usesTodaysSales(item)) {
        item.currentDemand.reset(); // α and β win, even as zeros.
    }
    return problems;
}

std::string_view textUnder(std::string_view header, const Layout& layout, const Record& cells) {
    const auto column = std::ranges::find(layout.columns, header, &Column::header);
    if (column == layout.columns.end()) {
        return std::string_view();
    }
    return detail::trimmed(cells[column->cell]);
}

/// A price limit of a fitted item is the edge of the data, not a decision of the business.
void remarkOnPricesSeen(const Layout& layout, Entry& entry) {
    const std::optional<Outcome>& best = entry.advice.solution.best;
    if (!best || (best->policy.price != entry.item.minPrice && best->policy.price != entry.item.maxPrice)) {
        return;
    }
    if (!textUnder(detail::observationsColumn, layout, entry.cells).empty()) {
        entry.isAtEdgeOfData = true;
        entry.advice.message = messageOf(remarksOf(entry));
    }
}

} // namespace

void refuse(Entry& entry, Phrase reason, Status status) {
    entry.advice = {.solution = {.status = status}};
    entry.advice.solution.explain(std::move(reason));
    entry.advice.message = entry.advice.solution.message;
    entry.isAtEdgeOfData = false;
    entry.planRemarks.clear();
}

std::vector<Phrase> remarksOf(const Entry& entry) {
    std::vector<Phrase> remarks = entry.planRemarks;
    std::ranges::move(remarksOf(entry.item, entry.advice), std::back_inserter(remarks));
    if (entry.isAtEdgeOfData) {
        remarks.insert(
            remarks.begin(),
            {translatable("the best price is at the edge of the prices seen, so a better one may lie beyond them")});
    }
    return remarks;
}

std::vector<Problem> problemsIn(const Layout& layout, const Record& cells) {
    Item item;
    std::vector<Problem> problems = readCells(layout, cells, item);
    const bool isWhole = problems.empty();
    for (Problem& problem : validate(item)) {
        // A default that stands in for an unread cell is no second problem, nor is what follows from it.
        const Parameter parameter = problem.parameter;
        if (isWhole || (isSet(item, parameter) && !isAllowed(parameter, valueOf(item, parameter).value()))) {
            problems.push_back(std::move(problem));
        }
    }
    return problems;
}

Entry solveRow(const Layout& layout, Record cells, const std::string& damage) {
    Entry entry{.cells = std::move(cells), .item = {}, .advice = {}, .isDamaged = !damage.empty()};
    entry.fitWarning = textUnder(detail::fitWarningColumn, layout, entry.cells);
    entry.fitDoubts = detail::fitDoubtsIn(entry.fitWarning);
    if (readCells(layout, entry.cells, entry.item).empty() && damage.empty()) {
        entry.advice = advise(entry.item);
        remarkOnPricesSeen(layout, entry);
        return entry;
    }
    entry.advice.solution = invalidSolution(problemsIn(layout, entry.cells));
    if (!damage.empty()) {
        entry.advice.solution.reasons = {{"%1", {damage}}};
    }
    entry.advice.message = messageOf(entry.advice.solution.reasons);
    return entry;
}

std::vector<Problem> readGivenInputs(const Layout& layout, const Record& cells, Item& item) {
    std::vector<Problem> problems;
    readGiven(layout, cells, item, problems);
    std::ranges::move(validateGiven(item), std::back_inserter(problems));
    return problems;
}

} // namespace pricelot
