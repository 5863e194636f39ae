#pragma once

#include "core/items/item_writer.h"
#include "core/table/sheet_output.h"

namespace pricelot {

/// A sheet of inputs and results, written row by row. Throws `WriteError`; without `commit` the file stays as it was.
class ResultFile {
public:
    ResultFile(const QString& path, CsvStyle style, const Layout& layout,
               std::span<const std::string_view> moreColumns = {});

    void write(const Entry& entry, std::span<const std::optional<double>> moreFigures = {});
    void commit();

private:
    const Layout& layout_;
    SheetOutput output_;
    RowWriter rows_;
    std::size_t rowCount_ = 0;
};

} // namespace pricelot
