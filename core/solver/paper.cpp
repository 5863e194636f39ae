#include "core/solver/paper.h"

#include "core/model/formulas.h"
#include "core/solver/detail/ridge/paper_form.h"
#include "core/solver/detail/ridge/unit_costs.h"
#include "core/solver/detail/roots.h"
#include "core/solver/solve.h"

namespace pricelot {
namespace {

using detail::UnitCosts;

Curvature curvatureAt(const Item& item, const Policy& policy, double flat) {
    const auto [stockout, wait, cycle] = policy.timing;
    const UnitCosts costs = detail::unitCosts(item, policy.timing);
    const double n = item.patternIndex;
    const double w = item.backorderCost;
    const double delta = item.holdingExponent;
    const double gamma = item.patternDemand;
    const double share = costs.patternFromStock;
    const double holding = costs.lastUnitHolding;
    const double lastDemand = flat + gamma / n * share / costs.flatFromStock;
    return {.j = w * (flat + 2 * n * gamma / (n + 1) - 2 * gamma * share * (n - 1) / n) +
                 gamma * (n - 1) / (n * cycle) * share *
                     (w * stockout / (n + 1) + w * wait / n - holding / (n * (1 + n * delta))),
            .l = -2 * item.priceSensitivity * cycle,
            .m = item.priceSensitivity * (holding - w * wait),
            .n = -lastDemand * (w + delta * holding / stockout)};
}

/// Eq. 11 along Eq. 15, in one price regime.
class StationaryCondition {
public:
    StationaryCondition(const Item& item, PriceRegime regime) : item_(item), regime_(regime) {}

    struct Point {
        Policy policy;
        double flat = 0; ///< α − βs, which Eq. 16 may drive below zero
        UnitCosts costs;
        double slope = 0; ///< T·dg/d(ln T)/K
    };

    [[nodiscard]] Point at(double logStockout) const {
        const double stockout = std::exp(logStockout);
        const double wait = costOfHolding(item_, stockout) / item_.backorderCost;
        Point point;
        point.policy.timing = {stockout, wait, stockout + wait};
        point.costs = detail::unitCosts(item_, point.policy.timing);
        if (regime_ == PriceRegime::Free) {
            point.policy.price = detail::topPrice(item_, point.costs.flat.total());
            point.flat = item_.baseDemand - item_.priceSensitivity * point.policy.price;
        } else {
            point.policy.price = item_.fixedPrice.value_or(chokePrice(item_));
            point.flat = flatDemand(item_, point.policy.price);
        }
        const auto growth = [&](const detail::MeanCost& cost) {
            return cost.waiting + item_.holdingExponent * cost.holding;
        };
        point.slope = 1 - (point.flat * growth(point.costs.flat) + item_.patternDemand * growth(point.costs.pattern)) *
                              point.policy.timing.cycle / item_.orderCost;
        return point;
    }

    /// No root lies at a shorter cycle: even the largest sales cannot outweigh the order cost there.
    [[nodiscard]] bool isBelowAllRoots(const Point& point) const {
        const double most =
            item_.baseDemand * point.costs.flat.total() + item_.patternDemand * point.costs.pattern.total();
        return item_.holdingExponent * most * point.policy.timing.cycle < item_.orderCost;
    }

