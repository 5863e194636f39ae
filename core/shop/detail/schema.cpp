#include "core/shop/detail/tables.h"
#include "core/shop/shop_error.h"
#include "core/table/translation.h"

#include <array>

namespace pricelot::detail {
namespace {

constexpr std::int64_t applicationId = 0x50726963; // "Pric"
constexpr std::int64_t schemaVersion = 1;
/// What older changes removed is deleted for good.
constexpr std::int64_t undoDepth = 20;

constexpr const char* schema = R"(
    PRAGMA application_id = 1349675363;
    PRAGMA user_version = 1;
    CREATE TABLE changes (id INTEGER PRIMARY KEY, what TEXT NOT NULL);
    CREATE TABLE lists (headers TEXT, digest TEXT, day TEXT, added INTEGER, removed INTEGER);
    CREATE TABLE columns (names TEXT, added INTEGER, removed INTEGER);
    CREATE TABLE items (item TEXT, cells TEXT, damage TEXT, counted_on TEXT, counted_by INTEGER,
                        added INTEGER, removed INTEGER);
    CREATE TABLE counts (item TEXT, units REAL, day TEXT, added INTEGER, removed INTEGER);
    CREATE TABLE settings (scope INTEGER, owner TEXT, name TEXT, value TEXT, added INTEGER, removed INTEGER);
    CREATE TABLE sources (id INTEGER PRIMARY KEY, headers TEXT, added INTEGER, removed INTEGER);
    CREATE TABLE sold_items (place INTEGER, name TEXT, category TEXT, other_names TEXT,
                             added INTEGER, removed INTEGER);
    CREATE TABLE sales (source INTEGER, first_day TEXT, next_day TEXT, days REAL, months INTEGER,
                        are_transactions INTEGER, is_wide INTEGER, added INTEGER, removed INTEGER, figures BLOB);
    CREATE TABLE orders (number INTEGER, supplier TEXT, sent_on TEXT, currency TEXT, added INTEGER, removed INTEGER);
    CREATE TABLE order_lines (number INTEGER, item TEXT, quantity REAL, due TEXT, description TEXT,
                              supplier_code TEXT, pack_size REAL, value REAL, added INTEGER, removed INTEGER);
    CREATE TABLE cancellations (number INTEGER, added INTEGER, removed INTEGER);
    CREATE TABLE receipts (number INTEGER, item TEXT, quantity REAL, day TEXT, is_counted INTEGER,
                           added INTEGER, removed INTEGER);
    CREATE TABLE prices (item TEXT, day TEXT, old_price REAL, new_price REAL, kind INTEGER,
                         added INTEGER, removed INTEGER);
    CREATE INDEX removed_items ON items (removed);
    CREATE INDEX owners ON settings (scope, owner, name);
)";

constexpr std::array tableNames{"lists", "columns", "items",       "counts",        "settings", "sources", "sold_items",
                                "sales", "orders",  "order_lines", "cancellations", "receipts", "prices"};

void runOnEachTable(Database& database, const std::string& before, const std::string& after, std::int64_t change) {
    for (const char* table : tableNames) {
        database.run(std::string(before).append(table).append(after).c_str(), change);
    }
}

} // namespace

void requireShop(const Database& database, Transaction::Kind kind) {
    const std::int64_t id = database.number("PRAGMA application_id");
    if (id == 0 && database.number("SELECT count(*) FROM sqlite_master") == 0 && kind == Transaction::Kind::Write) {
        database.runScript(schema);
        return;
    }
    if (id != applicationId) {
        throw ShopError(say("this is no Pricelot shop; it was left as it is"));
    }
    if (database.number("PRAGMA user_version") > schemaVersion) {
        throw ShopError(
            say("the shop was saved by a newer Pricelot, and was left as it is; open it with that version"));
    }
    if (Query verdict = database.query("PRAGMA quick_check(1)"); !verdict.next() || verdict.text(0) != "ok") {
        refuseDamagedShop();
    }
}

Change::Change(Database& database, std::string_view what)
    : database_(database), transaction_(database, Transaction::Kind::Write) {
    requireShop(database, Transaction::Kind::Write);
    id_ = database.number("SELECT max(id) FROM changes") + 1;
    database.run("INSERT INTO changes VALUES (?, ?)", id_, std::string(what));
}

void Change::commit() {
    runOnEachTable(database_, "DELETE FROM ", " WHERE removed <= ?", id_ - undoDepth);
    database_.run("UPDATE changes SET what = '' WHERE id <= ? AND what != ''", id_ - undoDepth);
    transaction_.commit();
}

bool undoLastChange(Database& database) {
    Transaction transaction(database, Transaction::Kind::Write);
    requireShop(database, Transaction::Kind::Read);
    const std::int64_t last = database.number("SELECT max(id) FROM changes WHERE what != ''");
    if (last == 0) {
        return false;
    }
    runOnEachTable(database, "DELETE FROM ", " WHERE added = ?", last);
    runOnEachTable(database, "UPDATE ", " SET removed = NULL WHERE removed = ?", last);
    database.run("DELETE FROM changes WHERE id = ?", last);
    transaction.commit();
    return true;
}

} // namespace pricelot::detail
