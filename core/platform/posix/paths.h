#pragma once

#include <QString>

#include <filesystem>

namespace pricelot::platform {

std::filesystem::path nativePath(const QString& path);

} // namespace pricelot::platform
