#include "core/table/files.h"

#include "core/platform/platform.h"
#include "core/table/detail/open_databases.h"
#include "core/table/detail/workbook/workbook.h"
#include "core/table/detail/workbook/xlsx_writer.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QBuffer>
#include <QFile>
#include <QFileInfo>

namespace pricelot {
namespace {

using platform::statusOf;
using FileKind = platform::FileStatus::Kind;

template <typename Step> void writing(const QString& path, Step step) {
    try {
        step();
    } catch (const std::system_error& error) {
        const std::string name = path == u"-" ? "standard output" : path.toStdString();
        if (error.code() == std::errc::device_or_resource_busy) {
            throw WriteError(detail::say(
                "cannot write %1: it is open in another program; close it in Excel, or save under another name", name));
        }
        throw WriteError(detail::say("cannot write %1: %2", name, error.code().message()));
    }
}

} // namespace

QString pathFromBytes(QByteArrayView bytes) { return platform::pathFromBytes(bytes); }

QString absolutePathOf(const QString& path) { return platform::absolutePathOf(path); }

QDateTime lastChangeOf(const QString& path) { return statusOf(path).lastChange; }

std::unique_ptr<QFileDevice> openToRead(const QString& path) {
    const platform::FileStatus status = path == u"-" ? platform::FileStatus() : statusOf(path);
    if (status.kind == FileKind::Folder) {
        throw SheetError(detail::say("this is a folder, not a CSV file"));
    }
    if (detail::OpenDatabase::is(status)) {
        throw SheetError(detail::say(detail::databaseRefusal));
    }
    auto file = std::make_unique<QFile>();
    try {
        platform::openToRead(*file, path);
    } catch (const std::system_error& error) {
        if (error.code() == std::errc::device_or_resource_busy) {
            throw SheetError(detail::say("another program holds it; close it there, and try again"));
        }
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
    const platform::FileStatus status = statusOf(first);
    if (status.kind == FileKind::File) {
        return status.identity == statusOf(second).identity;
    }
    return status.kind == FileKind::Absent && absolutePathOf(first) == absolutePathOf(second);
}

bool isDatabase(const QString& path) {
    try {
        const platform::FileStatus status = statusOf(path);
        return detail::OpenDatabase::is(status) ||
               (status.kind == FileKind::File &&
                openToRead(path)->read(std::ssize(detail::databaseSignature)).toStdString() ==
                    detail::databaseSignature);
    } catch (const SheetError&) {
        return false;
    }
}

bool isOthersWorkbook(const QString& path) {
    if (statusOf(path).kind != FileKind::File) {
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
    const QFileInfo file(path);
    const QString stem = path.chopped(file.fileName().size()) + file.completeBaseName() + "-pricelot";
    QString fresh = stem + '.' + suffix;
    for (int copy = 2; lastChangeOf(fresh).isValid(); ++copy) {
        fresh = stem + '-' + QString::number(copy) + '.' + suffix;
    }
    return fresh;
}

} // namespace pricelot
