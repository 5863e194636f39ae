#include "core/sheet/sales_reader.h"

#include "core/sheet/detail/sales_columns.h"
#include "core/sheet/detail/sales_periods.h"
#include "core/sheet/detail/text.h"
#include "core/sheet/sheet_error.h"

#include <QHashFunctions>

#include <array>
#include <unordered_map>

namespace pricelot {
namespace {

using namespace detail;

constexpr std::size_t mostRowNotices = 10;

/// Codes may differ only in case, so such items stay apart; but more often it is a slip.
void noticeNamesakes(Sales& sales) {
    std::unordered_map<QString, const std::string*> names;
    for (const SalesHistory& item : sales.items) {
        if (const auto [other, isNew] = names.try_emplace(QString::fromStdString(item.name).toCaseFolded(), &item.name);
            !isNew) {
            sales.notices.push_back("names that differ only in case are separate items, such as " +
                                    inQuotes(*other->second) + " and " + inQuotes(item.name));
            return;
        }
    }
}

/// Turns the rows of a file into each item's sales.
class Collector {
public:
    Collector(Record header, SalesLayout layout) : header_(std::move(header)), layout_(std::move(layout)) {
        for (const SalesFieldInfo& field : salesFields()) {
            cells_.push_back(layout_.cellOf(field.id).value_or(absent));
        }
    }

    void add(const Row& row, DecimalMark mark) {
        mark_ = mark;
        problem_ = row.damage;
        Sale sale = saleOf(row);
        const std::string_view name = text(row, SalesField::Item);
        if (problem_.empty() && has(SalesField::Item) && name.empty()) {
            problem_ = "line " + std::to_string(row.line) + ": the item has no name";
        }
        if (problem_.empty()) {
            const std::size_t item = indexOf(name);
            if (!has(SalesField::Date)) {
                sale.date.dayFirst = sale.date.monthFirst =
                    static_cast<std::int32_t>(byItem_[item].size() + histories_[item].unreadableRows);
            }
            byItem_[item].push_back(&sales_.emplace_back(sale));
            return;
        }
        if (row.damage.empty() && (!has(SalesField::Item) || !name.empty())) {
            ++histories_[indexOf(name)].unreadableRows;
        }
        if (++badRows_ <= mostRowNotices) {
            notices_.push_back(problem_ + "; the row was left out");
        }
    }

    Sales finish(std::optional<DateOrder> givenOrder) && {
        if (histories_.empty()) {
            throw SheetError("there are no sales below the header" +
                             (problem_.empty() ? "" : " that can be read: " + problem_));
        }
        const DateOrder order = givenOrder ? *givenOrder : findDateOrder(sales_);
        Progress unwatched;
        std::vector<Timeline> timelines(byItem_.size());
        parallelFor(timelines.size(), unwatched, [&](std::size_t i) { timelines[i] = inDateOrder(byItem_[i], order); });
        const DateUnit unit = unit_.value_or(DateUnit::Number);
        const std::optional<Period> inferred = inferPeriod(timelines, unit);
        parallelFor(timelines.size(), unwatched,
                    [&](std::size_t i) { sumPeriods(timelines[i], inferred, histories_[i]); });
        std::size_t wrongOrder = 0;
        for (std::size_t i = 0; i < histories_.size(); ++i) {
            histories_[i].unreadableRows += byItem_[i].size() - timelines[i].size();
            wrongOrder += byItem_[i].size() - timelines[i].size();
        }
        Sales sales{std::move(histories_), inferred ? inferred : layout_.namedPeriod, badRows_ + wrongOrder,
                    std::move(notices_)};
        if (sales.unreadableRows > std::min(badRows_, mostRowNotices)) {
            sales.notices.push_back(std::to_string(sales.unreadableRows) +
                                    " rows in all could not be read and were left out");
        }
        if (sales.period) {
            sales.notices.push_back("a period is one " + std::string(nameOf(*sales.period)));
        } else if (!has(SalesField::Date)) {
            sales.notices.emplace_back("there are no dates, so each row is one period");
        }
        return sales;
    }

private:
    static constexpr std::size_t absent = std::numeric_limits<std::size_t>::max();

    [[nodiscard]] std::size_t cellOf(SalesField field) const { return cells_[static_cast<std::size_t>(field)]; }
    [[nodiscard]] bool has(SalesField field) const { return cellOf(field) != absent; }
    [[nodiscard]] std::string_view text(const Row& row, SalesField field) const {
        return trimmed(row.cells[cellOf(field)]);
    }

    void refuse(const Row& row, SalesField field, std::string_view wanted) {
        if (problem_.empty()) {
            problem_ = "line " + std::to_string(row.line) + ": " + inQuotes(header_[cellOf(field)]) + " is " +
                       inQuotes(text(row, field)) + " but must be " + std::string(wanted);
        }
    }

    double number(const Row& row, SalesField field, double lowest) {
        const std::optional<double> value = parseNumber(text(row, field), mark_);
        if (!value || !Interval{lowest, 1e15}.contains(*value)) {
            refuse(row, field, lowest < 0 ? "a number up to 1e15" : "a number from 0 to 1e15");
        }
        return value.value_or(noValue);
    }

