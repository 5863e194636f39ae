#include "core/shop/detail/database.h"

#include "core/platform/platform.h"
#include "core/shop/shop_error.h"
#include "core/table/date_text.h"
#include "core/table/files.h"
#include "core/table/translation.h"

#include <QDate>

#include <sqlite3.h>

namespace pricelot::detail {
namespace {

constexpr int patienceMilliseconds = 5000;

void check(int code) {
    switch (code & 0xff) {
    case SQLITE_OK:
    case SQLITE_ROW:
    case SQLITE_DONE:
        return;
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        throw ShopError(say("another program is using the shop; try again when it has finished"));
    case SQLITE_FULL:
        throw ShopError(say("the disk is full, so nothing was changed"));
    case SQLITE_IOERR:
        throw ShopError(say("the disk is full or has failed, so nothing was changed"));
    case SQLITE_READONLY:
    case SQLITE_PERM:
        throw ShopError(say("the shop or its folder is read-only"));
    case SQLITE_CANTOPEN:
        throw ShopError(say("the shop cannot be opened: there is no such file or folder, or no right to use it"));
    case SQLITE_NOTADB:
        throw ShopError(say("this is no Pricelot shop, or its start is damaged; it was left as it is"));
    case SQLITE_NOMEM:
        throw std::bad_alloc();
    case SQLITE_TOOBIG:
        throw ShopError(sqlite3_errstr(code));
    default:
        // A missing table or a broken constraint is damage too.
        refuseDamagedShop();
    }
}

sqlite3_stmt* prepared(sqlite3* database, const char* sql) {
    sqlite3_stmt* statement = nullptr;
    check(sqlite3_prepare_v2(database, sql, -1, &statement, nullptr));
    return statement;
}

} // namespace

void refuseDamagedShop() {
    throw ShopError(say("the shop is damaged, and was left as it is; go back to a copy of it"));
}

Query::Query(sqlite3* database, const char* sql) : statement_(prepared(database, sql), sqlite3_finalize) {}

void Query::reset() { sqlite3_reset(statement_.get()); }

bool Query::next() {
    const int code = sqlite3_step(statement_.get());
    check(code);
    return code == SQLITE_ROW;
}

void Query::bind(int place, std::int64_t value) { check(sqlite3_bind_int64(statement_.get(), place, value)); }

void Query::bind(int place, double value) { check(sqlite3_bind_double(statement_.get(), place, value)); }

void Query::bind(int place, std::optional<double> value) {
    check(value ? sqlite3_bind_double(statement_.get(), place, *value) : sqlite3_bind_null(statement_.get(), place));
}

// NOLINTBEGIN(performance-no-int-to-ptr): SQLITE_TRANSIENT is such a cast.
void Query::bind(int place, const std::string& value) {
    check(sqlite3_bind_text64(statement_.get(), place, value.data(), value.size(), SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Query::bind(int place, const QByteArray& value) {
    check(sqlite3_bind_blob64(statement_.get(), place, value.constData(), static_cast<sqlite3_uint64>(value.size()),
                              SQLITE_TRANSIENT));
}
// NOLINTEND(performance-no-int-to-ptr)

void Query::bind(int place, Day value) { bind(place, isoText(value)); }

std::int64_t Query::whole(int column) const { return sqlite3_column_int64(statement_.get(), column); }

double Query::real(int column) const { return sqlite3_column_double(statement_.get(), column); }

std::optional<double> Query::realIfAny(int column) const {
    return sqlite3_column_type(statement_.get(), column) == SQLITE_NULL ? std::nullopt : std::optional(real(column));
}

QByteArray Query::bytes(int column) const {
    // The size is known only once the value has been asked for.
    const auto* start = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
    if (start == nullptr && sqlite3_errcode(sqlite3_db_handle(statement_.get())) == SQLITE_NOMEM) {
        throw std::bad_alloc();
    }
    return {start, sqlite3_column_bytes(statement_.get(), column)};
}

std::string Query::text(int column) const { return bytes(column).toStdString(); }

Day Query::day(int column) const {
    const QDate date = QDate::fromString(QString::fromLatin1(bytes(column)), Qt::ISODate);
    if (!date.isValid()) {
        refuseDamagedShop();
    }
    return plusDays({}, QDate(1970, 1, 1).daysTo(date));
}

Database::Database(const QString& path, bool mayCreate) : handle_(nullptr, sqlite3_close_v2) {
    sqlite3* handle = nullptr;
    // An absolute path is never taken for ":memory:" or a URI.
    const int code = sqlite3_open_v2(platform::pathForLibrary(absolutePathOf(path)).constData(), &handle,
                                     SQLITE_OPEN_READWRITE | (mayCreate ? SQLITE_OPEN_CREATE : 0), nullptr);
    handle_.reset(handle);
    check(code);
    mark_.emplace(path);
    sqlite3_busy_timeout(handle, patienceMilliseconds);
    // A file from elsewhere must run no code of its own.
    sqlite3_db_config(handle, SQLITE_DBCONFIG_DEFENSIVE, 1, nullptr);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_TRIGGER, 0, nullptr);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_ENABLE_VIEW, 0, nullptr);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
    sqlite3_db_config(handle, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, nullptr);
    // Deleting the journal is what commits. With less, a power cut just after it could undo an order that was sent.
    runScript("PRAGMA synchronous = EXTRA");
}

void Database::runScript(const char* sql) const { check(sqlite3_exec(handle_.get(), sql, nullptr, nullptr, nullptr)); }

void Database::flush() { check(sqlite3_db_cacheflush(handle_.get())); }

void Database::rollBack() const noexcept {
    // After some errors SQLite has done so itself.
    if (sqlite3_get_autocommit(handle_.get()) == 0) {
        sqlite3_exec(handle_.get(), "ROLLBACK", nullptr, nullptr, nullptr);
    }
}

Transaction::Transaction(const Database& database, Kind kind) : database_(database) {
    // A write takes its lock at once, since a reader that asks for it later is refused without a wait.
    database.runScript(kind == Kind::Write ? "BEGIN IMMEDIATE" : "BEGIN");
}

} // namespace pricelot::detail
