#pragma once

#include <QDateTime>
#include <QStringList>

#include <memory>
#include <optional>
#include <string_view>

class QFile;

// All that differs between operating systems. Each has a folder beside this file that defines it.
namespace pricelot::platform {

/// A path that came as bytes. Those that are not UTF-8 are kept in a form that the functions here undo.
QString pathFromBytes(QByteArrayView bytes);
QString absolutePathOf(const QString& path);
/// For a C library that takes a path as a narrow string.
QByteArray pathForLibrary(const QString& path);

struct FileStatus {
    enum class Kind { Absent, File, Folder, Other };
    /// The same for all names of one file.
    struct Identity {
        std::uint64_t device = 0;
        std::uint64_t number = 0;
        bool operator==(const Identity&) const = default;
    };

    Kind kind = Kind::Absent;
    Identity identity{};
    QDateTime lastChange{}; ///< In UTC, which needs no look at the time zone.
};

/// Follows links.
FileStatus statusOf(const QString& path);

/// "-" is standard input. Throws `std::system_error`.
void openToRead(QFile& file, const QString& path);

/// New contents for a path, or for standard output if that is "-". A file changes only at `commit`, and keeps its
/// permissions. Everything throws `std::system_error`: `device_or_resource_busy` if another program holds the file.
class Replacement {
public:
    static std::unique_ptr<Replacement> of(const QString& path);
    virtual ~Replacement() = default;

    virtual void write(std::string_view bytes) = 0;
    virtual void commit() = 0;
    /// Whether there is a file that `commit` would replace.
    [[nodiscard]] virtual bool replacesFile() const = 0;
};

/// While it lives, C's functions on this thread write numbers with a decimal point.
class PointLocale {
public:
    PointLocale();
    ~PointLocale();

private:
    struct Saved;
    std::unique_ptr<Saved> saved_;
};

/// Turns text in an encoding into Unicode, piece by piece.
class Decoder {
public:
    /// Null for a name that is unknown.
    static std::unique_ptr<Decoder> of(const std::string& encoding);
    virtual ~Decoder() = default;

    virtual QString decode(QByteArrayView bytes) = 0;
    /// Whether any byte so far had no meaning.
    [[nodiscard]] virtual bool hasError() const = 0;
};

/// What the user's spreadsheet expects between the cells of a CSV file, on a system that has such a setting.
std::optional<char> listSeparator();

/// Makes the process ready for the commands, and gives its arguments with nothing lost.
QStringList startProcess(int argc, char** argv);
/// Lets a `QGuiApplication` start where there is no screen.
void doWithoutDisplay();

/// For the rest of its life, this thread gives way to others, such as the one that draws the window.
void lowerThreadPriority();

bool errorsGoToTerminal();
/// Otherwise the print dialog can also write a file.
bool printDialogNeedsPrinter();

} // namespace pricelot::platform
