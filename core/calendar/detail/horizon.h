#pragma once

#include "core/calendar/detail/line_costs.h"
#include "core/calendar/detail/stock_curve.h"

namespace pricelot::detail {

/// What a line is told of matters beyond itself.
struct Outlook {
    /// Its shares of its supplier's order cost and minimum, which later orders bear. Today's is weighed with the
    /// others.
    double laterOrderCost = 0;
    double laterMinimum = 0;       ///< In units.
    double reach = 0;              ///< An order as large as this must be costed too.
    std::optional<double> until{}; ///< The end, so that the costs of two offers can be compared.
};

/// From one delivery to the next, as moments.
struct Step {
    double chance = 0; ///< When its order is placed.
    double start = 0;
    double end = 0;
};

/// Sound units that come at a moment.
struct Arrival {
    double moment = 0;
    double units = 0;
};

/// What is overdue comes with the first order that can still be placed.
std::vector<Arrival> arrivalsOf(const StockLine& line, Day today);

/// How far a programme looks, how finely, and what stock is worth where it ends.
class Horizon {
public:
    Horizon(const StockLine& line, const LineCosts& costs, Day today, const Outlook& outlook);

    /// With what the lead time's deviation adds.
    [[nodiscard]] DemandDistribution demand(double from, double to) const;
    [[nodiscard]] const std::vector<Step>& steps() const { return steps_; }
    [[nodiscard]] bool endsWithSales() const { return steps_.back().end >= line_.end(); }
    /// `stock` is the most that there can be without a further order.
    [[nodiscard]] StockGrid grid(double stock) const;
    /// The cost of each level at the end, against having none.
    [[nodiscard]] StockCurve finalCosts(const StockGrid& grid) const;
    /// More than any breach of a target could save.
    [[nodiscard]] double penalty() const;

private:
    struct Lot {
        double quantity = 0;
        double unitCost = 0; ///< With its orders and its holding.
    };

    [[nodiscard]] Lot bestLot(double rate) const;
    [[nodiscard]] std::size_t stepsNeeded(double start) const;

    const StockLine& line_;
    const LineCosts& costs_;
    Outlook outlook_;
    double today_;
    double stepDays_;
    std::vector<Step> steps_;
};

} // namespace pricelot::detail
