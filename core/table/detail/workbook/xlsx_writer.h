#pragma once

#include "core/table/detail/workbook/typed_cells.h"

#include <QTemporaryDir>

#include <functional>
#include <vector>

struct lxw_format;
struct lxw_workbook;
struct lxw_worksheet;

namespace pricelot::detail {

/// Builds a workbook with libxlsxwriter, in flat memory. A tab's first row is its header.
/// Throws `WriteError`, with a message that does not name the file.
class XlsxWriter {
public:
    XlsxWriter();
    ~XlsxWriter();
    XlsxWriter(const XlsxWriter&) = delete;
    XlsxWriter& operator=(const XlsxWriter&) = delete;

    /// Without this, the rows go to one tab.
    void startTab(const std::string& name);
    void write(std::string_view typedCells);
    void finish();
    /// Comes after `finish`. Its errors are those of the output.
    void copyTo(const std::function<void(std::string_view)>& write) const;

private:
    void finishTab();
    void writeCell(const TypedCell& cell);
    void writeText(std::string_view text);
    void checkIsWhole(QIODevice& file) const;

    QTemporaryDir folder_;
    lxw_workbook* workbook_ = nullptr;
    std::vector<lxw_worksheet*> sheets_;
    lxw_format* headerFormat_ = nullptr;
    lxw_format* dateFormat_ = nullptr;
    lxw_format* percentFormat_ = nullptr;
    std::uint32_t row_ = 0;
    std::uint16_t column_ = 0;
    std::size_t cellCount_ = 0;
    std::vector<double> widths_;
};

/// Whether `XlsxWriter` made this file, and nothing has changed it since. May throw `SheetError`.
bool isOurWorkbook(QIODevice& file);

} // namespace pricelot::detail
