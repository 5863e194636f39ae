#include "core/table/files.h"

#include "core/platform/platform.h"
#include "core/table/detail/workbook/workbook.h"
#include "core/table/detail/workbook/xlsx_writer.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>

namespace pricelot {
namespace {

using platform::nativePath;

template <typename Step> void writing(const QString& path, Step step) {
    try {
        step();
    } catch (const std::system_error& error) {
        const std::string name = path == u"-" ? "standard output" : path.toStdString();
        throw WriteError(detail::say("cannot write %1: %2", name, error.code().message()));
    }
}

} // namespace

QString pathFromBytes(QByteArrayView bytes) { return platform::pathFromBytes(bytes); }

QString absolutePathOf(const QString& path) {
    std::error_code noFolder;
    const std::filesystem::path absolute = std::filesystem::absolute(nativePath(path), noFolder).lexically_normal();
    return noFolder ? path : platform::pathOf(absolute);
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
    if (std::error_code absent; path != u"-" && std::filesystem::is_directory(nativePath(path), absent)) {
        throw SheetError(detail::say("this is a folder, not a CSV file"));
    }
    auto file = std::make_unique<QFile>();
    try {
        platform::openToRead(*file, path);
    } catch (const std::system_error& error) {
        file->setFileName(path);
        if (!path.startsWith(u":/") || !file->open(QIODevice::ReadOnly)) {
            throw SheetError(detail::say("cannot be opened: %1", error.code().message()));
        }
    }
    return file;
}

std::unique_ptr<QIODevice> openBytes(const QByteArray& bytes) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

bool isSameFile(const QString& first, const QString& second) {
    if (first == u"-" || second == u"-") {
        return false;
    }
    std::error_code absent;
    return std::filesystem::is_regular_file(nativePath(first), absent)
               ? std::filesystem::equivalent(nativePath(first), nativePath(second), absent)
               : !std::filesystem::exists(nativePath(first), absent) && absolutePathOf(first) == absolutePathOf(second);
}

bool isDatabase(const QString& path) {
    try {
        std::error_code absent;
        return std::filesystem::is_regular_file(nativePath(path), absent) &&
               openToRead(path)->read(15) == "SQLite format 3";
    } catch (const SheetError&) {
        return false;
    }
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
        file_ = platform::Replacement::of(path);
        if (file_->replacesFile() && isDatabase(path)) {
            throw WriteError(detail::say("cannot write %1: it is a shop or another database; choose a new name",
                                         path.toStdString()));
        }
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
