#pragma once

#include "core/items/catalogue/totals.h"

#include <functional>

namespace pricelot {

/// An item's part in the gain or the profit of the items that share its currency and time unit.
struct Contribution {
    std::size_t row = 0;
    double amount = 0;
    double share = 0;
    double shareSoFar = 0; ///< With the larger ones before it.
};

struct PriceChange {
    std::size_t row = 0;
    double today = 0;
    double best = 0;

    [[nodiscard]] double share() const { return best / today - 1; }
};

/// Why an item needs attention, the most pressing first.
enum class Concern { NoAnswer, RunsOut, DoesNotPay, DoubtfulFit, BreaksRules, AtEdgeOfData };

struct Attention {
    std::size_t row = 0;
    Concern concern = Concern::NoAnswer;
};

/// The catalogue at a glance, with each item planned alone.
struct CatalogueSummary {
    Totals totals{};
    /// Whether `contributions` are gains over today. Where no item gains, they are profits.
    bool ranksGains = false;
    /// The largest first, within each currency and time unit. A gain that rests on a doubtful fit is left out.
    std::vector<Contribution> contributions{};
    std::vector<PriceChange> priceChanges{}; ///< The largest share first.
    std::size_t pricedItems = 0;             ///< Those that give today's price and have a best one.
    std::vector<Attention> attention{};
};

/// A best price that `shown` makes the same as today's is no change.
CatalogueSummary summarise(const Layout& layout, std::span<const EntryPtr> entries,
                           const std::function<double(double)>& shown);

} // namespace pricelot
