#include "core/items/catalogue/summary.h"

#include "core/plan/ordering.h"
#include "core/table/detail/text.h"

#include <map>

namespace pricelot {
namespace {

/// Less than this is the solver's rounding, and nothing to act on.
double noiseIn(const Entry& entry) {
    const std::optional<Outcome>& best = entry.advice.solution.best;
    return best ? 1e-6 * best->cash.revenue : 0;
}

double trustedGainOf(const Entry& entry) {
    const std::optional<Comparison>& today = entry.advice.today;
    if (today && entry.fitDoubts.empty() && today->gain > noiseIn(entry)) {
        return today->gain;
    }
    return 0;
}

double profitOfEntry(const Entry& entry) { return valueOf(entry.advice.solution, Result::Profit).value_or(0); }

std::vector<Contribution> contributionsTo(const Layout& layout, std::span<const EntryPtr> entries,
                                          double (*amountOf)(const Entry&)) {
    std::map<std::string, std::vector<Contribution>> groups;
    for (std::size_t row = 0; row < entries.size(); ++row) {
        if (const double amount = amountOf(*entries[row]); amount > 0) {
            const auto text = [&](Role role) {
                return std::string(detail::trimmed(layout.text(entries[row]->cells, {role})));
            };
            groups[text(Role::Currency) + '\n' + text(Role::TimeUnit)].push_back({row, amount});
        }
    }
    std::vector<Contribution> all;
    for (auto& [units, group] : groups) {
        std::ranges::stable_sort(group, std::greater{}, &Contribution::amount);
        double whole = 0;
        for (const Contribution& each : group) {
            whole += each.amount;
        }
        double soFar = 0;
        for (const Contribution& each : group) {
            soFar += each.amount;
            all.push_back({each.row, each.amount, each.amount / whole, soFar / whole});
        }
    }
    return all;
}

std::optional<Concern> concernAbout(const Entry& entry) {
    const Advice& advice = entry.advice;
    if (!isAnswered(advice.solution.status)) {
        return Concern::NoAnswer;
    }
    if (const std::optional<OrderToday> order = orderToday(entry.item, advice); order && order->runsOutFirst) {
        return Concern::RunsOut;
    }
    if (advice.solution.status != Status::Optimal) {
        return Concern::DoesNotPay;
    }
    if (!entry.fitDoubts.empty()) {
        return Concern::DoubtfulFit;
    }
    if (advice.today && advice.today->gain < -noiseIn(entry)) {
        return Concern::BreaksRules;
    }
    if (entry.isAtEdgeOfData) {
        return Concern::AtEdgeOfData;
    }
    return std::nullopt;
}

} // namespace

CatalogueSummary summarise(const Layout& layout, std::span<const EntryPtr> entries,
                           const std::function<double(double)>& shown) {
    CatalogueSummary summary;
    for (std::size_t row = 0; row < entries.size(); ++row) {
        const Entry& entry = *entries[row];
        summary.totals.add(layout, entry);
        if (const std::optional<Concern> concern = concernAbout(entry)) {
            summary.attention.push_back({row, *concern});
        }
        if (const std::optional<Outcome>& best = entry.advice.solution.best; best && entry.item.currentPrice > 0) {
            ++summary.pricedItems;
            const PriceChange change{row, *entry.item.currentPrice, best->policy.price};
            if (shown(change.today) != shown(change.best)) {
                summary.priceChanges.push_back(change);
            }
        }
    }
    std::ranges::stable_sort(summary.attention, {}, &Attention::concern);
    std::ranges::stable_sort(summary.priceChanges, std::greater{},
                             [](const PriceChange& change) { return std::abs(change.share()); });
    summary.contributions = contributionsTo(layout, entries, trustedGainOf);
    summary.ranksGains = !summary.contributions.empty();
    if (!summary.ranksGains) {
        summary.contributions = contributionsTo(layout, entries, profitOfEntry);
    }
    return summary;
}

} // namespace pricelot
