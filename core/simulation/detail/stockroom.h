#pragma once

#include "core/model/item.h"

#include <vector>

namespace pricelot::detail {

/// What has happened since the books were opened.
struct Books {
    double profit = 0;
    double demanded = 0;
    double unserved = 0;  ///< Of the demand, what found no stock.
    double stockTime = 0; ///< The integral of the stock on hand.
};

/// Real stock: lots that are sold first in, first out, age and spoil, and customers who wait or leave.
/// It keeps its own books, and shares no formula with the profit that it is there to check.
class Stockroom {
public:
    Stockroom(const Item& item, double price);

    /// Waiting customers are served first.
    void receive(double units, double unitCost);
    /// Lets time pass while demand comes at a steady rate.
    void pass(double duration, double demandRate);
    /// The same under production, while sound units come in at a steady rate, which may be 0.
    void produce(double duration, double demandRate, double inflow, double unitCost);
    /// Demand that comes all at once.
    void demand(double units);
    void pay(double amount) { books_.profit -= amount; }

    [[nodiscard]] double netStock() const { return onHand_ - backlog_; }
    /// How fast the net stock is falling now.
    [[nodiscard]] double fallRate(double demandRate) const {
        if (lots_.empty()) {
            return waitingShare_ * demandRate;
        }
        return demandRate + spoilageRate_ * onHand_;
    }
    [[nodiscard]] const Books& books() const { return books_; }

private:
    struct Lot {
        double units = 0;
        double unitCost = 0;
        double age = 0;     ///< Of its oldest unit.
        double spacing = 0; ///< Under production, the time between one unit's arrival and the next one's.
    };

    void hold(Lot& lot, double duration, double demandRate);
    /// The time until the next lot is to be paid for.
    [[nodiscard]] double nextPaymentIn() const;
    /// Sells produced units evenly over a time, and charges each for its whole stay.
    void sellProduced(double units, double duration);
    void turnAway(double units);

    const Item& item_;
    double price_;
    double spoilageRate_;
    double waitingShare_;
    double creditPeriod_;
    double earningRate_;    ///< What the price of one unit earns in a period.
    double storageCost_;    ///< What the carbon of keeping one unit for a period costs.
    std::vector<Lot> lots_; ///< The oldest first.
    double onHand_ = 0;
    double backlog_ = 0;
    Books books_;
};

} // namespace pricelot::detail
