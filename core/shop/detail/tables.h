#pragma once

#include "core/shop/contents.h"
#include "core/shop/detail/database.h"
#include <span>

namespace pricelot::detail {

// No row is ever rewritten. Each names the change that added it and any that removed it, so a change can be undone.

/// Throws `ShopError` unless it is a sound shop of this version. An empty file is made one, in a write.
void requireShop(const Database& database, Transaction::Kind kind);

/// One change to a shop.
class Change {
public:
    Change(Database& database, std::string_view what);

    [[nodiscard]] std::int64_t id() const { return id_; }
    [[nodiscard]] Database& database() const { return database_; }
    void commit();

    void replaceRows(std::span<const std::string> columns, std::span<const StoredRow> rows);
    void set(const Setting& setting);
    void add(const PurchaseOrder& order);
    void add(const Receipt& receipt);
    void add(const PriceRecord& record);
    void put(const SalesStream& stream, Day start, std::span<const StoredSale> sales);

private:
    Database& database_;
    Transaction transaction_;
    std::int64_t id_ = 0;
};

std::string jsonOfTexts(std::span<const std::string> texts);

/// False if there is nothing to undo.
bool undoLastChange(Database& database);

/// With the sales of the periods that end after this day; without any, if it is empty.
ShopContents readContents(const Database& database, std::optional<Day> salesFrom);

/// Only those sales, and the names in all of them.
ShopContents readSoldItems(const Database& database, Day salesFrom);

} // namespace pricelot::detail
