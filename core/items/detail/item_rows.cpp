#include "core/items/detail/item_rows.h"

#include "core/table/detail/text.h"
#include "core/table/translation.h"

#include <array>
#include <utility>

namespace pricelot::detail {
namespace {

/// Fits a row with too many cells under the header. The surplus joins the last input, where nothing is lost
/// and the row stays invalid if it is written and read again.
Record folded(const Record& cells, const Layout& layout, std::size_t width) {
    std::size_t joint = width - 1;
    for (const Column& column : layout.columns) {
        if (column.field.role == Role::Input && column.cell < width) {
            joint = column.cell;
        }
    }
    const std::size_t surplus = cells.size() - width;
    Record result;
    for (std::size_t i = 0; i < joint; ++i) {
        result.append(cells[i]);
    }
    std::string joined(cells[joint]);
    for (std::size_t i = 1; i <= surplus; ++i) {
        joined.append(" | ").append(cells[joint + i]);
    }
    result.append(joined);
    for (std::size_t i = joint + 1; i < width; ++i) {
        result.append(cells[i + surplus]);
    }
    return result;
}

/// Programs leave off trailing empty cells, but a row that stops inside the demand and the costs may be cut off,
/// or lack a cell in the middle. A default must not stand in for what it lost.
void markMissingInputs(Row& row, const Layout& layout, std::size_t width) {
    const std::size_t size = row.cells.size();
    for (const Column& column : layout.columns) {
        const ParameterInfo& info = describe(column.field.parameter);
        if (column.cell >= size && column.cell < width && column.field.role == Role::Input && !info.partOf &&
            (info.group == ParameterGroup::Demand || info.group == ParameterGroup::Costs)) {
            row.cells.set(column.cell, "(missing)");
            if (row.damage.empty()) {
                row.markDamaged({size == 1 ? translatable("line %1 has %2 cell under %3 headers, so %4 is missing")
                                           : translatable("line %1 has %2 cells under %3 headers, so %4 is missing"),
                                 {textTerm(row.line), textTerm(size), textTerm(width), column.header}});
            }
        }
    }
}

bool meansTotal(std::string_view cell) {
    static constexpr auto words =
        std::to_array<std::string_view>({"total", "totals", "grandtotal", "subtotal", "sum", "summe", "gesamt",
                                         "totale", "totaal", "toplam", "合计", "合計", "합계"});
    constexpr std::size_t longest = 20;
    return cell.size() < longest && std::ranges::count(words, keyOf(cell.substr(0, cell.find(':')))) > 0;
}

std::string_view firstFilledCell(const Record& cells) {
    std::size_t i = 0;
    while (i < cells.size() && trimmed(cells[i]).empty()) {
        ++i;
    }
    return trimmed(cells[i]);
}

} // namespace

ItemRows::ItemRows(const SheetReading& sheet) : units_(sheet), expectsUnitsRow_(sheet.hasUnitsRow) {
    for (std::size_t cell = 0; cell < sheet.columns.size(); ++cell) {
        const Field field = sheet.columns[cell].field;
        const bool isInput = field.role == Role::Input;
        if (sheet.isFirstFormat ? isInput && describe(field.parameter).required
                                : isInput || field.role == Role::Supplier) {
            alwaysFilled_.push_back(cell);
        }
    }
}

void ItemRows::prepare(std::vector<Row>& rows, const Layout& layout, TableReader& table) {
    const std::size_t width = table.header().size();
    std::vector<Row> items;
    items.reserve(rows.size());
    for (Row& row : rows) {
        if (std::exchange(expectsUnitsRow_, false)) {
            leaveOut(row, translatable("line %1 gives the columns' units"), table);
            continue;
        }
        if (isTotal(row.cells)) {
            leaveOut(row, translatable("line %1 is a total, and was left out"), table);
            continue;
        }
        if (row.cells.size() < width) {
            markMissingInputs(row, layout, width);
        } else if (row.cells.size() > width && !row.damage.empty()) {
            row.cells = folded(row.cells, layout, width);
        }
        noteItem(row.cells); // Only now, since what a damaged row has lost is not left empty on purpose.
        units_.spellOut(row.cells);
        items.push_back(std::move(row));
    }
    if (!items.empty() && meansTotal(layout.text(items.back().cells, {Role::Name}))) {
        table.notify(
            {say("line %1 looks like a total, but is read as an item; delete it if it is none", items.back().line)});
    }
    rows = std::move(items);
}

/// An item may be called Total too, but a total lacks the figures that make no sense as a sum.
bool ItemRows::isTotal(const Record& cells) const {
    return hasSeenItem_ && std::ranges::any_of(alwaysFilled_, [&](std::size_t cell) { return cells[cell].empty(); }) &&
           meansTotal(firstFilledCell(cells));
}

void ItemRows::noteItem(const Record& cells) {
    const auto isEmpty = [&](std::size_t cell) { return cells[cell].empty(); };
    // A heading between groups of items has no input at all, and says nothing about them.
    if (!std::ranges::all_of(alwaysFilled_, isEmpty)) {
        std::erase_if(alwaysFilled_, isEmpty);
    }
    hasSeenItem_ = true;
}

void ItemRows::leaveOut(const Row& row, std::string_view what, TableReader& table) {
    constexpr std::size_t mostNotices = 20;
    if (++rowsLeftOut_ <= mostNotices) {
        table.notify({say(what, row.line)});
    } else if (rowsLeftOut_ == mostNotices + 1) {
        table.notify({say("more totals follow, and were left out too")});
    }
}

} // namespace pricelot::detail
