#include "core/sheet/files.h"

#include "core/sheet/detail/replacement.h"
#include "core/sheet/detail/workbook/workbook.h"
#include "core/sheet/detail/workbook/xlsx_writer.h"
#include "core/sheet/sheet_error.h"
#include "core/sheet/translation.h"

#include <QFile>
#include <QFileInfo>

#include <fcntl.h>

namespace pricelot {
namespace {

/// A byte that is not UTF-8 is held as this plus its value: a lone low surrogate, which no text has.
constexpr char16_t escapedBytes = 0xDC00;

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

template <typename Step> void writing(const QString& path, Step step) {
    try {
        step();
    } catch (const std::system_error& error) {
        const std::string name = path == u"-" ? "standard output" : path.toStdString();
        throw WriteError(detail::say("cannot write %1: %2", name, error.code().message()));
    }
}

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
    const std::string absolute = std::filesystem::absolute(nativePath(path), noFolder).lexically_normal();
    return noFolder ? path : pathFromBytes(absolute.c_str());
}

QDateTime lastChangeOf(const QString& path) {
    using namespace std::chrono;
    std::error_code absent;
    const auto time = file_clock::to_sys(std::filesystem::last_write_time(nativePath(path), absent));
    if (absent) {
        return QDateTime();
    }
    return QDateTime::fromMSecsSinceEpoch(floor<milliseconds>(time).time_since_epoch().count());
}

std::unique_ptr<QFileDevice> openToRead(const QString& path) {
    auto file = std::make_unique<QFile>();
    if (path == u"-") {
        if (!file->open(stdin, QIODevice::ReadOnly)) {
            throw SheetError(detail::say("cannot be opened: %1", file->errorString().toStdString()));
        }
        return file;
    }
    if (std::error_code absent; std::filesystem::is_directory(nativePath(path), absent)) {
        throw SheetError(detail::say("this is a folder, not a CSV file"));
    }
    const int descriptor = open(nativePath(path).c_str(), O_RDONLY | O_CLOEXEC);
    const std::string cause = std::generic_category().message(errno);
    if (descriptor >= 0) {
        file->open(descriptor, QIODevice::ReadOnly, QFile::AutoCloseHandle);
    } else if (path.startsWith(u":/")) {
        file->setFileName(path);
        file->open(QIODevice::ReadOnly);
    }
    if (!file->isOpen()) {
        throw SheetError(detail::say("cannot be opened: %1", cause));
    }
    return file;
}

bool isOthersWorkbook(const QString& path) {
    if (std::error_code absent; !std::filesystem::is_regular_file(nativePath(path), absent)) {
        return false;
    }
    bool isWorkbook = false;
    try {
        const std::unique_ptr<QFileDevice> file = openToRead(path);
        isWorkbook = detail::isWorkbook(*file);
        return isWorkbook && !detail::isOurWorkbook(*file);
    } catch (const SheetError&) {
        return isWorkbook; // Even one that is damaged may be mended.
    }
}

OutputFile::OutputFile(const QString& path) : path_(path) {
    writing(path_, [&] {
        file_ = std::make_unique<detail::Replacement>(path == u"-" ? "/dev/fd/1" : nativePath(path));
        if (file_->replacesFile() && isOthersWorkbook(path)) {
            throw WriteError(detail::say("cannot write %1: it is a workbook that Pricelot did not write, and its "
                                         "formulas and other tabs would be lost; choose a new name, such as %2",
                                         path.toStdString(), freshPathBeside(path, "xlsx").toStdString()));
        }
    });
}

OutputFile::~OutputFile() = default;

void OutputFile::write(std::string_view bytes) {
    writing(path_, [&] { file_->write(bytes); });
}

void OutputFile::commit() {
    writing(path_, [&] { file_->commit(); });
}

void writeFile(const QString& path, std::string_view bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

QString freshPathBeside(const QString& path, const QString& suffix) {
    const QString stem = path.left(path.lastIndexOf(u'/') + 1) + QFileInfo(path).completeBaseName() + "-pricelot";
    QString fresh = stem + '.' + suffix;
    for (int copy = 2; lastChangeOf(fresh).isValid(); ++copy) {
        fresh = stem + '-' + QString::number(copy) + '.' + suffix;
    }
    return fresh;
}

} // namespace pricelot
