#include "core/solver/detail/general/policy_space.h"

#include "core/model/detail/domains.h"
#include "core/model/detail/profit.h"
#include "core/model/formulas.h"
#include "core/solver/detail/general/enclosure.h"

#include <boost/math/special_functions/erf.hpp>

#include <numbers>

namespace pricelot::detail {
namespace {

// Far beyond any optimum that inputs within their limits can have.
constexpr Interval searchedCycles{1e-40, 1e40};
constexpr double highestSearchedPrice = 1e20;

/// Beyond this no shortage is left to prevent.
constexpr double highestSafetyFactor = 40;
/// θτ at which a unit that is sold takes more than the largest order.
constexpr double highestDecay = 150;
/// θσ/D at which chance alone spoils 1e40 units for each one that is sold.
constexpr double highestDecayByChance = 14;
constexpr double highestEffort = 120;

constexpr double limitRounding = 2e-11;

/// The coordinate that each of a number's variables stands for.
using FreeAxes = boost::container::static_vector<std::size_t, dimensions>;

template <std::size_t N> void makeVariable(Jet<N>& number, std::size_t i, Interval range, double radius) {
    number = Jet<N>::variable(i, range.low, radius);
}

template <std::size_t N> void makeVariable(Enclosure<N>& number, std::size_t i, Interval range, double /*radius*/) {
    number = Enclosure<N>::variable(i, range);
}

template <std::size_t N> Expansion expansionOf(const Jet<N>& jet, const FreeAxes& axes) {
    Quadratic quadratic{jet.value()};
    for (std::size_t i = 0; i < std::min(N, axes.size()); ++i) {
        quadratic.gradient[axes[i]] = jet.linear(i);
        quadratic.hessian[axes[i]][axes[i]] = 2 * jet.square(i);
        for (std::size_t j = 0; j < i; ++j) {
            quadratic.hessian[axes[i]][axes[j]] = quadratic.hessian[axes[j]][axes[i]] = jet.cross(i, j);
        }
    }
    return {quadratic};
}

template <std::size_t N> Expansion expansionOf(const Enclosure<N>& enclosure, const FreeAxes& axes) {
    return {expansionOf(enclosure.polynomial, axes).quadratic, enclosure.remainder, enclosure.range};
}

double safetyFactorFor(double serviceLevel) {
    using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
    if (serviceLevel <= 0.5) {
        return 0;
    }
    return std::numbers::sqrt2 * boost::math::erfc_inv(2 * (1 - serviceLevel), InDoubles());
}

/// As the demand vanishes, the time that a unit may lie on the shelf by chance has no limit, nor what spoils meanwhile.
double highestPriceWorthSearching(const Item& item, const PriceResponse& response) {
    if (!(item.spoilageRate > 0 && item.demandSd > 0) || !isRandom(item) || response.ignoresPrice() ||
        item.plan.isJoint) {
        return highestSearchedPrice;
    }
    const double decay = *item.spoilageRate * *item.demandSd * std::sqrt(protectionTime(item));
    const double demand = decay / highestDecayByChance / (1 + item.advertisingLift.value_or(0)) - item.patternDemand;
    return demand > 0 ? std::min(response.priceFor(demand), highestSearchedPrice) : highestSearchedPrice;
}

double settled(double value, Interval limits) {
    for (const double limit : {limits.low, limits.high}) {
        if (std::abs(value - limit) <= 2 * limitRounding * value) {
            return limit;
        }
    }
    return value;
}

} // namespace

bool isAllowedValue(double value, Interval allowed) {
    return !std::isnan(value) && !exceeds(value, allowed.high, limitRounding) &&
           !exceeds(allowed.low, value, limitRounding);
}

boost::container::static_vector<Stocking, 2> stockingsOf(const Item& item, const Region& region) {
    if (!isRandom(item)) {
        return {Stocking::UpToCycle};
    }
    if (region.wait.high == 0) {
        return {Stocking::SafetyStock};
    }
    return {Stocking::SafetyStock, Stocking::UpToCycle};
}

PolicySpace::PolicySpace(const Item& item, const Region& region, const Tier& tier, Stocking stocking)
    : item_(&item), response_(priceResponseOf(item)), region_(region), tier_(tier), stocking_(stocking),
      highestPrice_(highestPriceWorthSearching(item, response_)) {
    region_.limit(Measure::Quantity, tier.quantity);
    // As φ falls the best T grows, unless a limit holds it.
    searchesAgeSpan_ = idleShares(item).width() > 0 && !item.maxCycle && region_.cycle.width() > 0 &&
                       region_.quantity.high == infinity;
    if (stocking == Stocking::SafetyStock) {
        region_.limit(Measure::Cycle, {0, stockouts().high});
    }
    // A charge on the peak stock can put the best policy at τ = 0, where early demand makes x^(1/n) too steep to bound.
    if (item.plan.chargesStock() && item.patternDemand > 0) {
        shareExponent_ = std::max(1.0, item.patternIndex);
    }
}

double PolicySpace::coordinateOfShare(double share) const {
    return shareExponent_ == 1 ? share : std::pow(share, 1 / shareExponent_);
}

Interval PolicySpace::stockouts() const {
    return {region_.stockout.low, std::min(region_.stockout.high, region_.age.high / idleShares(*item_).low)};
}

template <typename Number>
Decisions<Number> PolicySpace::decisionsAt(const std::array<Number, dimensions>& coordinates,
                                           bool isAtFullStock) const {
    std::optional<Advertising<Number>> advertising;
    if (hasAdvertising(*item_)) {
        advertising = advertisingAt(*item_, coordinates[advertisingAxis]);
    }
    Decisions<Number> decisions(*item_, response_, coordinates[priceAxis], advertising);
    const Number time = apply(Exponential{}, coordinates[cycleAxis]);
    const Number inverse = apply(Exponential{}, -1.0 * coordinates[cycleAxis]);
    if (searchesAgeSpan_) {
        decisions.setAgeSpan(time, inverse);
    } else {
        decisions.setCycle(time, inverse);
    }
    if (stocking_ == Stocking::SafetyStock) {
        decisions.keepSafetyStock(*item_, coordinates[stockAxis]);
        return decisions;
    }
    if (!isAtFullStock && shareExponent_ != 1) {
        decisions.patternShare = coordinates[stockAxis];
        decisions.planShortage(apply(Power{shareExponent_}, coordinates[stockAxis]));
    } else if (!isAtFullStock) {
        decisions.planShortage(coordinates[stockAxis]);
    }
    if (isRandom(*item_)) {
        decisions.leaveToChance(*item_);
    }
    return decisions;
}

Box PolicySpace::bounds() const {
    const Interval cycles{searchedCycles.clamp(region_.cycle.low), searchedCycles.clamp(region_.cycle.high)};
    const double longestWait = region_.wait.high / idleShares(*item_).low;
    const Interval shares{std::max({0.0, stockouts().low / cycles.high, 1 - longestWait / cycles.low}),
                          std::min(1.0, stockouts().high / cycles.low)};
    Box box;
    box[advertisingAxis].high = hasAdvertising(*item_) ? highestEffort : 0;
    box[priceAxis] = {region_.price.low, std::min(region_.price.high, std::max(highestPrice_, region_.price.low))};
    box[cycleAxis] = {std::log(cycles.low), std::log(cycles.high)};
    if (searchesAgeSpan_) {
        box[cycleAxis].low += std::log(idleShares(*item_).low);
    }
    box[stockAxis] = {
        coordinateOfShare(shares.low),
        coordinateOfShare(exceeds(shares.low, shares.high) ? shares.high : std::max(shares.low, shares.high))};
    if (stocking_ == Stocking::SafetyStock) {
        box[stockAxis] = {safetyFactorFor(region_.serviceLevel.low), highestSafetyFactor};
        if (item_->spoilageRate > 0 && region_.quantity.low > 0) {
            // Stock that spoils may be the only way to use up an order.
            const double demand = highestDemand(*item_, region_);
            const double deviation = std::max(ageDeviation(*item_, demand, cycles.low), magnitudes.low);
            box[stockAxis].high += std::min(highestDecay / *item_->spoilageRate, stockouts().high) / deviation;
        }
    }
    return box;
}

bool PolicySpace::narrow(Box& box) const {
    if (stocking_ == Stocking::SafetyStock || (region_.age.high == infinity && region_.wait.high == infinity)) {
        return true;
    }
    const double shortestSpan =
        std::exp(box[cycleAxis].low) * (searchesAgeSpan_ ? 1 : idleShares(*item_).low) * (1 - limitRounding);
    Interval& shares = box[stockAxis];
    shares = {std::max(shares.low, coordinateOfShare(std::max(0.0, 1 - region_.wait.high / shortestSpan))),
              std::min(shares.high, coordinateOfShare(region_.age.high / shortestSpan))};
    return shares.low <= shares.high;
}

Vector PolicySpace::guess() const {
    const Item& item = *item_;
    const Box box = bounds();
    const double price = box[priceAxis].clamp(response_.bestPriceAt(tier_.unitCost / netShare(*item_)));
    const double demand = std::max(response_.at(price) + item.patternDemand, magnitudes.low);
    const double holding = costOfHolding(item, 1) + item.spoilageRate.value_or(0) * item.unitCost +
                           2 * (item.plan.perStockValue * item.unitCost + item.plan.perStockUnit);
    double share = 1;
    if (stocking_ == Stocking::UpToCycle && !(item.lostShare > 0)) {
        share = box[stockAxis].clamp(
            coordinateOfShare(std::max(1 / (1 + holding / item.backorderCost), region_.fillRate.low)));
    }
    double cycle = std::sqrt(2 * std::max(item.orderCost, magnitudes.low) /
                             (holding * demand * std::max(std::pow(share, shareExponent_), 0.01)));
    cycle = region_.quantity.clamp(demand * cycle) / demand;
    return {price, box[cycleAxis].clamp(std::log(cycle)),
            stocking_ == Stocking::SafetyStock ? box[stockAxis].clamp(1) : share, box[advertisingAxis].clamp(0.5)};
}

std::optional<Vector> PolicySpace::spoilingEnough(Vector point) const {
    if (stocking_ != Stocking::SafetyStock || !(item_->spoilageRate > 0)) {
        return std::nullopt;
    }
    const Decisions<double> decisions = decisionsAt(point, true);
    const double shortfall = std::log(region_.quantity.low / Flows<double>(*item_, decisions).quantity());
    if (!(shortfall > 0)) {
        return std::nullopt;
    }
    // Stock that lies longer by t takes e^θt times the order.
    const double further = shortfall / (*item_->spoilageRate * decisions.chance.value().deviation);
    point[stockAxis] = bounds()[stockAxis].clamp(point[stockAxis] + further);
    return point;
}

Vector PolicySpace::unitsAt(const Vector& point) const {
    // Certain demand may make a cost steep near τ = 0. Chance smooths that away.
    return {point[priceAxis], 1, isRandom(*item_) ? std::max(1.0, point[stockAxis] / 5) : point[stockAxis], 1};
}

Vector PolicySpace::pointOf(const Policy& policy) const {
    const Box box = bounds();
    Vector point{policy.price, std::log(policy.timing.cycle),
                 coordinateOfShare(policy.timing.stockout / policy.timing.cycle)};
    if (hasAdvertising(*item_)) {
        point[advertisingAxis] = effortOf(*item_, policy.advertising);
    }
    const Decisions<double> decisions = decisionsAt(point, true);
    if (searchesAgeSpan_) {
        point[cycleAxis] += std::log(decisions.idleShare());
    }
    if (stocking_ == Stocking::SafetyStock) {
        point[stockAxis] = -policy.timing.wait * decisions.idleShare() / decisions.chance.value().deviation;
    }
    for (std::size_t i = 0; i < dimensions; ++i) {
        point[i] = box[i].clamp(point[i]);
    }
    return point;
}

Policy PolicySpace::policyAt(const Vector& point) const {
    const Decisions<double> decisions = decisionsAt(point, true);
    const double cycle = settled(decisions.cycle, region_.cycle);
    Policy policy{point[priceAxis], {}};
    if (stocking_ == Stocking::SafetyStock) {
        const double safetyTime = point[stockAxis] * decisions.chance.value().deviation / decisions.idleShare();
        policy.timing = {settled(cycle + safetyTime, stockouts()), 0 - safetyTime, cycle};
    } else {
        const double share = std::pow(point[stockAxis], shareExponent_);
        policy.timing = {settled(share * cycle, stockouts()), settled((1 - share) * cycle, region_.wait), cycle};
    }
    if (decisions.advertising) {
        policy.advertising = decisions.advertising->spend;
    }
    return policy;
}

bool PolicySpace::needsConstraint(Measure measure) const {
    // What the bounds on the coordinates settle needs none.
    if (region_[measure] == unlimited || measure == Measure::Price) {
        return false;
    }
    if (measure == Measure::Cycle) {
        return searchesAgeSpan_;
    }
    if (stocking_ == Stocking::SafetyStock) {
        return measure != Measure::Wait && measure != Measure::ServiceLevel;
    }
    if (measure == Measure::Age && idleShares(*item_).width() > 0 && region_.age.high > 0) {
        return true;
    }
    const bool isTime = measure == Measure::Age || measure == Measure::Stockout || measure == Measure::Wait;
    return !isTime || (region_.wait.high > 0 && stockouts().high > 0);
}

std::optional<double> PolicySpace::profitAt(const Vector& point) const {
    const Decisions<double> decisions = decisionsAt(point, point[stockAxis] == 1);
    const Flows<double> flows(*item_, decisions);
    for (const Measure measure : measures) {
        if (needsConstraint(measure) && !isAllowedValue(flows.measure(measure), region_[measure])) {
            return std::nullopt;
        }
    }
    return profitOf(*item_, flows, tier_);
}

template <typename Number> LocalModel PolicySpace::expand(const Box& box, const Vector& radii) const {
    FreeAxes axes;
    std::array<Number, dimensions> coordinates;
    for (std::size_t i = 0; i < dimensions; ++i) {
        if (radii[i] > 0) {
            makeVariable(coordinates[i], axes.size(), box[i], radii[i]);
            axes.push_back(i);
        } else {
            coordinates[i] = Number(box[i].low);
        }
    }
    const Decisions<Number> decisions = decisionsAt(coordinates, radii[stockAxis] == 0 && box[stockAxis].low == 1);
    const Flows<Number> flows(*item_, decisions);
    LocalModel model{expansionOf(profitOf(*item_, flows, tier_), axes)};
    for (const Measure measure : measures) {
        if (needsConstraint(measure)) {
            model.limited.push_back({measure, expansionOf(flows.measure(measure), axes)});
        }
    }
    return model;
}

// An item pays only for the decisions that it leaves open.
template <template <std::size_t> typename Number>
LocalModel PolicySpace::expandInFreeCoordinates(const Box& box, const Vector& radii) const {
    const auto count = std::ranges::count_if(radii, [](double radius) { return radius > 0; });
    if (count <= 1) {
        return expand<Number<1>>(box, radii);
    }
    if (count == 2) {
        return expand<Number<2>>(box, radii);
    }
    if (count == 3) {
        return expand<Number<3>>(box, radii);
    }
    return expand<Number<dimensions>>(box, radii);
}

LocalModel PolicySpace::derivativesAt(const Vector& centre, const Vector& radii) const {
    Box point;
    std::ranges::transform(centre, point.begin(), [](double value) { return Interval{value, value}; });
    return expandInFreeCoordinates<Jet>(point, radii);
}

LocalModel PolicySpace::enclose(const Box& box) const {
    Vector radii;
    std::ranges::transform(box, radii.begin(), [](Interval side) { return side.width() / 2; });
    return expandInFreeCoordinates<Enclosure>(box, radii);
}

} // namespace pricelot::detail
