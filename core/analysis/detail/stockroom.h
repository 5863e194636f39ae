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
        double age = 0;
    };

    void hold(Lot& lot, double duration, double demandRate);
    void turnAway(double units);

    const Item& item_;
    double price_;
    double spoilageRate_;
    double waitingShare_;
    std::vector<Lot> lots_; ///< The oldest first.
    double onHand_ = 0;
    double backlog_ = 0;
    Books books_;
};

} // namespace pricelot::detail
