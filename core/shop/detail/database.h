#pragma once

#include "core/numeric/days.h"
#include "core/table/detail/open_databases.h"

#include <QByteArray>
#include <QString>

#include <memory>
#include <optional>
#include <string>

struct sqlite3;
struct sqlite3_stmt;

namespace pricelot::detail {

/// One run of a statement. Everything here throws `ShopError`.
class Query {
public:
    Query(sqlite3* database, const char* sql);

    /// Starts afresh with these values for the question marks.
    template <typename... Values> Query& with(const Values&... values) {
        reset();
        int place = 0;
        (bind(++place, values), ...);
        return *this;
    }

    /// False after the last row.
    bool next();

    [[nodiscard]] std::int64_t whole(int column) const;
    [[nodiscard]] double real(int column) const;
    [[nodiscard]] std::optional<double> realIfAny(int column) const;
    [[nodiscard]] std::string text(int column) const;
    [[nodiscard]] QByteArray bytes(int column) const;
    [[nodiscard]] Day day(int column) const;

private:
    void reset();
    void bind(int place, std::int64_t value);
    void bind(int place, bool value) { bind(place, static_cast<std::int64_t>(value)); }
    void bind(int place, double value);
    void bind(int place, std::optional<double> value);
    void bind(int place, const std::string& value);
    void bind(int place, const QByteArray& value);
    void bind(int place, Day value);

    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> statement_;
};

/// A connection to SQLite. Statements are literals, so that users' text can only be bound.
class Database {
public:
    Database(const QString& path, bool mayCreate);

    template <typename... Values> [[nodiscard]] Query query(const char* sql, const Values&... values) const {
        Query query(handle_.get(), sql);
        query.with(values...);
        return query;
    }

    template <typename... Values> void run(const char* sql, const Values&... values) { query(sql, values...).next(); }

    /// The first column of the first row; 0 if there is none.
    template <typename... Values> [[nodiscard]] std::int64_t number(const char* sql, const Values&... values) const {
        Query row = query(sql, values...);
        return row.next() ? row.whole(0) : 0;
    }

    /// Several statements without values.
    void runScript(const char* sql) const;
    /// Takes the lock and the room that a commit will need, so that little is left that could make it fail.
    void flush();
    void rollBack() const noexcept;

private:
    std::optional<OpenDatabase> mark_;
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> handle_;
};

/// All that is done while it lives is undone, unless it is committed.
class Transaction {
public:
    enum class Kind { Read, Write };

    Transaction(const Database& database, Kind kind);
    ~Transaction() { database_.rollBack(); }
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit() { database_.runScript("COMMIT"); }

private:
    const Database& database_;
};

[[noreturn]] void refuseDamagedShop();

} // namespace pricelot::detail
