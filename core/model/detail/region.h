#pragma once

#include "core/model/rules.h"

#include <array>

namespace pricelot::detail {

/// The figures of a policy that a rule can limit.
enum class Measure { Price, Quantity, Cycle, Age, Wait, FillRate, ServiceLevel, Stockout, Demand, Emissions };

inline constexpr std::array measures{Measure::Price,  Measure::Quantity, Measure::Cycle,        Measure::Age,
                                     Measure::Wait,   Measure::FillRate, Measure::ServiceLevel, Measure::Stockout,
                                     Measure::Demand, Measure::Emissions};

/// The range of a measure that nothing limits. No measure is ever negative.
inline constexpr Interval unlimited{0, infinity};

/// The policies that the model and the item's rules allow.
struct Region {
    Interval price = unlimited;
    Interval quantity = unlimited;
    Interval cycle = unlimited;
    Interval age = unlimited;  ///< Of the last unit that is sold from stock.
    Interval wait = unlimited; ///< Of the first customer who finds none.
    Interval fillRate = unlimited;
    Interval serviceLevel = unlimited;
    Interval stockout = unlimited; ///< τ, which is the age unless the goods are produced. Only a picture holds it.
    Interval demand = unlimited;
    Interval emissions = unlimited;
    std::optional<Ladder> prices{};
    std::optional<Ladder> packs{};

    Interval& operator[](Measure measure) { return this->*member(measure); }
    const Interval& operator[](Measure measure) const { return this->*member(measure); }

    void limit(Measure measure, Interval allowed) {
        Interval& range = (*this)[measure];
        range = {std::max(range.low, allowed.low), std::min(range.high, allowed.high)};
    }

private:
    static constexpr Interval Region::*member(Measure measure) {
        constexpr std::array members{&Region::price,  &Region::quantity, &Region::cycle,        &Region::age,
                                     &Region::wait,   &Region::fillRate, &Region::serviceLevel, &Region::stockout,
                                     &Region::demand, &Region::emissions};
        return members.at(static_cast<std::size_t>(measure));
    }
};

Region regionOf(const Item& item);

/// Rounds the ends of a range inwards to the rungs of any ladder. False if nothing is left.
bool snap(Interval& range, const std::optional<Ladder>& ladder);

/// The most that sells in a period: at the lowest price, with all the lift that advertising can give.
double highestDemand(const Item& item, const Region& region);

double measureOf(const Outcome& outcome, Measure measure);

/// Whether a policy keeps to the region's limits, to within rounding. Ladders are not consulted.
bool isWithinLimits(const Region& region, const Outcome& outcome);

/// An order that meets a limit or a pack but for rounding is made that exact number, and so is a level that equals it.
void settleQuantity(const Region& region, Outcome& outcome, double rounding);

} // namespace pricelot::detail
