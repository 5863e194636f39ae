#pragma once

#include <QDir>

#include <windows.h>

namespace pricelot::test {

/// Holds a file as Excel does: others may only read it.
class HeldFile {
public:
    explicit HeldFile(const QString& path, DWORD sharing = FILE_SHARE_READ)
        : handle_(CreateFileW(QDir::toNativeSeparators(path).toStdWString().c_str(), GENERIC_READ | GENERIC_WRITE,
                              sharing, nullptr, OPEN_EXISTING, 0, nullptr)) {}
    ~HeldFile() { CloseHandle(handle_); }
    HeldFile(const HeldFile&) = delete;
    HeldFile& operator=(const HeldFile&) = delete;

private:
    HANDLE handle_;
};

} // namespace pricelot::test
