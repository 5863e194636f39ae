#pragma once

#include "core/calendar/detail/horizon.h"

namespace pricelot::detail {

/// How a line's stock moves through a step: forwards as a distribution, and backwards as a cost.
///
/// The state is the net stock just after a delivery. But where every customer waits and nothing perishes, it is the
/// position when the order is placed, and a step is costed over its lead time too, which is exact.
class StockFlow {
public:
    StockFlow(const StockLine& line, const LineCosts& costs, const Horizon& horizon, Day today);

    [[nodiscard]] const StockGrid& grid() const { return grid_; }
    /// The state before the first order is added to it.
    [[nodiscard]] const StockChances& start() const { return start_; }
    /// Of the sales that are lost before that.
    [[nodiscard]] double costSoFar() const { return costSoFar_; }
    [[nodiscard]] double owed() const { return owed_; }

    /// The cost of each state in a step and from then on, given that of the next step's states before its order.
    /// What is fresh at the step's start is credited only with the sales within its life.
    [[nodiscard]] StockCurve costThrough(std::size_t step, const StockCurve& next, bool isFresh) const;
    /// Of the first step.
    [[nodiscard]] StockCurve risk() const;
    [[nodiscard]] StockCurve shortage() const;
    /// The least state that meets the target.
    [[nodiscard]] double targetLevel(std::size_t step) const;

private:
    /// A part of a step in which nothing arrives.
    struct Stretch {
        double arriving = 0; ///< At its start.
        std::vector<double> chances{};
        double mean = 0;
        double kept = 1; ///< The share of the stock that does not spoil in it.
        bool endsLife = false;
    };

    [[nodiscard]] double arrivingIn(double from, double to) const;
    [[nodiscard]] std::vector<Stretch> stretchesOf(double from, double to, double lifeEnd, double moreVariance) const;
    [[nodiscard]] std::vector<Stretch> stretchesOf(std::size_t step) const;
    [[nodiscard]] StockCurve usable(double from, double lifeEnd) const;
    template <typename Short>
    [[nodiscard]] StockCurve back(const Stretch& stretch, const StockCurve& after, double ofWaste,
                                  Short ofShortage) const;
    void carryToFirstDelivery();

    const LineCosts& costs_;
    const Horizon& horizon_;
    double today_;
    bool isPosition_;
    std::vector<Arrival> arrivals_;
    double stock_;
    double owed_ = 0;
    StockGrid grid_;
    StockChances start_;
    double costSoFar_ = 0;
    double sharedVariance_ = 0; ///< What the first step shares with the time before it, through an uncertain level.
    std::vector<std::vector<Stretch>> stretches_;
};

} // namespace pricelot::detail
