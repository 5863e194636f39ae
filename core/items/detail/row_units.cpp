#include "core/items/detail/row_units.h"

#include "core/items/detail/dimensions.h"
#include "core/items/detail/quantity.h"
#include "core/model/effects.h"
#include "core/table/detail/text.h"

namespace pricelot::detail {
namespace {

/// Nearly every cell of a large file is empty, or digits at both ends.
bool mayHaveUnit(std::string_view cell) { return !cell.empty() && !(isDigit(cell.front()) && isDigit(cell.back())); }

/// A stock list has 0 where it has no rule. Under our own name, a 0 that is allowed keeps its meaning: a shelf life
/// of 0 is make to order. So does a share of 0, such as a price that may not change.
bool zeroMeansNone(const SheetReading& sheet, const ColumnReading& column) {
    const ParameterInfo& info = describe(column.field.parameter);
    const bool hasOurName = column.basis == ColumnReading::Basis::ExactName || powersOf(info.id).isShare;
    return info.group == ParameterGroup::Rules && !sheet.isFirstFormat && !(hasOurName && info.domain.allowsZero);
}

} // namespace

HeaderUnits::HeaderUnits(const SheetReading& sheet) {
    for (std::size_t cell = 0; cell < sheet.columns.size(); ++cell) {
        const ColumnReading& column = sheet.columns[cell];
        if (column.field.role == Role::Input &&
            (!column.unit.empty() || column.needsPeriod || zeroMeansNone(sheet, column))) {
            columns_.push_back({cell, wordingOf(column.unit).unit, column.needsPeriod, zeroMeansNone(sheet, column)});
        }
    }
}

void HeaderUnits::spellOut(Record& cells) const {
    for (const InputColumn& column : columns_) {
        const std::optional<WrittenQuantity> written = quantityIn(cells[column.cell]);
        if (!written) {
            continue;
        }
        const Unit unit = written->unit.within(column.unit);
        const bool isZero = parseTypedNumber(written->number, DecimalMark::Point) == 0;
        if (isZero && column.zeroMeansNone) {
            cells.set(column.cell, "-");
        } else if (column.needsPeriod && !unit.days && !isZero) {
            cells.set(column.cell, unit.after(written->number) + " (no period)");
        } else if (column.unit.scales()) {
            cells.set(column.cell, unit.after(written->number));
        }
    }
}

void takeCurrencyFromCells(const Layout& layout, Record& cells) {
    const Column* currency = layout.find({Role::Currency});
    if (currency == nullptr || !trimmed(cells[currency->cell]).empty()) {
        return;
    }
    for (const Column& column : layout.columns) {
        const bool isConverted =
            isInSuppliersCurrency(column.field.parameter) && layout.find(Field::of(Parameter::ExchangeRate)) != nullptr;
        if (column.field.role == Role::Input && mayHaveUnit(cells[column.cell]) && !isConverted) {
            if (const auto written = quantityIn(cells[column.cell]); written && !written->unit.currency.empty()) {
                cells.set(currency->cell, written->unit.currency);
                return;
            }
        }
    }
}

void convertUnits(const Layout& layout, Record& cells) {
    for (const Column& column : layout.columns) {
        if (column.field.role != Role::Input || !mayHaveUnit(cells[column.cell])) {
            continue;
        }
        const Quantity quantity = readQuantity(column.field.parameter, trimmed(cells[column.cell]), layout, cells);
        if (!quantity.problem && quantity.parameter == column.field.parameter) {
            cells.set(column.cell, quantity.value ? numberText(*quantity.value, layout.mark) : "");
        }
    }
}

} // namespace pricelot::detail
