#include "core/platform/windows/handle.h"

#include <QDir>

#include <system_error>

namespace pricelot::platform {

void throwLastError() {
    const DWORD error = GetLastError();
    if (error == ERROR_SHARING_VIOLATION || error == ERROR_LOCK_VIOLATION || error == ERROR_USER_MAPPED_FILE) {
        throw std::system_error(std::make_error_code(std::errc::device_or_resource_busy));
    }
    const std::error_condition same = std::system_category().default_error_condition(static_cast<int>(error));
    throw std::system_error(same.value(), same.category());
}

std::wstring nativePath(const QString& path) {
    const std::wstring given = QDir::toNativeSeparators(path).toStdWString();
    std::wstring full(GetFullPathNameW(given.c_str(), 0, nullptr, nullptr), L'\0');
    full.resize(GetFullPathNameW(given.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr));
    constexpr std::size_t roomForSuffix = 20; // SQLite adds "-journal".
    if (full.size() + roomForSuffix < MAX_PATH || full.starts_with(LR"(\\?\)") || full.starts_with(LR"(\\.\)")) {
        return full;
    }
    return full.starts_with(LR"(\\)") ? LR"(\\?\UNC)" + full.substr(1) : LR"(\\?\)" + full;
}

Handle tryToOpen(const std::wstring& path, DWORD access, DWORD creation, DWORD flags) {
    HANDLE handle = CreateFileW(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                                creation, flags, nullptr);
    return Handle(handle == INVALID_HANDLE_VALUE ? nullptr : handle);
}

Handle openHandle(const std::wstring& path, DWORD access, DWORD creation) {
    Handle handle = tryToOpen(path, access, creation);
    if (!handle) {
        throwLastError();
    }
    return handle;
}

} // namespace pricelot::platform
