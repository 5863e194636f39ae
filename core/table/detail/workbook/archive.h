#pragma once

#include <QIODevice>

#include <cstdint>
#include <memory>
#include <span>
#include <string>

struct zip;
struct zip_file;

// Everything here throws `SheetError`.
namespace pricelot::detail {

[[noreturn]] void refuseDamagedWorkbook(const std::string& cause);

/// One file inside an archive, unpacked as it is read.
class ArchivePart {
public:
    ArchivePart(zip_file* file, std::string name, std::uint64_t size);

    /// 0 at the end.
    std::size_t read(std::span<char> buffer);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] double fractionRead() const;

private:
    std::unique_ptr<zip_file, int (*)(zip_file*)> file_;
    std::string name_;
    std::uint64_t size_;
    std::uint64_t position_ = 0;
};

/// A zip archive, read with libzip. It must outlive its parts.
class Archive {
public:
    explicit Archive(QIODevice& device);

    [[nodiscard]] bool has(const std::string& name) const;
    [[nodiscard]] ArchivePart open(const std::string& name) const;

    [[nodiscard]] std::string comment() const;
    /// Changes whenever the contents of a part do.
    [[nodiscard]] std::uint64_t fingerprint() const;

private:
    std::unique_ptr<QIODevice> copy_; ///< Of a pipe: an archive is read from its end.
    std::unique_ptr<zip, void (*)(zip*)> zip_;
};

} // namespace pricelot::detail
