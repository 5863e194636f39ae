#include "core/sales/detail/columns/layout.h"

#include "core/table/translation.h"

#include <set>
#include <unordered_map>

namespace pricelot::detail {
namespace {

/// Rows told apart by their text in a column.
struct Grouping {
    std::vector<std::size_t> groupOfRow;
    std::size_t groups = 0;

    Grouping(const SalesSample& sample, std::size_t column) {
        std::unordered_map<std::string_view, std::size_t> numbers;
        for (const std::string_view text : sample.filledDown(column)) {
            groupOfRow.push_back(numbers.try_emplace(text, numbers.size()).first->second);
        }
        groups = numbers.size();
    }

    /// The groups that both columns make together.
    [[nodiscard]] std::size_t groupsWith(const Grouping& other) const {
        std::set<std::size_t> pairs;
        for (std::size_t row = 0; row < groupOfRow.size(); ++row) {
            pairs.insert(groupOfRow[row] * other.groups + other.groupOfRow[row]);
        }
        return pairs.size();
    }

    [[nodiscard]] bool repeats() const { return 2 * groups <= groupOfRow.size(); }
    /// As products do with their categories.
    [[nodiscard]] bool liesWithin(const Grouping& other) const { return groupsWith(other) == groups; }
};

constexpr double nearlyAll = 0.9;

/// An ERP numbers the lines of an order under "Item", and has the product beside that.
bool numbersLines(const SalesSample& sample, std::size_t column, const std::vector<std::size_t>& others) {
    const auto isSmall = [&](std::string_view cell) {
        return parseNumber(cell, sample.mark()).value_or(infinity) <= 1000;
    };
    if (!sample.words(column).has("item lineitem") || sample.shareOf(column, isSmall) < 1) {
        return false;
    }
    const Grouping numbers(sample, column);
    return std::ranges::any_of(others, [&](std::size_t other) {
        const Grouping names(sample, other);
        return 2 * numbers.groupsWith(names) > 3 * std::max(numbers.groups, names.groups) &&
               !sample.words(other).has("=name brand retailer");
    });
}

/// Whether the column tells apart the rows under each heading, as products do under their categories.
bool refinesHeadings(const SalesSample& sample, std::size_t column) {
    const Grouping names(sample, column);
    const Grouping headings(sample, sample.headingColumn());
    return names.groups > headings.groups && names.liesWithin(headings);
}

bool hasHeadings(const SalesSample& sample) { return sample.filledShare(sample.headingColumn()) >= nearlyAll; }

std::optional<std::size_t> namedItemColumn(const ColumnSearch& search) {
    const SalesSample& sample = search.sample;
    std::vector<std::size_t> columns = search.named(SalesField::Item);
    std::erase_if(columns, [&, all = columns](std::size_t column) {
        if (rankOf(sample.words(column), SalesField::Item) < vagueItemRank) {
            return sample.filledShare(column) == 0 || numbersLines(sample, column, all);
        }
        if (hasHeadings(sample) && !refinesHeadings(sample, column)) {
            return true;
        }
        // A long file may have thousands of items before the first comes again.
        const bool mayRepeat = !sample.isWholeFile() || sample.size() < 8 || Grouping(sample, column).repeats();
        return sample.filledShare(column) < nearlyAll || !mayRepeat;
    });
    if (columns.empty()) {
        return std::nullopt;
    }
    // A code that only some products have gives way to their name.
    if (const auto isFull = [&](std::size_t column) { return sample.filledShare(column) >= nearlyAll; };
        std::ranges::any_of(columns, [&](std::size_t column) {
            return isFull(column) && !sample.words(column).has("=name brand retailer");
        })) {
        std::erase_if(columns, std::not_fn(isFull));
    }
    // Of a code and a name, either will do. A line's own number is none of them.
    std::vector<std::size_t> rivals = search.bestOf(columns, SalesField::Item);
    if (const auto repeats = [&](std::size_t column) { return Grouping(sample, column).repeats(); };
        rivals.size() > 1 && std::ranges::any_of(rivals, repeats)) {
        std::erase_if(rivals, std::not_fn(repeats));
    }
    std::ranges::stable_partition(rivals, [&](std::size_t column) { return !sample.holdsNumbers(column); });
    return *std::ranges::max_element(rivals, {}, [&](std::size_t column) { return Grouping(sample, column).groups; });
}

bool namesAFigure(const Keywords& header) {
    return std::ranges::any_of(
        std::array{SalesField::Price, SalesField::Units, SalesField::Revenue, SalesField::Cost, SalesField::Discount},
        [&](SalesField field) { return rankOf(header, field).has_value(); });
}

/// The columns that repeat a few names and split the rows of each date.
std::vector<std::size_t> splittingColumns(const ColumnSearch& search, const Grouping& dates) {
    const SalesSample& sample = search.sample;
    std::vector<std::size_t> exact;
    std::vector<std::size_t> rough;
    for (std::size_t column = 0; column < sample.header().size(); ++column) {
        const Keywords& header = sample.words(column);
        const bool isNumeric = sample.holdsNumbers(column);
        if (search.layout.uses(column) || (isNumeric && namesAFigure(header)) || sample.filledShare(column) == 0 ||
            header.has("time hour shift tax vat *price") || sample.shareOf(column, isClearlyADate) > 0.5) {
            continue;
        }
        const Grouping names(sample, column);
        const auto cells = static_cast<double>(names.groupsWith(dates));
        if (!names.repeats() || cells < 1.2 * static_cast<double>(dates.groups)) {
            continue;
        }
        const auto isCode = [](std::string_view cell) { return std::ranges::all_of(cell, isDigit); };
        const bool isFull = sample.filledShare(column) >= nearlyAll;
        if (isNumeric && !(isFull && sample.shareOf(column, isCode) == 1)) {
            continue;
        }
        if (cells >= nearlyAll * static_cast<double>(sample.size()) && !header.has("*payment tender")) {
            exact.push_back(column);
        } else if (isFull && (!isNumeric || header.has("code id")) &&
                   !header.has("*payment tender card *customer client cashier staff employee clerk user rep "
                               "salesperson till register channel country city note notes comment gender")) {
            rough.push_back(column);
        }
    }
    return exact.empty() ? rough : exact;
}

void findItemByContents(ColumnSearch& search) {
    const SalesSample& sample = search.sample;
    const std::optional<std::size_t> date = search.layout.cellOf(SalesField::Date);
    if (!date) {
        return;
    }
    Grouping dates(sample, *date);
    std::map<std::string, std::size_t> numbers;
    const std::vector<std::string_view> texts = sample.filledDown(*date);
    for (std::size_t row = 0; row < sample.size(); ++row) {
        std::string key(withoutTime(texts[row]));
        for (const std::optional<std::size_t> part : {search.layout.year, search.layout.month}) {
            if (part) {
                key.append(" ").append(sample.text(row, *part));
            }
        }
        dates.groupOfRow[row] = numbers.try_emplace(key, numbers.size()).first->second;
    }
    dates.groups = numbers.size();
    std::vector<std::size_t> columns = splittingColumns(search, dates);
    if (hasHeadings(sample)) {
        std::erase_if(columns, [&](std::size_t column) { return !refinesHeadings(sample, column); });
    }
    if (columns.empty()) {
        return;
    }
    std::ranges::stable_partition(columns, [&](std::size_t column) { return !sample.holdsNumbers(column); });
    const std::size_t finest =
        *std::ranges::max_element(columns, {}, [&](std::size_t column) { return Grouping(sample, column).groups; });
    if (!std::ranges::all_of(columns, [&](std::size_t column) {
            return Grouping(sample, finest).liesWithin(Grouping(sample, column));
        })) {
        search.askFor(SalesField::Item, columns);
    }
    search.layout.cells[SalesField::Item] = finest;
    search.layout.notices.push_back(
        {say("%1 is taken for the item, as its names split the rows of each date", search.quoted(finest)),
         adviceOn(SalesField::Item) + ", or give it \"\" to add them up"});
}

/// Without dates nothing shows whether a column of names holds items, or days of the week.
void noticeUnusedNames(ColumnSearch& search) {
    const SalesSample& sample = search.sample;
    for (std::size_t column = 0; column < sample.header().size(); ++column) {
        const Grouping names(sample, column);
        if (!search.layout.uses(column) && !sample.holdsNumbers(column) && sample.filledShare(column) >= nearlyAll &&
            names.groups > 1 && names.repeats()) {
            search.layout.notices.push_back(
                {say("all rows count as one item, whatever their %1", search.quoted(column)),
                 adviceOn(SalesField::Item) + " to fit each apart"});
            return;
        }
    }
}

} // namespace

void findItemColumn(ColumnSearch& search) {
    const SalesSample& sample = search.sample;
    SalesLayout& layout = search.layout;
    if (search.isOpen(SalesField::Item)) {
        if (const std::optional<std::size_t> named = namedItemColumn(search)) {
            layout.cells[SalesField::Item] = *named;
        } else {
            findItemByContents(search);
        }
    }
    const std::optional<std::size_t> column = layout.cellOf(SalesField::Item);
    if (column) {
        layout.fillsItemDown = sample.filledShare(*column) <= 0.5;
    } else if (search.isOpen(SalesField::Item) || !search.options.columns.at(SalesField::Item).empty()) {
        layout.hasItemHeadings = hasHeadings(sample);
        if (!layout.hasItemHeadings) {
            noticeUnusedNames(search);
        }
    }
}

} // namespace pricelot::detail
