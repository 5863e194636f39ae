#pragma once

#include "core/sales/detail/cells.h"
#include "core/sales/detail/columns/layout.h"
#include "core/sales/detail/date_column.h"

#include <deque>

namespace pricelot::detail {

/// One row of a sales file.
struct Sale {
    std::int32_t date = 0; ///< The place of its text in the `DateColumn`, and once that is resolved, its day.
    std::uint16_t measure = 0;
    bool isDelivery : 1 = false;
    bool isOutOfStock : 1 = false;
    bool hasNoSales : 1 = false; ///< It says that none was sold, but not at what price.
    float promotion = 0;
    float stockDays = -1;   ///< Its count of days in or out of stock; negative if it has none.
    double price = noValue; ///< A row without sales may have none.
    double units = 0;
    double cost = noValue;
};

/// What a row's units count, and in which money they were paid.
struct UnitOfSale {
    std::string name;
    std::string currency;
};

struct SoldItem {
    std::string name;
    std::vector<Sale*> sales{};
    std::size_t unreadableRows = 0;
    double latestPrice = noValue;
    std::string category{};
    std::vector<std::string> otherNames{};
};

/// Why a row that can be read is no sale.
enum class Omission { Heading, Total, Cancelled, Free, NoUnits, EmptyCell };

/// The rows of a file, item by item.
struct SalesRows {
    explicit SalesRows(std::optional<DateUnit> namedUnit) : dates(namedUnit) {}

    /// Counts a row that cannot be read, and tells of the first few.
    void refuse(const std::string& problem, std::size_t count = 1);

    std::vector<SoldItem> items;
    std::deque<Sale> sales; ///< In the order of the file, which is far quicker to fill than a list for each item.
    DateColumn dates;
    std::vector<UnitOfSale> measures{{}};
    std::map<Omission, std::size_t> omitted;
    std::size_t returns = 0;
    std::size_t unreadable = 0;
    std::vector<std::string> problems;
    float largestPromotion = 0;
};

/// Turns the cells of each row into a sale.
class SalesRowReader {
public:
    SalesRowReader(Record header, const SalesLayout& layout, SalesRows& rows);

    void add(const Row& row, DecimalMark mark);

private:
    using enum SalesField;
    template <typename Value> using ByText = std::map<std::string, Value, std::less<>>;

    /// Few texts of a column differ, so each is interpreted once.
    template <typename Map, typename Interpret>
    static auto remembered(Map& known, std::string_view text, Interpret interpret) {
        constexpr std::size_t mostKnown = 10'000;
        if (const auto found = known.find(text); found != known.end()) {
            return found->second;
        }
        if (known.size() == mostKnown) {
            known.clear();
        }
        return known.emplace(text, interpret()).first->second;
    }

    [[nodiscard]] std::size_t cellOf(SalesField field) const { return cells_[static_cast<std::size_t>(field)]; }
    [[nodiscard]] bool has(SalesField field) const { return cellOf(field) != absent; }
    [[nodiscard]] std::string_view text(std::size_t cell) const { return trimmed(row_->cells[cell]); }
    [[nodiscard]] std::string_view text(SalesField field) const { return has(field) ? text(cellOf(field)) : ""; }

    bool takeHeading();
    [[nodiscard]] bool isTotal() const;
    void followOrder();
    OrderState stateInRow();
    void fault(SalesField field, std::string_view wanted);
    double number(SalesField field, double lowest);
    std::int32_t date();
    void readLabels(SoldItem& item) const;
    void readMarks(Sale& sale);
    std::optional<Omission> applyState(Sale& sale, bool isNegative) const;
    std::optional<Omission> readFigures(Sale& sale, double latestPrice);
    double priceAfterDiscount(double price, double units);
    std::uint16_t measureOf(std::string_view name);
    std::uint32_t& slotOf(std::string_view name);
    SoldItem& itemNamed(std::string_view name);

    static constexpr std::size_t absent = std::numeric_limits<std::size_t>::max();

    Record header_;
    const SalesLayout& layout_;
    SalesRows& rows_;
    std::vector<std::size_t> cells_; ///< In the order of `SalesField`.
    /// The items by their names' hashes, counted from 1. A map's nodes miss the cache on every row of a large file.
    std::vector<std::uint32_t> itemSlots_ = std::vector<std::uint32_t>(64);
    std::size_t nextItem_ = 0;
    ByText<std::uint16_t> measurePlaces_;
    std::vector<ByText<OrderState>> states_; ///< For each status column.
    ByText<std::optional<bool>> answers_;
    ByText<bool> promotions_;

    const Row* row_ = nullptr;
    DecimalMark mark_ = DecimalMark::Point;
    std::string problem_;
    OrderState state_ = OrderState::Sold;
    bool continuesOrder_ = false;

    // What the rows above said, for a row that leaves it out.
    std::string itemAbove_;
    std::string orderAbove_;
    std::string yearAbove_;
    std::optional<std::int32_t> dateAbove_;
    OrderState orderState_ = OrderState::Sold;
};

} // namespace pricelot::detail
