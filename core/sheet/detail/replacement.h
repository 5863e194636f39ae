#pragma once

#include <filesystem>
#include <string_view>

// Everything here throws `std::system_error`.
namespace pricelot::detail {

/// Owns a file descriptor.
class Descriptor {
public:
    Descriptor() = default;
    /// Takes what `open` returned.
    explicit Descriptor(int number);
    ~Descriptor();
    Descriptor(Descriptor&& other) noexcept;
    Descriptor& operator=(Descriptor&& other) noexcept;

    [[nodiscard]] int number() const { return number_; }
    void write(std::string_view bytes) const;

private:
    int number_ = -1;
};

/// New contents for a path. A file changes only at `commit`, and keeps its owner, its mode and its other names.
/// A pipe, a device or an open descriptor such as /dev/stdout cannot be replaced, and is written to at once.
class Replacement {
public:
    explicit Replacement(const std::filesystem::path& path);
    ~Replacement();
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;

    void write(std::string_view bytes) { file_.write(bytes); }
    void commit();

    /// Whether there is a file that `commit` would replace.
    [[nodiscard]] bool replacesFile() const { return !isDirect_ && std::filesystem::exists(target_); }

private:
    void openDraft(const std::filesystem::path& folder);
    [[nodiscard]] bool canTakeThePlaceOfTarget() const;
    void renameOverTarget();
    void copyIntoTarget() const;

    std::filesystem::path target_;
    std::filesystem::path draft_; ///< Empty while the draft has no name, so that a crash leaves nothing behind.
    Descriptor file_;
    bool isDirect_ = false;
    bool isBesideTarget_ = true;
};

} // namespace pricelot::detail
