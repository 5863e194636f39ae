#include "core/table/detail/workbook/archive.h"

#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QTemporaryFile>
#include <zip.h>

namespace pricelot::detail {
namespace {

constexpr std::uint64_t mostPartBytes = 2'000'000'000;

/// Lets libzip read from a `QIODevice`.
zip_int64_t serveDevice(void* state, void* data, zip_uint64_t length, zip_source_cmd_t command) {
    QIODevice& device = *static_cast<QIODevice*>(state);
    const auto size = static_cast<zip_uint64_t>(device.size());
    switch (command) {
    case ZIP_SOURCE_SUPPORTS:
        return ZIP_SOURCE_SUPPORTS_SEEKABLE;
    case ZIP_SOURCE_OPEN:
        return device.seek(0) ? 0 : -1;
    case ZIP_SOURCE_READ:
        return device.read(static_cast<char*>(data), static_cast<qint64>(length));
    case ZIP_SOURCE_TELL:
        return device.pos();
    case ZIP_SOURCE_SEEK: {
        const zip_int64_t offset =
            zip_source_seek_compute_offset(static_cast<zip_uint64_t>(device.pos()), size, data, length, nullptr);
        return offset >= 0 && device.seek(offset) ? 0 : -1;
    }
    case ZIP_SOURCE_STAT:
        static_cast<zip_stat_t*>(data)->size = size;
        static_cast<zip_stat_t*>(data)->valid |= ZIP_STAT_SIZE;
        return sizeof(zip_stat_t);
    case ZIP_SOURCE_ERROR: {
        const zip_error_t error{ZIP_ER_READ, EIO, nullptr};
        return zip_error_to_data(&error, data, length);
    }
    default:
        return 0;
    }
}

std::unique_ptr<QIODevice> copyOfPipe(QIODevice& pipe) {
    auto copy = std::make_unique<QTemporaryFile>();
    bool isWhole = copy->open();
    for (QByteArray bytes; isWhole && !(bytes = pipe.read(1 << 20)).isEmpty();) {
        isWhole = copy->write(bytes) == bytes.size() && copy->flush();
        if (static_cast<std::uint64_t>(copy->size()) > mostPartBytes) {
            throw SheetError(say("the workbook is larger than 2 GB, which is the limit"));
        }
    }
    if (!isWhole) {
        throw SheetError(say("a workbook in a pipe needs a temporary file: %1", copy->errorString().toStdString()));
    }
    return copy;
}

} // namespace

void refuseDamagedWorkbook(const std::string& cause) {
    throw SheetError(say("the workbook is damaged (%1); open it in the spreadsheet and save it again", cause));
}

ArchivePart::ArchivePart(zip_file* file, std::string name, std::uint64_t size)
    : file_(file, zip_fclose), name_(std::move(name)), size_(size) {}

std::size_t ArchivePart::read(std::span<char> buffer) {
    const zip_int64_t count = zip_fread(file_.get(), buffer.data(), buffer.size());
    if (count < 0) {
        refuseDamagedWorkbook(inQuotes(name_) + ": " + zip_file_strerror(file_.get()));
    }
    position_ += static_cast<std::uint64_t>(count);
    if (position_ > size_) {
        refuseDamagedWorkbook(say("%1 is longer than it claims", inQuotes(name_)));
    }
    return static_cast<std::size_t>(count);
}

double ArchivePart::fractionRead() const {
    return static_cast<double>(position_) / static_cast<double>(std::max<std::uint64_t>(size_, 1));
}

Archive::Archive(QIODevice& device) : zip_(nullptr, zip_discard) {
    QIODevice* file = &device;
    if (device.isSequential()) {
        copy_ = copyOfPipe(device);
        file = copy_.get();
    }
    zip_source_t* source = zip_source_function_create(serveDevice, file, nullptr);
    zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
    if (!zip_) {
        zip_source_free(source);
        refuseDamagedWorkbook(say("its list of contents cannot be read, so it may be cut off"));
    }
}

bool Archive::has(const std::string& name) const {
    return zip_name_locate(zip_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

ArchivePart Archive::open(const std::string& name) const {
    zip_stat_t entry;
    if (zip_stat(zip_.get(), name.c_str(), ZIP_FL_NOCASE, &entry) != 0) {
        refuseDamagedWorkbook(say("%1 is missing", inQuotes(name)));
    }
    if (entry.encryption_method != ZIP_EM_NONE) {
        throw SheetError(say("the workbook is protected by a password; save a copy without one"));
    }
    if (entry.size > mostPartBytes) {
        throw SheetError(
            say("a part of the workbook unpacks to more than 2 GB, which is the limit; save the tab as CSV"));
    }
    zip_file* file = zip_fopen_index(zip_.get(), entry.index, 0);
    if (file == nullptr) {
        refuseDamagedWorkbook(inQuotes(name) + ": " + zip_strerror(zip_.get()));
    }
    return {file, name, entry.size};
}

std::string Archive::comment() const {
    const char* text = zip_get_archive_comment(zip_.get(), nullptr, 0);
    return text != nullptr ? text : "";
}

std::uint64_t Archive::fingerprint() const {
    std::uint64_t print = 0;
    zip_stat_t entry;
    for (zip_uint64_t i = 0; zip_stat_index(zip_.get(), i, 0, &entry) == 0; ++i) {
        print = 31 * print + entry.crc;
    }
    return print;
}

} // namespace pricelot::detail
