#pragma once

#include <QString>
#include <QStringList>

#include <filesystem>
#include <memory>
#include <string_view>

class QFile;

// All that differs between operating systems. Each has a folder beside this file that defines it.
namespace pricelot::platform {

/// A path that came as bytes. Those that are not UTF-8 are kept in a form that `nativePath` undoes.
QString pathFromBytes(QByteArrayView bytes);
QString pathOf(const std::filesystem::path& native);
std::filesystem::path nativePath(const QString& path);
/// For a C library that takes a path as a narrow string.
QByteArray pathForLibrary(const QString& path);

/// "-" is standard input. Throws `std::system_error`.
void openToRead(QFile& file, const QString& path);

/// New contents for a path, or for standard output if that is "-". A file changes only at `commit`, and keeps its
/// owner, its permissions and its other names. Everything throws `std::system_error`.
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

/// Makes the process ready for the commands, and gives its arguments with nothing lost.
QStringList startProcess(int argc, char** argv);
/// Lets a `QGuiApplication` start where there is no screen.
void doWithoutDisplay();

bool errorsGoToTerminal();

} // namespace pricelot::platform
