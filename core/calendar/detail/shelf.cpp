#include "core/calendar/detail/shelf.h"

#include <algorithm>
#include <cmath>

namespace pricelot::detail {

Shelf::Shelf(const LineCosts& costs, double stock, Day today)
    : shelfLife_(costs.shelfLife), kept_(std::exp(-costs.spoilageRate)), lostShare_(costs.lostShare),
      waiting_(std::max(-stock, 0.0)) {
    receive(std::max(stock, 0.0), today);
}

void Shelf::receive(double units, Day day) {
    const double served = std::min(units, waiting_);
    waiting_ -= served;
    if (units > served) {
        batches_.push_back({units - served, momentOf(day) + shelfLife_});
    }
}

ShelfDay Shelf::pass(Day day, double demand) {
    ShelfDay outcome;
    for (Batch& batch : batches_) {
        const double sold = std::min(batch.units, demand - outcome.sold);
        const double left = batch.units - sold;
        outcome.sold += sold;
        batch.units = batch.lifeEnd > momentOf(day) + 1 + 1e-6 ? kept_ * left : 0;
        outcome.wasted += left - batch.units;
    }
    while (!batches_.empty() && batches_.front().units <= 0) {
        batches_.pop_front();
    }
    outcome.lost = lostShare_ * (demand - outcome.sold);
    waiting_ += demand - outcome.sold - outcome.lost;
    return outcome;
}

double Shelf::stock() const {
    double units = -waiting_;
    for (const Batch& batch : batches_) {
        units += batch.units;
    }
    return units;
}

} // namespace pricelot::detail
