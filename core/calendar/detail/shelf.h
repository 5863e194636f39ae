#pragma once

#include "core/calendar/detail/line_costs.h"

#include <deque>

namespace pricelot::detail {

/// What one day did to a shelf.
struct ShelfDay {
    double sold = 0; ///< From the shelf, at once.
    double lost = 0;
    double wasted = 0;
};

/// A line's stock, moved day by day through a known demand. The oldest sells first.
class Shelf {
public:
    Shelf(const LineCosts& costs, double stock, Day today);

    void receive(double units, Day day);
    ShelfDay pass(Day day, double demand);
    /// Negative where customers wait.
    [[nodiscard]] double stock() const;

private:
    struct Batch {
        double units = 0;
        double lifeEnd = 0;
    };

    double shelfLife_;
    double kept_;
    double lostShare_;
    std::deque<Batch> batches_;
    double waiting_ = 0;
};

} // namespace pricelot::detail
