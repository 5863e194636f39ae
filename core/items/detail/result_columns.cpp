#include "core/items/detail/result_columns.h"

#include "core/items/detail/columns.h"
#include "core/items/stock_columns.h"
#include "core/solver/figures.h"
#include "core/table/detail/text.h"

namespace pricelot::detail {
namespace {

/// In the order in which they are written.
const std::vector<std::string_view>& resultNames() {
    static const auto all = [] {
        std::vector<std::string_view> names;
        std::ranges::transform(results(), std::back_inserter(names), &ResultInfo::column);
        names.insert(names.end(), adviceColumns.begin(), adviceColumns.end());
        std::ranges::transform(furtherFigures(), std::back_inserter(names), &FigureInfo::column);
        return names;
    }();
    return all;
}

/// A result that `solve` does not write. To any other command, a column of that name is the user's
/// own.
bool isCommandResult(std::string_view header) {
    return std::ranges::count(planColumns, header) + std::ranges::count(orderColumns, header) +
               std::ranges::count(simulationColumns, header) + std::ranges::count(replayColumns, header) +
               std::ranges::count(calendarColumns, header) + std::ranges::count(backtestColumns, header) +
               std::ranges::count(priceColumns, header) >
           0;
}

/// Some results are written only beside their inputs.
bool couldBeWritten(std::string_view name, const SheetReading& sheet) {
    const auto figure = std::ranges::find(furtherFigures(), name, &FigureInfo::column);
    return figure == furtherFigures().end() || std::ranges::any_of(figure->inputs, [&](Parameter input) {
               return sheet.find(Field::of(input)) != nullptr;
           });
}

bool isOurStatus(const std::string& cell) {
    return cell == nameOf(Status::Optimal) || cell == nameOf(Status::Unprofitable) ||
           cell == nameOf(Status::DoNotStock) || cell == nameOf(Status::Infeasible) || cell == nameOf(Status::Invalid);
}

} // namespace

bool isResultHeader(std::string_view header) {
    const std::string key = keyOf(header);
    return std::ranges::any_of(resultNames(), [&](std::string_view name) { return keyOf(name) == key; });
}

void markOurResults(SheetReading& sheet) {
    std::vector<ColumnReading>& columns = sheet.columns;
    // No stock list has these names; an export keeps at least one of them.
    auto anchor = std::ranges::find_if(columns, [](const ColumnReading& column) {
        return column.field.role == Role::Text &&
               (keyOf(column.header) == keyOf(boundColumn) || column.header == describe(Result::Profit).column);
    });
    if (anchor == columns.end()) {
        return;
    }
    for (auto each = anchor; each != columns.end(); ++each) {
        each->isOurResult = isCommandResult(each->header);
    }
    const bool hasExactNames = std::ranges::count(resultNames(), anchor->header) > 0;
    for (const std::string_view name : resultNames()) {
        const std::string key = keyOf(name);
        auto nearest = columns.end();
        for (auto each = columns.begin(); each != columns.end() && couldBeWritten(name, sheet); ++each) {
            const bool isNamed = hasExactNames ? each->header == name : keyOf(each->header) == key;
            const bool hasOurCells = name != statusColumn || std::ranges::all_of(each->samples, isOurStatus);
            if (isNamed && hasOurCells && each->basis == ColumnReading::Basis::None &&
                (nearest == columns.end() || std::abs(each - anchor) < std::abs(nearest - anchor))) {
                nearest = each;
            }
        }
        if (nearest != columns.end()) {
            nearest->isOurResult = true;
        }
    }
}

std::string ownHeader(std::string_view header) { return std::string(header) + " (yours)"; }

} // namespace pricelot::detail
