#pragma once

#include <QDateTime>
#include <QString>

#include <memory>
#include <string_view>

class QFileDevice;
class QIODevice;

// Reading throws `SheetError`, and writing `WriteError`. A path of "-" is standard input or output.
namespace pricelot {

namespace platform {
class Replacement;
}

/// A path as the system gave it. Bytes that are not UTF-8 are kept in a form that only the functions here undo.
QString pathFromBytes(QByteArrayView bytes);
QString absolutePathOf(const QString& path);
/// Invalid if there is no such file.
QDateTime lastChangeOf(const QString& path);

/// A path that starts with ":/" and names no file is one of the program's resources.
std::unique_ptr<QFileDevice> openToRead(const QString& path);

/// A file that is in memory, to be read more than once.
std::unique_ptr<QIODevice> openBytes(const QByteArray& bytes);

/// Whether both paths lead to one file, through whatever links.
bool isSameFile(const QString& first, const QString& second);

/// Whether it is one of SQLite's, as a shop is. No table is written over such a file.
bool isDatabase(const QString& path);

/// Whether this is a workbook that Pricelot did not write, or that was saved by another program since.
/// Such a file is never replaced, because its formulas and its other tabs would be lost.
bool isOthersWorkbook(const QString& path);

/// A file that is replaced whole when `commit` succeeds, and otherwise not at all.
class OutputFile {
public:
    explicit OutputFile(const QString& path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    void write(std::string_view bytes);
    void commit();

private:
    QString path_;
    std::unique_ptr<platform::Replacement> file_;
};

void writeFile(const QString& path, std::string_view bytes);

/// A path beside this file that does not exist yet: "stock-pricelot.xlsx".
QString freshPathBeside(const QString& path, const QString& suffix);

} // namespace pricelot
