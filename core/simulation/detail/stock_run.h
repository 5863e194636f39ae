#pragma once

#include "core/numeric/grid.h"
#include "core/simulation/detail/demand_source.h"
#include "core/simulation/detail/stockroom.h"

#include <queue>

namespace pricelot::detail {

/// When orders are placed, and for how much.
enum class Review {
    FixedLot,     ///< Q every T, which is all that certain demand needs.
    ReorderPoint, ///< Q whenever the inventory position falls to the reorder point.
    Schedule,     ///< Every T, up to the reorder point + Q.
};

/// The books of a stockroom, and its deliveries.
struct Tally {
    Books books;
    double deliveries = 0;
    double lateDeliveries = 0; ///< Those that came after a shortage.
};

/// One item's stock under one policy, as time goes on. It starts at its planned peak.
class StockRun {
public:
    StockRun(const Item& item, const Outcome& plan, double reorderPoint, Review review, DemandSource demand,
             std::uint64_t seed);

    /// Adds the net stock to `trace`, if there is one, wherever it turns or jumps.
    void runUntil(double end, Polyline* trace = nullptr);
    [[nodiscard]] Tally tally() const { return {stockroom_.books(), deliveries_, lateDeliveries_}; }

private:
    struct Order {
        double arrival = 0;
        double units = 0;

        bool operator<(const Order& other) const { return arrival > other.arrival; }
    };

    [[nodiscard]] double position() const { return stockroom_.netStock() + soundShare_ * (onOrder_ + toMake_); }
    /// Not later than the next order, and exact where the position falls in a straight line.
    [[nodiscard]] double nextReview() const;
    void startStep();
    void review();
    void place(double units);
    void receive();
    void pass(double duration);
    /// When the line will have made all that has reached it.
    [[nodiscard]] double runEnd() const;

    const Item& item_;
    double cycle_;
    double lot_;
    double soundShare_;
    double advertising_;
    double deliveriesPerBatch_;
    double reorderPoint_;
    Review review_;
    DemandSource demand_;
    Stockroom stockroom_;
    std::mt19937_64 random_;
    std::optional<std::gamma_distribution<double>> leadTimes_;
    std::priority_queue<Order> open_;

    double now_ = 0;
    double stepEnd_ = 0;
    double demandRate_ = 0;
    double demandAtStepEnd_ = 0;
    double onOrder_ = 0;
    double toMake_ = 0; ///< What the production line has yet to make of the orders that have reached it.
    double costOfRun_ = 0;
    double lotsInWarehouse_ = 0;
    double nextCycle_; ///< When the delivery is due that the next order on a schedule is for, in cycles.
    double deliveries_ = 0;
    double lateDeliveries_ = 0;
    double unservedAtLastDelivery_ = 0;
};

} // namespace pricelot::detail