    /// Empty for an empty cell.
    std::optional<bool> yesOrNo(const Row& row, SalesField field) {
        static constexpr auto yes = std::to_array<std::string_view>(
            {"y", "yes", "true", "t", "x", "ja", "oui", "si", "wahr", "vrai", "out", "oos", "outofstock", "delivered"});
        static constexpr auto no =
            std::to_array<std::string_view>({"", "n", "no", "false", "f", "nein", "non", "falsch", "faux"});
        const std::string_view cell = text(row, field);
        if (cell.empty()) {
            return std::nullopt;
        }
        if (const std::optional<double> value = parseTypedNumber(cell, mark_)) {
            return *value != 0;
        }
        const std::string key = keyOf(cell);
        if (std::ranges::count(yes, key) + std::ranges::count(no, key) == 0) {
            refuse(row, field, "yes, no or a number");
        }
        return std::ranges::count(yes, key) > 0;
    }

    DateReading date(const Row& row) {
        if (const std::string_view cell = text(row, SalesField::Date); cell != lastDateText_) {
            lastDateText_ = cell;
            lastDate_ = parseDate(cell);
        }
        std::optional<DateReading> reading = lastDate_;
        if (reading && reading->unit == DateUnit::Number) {
            const std::optional<DateReading> year = layout_.year ? parseDate(row.cells[*layout_.year]) : std::nullopt;
            reading = interpretNumber(reading->dayFirst.value_or(0), layout_.namedPeriod,
                                      year ? year->dayFirst : std::nullopt);
        }
        if (!reading) {
            refuse(row, SalesField::Date, "a date or a period number");
        } else if (unit_.value_or(reading->unit) != reading->unit) {
            refuse(row, SalesField::Date, "written like the dates above it");
        } else {
            unit_ = reading->unit;
        }
        return reading.value_or(DateReading{});
    }

    Sale saleOf(const Row& row) {
        Sale sale{.date = has(SalesField::Date) ? date(row) : DateReading{DateUnit::Number},
                  .isDelivery = yesOrNo(row, SalesField::Delivered).value_or(false),
                  .isOutOfStock = yesOrNo(row, SalesField::OutOfStock) == !layout_.marksInStock};
        const bool isOnlyAMark = sale.isOutOfStock || sale.isDelivery;
        if (!isOnlyAMark || !text(row, SalesField::Units).empty()) {
            sale.units = number(row, SalesField::Units, -1e15);
            if (!text(row, SalesField::Price).empty() || !(isOnlyAMark && sale.units == 0)) {
                sale.price = number(row, SalesField::Price, 0);
            }
        }
        if (const std::string_view cost = text(row, SalesField::Cost); !cost.empty()) {
            sale.cost = parseNumber(cost, mark_).value_or(noValue);
        }
        return sale;
    }

    std::size_t indexOf(std::string_view name) {
        if (latest_ < histories_.size() && histories_[latest_].name == name) {
            return latest_;
        }
        // A name pasted from a web page has no-break spaces, and is still the same item.
        std::string key(name);
        for (std::size_t at = 0; (at = key.find("\u00A0", at)) != std::string::npos;) {
            key.erase(at, 1)[at] = ' ';
        }
        const auto [found, isNew] = indices_.try_emplace(std::move(key), histories_.size());
        if (isNew) {
            histories_.push_back({found->first, {}});
            byItem_.emplace_back();
        }
        return latest_ = found->second;
    }

    Record header_;
    DecimalMark mark_ = DecimalMark::Point;
    SalesLayout layout_;
    std::vector<std::size_t> cells_; ///< In the order of `SalesField`.
    std::unordered_map<std::string, std::size_t> indices_;
    std::size_t latest_ = 0;
    std::vector<SalesHistory> histories_;
    std::deque<Sale> sales_; ///< In the order of the file, which is far quicker to fill than a list for each item.
    std::vector<std::vector<const Sale*>> byItem_;
    std::optional<DateUnit> unit_;
    std::string problem_; ///< With the row at hand.
    std::size_t badRows_ = 0;
    std::vector<std::string> notices_;
    std::string lastDateText_; ///< Neighbouring rows mostly share a date.
    std::optional<DateReading> lastDate_;
};

} // namespace

std::string_view nameOf(Period period) {
    if (period == Period::Day) {
        return "day";
    }
    return period == Period::Week ? "week" : "month";
}

Sales readSales(QIODevice& device, const SalesOptions& options, Progress& progress) {
    TableReader table(device, options.file, [&](std::string_view header) {
        return isSalesHeader(header) || std::ranges::any_of(options.columns, [&](const auto& chosen) {
                   return !header.empty() && chosen.second == header;
               });
    });
    SalesLayout layout = findSalesColumns(table.header(), options.columns);
    for (const SalesField field : {SalesField::Item, SalesField::Date}) {
        if (const std::optional<std::size_t> cell = layout.cellOf(field); cell && table.isKnownToBeEmpty(*cell)) {
            layout.cells.erase(field);
        }
    }
    table.notices().push_back(inWords(layout, table.header()));
    std::vector<std::size_t> numberColumns;
    for (const SalesField field : {SalesField::Price, SalesField::Units, SalesField::Cost}) {
        if (const std::optional<std::size_t> cell = layout.cellOf(field)) {
            numberColumns.push_back(*cell);
        }
    }
    table.setNumberColumns(numberColumns);
    Collector collector(table.header(), layout);
    for (std::vector<Row> rows; !(rows = table.nextRows()).empty();) {
        if (progress.isCancelled()) {
            return {};
        }
        for (const Row& row : rows) {
            collector.add(row, table.mark());
        }
        progress.report(table.fractionRead());
    }
    Sales sales = std::move(collector).finish(options.dateOrder);
    noticeNamesakes(sales);
    sales.notices.insert(sales.notices.begin(), table.notices().begin(), table.notices().end());
    return sales;
}

} // namespace pricelot
