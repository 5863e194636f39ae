#pragma once

#include <QString>

#include <memory>
#include <string_view>

class QFileDevice;

// Reading throws `SheetError`, and writing `WriteError`. A path of "-" is standard input or output.
namespace pricelot {

std::unique_ptr<QFileDevice> openToRead(const QString& path);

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
    [[noreturn]] void fail() const;

    QString path_;
    std::unique_ptr<QFileDevice> file_;
};

void writeFile(const QString& path, std::string_view bytes);

} // namespace pricelot
