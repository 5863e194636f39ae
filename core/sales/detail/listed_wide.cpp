#include "core/sales/detail/listed_sales.h"

#include "core/sales/detail/dating.h"
#include "core/sales/detail/placement.h"
#include "core/sales/recognition.h"
#include "core/table/detail/header_row.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <numeric>
#include <unordered_map>

namespace pricelot::detail {
namespace {

struct WideColumns {
    std::vector<std::size_t> cells{}; ///< Those under a date,
    std::vector<std::int32_t> days{}; ///< and their dates.
    HistoryDates dates{};
    std::vector<std::size_t> names{}; ///< The item's first.
    std::optional<std::size_t> category{};
};

void findLabelColumns(const Record& header, std::vector<std::size_t> others, const SalesOptions& options,
                      WideColumns& columns) {
    using enum SalesField;
    const auto rank = [&](SalesField field, std::size_t cell) {
        return rankOf(Keywords(header[cell]), field).value_or(99);
    };
    const auto take = [&](SalesField field) -> std::optional<std::size_t> {
        std::ranges::stable_sort(others, {}, [&](std::size_t cell) { return std::pair(rank(field, cell), cell); });
        std::optional<std::size_t> cell;
        if (const auto chosen = options.columns.find(field); chosen != options.columns.end()) {
            cell = chosen->second.empty() ? std::nullopt : std::optional(findHeader(header, chosen->second));
        } else if (!others.empty() &&
                   (rank(field, others.front()) < 99 || (field == Item && others.front() < columns.cells.front()))) {
            cell = others.front();
        }
        std::erase(others, cell.value_or(header.size()));
        return cell;
    };
    columns.category = others.size() > 1 ? take(Category) : std::nullopt;
    std::optional<std::size_t> item = take(Item);
    if (!item && !options.columns.contains(Item) && others.size() == 1 && !trimmed(header[others.front()]).empty()) {
        item = std::exchange(others, {}).front();
    }
    if (item) {
        columns.names = {*item};
        std::ranges::copy_if(others, std::back_inserter(columns.names),
                             [&](std::size_t cell) { return rank(Item, cell) <= vagueItemRank + 1; });
    }
}

WideColumns wideColumnsOf(const Record& header, const SalesOptions& options, std::vector<Notice>& notices) {
    DateColumn texts(std::nullopt);
    std::vector<std::int32_t> places;
    WideColumns columns;
    for (std::size_t cell = 0; cell < header.size(); ++cell) {
        places.push_back(texts.add(dateInHeader(header[cell]), {}, {}, 1));
        columns.dates.endPeriods = columns.dates.endPeriods || Keywords(header[cell]).has("ending w+e");
    }
    refuseDistantDates(texts);
    const ResolvedDates resolved = texts.resolve(options.dateOrder);
    notices.insert(notices.end(), resolved.notices.begin(), resolved.notices.end());
    std::vector<std::size_t> others;
    std::deque<Sale> dated;
    std::vector<Sale*> sequence;
    for (std::size_t cell = 0; cell < header.size(); ++cell) {
        if (const std::optional<std::int32_t> day = resolved.days[static_cast<std::size_t>(places[cell])]) {
            columns.cells.push_back(cell);
            sequence.push_back(&dated.emplace_back(Sale{.date = *day}));
        } else if (!columns.cells.empty() && std::ranges::any_of(header[cell], isDigit) &&
                   totalLabelOf(header[cell]) == TotalLabel::None) {
            notices.push_back(
                {say("the header %1 is no date like the others, so its column is left out", inQuotes(header[cell]))});
        } else if (totalLabelOf(header[cell]) == TotalLabel::None) {
            others.push_back(cell);
        }
    }
    if (resolved.yearLength > 0) {
        addYears(sequence, resolved.yearLength);
    }
    std::ranges::transform(dated, std::back_inserter(columns.days), &Sale::date);
    std::vector<std::int32_t>& days = columns.dates.days = columns.days;
    std::ranges::sort(days);
    if (const auto twice = std::ranges::adjacent_find(days); twice != days.end()) {
        const auto place = static_cast<std::size_t>(std::ranges::find(columns.days, *twice) - columns.days.begin());
        throw SheetError(say("two columns are for %1; keep only the units sold, once for each period",
                             inQuotes(header[columns.cells[place]])));
    }
    if (days.empty()) {
        throw SheetError({say("no header is a date in that order"), "change that with --date-order"},
                         Remedy::DateOrder);
    }
    columns.dates.unit = resolved.unit;
    columns.dates.haveYears = resolved.haveYears;
    findLabelColumns(header, others, options, columns);
    if (!columns.names.empty()) {
        notices.push_back({say("reading the item from %1, and its units from the columns under dates",
                               inQuotes(header[columns.names.front()]))});
    }
    return columns;
}

class WideReader {
public:
    WideReader(const Record& header, const WideColumns& columns, const Placement& placement)
        : shop(placement.shop()), header_(header), columns_(columns) {
        std::ranges::transform(columns.days, std::back_inserter(periods_),
                               [&](std::int32_t day) { return placement.periodOf(day); });
    }

