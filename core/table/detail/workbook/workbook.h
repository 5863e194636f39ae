#pragma once

#include "core/table/detail/workbook/archive.h"
#include "core/table/record.h"

#include <map>
#include <optional>

// Everything here throws `SheetError`.
namespace pricelot::detail {

struct Tab {
    std::string name;
    bool isVisible = true;
};

/// Gathers the cells of a workbook's row, within the limits of any row.
class RowBuilder {
public:
    void start(std::size_t line);
    /// Columns must rise.
    void addValue(std::size_t column, std::string_view text);
    /// For a cell that the spreadsheet holds as text.
    void addText(std::size_t column, std::string_view text);

    [[nodiscard]] const Row& row() const { return row_; }

private:
    Row row_;
};

/// Gives the value of a cell that is merged over several rows to each of them.
class MergedCells {
public:
    void add(std::size_t column, std::size_t firstLine, std::size_t lastLine) {
        starts_.emplace(firstLine, Merge{column, lastLine});
    }
    /// Rows must come in order.
    void fill(Row& row);

private:
    struct Merge {
        std::size_t column = 0;
        std::size_t lastLine = 0;
        std::string text{};
        bool isNumberAsText = false;
    };

    std::multimap<std::size_t, Merge> starts_;
    std::map<std::size_t, Merge> open_; ///< By column.
};

/// What the cells of a tab have shown beyond their values.
struct TabFindings {
    std::map<std::size_t, std::string> currencies{}; ///< The first in each column.
    std::size_t lineWithoutResult = 0;               ///< The first with a formula that was never calculated.
    std::size_t hiddenRows = 0;                      ///< Or filtered out.
};

/// The tabs of a spreadsheet file, one after another.
class Workbook {
public:
    virtual ~Workbook() = default;

    /// Empty after the last.
    virtual std::optional<Tab> nextTab() = 0;
    /// Goes back to before the first tab.
    virtual void rewind() = 0;
    /// The tab's next row that is not blank.
    virtual std::optional<Row> nextRow() = 0;

    [[nodiscard]] virtual bool mayHaveSeveralTabs() const = 0;
    [[nodiscard]] virtual double fractionRead() const = 0;
    [[nodiscard]] virtual const TabFindings& findings() const = 0;
};

/// Whether a file starts as a workbook of any kind does. It takes nothing from the device.
bool isWorkbook(QIODevice& device);

std::unique_ptr<Workbook> openWorkbook(QIODevice& device);
std::unique_ptr<Workbook> openXlsx(Archive archive);
std::unique_ptr<Workbook> openOds(Archive archive);

} // namespace pricelot::detail
