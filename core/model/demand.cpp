#include "core/model/demand.h"

#include "core/model/detail/flows.h"

namespace pricelot {

PriceResponse PriceResponse::through(DemandCurve curve, double price, double demand, double elasticity) {
    if (curve == DemandCurve::Linear) {
        return {curve, demand * (1 + elasticity), demand * elasticity / price};
    }
    return {curve, demand, elasticity, price};
}

double PriceResponse::at(double price) const {
    if (price >= chokePrice()) {
        return 0;
    }
    return detail::demandAt(*this, price);
}

double PriceResponse::priceFor(double demand) const {
    if (curve == DemandCurve::Linear) {
        return (level - demand) / sensitivity;
    }
    const double fall = std::log(level / demand) / sensitivity;
    return referencePrice * (curve == DemandCurve::Exponential ? 1 + fall : std::exp(fall));
}

double PriceResponse::chokePrice() const {
    if (curve == DemandCurve::Linear && sensitivity > 0) {
        return level / sensitivity;
    }
    return infinity;
}

double PriceResponse::elasticityAt(double price) const {
    if (curve == DemandCurve::Linear) {
        return sensitivity * price / at(price);
    }
    if (curve == DemandCurve::Exponential) {
        return sensitivity * price / referencePrice;
    }
    return sensitivity;
}

double PriceResponse::bestPriceAt(double unitCost) const {
    if (curve == DemandCurve::Linear) {
        return (chokePrice() + unitCost) / 2;
    }
    if (curve == DemandCurve::Exponential) {
        return unitCost + referencePrice / sensitivity;
    }
    if (sensitivity > 1) {
        return unitCost * sensitivity / (sensitivity - 1);
    }
    return infinity;
}

PriceResponse priceResponseOf(const Item& item) {
    if (!usesTodaysSales(item)) {
        return {DemandCurve::Linear, item.baseDemand, item.priceSensitivity};
    }
    const double flat = *item.currentDemand - item.patternDemand;
    if (!item.elasticity || flat == 0) {
        return {DemandCurve::Linear, flat, 0};
    }
    return PriceResponse::through(item.demandCurve, item.currentPrice.value_or(1), flat, *item.elasticity);
}

bool needsPriceLimit(const Item& item) {
    const PriceResponse response = priceResponseOf(item);
    if (response.curve == DemandCurve::Linear) {
        return response.sensitivity == 0 && !keepsTodaysPrice(item);
    }
    return item.patternDemand > 0 || (response.curve == DemandCurve::ConstantElasticity && response.sensitivity <= 1);
}

double patternShareBy(double patternIndex, double shareOfCycle) { return std::pow(shareOfCycle, 1 / patternIndex); }

double shareOfCycleFor(double patternIndex, double patternShare) { return std::pow(patternShare, patternIndex); }

} // namespace pricelot
