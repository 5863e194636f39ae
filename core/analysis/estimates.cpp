#include "core/analysis/estimates.h"

#include "core/model/validation.h"
#include "core/model/wording.h"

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

} // namespace pricelot
