#include "core/table/detail/written_quantity.h"

#include "core/table/detail/text.h"

#include <algorithm>
#include <map>

namespace pricelot::detail {
namespace {

/// Empty if the words are no unit. A column repeats the same few, so they are remembered.
std::optional<Unit> unitNamed(std::string_view words) {
    constexpr std::size_t mostRemembered = 200;
    constexpr std::size_t longestUnit = 60;
    thread_local std::map<std::string, std::optional<Unit>, std::less<>> known;
    if (words.size() > longestUnit) {
        return std::nullopt;
    }
    auto found = known.find(words);
    if (found == known.end()) {
        if (known.size() == mostRemembered) {
            known.clear();
        }
        found = known.emplace(words, onlyUnitIn(words)).first;
    }
    return found->second;
}

} // namespace

std::optional<WrittenQuantity> quantityIn(std::string_view cell) {
    cell = trimmed(cell);
    if (parseTypedNumber(cell, DecimalMark::Point)) {
        return WrittenQuantity{std::string(cell), {.currency = std::string(currencyIn(cell))}};
    }
    NumberAndWords parts = splitAfterNumber(cell);
    std::optional<Unit> unit = unitNamed(parts.words);
    // The 10 of "7-10 days" is no part of the unit, as it is in "7 per 10 days".
    const bool hasSecondNumber = std::ranges::any_of(parts.words, isDigit) && !(unit && unit->isPerPeriod);
    if (!unit || hasSecondNumber || !parseTypedNumber(parts.number, DecimalMark::Point)) {
        return std::nullopt;
    }
    if (unit->currency.empty()) {
        unit->currency = currencyIn(parts.number);
    }
    return WrittenQuantity{std::move(parts.number), *unit};
}

std::optional<double> daysIn(std::string_view timeUnit) {
    const std::optional<Unit> unit = unitNamed(timeUnit);
    if (unit) {
        return unit->days;
    }
    return std::nullopt;
}

} // namespace pricelot::detail
