#include "core/platform/platform.h"
#include "core/platform/posix/paths.h"

#include <QRandomGenerator>
#include <QScopeGuard>

#include <charconv>
#include <csignal>
#include <optional>
#include <utility>
#include <vector>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace pricelot::platform {
namespace {

namespace fs = std::filesystem;

void failWith(int error) {
    if (error != 0) {
        throw std::system_error(error, std::generic_category());
    }
}

template <typename Number> Number checked(Number result) {
    failWith(result < 0 ? errno : 0);
    return result;
}

fs::path folderOf(const fs::path& path) { return path.has_parent_path() ? path.parent_path() : "."; }

/// The number in a name such as /dev/fd/1.
std::optional<int> descriptorNamed(const fs::path& path) {
    std::error_code absent;
    const std::string name = path.filename();
    int number = 0;
    const bool isNumber = std::from_chars(name.data(), name.data() + name.size(), number).ptr == &name[name.size()];
    const bool isDescriptor =
        !name.empty() && isNumber && (folderOf(path) == "/dev/fd" || fs::equivalent(folderOf(path), "/dev/fd", absent));
    if (isDescriptor) {
        return number;
    }
    return std::nullopt;
}

/// Stops at a descriptor: the file behind it may be open for appending.
fs::path withoutLinks(fs::path path) {
    constexpr int mostLinks = 40;
    for (int links = 0; !descriptorNamed(path) && fs::is_symlink(path); ++links) {
        failWith(links == mostLinks ? ELOOP : 0);
        path = folderOf(path) / fs::read_symlink(path);
    }
    return path;
}

fs::path unusedNameIn(const fs::path& folder) {
    return folder / (".pricelot-" + std::to_string(QRandomGenerator::system()->generate64()));
}

/// Owns a file descriptor.
class Descriptor {
public:
    Descriptor() = default;
    /// Takes what `open` returned.
    explicit Descriptor(int number);
    ~Descriptor();
    Descriptor& operator=(Descriptor&& other) noexcept;

    [[nodiscard]] int number() const { return number_; }
    void write(std::string_view bytes) const;

private:
    int number_ = -1;
};

/// The file keeps its owner and its other names too.
/// A pipe, a device or an open descriptor such as /dev/stdout cannot be replaced, and is written to at once.
class Draft : public Replacement {
public:
    explicit Draft(const std::filesystem::path& path);
    ~Draft() override;
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;

    void write(std::string_view bytes) override { file_.write(bytes); }
    void commit() override;

    [[nodiscard]] bool replacesFile() const override { return !isDirect_ && std::filesystem::exists(target_); }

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

Descriptor::Descriptor(int number) : number_(checked(number)) {}

Descriptor::~Descriptor() {
    if (number_ >= 0) {
        close(number_);
    }
}

Descriptor& Descriptor::operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
}

void Descriptor::write(std::string_view bytes) const {
    while (!bytes.empty()) {
        const ssize_t count = ::write(number_, bytes.data(), bytes.size());
        if (count >= 0 || errno != EINTR) {
            bytes.remove_prefix(static_cast<std::size_t>(checked(count)));
        }
    }
}

Draft::Draft(const fs::path& path) : target_(withoutLinks(path)) {
    failWith(path.empty() ? ENOENT : 0);
    const std::optional<int> descriptor = descriptorNamed(target_);
    isDirect_ = descriptor || (fs::exists(target_) && !fs::is_regular_file(target_));
    if (isDirect_) {
        file_ = Descriptor(descriptor ? dup(*descriptor) : open(target_.c_str(), O_WRONLY | O_CLOEXEC));
        return;
    }
    if (fs::exists(target_)) {
        checked(access(target_.c_str(), W_OK));
        isBesideTarget_ = access(folderOf(target_).c_str(), W_OK) == 0;
    }
    openDraft(isBesideTarget_ ? folderOf(target_) : fs::temp_directory_path());
}

Draft::~Draft() {
    if (!draft_.empty()) {
        unlink(draft_.c_str());
    }
}

void Draft::openDraft(const fs::path& folder) {
    // A new file gets the usual mode; the draft of an old one is private until it gets that one's.
    const mode_t mode = fs::exists(target_) ? 0600 : 0666;
    int number = -1;
#ifdef O_TMPFILE
    if (fs::exists("/proc/self/fd")) {
        number = open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, mode);
    }
#endif
    if (number < 0) {
        const fs::path name = unusedNameIn(folder);
        number = checked(open(name.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, mode));
        draft_ = name;
    }
    file_ = Descriptor(number);
}

void Draft::commit() {
    if (isDirect_) {
        return;
    }
    if (canTakeThePlaceOfTarget()) {
        renameOverTarget();
    } else {
        copyIntoTarget();
    }
}

bool Draft::canTakeThePlaceOfTarget() const {
    struct stat old {};
    if (stat(target_.c_str(), &old) != 0) {
        return isBesideTarget_;
    }
    return isBesideTarget_ && old.st_nlink == 1 && fchown(file_.number(), old.st_uid, old.st_gid) == 0 &&
           fchmod(file_.number(), old.st_mode & 07777) == 0;
}

void Draft::renameOverTarget() {
    checked(fsync(file_.number()));
    if (draft_.empty()) {
        const fs::path name = unusedNameIn(folderOf(target_));
        const std::string self = "/proc/self/fd/" + std::to_string(file_.number());
        checked(linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW));
        draft_ = name;
    }
    checked(rename(draft_.c_str(), target_.c_str()));
    draft_.clear();
}

/// Less safe than a rename, so the room is secured first and Ctrl+C waits until the copy is whole.
void Draft::copyIntoTarget() const {
    const Descriptor target(open(target_.c_str(), O_WRONLY | O_CLOEXEC));
    const auto oldSize = static_cast<off_t>(fs::file_size(target_));
    const off_t size = checked(lseek(file_.number(), 0, SEEK_END));
    if (const int error = size > oldSize ? posix_fallocate(target.number(), oldSize, size - oldSize) : 0) {
        checked(ftruncate(target.number(), oldSize));
        failWith(error);
    }
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const QScopeGuard unblock([&] { pthread_sigmask(SIG_SETMASK, &before, nullptr); });
    std::vector<char> buffer(std::size_t{1} << 20);
    for (off_t done = 0; done < size;) {
        const ssize_t count = checked(pread(file_.number(), buffer.data(), buffer.size(), done));
        failWith(count == 0 ? EIO : 0);
        target.write({buffer.data(), static_cast<std::size_t>(count)});
        done += count;
    }
    checked(ftruncate(target.number(), size));
    checked(fsync(target.number()));
}

} // namespace

std::unique_ptr<Replacement> Replacement::of(const QString& path) {
    return std::make_unique<Draft>(path == u"-" ? "/dev/fd/1" : nativePath(path));
}

} // namespace pricelot::platform
