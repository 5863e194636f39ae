#pragma once

#include "core/items/import_options.h"
#include "core/items/layout.h"
#include "core/lists/attributes.h"
#include "core/table/notice.h"

#include <map>

namespace pricelot {

struct ListOptions {
    ImportOptions import{};
    std::map<Attribute, std::string> columns{}; ///< The header of each; an empty one for none.
    std::map<Attribute, std::string> fillIns{};
    std::optional<DateOrder> dateOrder{};
};

/// A stock list in Pricelot's own names and units. Its attributes are text columns, with dates as 2027-01-04.
struct StockList {
    Layout layout{};
    std::vector<Row> rows{};
    std::vector<Notice> notices{};
    /// For each row, the cell of the file's own line that holds its price.
    std::vector<std::optional<std::size_t>> priceCells{};
    std::string tab{};     ///< Of a workbook.
    bool isExport = false; ///< Of a known program, whose other rows and columns it leaves out.

    [[nodiscard]] std::string_view name(std::size_t row) const { return text(row, Field{Role::Name}); }
    [[nodiscard]] std::string_view text(std::size_t row, Field field) const;
    [[nodiscard]] std::string_view text(std::size_t row, Attribute attribute) const;
    /// Its description, or else its name.
    [[nodiscard]] std::string_view title(std::size_t row) const;
    [[nodiscard]] std::optional<double> number(std::size_t row, Parameter parameter) const;

    /// Null if there is no such column.
    [[nodiscard]] const Column* find(Attribute attribute) const;

    /// Gives empty cells these values. That of inputs also converts units.
    void fillIn(const std::map<Attribute, std::string>& texts);
    void fillIn(const std::vector<FillIn>& values);

    // These add a column if there is none, and the text needs one.
    void set(std::size_t row, Field field, std::string_view text);
    void set(std::size_t row, Attribute attribute, std::string_view text);
    void set(std::size_t row, Parameter parameter, std::optional<double> value);
};

} // namespace pricelot
