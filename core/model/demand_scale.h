#pragma once

#include "core/model/demand.h"

#include <cmath>

// The scales on which each demand curve is a straight line, whose slope is the elasticity. A fit works on these.
namespace pricelot {

/// Whether it is the logarithm of the demand that is straight, and not the demand itself.
inline bool isLogCurve(DemandCurve curve) { return curve != DemandCurve::Linear; }

/// How far a price lies below the reference price, on the curve's own scale.
inline double priceCut(DemandCurve curve, double price, double referencePrice) {
    const double ratio = price / referencePrice;
    if (curve == DemandCurve::ConstantElasticity) {
        return -std::log(ratio);
    }
    return 1 - ratio;
}

/// The share of the demand that is lost for each share added to this price.
inline double elasticityAt(const PriceResponse& response, double price) {
    if (response.curve == DemandCurve::ConstantElasticity) {
        return response.sensitivity;
    }
    return response.sensitivity * price / (isLogCurve(response.curve) ? response.referencePrice : response.at(price));
}

} // namespace pricelot
