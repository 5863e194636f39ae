#include "core/studies/estimates.h"

#include "core/model/demand.h"
#include "core/model/formulas.h"
#include "core/model/wording.h"
#include "core/solver/solve.h"
#include "core/studies/carbon_curve.h"

namespace pricelot {
namespace {

/// Far more digits than such figures have, and few enough to drop the rounding noise.
double tidy(double value) { return roundToDigits(value, 10); }

std::optional<DemandLine> lineThrough(SalesPoint point, double slope, double patternDemand) {
    const PriceResponse through = PriceResponse::lineThrough(point.price, point.units - patternDemand, slope);
    const DemandLine line{tidy(through.level), tidy(through.sensitivity)};
    if (point.price >= 0 && point.units >= patternDemand && slope > 0 &&
        isAllowed(Parameter::BaseDemand, line.baseDemand) &&
        isAllowed(Parameter::PriceSensitivity, line.priceSensitivity)) {
        return line;
    }
    return std::nullopt;
}

double powerOfTenBelow(double value) { return std::pow(10.0, std::floor(std::log10(value))); }

/// The item's own figure of a dimension, from its best policy if it has one.
double typicalFigure(const Item& item, Dimension dimension) {
    const Solution solution = solve(item);
    const auto figure = [&](Result result, double otherwise) {
        const double value = valueOf(solution, result).value_or(0);
        return value > 0 ? value : otherwise;
    };
    const double price = figure(Result::Price, item.unitCost > 0 ? 1.5 * item.unitCost : 1);
    const double quantity = figure(Result::OrderQuantity, 100);
    const double cycle = figure(Result::CycleTime, 1);
    switch (dimension) {
    case Dimension::Price:
        return price;
    case Dimension::Goods:
    case Dimension::Emissions:
        return quantity;
    case Dimension::Time:
        return cycle;
    case Dimension::GoodsRate:
    case Dimension::GoodsDeviation:
        return quantity / cycle;
    case Dimension::GoodsRatePerPrice:
        return quantity / cycle / price;
    case Dimension::Money:
        return item.orderCost;
    case Dimension::MoneyRate:
        return item.orderCost / cycle;
    case Dimension::PriceRate:
        return costOfHolding(item, 1);
    case Dimension::ShareRate:
    case Dimension::EmissionsPerUnitRate:
        return 1 / cycle;
    case Dimension::EmissionsRate:
        return quantity / cycle;
    case Dimension::EmissionsPerUnit:
    case Dimension::EmissionsPrice:
    case Dimension::Pure:
    case Dimension::Share:
        break;
    }
    return 1;
}

/// Steps, endings and packs must be round numbers, and suit each other.
double suggestionFor(const Item& item, Parameter parameter, double typical) {
    if (parameter == Parameter::PriceStep && item.priceEnding) {
        return 10 * powerOfTenBelow(std::max(*item.priceEnding, 0.01));
    }
    if (parameter == Parameter::PriceStep || parameter == Parameter::PackSize) {
        return powerOfTenBelow(typical / 5);
    }
    if (parameter == Parameter::PriceEnding) {
        const double step = item.priceStep.value_or(typical < 5 ? 0.1 : 1);
        return step == 0.1 ? 0.09 : 0.99 * std::min(step, 1.0);
    }
    return describe(parameter).start * typical;
}

/// A cap that binds and can be met, in as few digits as that takes.
std::optional<double> startingCap(const Item& item) {
    const std::optional<Interval> range = rangeOfEmissions(item);
    const std::optional<Outcome> best = solve(with(item, Parameter::MaxEmissions, {})).best;
    if (!range || !best) {
        return std::nullopt;
    }
    const Interval caps{std::max(range->low, 0.8 * best->emissions), best->emissions};
    for (int digits = 2; digits < 7; ++digits) {
        if (const double cap = roundToDigits(caps.at(0.5), digits); caps.low < cap && cap < caps.high) {
            return cap;
        }
    }
    return roundToDigits(1.1 * caps.high, 2);
}

} // namespace

std::optional<DemandLine> demandThrough(SalesPoint a, SalesPoint b, double patternDemand) {
    const double slope = (a.units - b.units) / (b.price - a.price);
    if (lineThrough(a, slope, patternDemand)) {
        return lineThrough(b, slope, patternDemand);
    }
    return std::nullopt;
}

std::optional<DemandLine> demandWithElasticity(SalesPoint point, double elasticity, double patternDemand) {
    const PriceResponse all =
        PriceResponse::through(DemandCurve::Linear, point.price, point.units, std::abs(elasticity));
    return lineThrough(point, all.sensitivity, patternDemand);
}

std::optional<HoldingLaw> holdingThrough(HoldingPoint a, HoldingPoint b) {
    const double exponent = tidy(std::log(b.cost / a.cost) / std::log(b.time / a.time));
    const double cost = tidy(a.cost / costOfHolding({.holdingCost = 1, .holdingExponent = exponent}, a.time));
    const bool makesSense =
        a.time > 0 && isAllowed(Parameter::HoldingExponent, exponent) && isAllowed(Parameter::HoldingCost, cost);
    if (makesSense) {
        return HoldingLaw{cost, exponent};
    }
    return std::nullopt;
}

double startingValue(const Item& item, Parameter parameter) {
    if (const auto cap = parameter == Parameter::MaxEmissions ? startingCap(item) : std::nullopt) {
        return *cap;
    }
    const ParameterInfo& info = describe(parameter);
    const double value = roundToDigits(suggestionFor(item, parameter, typicalFigure(item, info.dimension)), 2);
    if (value == 0 && info.domain.allowsZero) {
        return 0;
    }
    return info.domain.finite.clamp(std::isnan(value) ? 1 : value);
}

} // namespace pricelot
