#include "core/platform/platform.h"
#include "core/platform/windows/handle.h"

#include <QDir>
#include <QFile>

#include <fcntl.h>
#include <io.h>
#include <system_error>

namespace pricelot::platform {
namespace {

std::uint64_t joined(DWORD high, DWORD low) { return std::uint64_t{high} << 32 | low; }

QDateTime timeOf(FILETIME time) {
    constexpr qint64 secondsFrom1601To1970 = 11'644'473'600;
    const auto milliseconds = static_cast<qint64>(joined(time.dwHighDateTime, time.dwLowDateTime) / 10'000);
    return QDateTime::fromMSecsSinceEpoch(milliseconds - 1000 * secondsFrom1601To1970, Qt::UTC);
}

} // namespace

QString pathFromBytes(QByteArrayView bytes) { return QString::fromUtf8(bytes); }

QString absolutePathOf(const QString& path) {
    return QDir::fromNativeSeparators(QString::fromStdWString(nativePath(path)));
}

QByteArray pathForLibrary(const QString& path) { return QString::fromStdWString(nativePath(path)).toUtf8(); }

FileStatus statusOf(const QString& path) {
    const Handle handle = tryToOpen(nativePath(path), 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    if (!handle) {
        return {};
    }
    BY_HANDLE_FILE_INFORMATION file{};
    if (GetFileType(handle.get()) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle.get(), &file)) {
        return {FileStatus::Kind::Other};
    }
    const bool isFolder = (file.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) != 0;
    return {isFolder ? FileStatus::Kind::Folder : FileStatus::Kind::File,
            {file.dwVolumeSerialNumber, joined(file.nFileIndexHigh, file.nFileIndexLow)},
            timeOf(file.ftLastWriteTime)};
}

void openToRead(QFile& file, const QString& path) {
    if (path == u"-") {
        // As a stream, a pipe would end in an error.
        file.open(_fileno(stdin), QIODevice::ReadOnly);
    } else {
        const auto handle = reinterpret_cast<std::intptr_t>(openHandle(nativePath(path), GENERIC_READ).release());
        file.open(_open_osfhandle(handle, _O_RDONLY | _O_BINARY), QIODevice::ReadOnly, QFile::AutoCloseHandle);
    }
    if (!file.isOpen()) {
        throw std::system_error(errno, std::generic_category());
    }
}

} // namespace pricelot::platform