    [[nodiscard]] bool isAboveAllRoots(const Point& point) const {
        const double flatCost = point.flat * point.costs.flat.total();
        const double patternCost = item_.patternDemand * point.costs.pattern.total();
        if (regime_ == PriceRegime::Free) {
            return !(flatCost + item_.holdingExponent * patternCost > 0);
        }
        return !((flatCost + patternCost) * point.policy.timing.cycle < item_.orderCost);
    }

private:
    const Item& item_;
    PriceRegime regime_;
};

void addStationaryPoints(const Item& item, PriceRegime regime, std::vector<Candidate>& candidates) {
    const StationaryCondition condition(item, regime);
    double position = 0;
    while (!condition.isBelowAllRoots(condition.at(position))) {
        position -= 1;
    }
    // No cost changes by more than 2% from one sample to the next.
    const double step = 0.02 / item.holdingExponent;
    for (auto here = condition.at(position); !condition.isAboveAllRoots(here); position += step) {
        const auto next = condition.at(position + step);
        if ((here.slope > 0) != (next.slope > 0)) {
            const auto root = condition.at(detail::findRoot([&](double z) { return condition.at(z).slope; },
                                                            {position, position + step}, here.slope, next.slope));
            const Curvature curvature = curvatureAt(item, root.policy, root.flat);
            Verdict verdict = curvature.j > 0 ? Verdict::Kept : Verdict::NotAMaximum;
            if (regime == PriceRegime::Free && root.policy.price >= chokePrice(item)) {
                verdict = Verdict::PriceTooHigh;
            }
            candidates.push_back({CandidateKind::StationaryPoint, regime, root.policy, verdict, {}, curvature});
        }
        here = next;
    }
}

/// Theorem 1.
void addMakeToOrder(const Item& item, std::vector<Candidate>& candidates) {
    const double n = item.patternIndex;
    const double w = item.backorderCost;
    const double beta = item.priceSensitivity;
    const double gamma = item.patternDemand;
    const auto add = [&](PriceRegime regime, double price, double cycle, Verdict verdict) {
        candidates.push_back({CandidateKind::MakeToOrder, regime, {price, Timing::of(0, cycle)}, verdict});
    };
    const double givenPrice = item.fixedPrice.value_or(chokePrice(item));
    const double waitingWeight = flatDemand(item, givenPrice) / 2 + gamma * n / (n + 1);
    if (waitingWeight > 0) {
        add(beta == 0 ? PriceRegime::Pinned : PriceRegime::Choke, givenPrice,
            std::sqrt(item.orderCost / (w * waitingWeight)), Verdict::Kept);
    }
    const double c = item.baseDemand - beta * item.unitCost + gamma * (3 * n - 1) / (n + 1);
    if (beta == 0 || c <= 0) {
        return;
    }
    const auto cubic = [&](double logCycle) {
        const double cycle = std::exp(logCycle);
        return item.orderCost - w * cycle * cycle * (c / 4 - w * beta * cycle / 8);
    };
    // The cubic is positive while its middle term is below K, and lowest at 4c/(3wβ).
    const Interval bracket{std::log(item.orderCost / (w * c)) / 2, std::log(4 * c / (3 * w * beta))};
    if (cubic(bracket.high) < 0) {
        const double cycle = std::exp(detail::findRoot(cubic, bracket, cubic(bracket.low), cubic(bracket.high)));
        const double price = detail::topPrice(item, w * cycle / 2);
        add(PriceRegime::Free, price, cycle, price < chokePrice(item) ? Verdict::Kept : Verdict::PriceTooHigh);
    }
}

} // namespace

std::optional<Item> paperItemOf(const Item& item) {
    const Item free = withoutRules(item);
    const detail::Region region = detail::regionOf(free);
    std::optional<Item> plain = detail::paperFormOf(free, region);
    if (plain && plain->priceSensitivity == 0) {
        plain->fixedPrice = region.price.high;
    }
    return plain;
}

std::vector<Candidate> paperCandidates(const Item& item) {
    const std::optional<Item> reduced = paperItemOf(item);
    if (!reduced) {
        return {};
    }
    const Item& plain = *reduced;
    const Solution noShortages = solve(with(plain, Parameter::BackorderCost, infinity));
    std::vector<Candidate> candidates;
    if (!isAnswered(noShortages.status) || !isAnswered(solve(plain).status)) {
        return candidates;
    }
    const bool priceIsFree = plain.priceSensitivity > 0;
    const PriceRegime usual = priceIsFree ? PriceRegime::Free : PriceRegime::Pinned;
    if (plain.backorderCost < infinity) {
        addMakeToOrder(plain, candidates);
        addStationaryPoints(plain, usual, candidates);
        if (priceIsFree && plain.patternDemand > 0) {
            addStationaryPoints(plain, PriceRegime::Choke, candidates);
        }
    }
    if (noShortages.best) {
        const PriceRegime regime = isAtChokePrice(plain, noShortages) ? PriceRegime::Choke : usual;
        candidates.push_back({CandidateKind::NoShortages, regime, noShortages.best->policy});
    }
    Candidate* best = nullptr;
    for (Candidate& candidate : candidates) {
        if (candidate.verdict != Verdict::PriceTooHigh) {
            candidate.profit = evaluate(plain, candidate.policy).cash.profit;
        }
        if (candidate.verdict == Verdict::Kept && (best == nullptr || candidate.profit > best->profit)) {
            best = &candidate;
        }
    }
    // Without pattern demand, stocking nothing beats a loss.
    if (best != nullptr && !(priceIsFree && plain.patternDemand == 0 && best->profit <= 0)) {
        best->isBest = true;
    }
    return candidates;
}

} // namespace pricelot
