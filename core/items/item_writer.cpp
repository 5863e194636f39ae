#include "core/items/item_writer.h"

#include "core/items/detail/columns.h"
#include "core/items/detail/quantity.h"
#include "core/items/detail/result_columns.h"
#include "core/model/wording.h"
#include "core/numeric/grid.h"
#include "core/solver/figures.h"
#include "core/table/detail/text.h"

#include <bitset>

namespace pricelot {
namespace {

using namespace detail;

using InputSet = std::bitset<128>;

InputSet writtenInputs(const Layout& layout) {
    InputSet inputs;
    for (const Column& column : layout.columns) {
        if (column.field.role == Role::Input && !column.isSpare) {
            inputs.set(static_cast<std::size_t>(column.field.parameter));
        }
    }
    return inputs;
}

bool isWritten(const InputSet& inputs, const FigureInfo& figure) {
    return std::ranges::any_of(figure.inputs, [&](Parameter input) { return inputs[static_cast<std::size_t>(input)]; });
}

enum class Place { BeforeResults, AfterResults };

bool standsAt(const Column& column, Place place) {
    return !column.isSpare && column.followsResults == (place == Place::AfterResults);
}

void writeInputHeaders(RowWriter& csv, const Layout& layout, Place place,
                       std::span<const std::string_view> taken = {}) {
    if (place == Place::BeforeResults) {
        csv.startFile();
    }
    for (const Column& column : layout.columns) {
        if (standsAt(column, place)) {
            csv.text(std::ranges::count(taken, column.header) > 0 ? ownHeader(column.header) : column.header);
        }
    }
}

/// Whether a row has results, whose many decimals tell a reader the decimal mark.
enum class Mark { Shown, InDoubt };

/// 1,562 could be read back as a thousand and more; 1,5620 cannot. Between commas, neither can 1.562.
std::string withoutDoubt(std::string text, CsvStyle style) {
    const std::string number = splitAfterNumber(text).number;
    if ((style.mark == DecimalMark::Comma || style.delimiter != ',') &&
        parseTypedNumber(number, DecimalMark::Point) != parseTypedNumber(number, DecimalMark::Comma) &&
        quantityIn(text)) {
        text.insert(std::min(number.find_first_of("eE", number.find_first_of(".,")), number.size()), 1, '0');
    }
    return text;
}

/// Plain digits and what cannot be read are kept as typed. Any other number is rewritten in the output's style.
void writeNumberCell(RowWriter& csv, std::string_view cell, DecimalMark source, Mark mark) {
    const CsvStyle& style = csv.style();
    const bool keepsPoint = source == DecimalMark::Point && style.mark == DecimalMark::Point;
    const bool isPlain =
        std::ranges::all_of(cell, [&](char each) { return isDigit(each) || (each == '.' && keepsPoint); });
    if (isPlain && mark == Mark::Shown && !style.isForWorkbook) {
        csv.text(cell);
        return;
    }
    const std::optional<double> value = parseNumber(cell, source);
    if (value && (mark == Mark::Shown || style.isForWorkbook)) {
        csv.number(value);
    } else {
        csv.text(withoutDoubt(isPlain ? std::string(cell) : restyled(cell, source, style.mark), style));
    }
}

void writeInputCells(RowWriter& csv, const Layout& layout, const Record& cells, Mark mark, Place place) {
    for (const Column& column : layout.columns) {
        if (!standsAt(column, place)) {
            continue;
        }
        if (column.field.holdsNumber()) {
            writeNumberCell(csv, cells[column.cell], layout.mark, mark);
        } else if (column.field.role == Role::Text || column.field.role == Role::Supplier) {
            csv.carried(cells[column.cell], layout.mark);
        } else {
            csv.text(cells[column.cell]);
        }
    }
}

void writeOwnResults(RowWriter& csv, const Layout& layout, const Entry& entry) {
    const Advice& advice = entry.advice;
    const Solution& solution = advice.solution;
    writeInputCells(csv, layout, entry.cells, solution.best ? Mark::Shown : Mark::InDoubt, Place::BeforeResults);
    for (const ResultInfo& result : results()) {
        csv.number(valueOf(solution, result.id));
    }
    csv.number(isAnswered(solution.status) && solution.profitBound < infinity ? std::optional(solution.profitBound)
                                                                              : std::nullopt);
    csv.text(nameOf(solution.status));
    csv.text(advice.message);
    for (const InputSet inputs = writtenInputs(layout); const FigureInfo& figure : furtherFigures()) {
        if (isWritten(inputs, figure)) {
            csv.number(figure.of(advice));
        }
    }
}

void endResults(RowWriter& csv, const Layout& layout, const Entry& entry) {
    writeInputCells(csv, layout, entry.cells, Mark::InDoubt, Place::AfterResults);
    csv.endRow();
}

} // namespace

void writeInputHeader(RowWriter& csv, const Layout& layout) {
    writeInputHeaders(csv, layout, Place::BeforeResults);
    writeInputHeaders(csv, layout, Place::AfterResults);
    csv.endRow();
}

void writeInputs(RowWriter& csv, const Layout& layout, const Record& cells) {
    writeInputCells(csv, layout, cells, Mark::InDoubt, Place::BeforeResults);
    writeInputCells(csv, layout, cells, Mark::InDoubt, Place::AfterResults);
    csv.endRow();
}

void writeResultHeader(RowWriter& csv, const Layout& layout) { writeHeaderWith(csv, layout, {}); }

void writeResults(RowWriter& csv, const Layout& layout, const Entry& entry) {
    writeResultsWith(csv, layout, entry, {});
}

void writeHeaderWith(RowWriter& csv, const Layout& layout, std::span<const std::string_view> moreColumns) {
    writeInputHeaders(csv, layout, Place::BeforeResults, moreColumns);
    for (const ResultInfo& result : results()) {
        csv.text(result.column);
    }
    for (const std::string_view column : {boundColumn, statusColumn, messageColumn}) {
        csv.text(column);
    }
    for (const InputSet inputs = writtenInputs(layout); const FigureInfo& figure : furtherFigures()) {
        if (isWritten(inputs, figure)) {
            csv.text(figure.column);
        }
    }
    for (const std::string_view column : moreColumns) {
        csv.text(column);
    }
    writeInputHeaders(csv, layout, Place::AfterResults);
    csv.endRow();
}

void writeResultsWith(RowWriter& csv, const Layout& layout, const Entry& entry,
                      std::span<const std::optional<double>> moreFigures) {
    writeOwnResults(csv, layout, entry);
    for (const std::optional<double> figure : moreFigures) {
        csv.number(figure);
    }
    endResults(csv, layout, entry);
}

void writeResultCells(RowWriter& csv, const Layout& layout, const Entry& entry,
                      std::span<const Table::Cell> moreCells) {
    writeOwnResults(csv, layout, entry);
    for (const Table::Cell& cell : moreCells) {
        writeCell(csv, cell);
    }
    endResults(csv, layout, entry);
}

void writeLeverHeader(RowWriter& csv) {
    csv.startFile();
    for (const std::string_view column : {"item", "parameter", "value"}) {
        csv.text(column);
    }
    for (const ResultInfo& result : results()) {
        csv.text("elasticity_" + std::string(result.column));
    }
    for (const std::string_view column : {"break_even_below", "break_even_above", "profit_change_below",
                                          "profit_change_above", "cost_of_error_below", "cost_of_error_above"}) {
        csv.text(column);
    }
    csv.text(statusColumn);
    csv.text(messageColumn);
    csv.endRow();
}

void writeLevers(RowWriter& csv, std::string_view name, const Advice& advice, const std::vector<Lever>& levers) {
    const auto write = [&](std::string_view parameter, const Lever& lever) {
        csv.text(name);
        csv.text(parameter);
        csv.number(lever.value);
        for (const std::optional<double> elasticity : lever.elasticities) {
            // Finite differences carry about this many digits.
            csv.number(elasticity ? std::optional(roundToDigits(*elasticity, 7)) : std::nullopt);
        }
        for (const EitherSide& sides : {lever.breakEven, lever.profitChange, lever.costOfError}) {
            csv.number(sides.below);
            csv.number(sides.above);
        }
        csv.text(nameOf(advice.solution.status));
        csv.text(advice.message);
        csv.endRow();
    };
    for (const Lever& lever : levers) {
        write(describe(lever.parameter).column, lever);
    }
    if (levers.empty()) {
        write({}, {.value = noValue});
    }
}

} // namespace pricelot
