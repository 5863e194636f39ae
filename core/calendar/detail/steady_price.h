#pragma once

#include "core/calendar/priced_line.h"

namespace pricelot::detail {

/// What the other items of its category mean for a line's price.
struct Neighbours {
    double opportunityCost = 0; ///< The margin that they lose on each further unit that it sells.
    double shift = 0;           ///< The demand in a period that their prices turn to it.
};

/// A line that goes on selling, at the steady model's best price or at today's.
class SteadyPrice {
public:
    SteadyPrice(const PricedLine& priced, const Item& steady, Day today);

    /// Chooses the price anew. Returns by how much it moved, as a share.
    double respondTo(Neighbours neighbours, double costAtTodaysPrices);

    /// Its own demand at today's price, a day.
    [[nodiscard]] double dailyDemand() const { return demand_ / priced_.line->periodDays; }
    /// The share of that which its new price turns away.
    [[nodiscard]] double lostShare() const { return 1 - shareAt(price_, 0); }
    [[nodiscard]] double margin() const;
    [[nodiscard]] PriceAdvice advice() const;

private:
    struct Gain {
        double mean = 0;
        double low = 0;
        double high = 0;
    };

    [[nodiscard]] double shareAt(double price, double errors) const {
        return price == priced_.price ? 1 : priced_.curve(errors).at(price);
    }
    [[nodiscard]] Item itemAmong(Neighbours neighbours) const;
    [[nodiscard]] std::optional<PriceTrial> trial() const;
    [[nodiscard]] std::optional<Phrase> obstacle() const;

    const PricedLine& priced_;
    Item steady_;
    Day today_;
    double demand_;
    double price_;
    double best_; ///< Whether or not its gain is likely.
    double unitCost_;
    double opportunityCost_ = 0;
    Gain gain_;
    std::vector<Phrase> refusal_;
};

} // namespace pricelot::detail
