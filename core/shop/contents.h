#pragma once

#include "core/forecast/shop_sales.h"
#include "core/numeric/days.h"
#include <algorithm>
#include <map>

namespace pricelot {

// What a shop has told Pricelot.

/// A row of a stock list, by the names of its columns. Its numbers have a decimal point.
using NamedValues = std::map<std::string, std::string, std::less<>>;

struct StoredRow {
    std::string item;
    NamedValues cells{};
    std::string damage{};
    Day countedOn{};
    std::int64_t change = 0; ///< That brought the count.
};

/// Whose a setting is. A draft is a quantity that the buyer has typed for an item, under the day of its order.
enum class Scope { Shop, Supplier, Item, Draft };

struct Setting {
    Scope scope = Scope::Shop;
    std::string owner{};
    std::string name{};
    std::string value{}; ///< Empty to take it back.
};

struct PurchaseLine {
    std::string item;
    double quantity = 0;
    Day due{};
    std::string description{};
    std::string supplierCode{};
    std::optional<double> packSize{};
    double value = 0; ///< 0 if the cost is unknown.
    double received = 0;

    [[nodiscard]] double outstanding() const { return std::max(quantity - received, 0.0); }
};

struct PurchaseOrder {
    std::int64_t number = 0; ///< Negative for one that came from a file of open orders.
    std::string supplier{};
    Day sentOn{};
    std::string currency{};
    std::vector<PurchaseLine> lines{};
    bool isCancelled = false; ///< What had not been received by then is.
    std::int64_t change = 0;  ///< That sent it. Before that, the last that it was planned with.

    [[nodiscard]] double total() const;
    [[nodiscard]] bool isOpen() const;
    /// Of the first line that is outstanding, or else of the first.
    [[nodiscard]] Day due() const;
};

struct Receipt {
    std::int64_t number = 0;
    std::string item{};
    double quantity = 0;
    Day day{};
    bool isCounted = false;  ///< The count of that day has it already.
    std::int64_t change = 0; ///< That recorded it.
};

struct PriceRecord {
    enum class Kind { Accepted, Rejected, Listed };

    std::string item;
    Day day{};
    double oldPrice = 0;
    double newPrice = 0;
    Kind kind = Kind::Accepted; ///< `Listed` is a change that a stock list showed.
};

/// One item's sales in one period.
struct StoredSale {
    std::uint32_t name = 0; ///< A place among `soldItems`.
    float units = 0;
    float price = 0; ///< 0 if it is unknown.
    float promotion = 0;
    bool isOutOfStock = false;

    bool operator==(const StoredSale&) const = default;
};

/// The sales of one source in periods of one length.
struct SalesStream {
    std::int64_t source = 0;
    PeriodGrid grid{};
    bool areTransactions = false;
    bool isWide = false;
    std::map<Day, std::vector<StoredSale>> periods{}; ///< By their first days.

    [[nodiscard]] Day endOf(Day start) const;
    /// Such a file cannot show how long its period is.
    [[nodiscard]] bool hasLoneDate() const { return periods.size() == 1 && grid.isDaily() && !areTransactions; }
};

struct ShopContents {
    std::vector<std::string> columns{}; ///< Of the rows, in their order.
    std::vector<StoredRow> rows{};
    std::vector<Setting> settings{};
    std::vector<ItemSales> soldItems{}; ///< Only their names and categories.
    std::vector<SalesStream> sales{};
    std::vector<PurchaseOrder> orders{};
    std::vector<Receipt> receipts{};
    std::vector<PriceRecord> prices{}; ///< In the order of time.
    std::int64_t changes = 0;
    std::string lastChange{}; ///< What `undo` would take back; empty if there is nothing.

    [[nodiscard]] std::string setting(Scope scope, std::string_view owner, std::string_view name) const;
};

} // namespace pricelot
