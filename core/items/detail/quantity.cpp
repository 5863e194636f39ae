#include "core/items/detail/quantity.h"

#include "core/items/detail/aliases.h"
#include "core/items/detail/dimensions.h"
#include "core/model/validation.h"
#include "core/model/wording.h"
#include "core/table/detail/text.h"

#include <cmath>

namespace pricelot::detail {
namespace {

/// 43.2 / 6 is 7.2, and not the number beside it.
double withoutRoundingNoise(double value) {
    const double rounded = std::isfinite(value) ? roundToDigits(value, 12) : value;
    if (std::abs(rounded - value) <= 3e-16 * std::abs(value)) {
        return rounded;
    }
    return value;
}

/// The value times (above / below)^power, with as few roundings as can be.
double scaled(double value, double above, double below, double power) {
    if (above == below) {
        return value;
    }
    if (power < 0) {
        std::swap(above, below);
    }
    return withoutRoundingNoise(value * std::pow(above, std::abs(power)) / std::pow(below, std::abs(power)));
}

std::optional<double> packSizeOf(const Layout& layout, const Record& cells) {
    const std::string_view text = trimmed(layout.text(cells, Field::of(Parameter::PackSize)));
    const Quantity size = readQuantity(Parameter::PackSize, text, layout, cells);
    if (size.value > 0) {
        return size.value;
    }
    return std::nullopt;
}

} // namespace

Quantity readQuantity(Parameter parameter, std::string_view text, const Layout& layout, const Record& cells) {
    std::optional<double> value = parseNumber(text, layout.mark);
    if (value && (value != 0 || !hasNoLimitAtZero(parameter))) {
        return {parameter, value};
    }
    if (value || meansNone(text, parameter)) {
        return {parameter};
    }
    const auto refusal = [&](std::string_view pattern, Phrase::Term term = {}) {
        return Quantity{parameter, {}, Phrase{pattern, {parameter, inQuotes(text), std::move(term)}}};
    };
    if (text.starts_with('=')) {
        return refusal(translatable(
            "%1 is %2, a formula that was never calculated; open the workbook in a spreadsheet and save it"));
    }
    const std::optional<WrittenQuantity> written = quantityIn(text);
    if (!written) {
        return refusal(translatable("%1 is %2 but must be a number, %3"), allowedValuesPhrase(parameter).asTerm());
    }
    value = parseNumber(written->number, layout.mark);
    if (!value) {
        return refusal(layout.mark == DecimalMark::Point
                           ? translatable("%1 is %2, but this sheet's numbers have a decimal point")
                           : translatable("%1 is %2, but this sheet's numbers have a decimal comma"));
    }
    const Unit& unit = written->unit;
    const std::optional<Parameter> taker = inputTaking(unit, parameter);
    if (!taker) {
        return refusal(translatable("%1 is %2, which is not in a unit that it can have"));
    }
    const Powers powers = powersOf(*taker);
    const std::string_view timeUnit = trimmed(layout.text(cells, {Role::TimeUnit}));
    const std::optional<double> days = daysIn(timeUnit);
    if (*taker != parameter && !unit.days && days != daysInYear) {
        return refusal(translatable("%1 is %2 but names no period; write it as in 25% a year"));
    }
    if (unit.isPercent) {
        value = withPointMoved(*value, -2);
    }
    if (unit.isTonnes) {
        value = scaled(*value, 1000, 1, powers.mass);
    }
    if (unit.days && !days) {
        return refusal(translatable("%1 is %2, which needs a time unit such as day, week, month or year"));
    }
    if (unit.days) {
        value = scaled(*value, *unit.days, *days, powers.time);
    }
    if (unit.isPacks && parameter != Parameter::PackSize && value != 0) {
        const std::optional<double> size = packSizeOf(layout, cells);
        if (!size) {
            return refusal(translatable("%1 is %2, which needs a %3"), Parameter::PackSize);
        }
        value = scaled(*value, *size, 1, powers.goods);
    }
    return {*taker, value == 0 && hasNoLimitAtZero(*taker) ? std::nullopt : value};
}

bool meansNone(std::string_view text, Parameter parameter) {
    const ParameterInfo& info = describe(parameter);
    const bool isDash = text == "-" || text == "–" || text == "—" || text == "−" || text == "--";
    if (isDash || info.group != ParameterGroup::Rules || text.empty() || isDigit(text.front())) {
        return isDash && !info.required;
    }
    const std::string key = keyOf(text);
    return key == "none" || key == "n/a" || key == "na" || key == "nolimit";
}

bool hasNoLimitAtZero(Parameter parameter) {
    const ParameterInfo& info = describe(parameter);
    return info.group == ParameterGroup::Rules && info.domain.allowsInfinity && !info.domain.allowsZero;
}

} // namespace pricelot::detail
