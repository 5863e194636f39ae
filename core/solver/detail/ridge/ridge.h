#pragma once

#include "core/solver/detail/ridge/feasibility.h"
#include "core/solver/detail/ridge/unit_costs.h"

#include <array>

namespace pricelot::detail {

/// A price and the inventory cost per period that goes with it: all that a comparison of profits needs.
struct Earnings {
    Pricing pricing;
    double cost = 0;
};

/// The best policy for one cycle length.
struct RidgePoint {
    double position = 0;
    Timing timing;
    UnitCosts costs;
    Earnings earnings;
};

/// Which limits hold on the ridge between two kinks.
struct ActiveLimits {
    bool atShelfLife = false;
    bool atLongestWait = false;
    bool smallestOrderCapsPrice = false;
    bool largestOrderLiftsPrice = false;
};

/// The slope of profit in ln T, as the two non-negative terms that make it.
struct Slope {
    double upward = 0;
    double downward = 0;

    [[nodiscard]] double net() const { return upward - downward; }
};

/// The curve of best policies as the cycle grows, with ladders ignored.
///
/// A position z stands for τ = min(r, shelf life) and a wait of min(h·r^δ/w, longest wait), where r = exp(z).
/// That is Eq. 15 while no limit binds, and carries on along the limit once one does.
class Ridge {
public:
    Ridge(const Item& item, const Region& region);

    [[nodiscard]] RidgePoint at(double position) const;
    [[nodiscard]] RidgePoint atCycle(double cycle) const;
    /// Near the best position of a typical item.
    [[nodiscard]] double guess() const;

    /// Positions at which the timing meets a limit, and cycles at which a price limit meets a quantity limit.
    [[nodiscard]] std::array<double, 2> kinkPositions() const { return {shelfPosition_, waitPosition_}; }
    [[nodiscard]] std::array<double, 2> kinkCycles() const { return {capEndsAt_, liftStartsAt_}; }
    [[nodiscard]] ActiveLimits activeLimitsBetween(const RidgePoint& left, const RidgePoint& right) const;

    [[nodiscard]] double profit(const Earnings& earnings) const;
    /// profit(a) − profit(b), without the cancellation that a large margin would cause.
    [[nodiscard]] double advantage(const Earnings& a, const Earnings& b) const;
    /// No shorter cycle than this point's earns more than this.
    [[nodiscard]] Earnings limitBelow(const RidgePoint& point) const;
    /// No longer cycle than this point's earns more than this.
    [[nodiscard]] Earnings limitAbove(const RidgePoint& point) const;

    [[nodiscard]] Slope slope(const RidgePoint& point, const ActiveLimits& active) const;
    /// How far profit can rise above its value at `left` anywhere between the two points.
    [[nodiscard]] double greatestRise(const RidgePoint& left, const RidgePoint& right,
                                      const ActiveLimits& active) const;
    /// True only if the slope can change sign at most once between the points, from rising to falling.
    [[nodiscard]] bool isSinglePeaked(const RidgePoint& left, const RidgePoint& right,
                                      const ActiveLimits& active) const;

private:
    struct SlopeTerms;
    [[nodiscard]] RidgePoint pointAt(double position, const Timing& timing, double lastUnitHolding) const;
    [[nodiscard]] SlopeTerms slopeTerms(const RidgePoint& left, const RidgePoint& right,
                                        const ActiveLimits& active) const;

    const Item& item_;
    const Region& region_;
    double top_; ///< The best price were there no inventory costs and no limits.
    double shelfPosition_ = infinity;
    double waitPosition_ = infinity;
    double capEndsAt_ = 0;
    double liftStartsAt_ = infinity;
};

} // namespace pricelot::detail
