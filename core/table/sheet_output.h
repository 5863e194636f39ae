#pragma once

#include "core/table/files.h"
#include "core/table/row_writer.h"
#include "core/table/table.h"

namespace pricelot {

namespace detail {
class XlsxWriter;
}

/// Whether a sheet of this name is written as a workbook.
bool namesWorkbook(const QString& path);

/// A sheet that is written whole or not at all: as a workbook if its name ends in .xlsx, and otherwise as CSV.
/// Throws `WriteError`.
class SheetOutput {
public:
    SheetOutput(const QString& path, CsvStyle style);
    ~SheetOutput();
    SheetOutput(const SheetOutput&) = delete;
    SheetOutput& operator=(const SheetOutput&) = delete;

    /// Builds rows in the form that `write` takes, on any thread.
    [[nodiscard]] RowWriter writer() const { return RowWriter(style_); }
    /// In a workbook, the rows from here on go to a tab of this name.
    void startTab(const std::string& name);
    void write(std::string_view rows);
    void commit();

private:
    QString path_;
    CsvStyle style_;
    OutputFile file_;
    std::unique_ptr<detail::XlsxWriter> workbook_;
};

void writeTable(const QString& path, const Table& table, CsvStyle style);

} // namespace pricelot
