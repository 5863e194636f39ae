#include "core/sheet/files.h"

#include "core/sheet/sheet_error.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

namespace pricelot {

std::unique_ptr<QFileDevice> openToRead(const QString& path) {
    auto file = std::make_unique<QFile>(path);
    if (path != u"-" && QFileInfo(path).isDir()) {
        throw SheetError("this is a folder, not a CSV file");
    }
    if (!(path == u"-" ? file->open(stdin, QIODevice::ReadOnly) : file->open(QIODevice::ReadOnly))) {
        throw SheetError("cannot be opened: " + file->errorString().toStdString());
    }
    return file;
}

OutputFile::OutputFile(const QString& path) : path_(path == u"-" ? QStringLiteral("standard output") : path) {
    const QFileInfo target(path);
    const QIODevice::OpenMode mode = QIODevice::WriteOnly | QIODevice::Unbuffered;
    bool isOpen = false;
    if (path == u"-" || (target.exists() && !target.isFile())) {
        // A pipe or a device cannot be replaced, only written to.
        auto direct = std::make_unique<QFile>(path);
        isOpen = path == u"-" ? direct->open(stdout, mode) : direct->open(mode);
        file_ = std::move(direct);
    } else {
        file_ = std::make_unique<QSaveFile>(path);
        isOpen = file_->open(mode);
    }
    if (!isOpen) {
        fail();
    }
}

OutputFile::~OutputFile() = default;

void OutputFile::write(std::string_view bytes) {
    // QSaveFile::commit overlooks an error in its own last flush, so nothing may be left in a buffer.
    if (file_->write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes) || !file_->flush()) {
        fail();
    }
}

void OutputFile::commit() {
    if (auto* replacement = qobject_cast<QSaveFile*>(file_.get()); replacement != nullptr && !replacement->commit()) {
        fail();
    }
}

void OutputFile::fail() const {
    throw WriteError("cannot write " + path_.toStdString() + ": " + file_->errorString().toStdString());
}

void writeFile(const QString& path, std::string_view bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace pricelot
