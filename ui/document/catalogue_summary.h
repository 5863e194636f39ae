#pragma once

#include "core/sheet/totals.h"
#include "ui/document/sheet_data.h"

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
    SheetData items;
    Totals totals{};
    /// Whether `contributions` are gains over today. Where no item gains, they are profits.
    bool ranksGains = false;
    /// The largest first, within each currency and time unit. A gain that rests on a doubtful fit is left out.
    std::vector<Contribution> contributions{};
    std::vector<PriceChange> priceChanges{}; ///< The largest share first.
    std::size_t pricedItems = 0;             ///< Those that give today's price and have a best one.
    std::vector<Attention> attention{};
};

CatalogueSummary summarise(SheetData items);

/// The prices that change, rounded as they are shown, with any doubt about their fit.
Table priceChangeTable(const CatalogueSummary& summary);

/// What to tell the user about an item with this concern.
QString concernText(const Entry& entry, Concern concern);

/// A line for each currency and time unit, and then one on anything that the totals leave out.
QStringList totalsLines(const Totals& totals, const Layout& layout);

} // namespace pricelot
