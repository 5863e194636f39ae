#include "core/items/detail/column_clues.h"

#include "core/items/detail/quantity.h"

namespace pricelot::detail {

ColumnClues cluesOf(const ColumnReading& column, std::string_view unitBelow, const std::string& shownCurrency,
                    bool isSecondFormat) {
    ColumnClues clues{isSecondFormat ? wordingOf(column.header) : fullWordingOf(column.header), {}};
    bool hasText = false;
    for (const std::string& sample : column.samples) {
        if (const std::optional<WrittenQuantity> written = quantityIn(sample)) {
            clues.values.push_back(
                {sample, parseTypedNumber(written->number, DecimalMark::Point).value(), written->unit});
        } else {
            hasText = hasText || !meansNone(sample, Parameter::MinOrder);
        }
    }
    clues.hasOnlyText = hasText && clues.values.empty();

    Unit& unit = clues.wording.unit;
    if (const std::optional<Unit> below = onlyUnitIn(unitBelow)) {
        unit = below->within(unit);
    }
    const auto signedValue =
        std::ranges::find_if(clues.values, [](const SampleValue& each) { return !each.unit.currency.empty(); });
    if (signedValue != clues.values.end()) {
        unit.currency = signedValue->unit.currency;
    } else if (unit.currency.empty()) {
        unit.currency = shownCurrency;
    }
    if (!clues.values.empty() &&
        std::ranges::all_of(clues.values, [](const SampleValue& each) { return each.unit.isPercent; })) {
        unit.isPercent = true;
        unit.currency.clear();
    }
    if (unit.isPercent) {
        clues.wording.words.insert("percent");
    }
    if (unit.days) {
        clues.wording.words.insert("period");
    }
    return clues;
}

Phrase::Term termOf(Field field) {
    if (field.role == Role::Input) {
        return field.parameter;
    }
    return std::string(columnOf(field));
}

} // namespace pricelot::detail
