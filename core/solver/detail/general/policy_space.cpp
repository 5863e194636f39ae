#include "core/solver/detail/general/policy_space.h"

#include "core/model/detail/domains.h"
#include "core/model/detail/profit.h"
#include "core/model/formulas.h"
#include "core/solver/detail/general/enclosure.h"

namespace pricelot::detail {
namespace {

// Far beyond any optimum that inputs within their limits can have.
constexpr Interval searchedCycles{1e-40, 1e40};
constexpr double highestSearchedPrice = 1e20;

constexpr double limitRounding = 2e-11;

template <typename Number>
Decisions<Number> decisionsAt(const std::array<Number, dimensions>& coordinates, bool hasShortage) {
    const Number& share = coordinates[stockAxis];
    const Number cycle = apply(Exponential{}, coordinates[cycleAxis]);
    return {.price = coordinates[priceAxis],
            .cycle = cycle,
            .frequency = apply(Exponential{}, -1.0 * coordinates[cycleAxis]),
            .stockout = hasShortage ? share * cycle : cycle,
            .stockShare = share,
            .waitShare = 1 - share,
            .hasShortage = hasShortage};
}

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

PolicySpace::PolicySpace(const Item& item, const Region& region, const Tier& tier)
    : item_(&item), response_(priceResponseOf(item)), region_(region), tier_(tier) {
    region_.limit(Measure::Quantity, tier.quantity);
}

Box PolicySpace::bounds() const {
    const Interval cycles{searchedCycles.clamp(region_.cycle.low), searchedCycles.clamp(region_.cycle.high)};
    const Interval shares{std::max({0.0, region_.age.low / cycles.high, 1 - region_.wait.high / cycles.low}),
                          std::min(1.0, region_.age.high / cycles.low)};
    Box box;
    box[priceAxis] = {region_.price.low, std::min(region_.price.high, highestSearchedPrice)};
    box[cycleAxis] = {std::log(cycles.low), std::log(cycles.high)};
    box[stockAxis] = {shares.low, exceeds(shares.low, shares.high) ? shares.high : std::max(shares.low, shares.high)};
    return box;
}

Vector PolicySpace::guess() const {
    const Item& item = *item_;
    const Box box = bounds();
    const double price = box[priceAxis].clamp(response_.bestPriceAt(tier_.unitCost));
    const double demand = std::max(response_.at(price) + item.patternDemand, magnitudes.low);
    const double holding = costOfHolding(item, 1) + item.spoilageRate.value_or(0) * item.unitCost;
    const double share = item.lostShare > 0 ? 1 : box[stockAxis].clamp(1 / (1 + holding / item.backorderCost));
    double cycle = std::sqrt(2 * item.orderCost / (holding * demand * std::max(share, 0.01)));
    cycle = region_.quantity.clamp(demand * cycle) / demand;
    return {price, box[cycleAxis].clamp(std::log(cycle)), share};
}

Vector PolicySpace::pointOf(const Policy& policy) const {
    const Box box = bounds();
    Vector point{policy.price, std::log(policy.timing.cycle), policy.timing.stockout / policy.timing.cycle};
    for (std::size_t i = 0; i < dimensions; ++i) {
        point[i] = box[i].clamp(point[i]);
    }
    return point;
}

Policy PolicySpace::policyAt(const Vector& point) const {
    const double cycle = settled(std::exp(point[cycleAxis]), region_.cycle);
    const double share = point[stockAxis];
    return {point[priceAxis], {settled(share * cycle, region_.age), settled((1 - share) * cycle, region_.wait), cycle}};
}

bool PolicySpace::needsConstraint(Measure measure) const {
    const bool isTime = measure == Measure::Age || measure == Measure::Wait;
    const bool followsFromBounds = measure == Measure::Price || measure == Measure::Cycle ||
                                   (isTime && (region_.wait.high == 0 || region_.age.high == 0));
    return !followsFromBounds && region_[measure] != unlimited;
}

std::optional<double> PolicySpace::profitAt(const Vector& point) const {
    const Decisions<double> decisions = decisionsAt(point, point[stockAxis] < 1);
    const Flows<double> flows(*item_, response_, decisions);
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
    const Decisions<Number> decisions = decisionsAt(coordinates, radii[stockAxis] > 0 || box[stockAxis].low < 1);
    const Flows<Number> flows(*item_, response_, decisions);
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
