#pragma once

#include "core/calendar/detail/horizon.h"

namespace pricelot::detail {

/// What each quantity of a line's next order leads to. docs/orders.md has the method.
class OrderCosts {
public:
    /// The line must outlive this.
    OrderCosts(const StockLine& line, Day today, const Outlook& outlook = {});

    /// The expected cost from today to the horizon.
    [[nodiscard]] double of(double quantity) const;
    /// The chance of running short between this order's delivery and the next.
    [[nodiscard]] double risk(double quantity) const;
    [[nodiscard]] double best() const { return best_; }
    /// Whether a target or a promise calls for an order, whatever that costs.
    [[nodiscard]] bool isNeeded() const { return least_ > 0; }
    /// Orders that the rules allow, rising from the smallest, as far as the costs are known.
    [[nodiscard]] std::vector<double> quantities() const;
    /// The costs are exact only at multiples of this.
    [[nodiscard]] double cell() const { return later_.grid.cell; }
    [[nodiscard]] const LineCosts& costs() const { return costs_; }

private:
    [[nodiscard]] double delivered(double quantity) const { return std::max(costs_.sound * quantity - owed_, 0.0); }
    [[nodiscard]] double shortage(double quantity) const;
    void choose(double demand);

    const StockLine* line_;
    LineCosts costs_;
    // By the sound units that are delivered.
    StockCurve later_;
    StockCurve risk_;
    StockCurve shortage_;
    double owed_ = 0; ///< To customers who wait although new ones would not.
    double least_ = 0;
    double best_ = 0;
};

} // namespace pricelot::detail
