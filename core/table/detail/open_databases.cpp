#include "core/table/detail/open_databases.h"

#include <algorithm>
#include <mutex>
#include <vector>

namespace pricelot::detail {
namespace {

std::mutex openDatabasesGuard;
std::vector<platform::FileStatus::Identity> openDatabases;

} // namespace

OpenDatabase::OpenDatabase(const QString& path) : identity_(platform::statusOf(path).identity) {
    const std::scoped_lock lock(openDatabasesGuard);
    openDatabases.push_back(identity_);
}

OpenDatabase::~OpenDatabase() {
    const std::scoped_lock lock(openDatabasesGuard);
    openDatabases.erase(std::ranges::find(openDatabases, identity_));
}

bool OpenDatabase::is(const platform::FileStatus& file) {
    const std::scoped_lock lock(openDatabasesGuard);
    return file.kind == platform::FileStatus::Kind::File && std::ranges::count(openDatabases, file.identity) > 0;
}

} // namespace pricelot::detail
