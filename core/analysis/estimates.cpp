#include "core/analysis/estimates.h"

#include "core/model/wording.h"
#include "core/solver/solve.h"

namespace pricelot {
namespace {

/// Far more digits than such figures have, and few enough to drop the rounding noise.
double tidy(double value) { return roundToDigits(value, 10); }

std::optional<DemandLine> lineThrough(SalesPoint point, double slope, double patternDemand) {
    const DemandLine line{tidy(point.units - patternDemand + slope * point.price), tidy(slope)};
    const bool makesSense = point.price >= 0 && point.units >= patternDemand && slope > 0 &&
                            isAllowed(Parameter::BaseDemand, line.baseDemand) &&
                            isAllowed(Parameter::PriceSensitivity, line.priceSensitivity);
    return makesSense ? std::optional(line) : std::nullopt;
}

} // namespace

std::optional<DemandLine> demandThrough(SalesPoint a, SalesPoint b, double patternDemand) {
    const double slope = (a.units - b.units) / (b.price - a.price);
    return lineThrough(a, slope, patternDemand) ? lineThrough(b, slope, patternDemand) : std::nullopt;
}

std::optional<DemandLine> demandWithElasticity(SalesPoint point, double elasticity, double patternDemand) {
    return lineThrough(point, std::abs(elasticity) * point.units / point.price, patternDemand);
}

std::optional<HoldingLaw> holdingThrough(HoldingPoint a, HoldingPoint b) {
    const double exponent = tidy(std::log(b.cost / a.cost) / std::log(b.time / a.time));
    const double cost = tidy(a.cost / std::pow(a.time, exponent));
    const bool makesSense =
        a.time > 0 && isAllowed(Parameter::HoldingExponent, exponent) && isAllowed(Parameter::HoldingCost, cost);
    return makesSense ? std::optional(HoldingLaw{cost, exponent}) : std::nullopt;
}

double startingValue(const Item& item, Parameter parameter) {
    const Solution solution = solve(item);
    const auto figure = [&](Result result, double otherwise) {
        const double value = valueOf(solution, result).value_or(0);
        return value > 0 ? value : otherwise;
    };
    const double price = figure(Result::Price, item.unitCost > 0 ? 1.5 * item.unitCost : 1);
    const double quantity = figure(Result::OrderQuantity, 100);
    const double cycle = figure(Result::CycleTime, 1);
    const auto powerOfTenBelow = [](double value) { return std::pow(10.0, std::floor(std::log10(value))); };
    const auto round = [&](double value) { return describe(parameter).domain.finite.clamp(roundToDigits(value, 2)); };
    switch (parameter) {
    case Parameter::FixedPrice:
    case Parameter::CurrentPrice:
        return round(0.95 * price);
    case Parameter::MinPrice:
        return round(0.8 * price);
    case Parameter::MaxPrice:
        return round(1.2 * price);
    case Parameter::PriceStep:
        return round(item.priceEnding ? 10 * powerOfTenBelow(std::max(*item.priceEnding, 0.01))
                                      : powerOfTenBelow(price / 5));
    case Parameter::PriceEnding:
        return round(item.priceStep.value_or(price < 5 ? 0.1 : 1) == 0.1
                         ? 0.09
                         : 0.99 * std::min(item.priceStep.value_or(1), 1.0));
    case Parameter::MinOrder:
    case Parameter::CurrentOrderQuantity:
        return round(quantity / 2);
    case Parameter::MaxOrder:
        return round(2 * quantity);
    case Parameter::PackSize:
        return round(powerOfTenBelow(quantity / 5));
    case Parameter::MinCycle:
    case Parameter::LeadTime:
        return round(cycle / 2);
    case Parameter::MaxCycle:
        return round(2 * cycle);
    case Parameter::BackorderCost:
        return round(2 * item.holdingCost);
    default:
        return round(cycle);
    }
}

} // namespace pricelot
