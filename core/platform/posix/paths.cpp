#include "core/platform/platform.h"

#include <QFile>

#include <cerrno>
#include <fcntl.h>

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

QString pathOf(const std::filesystem::path& native) { return pathFromBytes(native.c_str()); }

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
