#include "core/platform/posix/paths.h"

#include "core/platform/platform.h"

#include <QFile>

#include <cerrno>
#include <fcntl.h>
#include <sys/stat.h>

namespace pricelot::platform {
namespace {

/// A byte that is not UTF-8 is held as this plus its value: a lone low surrogate, which no text has.
constexpr char16_t escapedBytes = 0xDC00;

} // namespace

QString pathFromBytes(QByteArrayView bytes) {
    QString path;
    while (!bytes.isEmpty()) {
        qsizetype length = std::min<qsizetype>(bytes.size(), 4);
        while (length > 0 && !bytes.first(length).isValidUtf8()) {
            --length;
        }
        if (length > 0) {
            path += QString::fromUtf8(bytes.first(length));
        } else {
            path += QChar(escapedBytes + static_cast<unsigned char>(bytes.front()));
        }
        bytes = bytes.sliced(std::max<qsizetype>(length, 1));
    }
    return path;
}

QString absolutePathOf(const QString& path) {
    std::error_code noFolder;
    const std::filesystem::path absolute = std::filesystem::absolute(nativePath(path), noFolder).lexically_normal();
    return noFolder ? path : pathFromBytes(absolute.c_str());
}

std::filesystem::path nativePath(const QString& path) {
    QByteArray bytes;
    qsizetype start = 0;
    for (qsizetype i = 0; i < path.size(); ++i) {
        if (path[i].isLowSurrogate() && (i == 0 || !path[i - 1].isHighSurrogate())) {
            bytes += path.sliced(start, i - start).toUtf8() + static_cast<char>(path[i].unicode() - escapedBytes);
            start = i + 1;
        }
    }
    return (bytes + path.sliced(start).toUtf8()).toStdString();
}

QByteArray pathForLibrary(const QString& path) { return nativePath(path).c_str(); }

FileStatus statusOf(const QString& path) {
    struct stat file {};
    if (stat(nativePath(path).c_str(), &file) != 0) {
        return {};
    }
    const QDateTime second = QDateTime::fromSecsSinceEpoch(file.st_mtim.tv_sec, Qt::UTC);
    FileStatus status{
        FileStatus::Kind::Other, {file.st_dev, file.st_ino}, second.addMSecs(file.st_mtim.tv_nsec / 1'000'000)};
    if (S_ISREG(file.st_mode)) {
        status.kind = FileStatus::Kind::File;
    } else if (S_ISDIR(file.st_mode)) {
        status.kind = FileStatus::Kind::Folder;
    }
    return status;
}

void openToRead(QFile& file, const QString& path) {
    if (path == u"-") {
        file.open(stdin, QIODevice::ReadOnly);
    } else if (const int descriptor = open(nativePath(path).c_str(), O_RDONLY | O_CLOEXEC); descriptor >= 0) {
        file.open(descriptor, QIODevice::ReadOnly, QFile::AutoCloseHandle);
    }
    if (!file.isOpen()) {
        throw std::system_error(errno, std::generic_category());
    }
}

} // namespace pricelot::platform
