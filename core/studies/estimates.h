#pragma once

#include "core/model/parameters.h"

// Inputs from a few figures that a planner knows. Each is empty if the figures contradict the model.
namespace pricelot {

struct SalesPoint {
    double price = 0;
    double units = 0; ///< Per period.
};

struct DemandLine {
    double baseDemand = 0;
    double priceSensitivity = 0;
};

/// `patternDemand` is the part of the sales that does not depend on the price. The dearer point must sell less.
std::optional<DemandLine> demandThrough(SalesPoint a, SalesPoint b, double patternDemand);

/// `elasticity` is the % of sales lost for 1% more on the price; its sign is ignored.
std::optional<DemandLine> demandWithElasticity(SalesPoint point, double elasticity, double patternDemand);

struct HoldingPoint {
    double time = 0;
    double cost = 0; ///< Of keeping one unit for that long.
};

struct HoldingLaw {
    double cost = 0;     ///< h
    double exponent = 1; ///< δ
};

/// The cost must grow at least in proportion to the time.
std::optional<HoldingLaw> holdingThrough(HoldingPoint a, HoldingPoint b);

/// A round first value for an input that is added, in keeping with the item's best policy.
double startingValue(const Item& item, Parameter parameter);

} // namespace pricelot
