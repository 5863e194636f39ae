#pragma once

#include <QString>

#include <memory>
#include <string>
#include <windows.h>

namespace pricelot::platform {

/// Throws the thread's last error, in the words that other systems have for it.
[[noreturn]] void throwLastError();

struct HandleCloser {
    void operator()(HANDLE handle) const { CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, HandleCloser>;

/// Absolute, and marked as verbatim where it would pass the usual limit of 260 characters.
std::wstring nativePath(const QString& path);

/// Null if it fails. The handle stands in nobody's way, so a file can be replaced while it is being read.
Handle tryToOpen(const std::wstring& path, DWORD access, DWORD creation = OPEN_EXISTING, DWORD flags = 0);
Handle openHandle(const std::wstring& path, DWORD access, DWORD creation = OPEN_EXISTING);

} // namespace pricelot::platform
