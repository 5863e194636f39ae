#pragma once

#include "core/model/translatable.h"
#include "core/platform/platform.h"

namespace pricelot::detail {

inline constexpr std::string_view databaseSignature = "SQLite format 3";
inline constexpr std::string_view databaseRefusal = translatable("this is a shop or another database, not a CSV file");

/// Marks a file that SQLite has open. Nothing else in the process may open it meanwhile: under POSIX, closing any
/// descriptor of a file drops all the process's locks on it.
class OpenDatabase {
public:
    explicit OpenDatabase(const QString& path);
    ~OpenDatabase();
    OpenDatabase(const OpenDatabase&) = delete;
    OpenDatabase& operator=(const OpenDatabase&) = delete;

    static bool is(const platform::FileStatus& file);

private:
    platform::FileStatus::Identity identity_;
};

} // namespace pricelot::detail
