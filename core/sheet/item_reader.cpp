#include "core/sheet/item_reader.h"

#include "core/model/wording.h"
#include "core/sheet/detail/header_matching.h"
#include "core/sheet/detail/text.h"
#include "core/sheet/sales_reader.h"

#include <array>

namespace pricelot {
namespace {

void fillInRow(const Layout& layout, const std::vector<FillIn>& fillIns, std::size_t rowNumber, Record& cells) {
    for (const FillIn& each : fillIns) {
        const std::size_t cell = layout.find(each.field)->cell;
        if (detail::trimmed(cells[cell]).empty()) {
            std::string text = each.text;
            if (each.field.role == Role::Input && layout.mark == DecimalMark::Comma) {
                std::ranges::replace(text, '.', ',');
            }
            cells.set(cell, text);
        }
    }
    if (const std::size_t name = layout.find({Role::Name})->cell; detail::trimmed(cells[name]).empty()) {
        cells.set(name, std::to_string(rowNumber));
    }
}

void addColumns(Layout& layout, const std::vector<FillIn>& fillIns) {
    layout.ensure({Role::Name});
    for (const FillIn& each : fillIns) {
        layout.ensure(each.field);
    }
}

/// Fits a row with too many cells under the header. The surplus joins the last input, where nothing is lost
/// and the row stays invalid if it is written and read again.
Record folded(const Record& cells, const Layout& layout, std::size_t width) {
    std::size_t joint = width - 1;
    for (const Column& column : layout.columns) {
        joint = column.field.role == Role::Input && column.cell < width ? column.cell : joint;
    }
    const std::size_t surplus = cells.size() - width;
    std::string joined(cells[joint]);
    for (std::size_t i = 1; i <= surplus; ++i) {
        joined.append(" | ").append(cells[joint + i]);
    }
    Record result;
    for (std::size_t i = 0; i < width; ++i) {
        result.append(i == joint ? joined : cells[i < joint ? i : i + surplus]);
    }
    return result;
}

/// Programs leave off trailing empty cells, but a row that stops inside the model's inputs may be cut off,
/// or lack a cell in the middle. A default must not stand in for what it lost.
void markMissingInputs(Row& row, const Layout& layout, std::size_t width) {
    const std::size_t size = row.cells.size();
    for (const Column& column : layout.columns) {
        if (column.cell >= size && column.cell < width && column.field.role == Role::Input &&
            describe(column.field.parameter).group <= ParameterGroup::Costs) {
            row.cells.set(column.cell, "(missing)");
            if (row.damage.empty()) {
                row.damage = "line " + std::to_string(row.line) + " has " + std::to_string(size) +
                             (size == 1 ? " cell" : " cells") + " under " + std::to_string(width) + " headers, so " +
                             column.header + " is missing";
            }
        }
    }
}

bool meansTotal(std::string_view name) {
    static constexpr auto words = std::to_array<std::string_view>(
        {"total", "totals", "grandtotal", "sum", "summe", "gesamt", "totale", "totaal"});
    return std::ranges::count(words, detail::keyOf(name.substr(0, name.find(':')))) > 0;
}

} // namespace

std::string flagOf(Field field) {
    std::string flag(columnOf(field));
    std::ranges::replace(flag, '_', '-');
    return flag;
}

bool isItemHeader(std::string_view header) { return fieldNamed(header).has_value(); }

void ItemBatch::fillIn(const std::vector<FillIn>& fillIns, std::size_t firstRowNumber) {
    addColumns(layout, fillIns);
    for (Row& row : rows) {
        fillInRow(layout, fillIns, firstRowNumber++, row.cells);
    }
}

ItemReader::ItemReader(QIODevice& device, const ImportOptions& options)
    : table_(device, options.file,
             [&](std::string_view header) {
                 return isItemHeader(header) || std::ranges::any_of(options.columns, [&](const ColumnChoice& choice) {
                            return !header.empty() && choice.header == header;
                        });
             }),
      fillIns_(options.fillIns), layout_(detail::matchHeaders(table_, options.columns)) {
    const Record& header = table_.header();
    std::vector<std::size_t> numberColumns;
    std::vector<std::string> recomputed;
    for (std::size_t cell = 0; cell < header.size(); ++cell) {
        const auto column = std::ranges::find(layout_.columns, cell, &Column::cell);
        if (column == layout_.columns.end() || column->field.holdsNumber()) {
            numberColumns.push_back(cell);
        }
        if (column == layout_.columns.end() && detail::isResultHeader(header[cell])) {
            recomputed.push_back(detail::inQuotes(header[cell]));
        } else if (column == layout_.columns.end() || column->header != header[cell]) {
            headerLosses_ = {"its headers"};
        }
    }
    table_.setNumberColumns(numberColumns);
    if (!recomputed.empty() && recomputed.size() < results().size()) {
        // Not one of our exports: the name may be a coincidence, and the contents the user's own.
        const std::string names = listInWords(recomputed);
        table_.notices().push_back(
            names + ": a column with the name of a result is recomputed; rename it to keep its contents");
        headerLosses_.push_back("the contents of " + names);
    }
    const std::vector<std::string> nearMisses = detail::nearMisses(layout_);
    addColumns(layout_, fillIns_);
    detail::requireInputs(
        layout_,
        isSalesHistory(header)
            ? std::vector<std::string>{"it looks like a sales history, which pricelot fit turns into an item sheet"}
            : nearMisses);
    std::ranges::copy(nearMisses, std::back_inserter(table_.notices()));
}

std::optional<ItemBatch> ItemReader::next() {
    std::vector<Row> rows = table_.nextRows();
    layout_.mark = table_.mark();
    if (rows.empty()) {
        return std::nullopt;
    }
    const std::size_t width = table_.header().size();
    for (Row& row : rows) {
        if (row.cells.size() < width) {
            markMissingInputs(row, layout_, width);
        } else if (row.cells.size() > width && !row.damage.empty()) {
            row.cells = folded(row.cells, layout_, width);
        }
    }
    ItemBatch batch{layout_, std::move(rows)};
    batch.fillIn(fillIns_, rowCount_ + 1);
    rowCount_ += batch.rows.size();
    if (const Row& last = batch.rows.back(); meansTotal(layout_.text(last.cells, {Role::Name}))) {
        table_.notices().push_back("line " + std::to_string(last.line) +
                                   " looks like a total, but is read as an item; delete it if it is none");
    }
    return batch;
}

std::vector<std::string> ItemReader::lostOnSaving() const {
    std::vector<std::string> losses = headerLosses_;
    const FileForm form = table_.form();
    if (form.hasTitleRows) {
        losses.emplace_back("its title rows");
    }
    if (!form.isUtf8) {
        losses.emplace_back("its encoding");
    }
    if (form.hasDelimiterHint) {
        losses.emplace_back("its sep= line");
    }
    return losses;
}

ItemBatch itemFromFillIns(const std::vector<FillIn>& fillIns) {
    ItemBatch batch{{}, std::vector<Row>(1)};
    batch.fillIn(fillIns);
    detail::requireInputs(batch.layout, {});
    return batch;
}

} // namespace pricelot
