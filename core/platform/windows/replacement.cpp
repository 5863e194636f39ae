#include "core/platform/platform.h"
#include "core/platform/windows/handle.h"

#include <QRandomGenerator>
#include <QScopeGuard>

#include <system_error>

namespace pricelot::platform {
namespace {

void require(BOOL hasSucceeded) {
    if (!hasSucceeded) {
        throwLastError();
    }
}

void writeAll(HANDLE file, std::string_view bytes) {
    for (DWORD count = 0; !bytes.empty(); bytes.remove_prefix(count)) {
        require(WriteFile(file, bytes.data(), static_cast<DWORD>(std::min<std::size_t>(bytes.size(), 1 << 20)), &count,
                          nullptr));
    }
}

/// Where links lead. Empty on a volume that cannot tell.
std::wstring finalPathOf(const Handle& file) {
    std::wstring path(GetFinalPathNameByHandleW(file.get(), nullptr, 0, 0) + 1, L'\0');
    path.resize(GetFinalPathNameByHandleW(file.get(), path.data(), static_cast<DWORD>(path.size()), 0));
    return path;
}

std::wstring unusedNameBeside(const std::wstring& path) {
    const std::wstring folder = path.substr(0, path.rfind(L'\\') + 1);
    return nativePath(
        QString::fromStdWString(folder + L".pricelot-" + std::to_wstring(QRandomGenerator::system()->generate64())));
}

/// Standard output, a pipe or a device such as NUL.
class Stream : public Replacement {
public:
    explicit Stream(Handle own) : own_(std::move(own)) {}

    void write(std::string_view bytes) override {
        writeAll(own_ ? own_.get() : GetStdHandle(STD_OUTPUT_HANDLE), bytes);
    }
    void commit() override {}
    [[nodiscard]] bool replacesFile() const override { return false; }

private:
    Handle own_;
};

class Draft : public Replacement {
public:
    explicit Draft(std::wstring target) : target_(std::move(target)) {
        if (replacesFile()) {
            if (std::wstring linked = finalPathOf(openTarget()); !linked.empty()) {
                target_ = std::move(linked);
            }
        }
        draft_ = unusedNameBeside(target_);
        file_ = openHandle(draft_, GENERIC_WRITE | DELETE, CREATE_NEW);
        // So that a crash leaves nothing behind. A file server may refuse to write to such a file.
        goesWhenClosed_ = !finalPathOf(file_).starts_with(LR"(\\?\UNC\)") && setDeletion(true);
    }

    ~Draft() override {
        file_.reset();
        DeleteFileW(draft_.c_str());
    }

    void write(std::string_view bytes) override { writeAll(file_.get(), bytes); }

    void commit() override {
        require(FlushFileBuffers(file_.get()));
        require(!goesWhenClosed_ || setDeletion(false));
        file_.reset();
        if (replacesFile()) {
            openTarget();
            replaceTarget();
        } else {
            require(MoveFileExW(draft_.c_str(), target_.c_str(), MOVEFILE_WRITE_THROUGH));
        }
    }

    [[nodiscard]] bool replacesFile() const override {
        return GetFileAttributesW(target_.c_str()) != INVALID_FILE_ATTRIBUTES;
    }

private:
    /// Fails if the file is read-only, or open in a program that lets nobody change it, as Excel does.
    Handle openTarget() const { return openHandle(target_, GENERIC_WRITE | DELETE); }

    bool setDeletion(bool isOn) {
        FILE_DISPOSITION_INFO disposition{isOn};
        return SetFileInformationByHandle(file_.get(), FileDispositionInfo, &disposition, sizeof disposition) != FALSE;
    }

    /// Unlike a move, this keeps the file's permissions, and works while the file is open as the input.
    void replaceTarget() const {
        // Without a name for the old file, a failure half way would lose it.
        const std::wstring old = unusedNameBeside(target_);
        const QScopeGuard tidy([&] {
            if (replacesFile()) {
                DeleteFileW(old.c_str());
            } else {
                MoveFileW(old.c_str(), target_.c_str());
            }
        });
        require(ReplaceFileW(target_.c_str(), draft_.c_str(), old.c_str(), REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr,
                             nullptr));
    }

    std::wstring target_;
    std::wstring draft_;
    Handle file_;
    bool goesWhenClosed_ = false;
};

} // namespace

std::unique_ptr<Replacement> Replacement::of(const QString& path) {
    if (path == u"-") {
        return std::make_unique<Stream>(nullptr);
    }
    const FileStatus::Kind kind = statusOf(path).kind;
    if (path.isEmpty() || kind == FileStatus::Kind::Folder) {
        throw std::system_error(path.isEmpty() ? ENOENT : EISDIR, std::generic_category());
    }
    if (kind == FileStatus::Kind::Other) {
        return std::make_unique<Stream>(openHandle(nativePath(path), GENERIC_WRITE));
    }
    return std::make_unique<Draft>(nativePath(path));
}

} // namespace pricelot::platform
