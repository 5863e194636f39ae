#include "core/items/typed_input.h"

#include "core/items/detail/aliases.h"
#include "core/items/detail/quantity.h"
#include "core/table/detail/text.h"

namespace pricelot {
namespace {

using namespace detail;

std::string inMark(std::string_view typed, DecimalMark preferred, DecimalMark mark) {
    const DecimalMark other = preferred == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point;
    const std::optional<WrittenQuantity> written = quantityIn(typed);
    return restyled(trimmed(typed), written && !parseNumber(written->number, preferred) ? other : preferred, mark);
}

} // namespace

std::optional<FillIn> typedFillIn(Parameter parameter, std::string_view typed, DecimalMark preferred) {
    if (meansNone(trimmed(typed), parameter)) {
        return FillIn{Field::of(parameter), ""};
    }
    const std::optional<WrittenQuantity> written = quantityIn(typed);
    if (!written) {
        return std::nullopt;
    }
    const Unit& unit = written->unit;
    if (unit.scales() && !inputTaking(unit, parameter)) {
        return std::nullopt;
    }
    const double number = parseTypedNumber(written->number, preferred).value();
    return FillIn{Field::of(parameter), unit.after(numberText(number, DecimalMark::Point))};
}

bool isAmbiguous(std::string_view typed) {
    const std::string number = quantityIn(typed).value_or(WrittenQuantity()).number;
    return number.find(',') != std::string::npos &&
           parseTypedNumber(number, DecimalMark::Point) != parseTypedNumber(number, DecimalMark::Comma);
}

std::string typedCell(Parameter parameter, std::string_view typed, DecimalMark preferred, const Layout& layout,
                      const Record& cells) {
    std::string text = inMark(typed, preferred, layout.mark);
    const Quantity quantity = readQuantity(parameter, text, layout, cells);
    if (quantity.problem || quantity.parameter != parameter) {
        return text;
    }
    if (quantity.value) {
        return numberText(*quantity.value, layout.mark);
    }
    return "";
}

std::optional<double> daysInTimeUnit(std::string_view timeUnit) { return daysIn(trimmed(timeUnit)); }

} // namespace pricelot