    void add(const Row& row, DecimalMark mark) {
        if (!row.damage.empty()) {
            refuse(inWords(row.damageFacts, TranslatedVocabulary()));
            return;
        }
        if (repeatsHeader(row.cells, header_) || isTotal(row.cells)) {
            return;
        }
        std::string_view name;
        for (const std::size_t cell : columns_.names) {
            name = name.empty() ? trimmed(row.cells[cell]) : name;
        }
        // A pivot table writes a category only on its first row.
        if (columns_.category && !trimmed(row.cells[*columns_.category]).empty()) {
            category_ = trimmed(row.cells[*columns_.category]);
        }
        if (name.empty() && !columns_.names.empty()) {
            if (std::ranges::any_of(columns_.cells,
                                    [&](std::size_t cell) { return !trimmed(row.cells[cell]).empty(); })) {
                refuse(say("line %1: the item has no name", row.line));
            }
            return;
        }
        ItemSales& item = itemOf(name, row.cells);
        for (std::size_t i = 0; i < periods_.size(); ++i) {
            if (periods_[i]) {
                addCell(item, *periods_[i], row, columns_.cells[i], mark);
            }
        }
    }

    ShopSales shop;
    std::vector<Notice> problems;
    std::size_t faults = 0;
    std::size_t repeats = 0;

private:
    [[nodiscard]] bool isTotal(const Record& cells) const {
        for (std::size_t cell = 0; cell < columns_.cells.front(); ++cell) {
            const std::string_view label = trimmed(cells[cell]);
            const TotalLabel total = totalLabelOf(label);
            const bool endsGroup =
                !category_.empty() && label.find(category_) != std::string_view::npos && columns_.category == cell;
            if (total == TotalLabel::Certain || (total == TotalLabel::Possible && endsGroup)) {
                return true;
            }
        }
        return false;
    }

    ItemSales& itemOf(std::string_view name, const Record& cells) {
        const auto [place, isNew] = places_.try_emplace(plainName(name), shop.items.size());
        if (!isNew) {
            ++repeats;
            return shop.items[place->second];
        }
        limitCells(static_cast<double>((shop.items.size() + 1) * shop.periods));
        ItemSales& item = shop.items.emplace_back(ItemSales{place->first, category_});
        item.units.assign(shop.periods, static_cast<float>(noValue));
        for (std::size_t i = 1; i < columns_.names.size(); ++i) {
            item.otherNames.emplace_back(trimmed(cells[columns_.names[i]]));
        }
        return item;
    }

    void addCell(ItemSales& item, std::size_t period, const Row& row, std::size_t cell, DecimalMark mark) {
        const std::string_view text = row.cells[cell];
        float& units = item.units[period];
        if (text.empty()) {
            return;
        }
        if (const std::optional<double> value = parseSigned(text, mark); value && std::abs(*value) <= 1e15) {
            units = static_cast<float>(*value) + (std::isnan(units) ? 0 : units);
        } else if (const Keywords words(text); words.has("=oos =out =outofstock =soldout")) {
            units = std::isnan(units) ? 0 : units;
            item.isOutOfStock.resize(shop.periods);
            item.isOutOfStock[period] = true;
        } else if (words.has("=na =nan =null")) {
            units = unreadableUnits;
        } else if (!words.has("=")) {
            units = unreadableUnits;
            refuse(say("line %1: %2 is %3 but must be %4", row.line, inQuotes(header_[cell]), inQuotes(text),
                       say("a number up to 1e15")));
        }
    }

    void refuse(const std::string& problem) {
        if (++faults <= 10) {
            problems.push_back({problem});
        }
    }

    const Record& header_;
    const WideColumns& columns_;
    std::vector<std::optional<std::size_t>> periods_;
    std::unordered_map<std::string, std::size_t> places_;
    std::string category_;
};

} // namespace

ListedSales listWideTable(TableReader& table, const SalesOptions& options, Today today, DateUnit loneDate,
                          Progress& progress) {
    std::vector<Notice> notices;
    const WideColumns columns = wideColumnsOf(table.header(), options, notices);
    const auto spacingBefore = [&](std::int32_t limit) {
        const std::vector<std::int32_t>& days = columns.dates.days;
        return spacingOfDays({days.begin(), std::ranges::lower_bound(days, limit)}, columns.dates.unit, {}, false,
                             loneDate);
    };
    const Placement placement(columns.dates, today, spacingBefore, notices);
    notices.push_back({say("a period is %1", translated(placement.spacing().name))});

    WideReader reader(table.header(), columns, placement);
    table.setNumberColumns(columns.cells);
    for (std::vector<Row> rows; !progress.isCancelled() && !(rows = table.nextRows()).empty();) {
        for (const Row& row : rows) {
            reader.add(row, table.mark());
        }
        progress.report(table.fractionRead());
    }
    if (reader.shop.items.empty() && !progress.isCancelled()) {
        throw SheetError(say("there are no sales below the header"));
    }
    notices.insert(notices.begin(), table.noticeList().begin(), table.noticeList().end());
    notices.insert(notices.end(), reader.problems.begin(), reader.problems.end());
    if (reader.faults > reader.problems.size()) {
        notices.push_back({sayCount("%n figure(s) in all could not be read", reader.faults)});
    }
    if (reader.repeats > 0) {
        notices.push_back({sayCount("%n row(s) (repeats|repeat) an item, and (was|were) added to it", reader.repeats),
                           adviceOn(SalesField::Item)});
    }
    return {{std::move(reader.shop), placement.today(), reader.faults, std::move(notices)},
            {.chosen = options.gaps, .isWide = true}};
}

} // namespace pricelot::detail
