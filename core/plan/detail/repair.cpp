#include "core/plan/detail/repair.h"

#include "core/model/rules.h"

#include <map>
#include <numeric>
#include <queue>

namespace pricelot::detail::planning {
namespace {

/// Another option for one block.
struct Exchange {
    std::size_t block = 0;
    const ResponsePtr* option = nullptr;
    double rank = 0;
};

/// How far an allocation is beyond the limits, in shares of them.
double excessOf(const Tally& tally, StockLimits limits) {
    const auto beyond = [](double usage, double limit) {
        return usage > limit * (1 + limitSlack / 2) ? 1 - limit / usage : 0;
    };
    return beyond(tally.stockValue, limits.budget) + beyond(tally.space, limits.space);
}

/// Greedily: first what frees the most for the least until it fits, and then what earns the most from what is left.
Allocation exchanged(Allocation allocation, const Options& options, Charges charges, StockLimits limits) {
    const auto after = [&](const Exchange& exchange) {
        Tally tally = allocation.tally;
        tally.add(allocation.responses[exchange.block]->tally, -1);
        tally.add((*exchange.option)->tally);
        return tally;
    };
    const auto applyInOrder = [&](auto rankOf, auto isWanted) {
        std::vector<Exchange> exchanges;
        for (std::size_t block = 0; block < options.size(); ++block) {
            for (const ResponsePtr& option : options[block]) {
                if (const Tally tally = after({block, &option}); rankOf(tally) > -infinity) {
                    exchanges.push_back({block, &option, rankOf(tally)});
                }
            }
        }
        std::ranges::stable_sort(exchanges, std::greater{}, &Exchange::rank);
        for (const Exchange& exchange : exchanges) {
            if (const Tally tally = after(exchange); isWanted(tally)) {
                allocation.tally = tally;
                allocation.responses[exchange.block] = *exchange.option;
            }
        }
    };
    const Tally& now = allocation.tally;
    const auto relief = [&](const Tally& tally) { return excessOf(now, limits) - excessOf(tally, limits); };
    if (!allocation.fits(limits)) {
        applyInOrder(
            [&](const Tally& tally) {
                return relief(tally) > 0 ? (tally.profit - now.profit) / relief(tally) : -infinity;
            },
            [&](const Tally& tally) { return relief(tally) > 0; });
    }
    applyInOrder(
        [&](const Tally& tally) {
            const double use = tally.chargeAt(charges) - now.chargeAt(charges);
            return tally.profit > now.profit ? (tally.profit - now.profit) / std::max(use, 0.0) : -infinity;
        },
        [&](const Tally& tally) { return tally.profit > now.profit && excessOf(tally, limits) == 0; });
    return Allocation::of(std::move(allocation.responses));
}

/// One item's policies on two sides of a limit.
struct Jump {
    std::size_t block = 0;
    std::size_t member = 0;
    const Pick* first = nullptr;
    const Pick* second = nullptr;
};

std::optional<Jump> largestJump(const Relaxed& relaxed) {
    std::optional<Jump> largest;
    double size = 1e-7 * relaxed.sides.front().tally.chargeAt(relaxed.charges);
    const std::vector<ResponsePtr>& base = relaxed.sides.front().responses;
    for (const Allocation& side : std::span(relaxed.sides).subspan(1)) {
        for (std::size_t block = 0; block < base.size(); ++block) {
            for (std::size_t member = 0; member < base[block]->picks.size(); ++member) {
                const Pick& a = base[block]->picks[member];
                const Pick& b = side.responses[block]->picks[member];
                const Tally change{.stockValue = std::abs(a.tally.stockValue - b.tally.stockValue),
                                   .space = std::abs(a.tally.space - b.tally.space)};
                // The others of a supplier only follow the item whose multiple changes.
                const double weight = a.multiple == b.multiple ? 1 : 100;
                if (weight * change.chargeAt(relaxed.charges) > size) {
                    size = weight * change.chargeAt(relaxed.charges);
                    largest = {block, member, &a, &b};
                }
            }
        }
    }
    return largest;
}

/// The member twice, each time with one of the two policies ruled out.
std::vector<Member> halvesOf(const Member& member, const Pick& a, const Pick& b) {
    Member lower = member;
    Member upper = member;
    const auto quantityOf = [](const Pick& pick) { return pick.outcome ? pick.outcome->orderQuantity : 0; };
    const Item& item = member.source->item;
    const bool areStocked = a.outcome && b.outcome;
    if (areStocked && a.multiple != b.multiple) {
        lower.multiples.high = static_cast<double>(std::min(a.multiple, b.multiple));
        upper.multiples.low = lower.multiples.high + 1;
    } else if (areStocked && priceLadder(item) && a.outcome->policy.price != b.outcome->policy.price &&
               (!item.packSize || quantityOf(a) == quantityOf(b))) {
        lower.prices.high = std::min(a.outcome->policy.price, b.outcome->policy.price);
        upper.prices.low = lower.prices.high * (1 + 1e-9);
    } else if (quantityOf(a) != quantityOf(b)) {
        lower.orders.high = (quantityOf(a) + quantityOf(b)) / 2;
        upper.orders.low = lower.orders.high * (1 + 1e-9);
    } else {
        return {};
    }
    if (member.profitIfDropped > -infinity) {
        // Ever longer cycles would be a way to drop it after all.
        upper.profitIfDropped = -infinity;
        upper.cycles.high = 10 * std::max(a.cycle, b.cycle);
    }
    return {lower, upper};
}

struct Narrowing {
    std::map<std::size_t, Block> blocks{};
    Charges guess{};
    double promise = infinity;

    bool operator<(const Narrowing& other) const { return promise < other.promise; }
};

class Repair {
public:
    Repair(const std::vector<Block>& blocks, StockLimits limits, Options& options)
        : blocks_(blocks), limits_(limits), options_(options) {}

    std::optional<Allocation> run(const Relaxed& root) && {
        constexpr std::size_t mostEffort = 150'000;
        const Effort& effort = *blocks_.front().members.front().effort;
        const std::size_t lastEffort = effort.spent + mostEffort;
        // A few items can be planned exactly. Among many, one jump hardly matters.
        const auto count =
            static_cast<double>(std::transform_reduce(blocks_.begin(), blocks_.end(), std::size_t{0}, std::plus(),
                                                      [](const Block& each) { return each.members.size(); }));
        tolerance_ = std::abs(root.value) * std::min(3e-4, 1e-9 + 1e-11 * std::pow(count, 4.5));
        take({}, root);
        while (!open_.empty() && mayPay(open_.top().promise) && effort.spent < lastEffort &&
               !effort.progress.isCancelled()) {
            const Narrowing narrowing = open_.top();
            open_.pop();
            examine(narrowing, root.sides.front());
        }
        return std::move(best_);
    }

private:
    [[nodiscard]] bool mayPay(double promise) const { return !best_ || promise > best_->tally.profit + tolerance_; }

    void examine(const Narrowing& narrowing, const Allocation& start) {
        std::vector<Block> blocks = blocks_;
        std::vector<ResponsePtr> last = start.responses;
        for (const auto& [index, block] : narrowing.blocks) {
            blocks[index] = block;
            last[index] = nullptr;
        }
        Relaxation relaxation(std::move(blocks), std::move(last), limits_, options_);
        if (const std::optional<Allocation> uncharged = relaxation.respondAll({}, Rigour::Search)) {
            const std::optional<Relaxed> relaxed = relaxation.solve(*uncharged, narrowing.guess);
            if (relaxed && !relaxed->unmet) {
                take(narrowing, *relaxed);
            }
        }
    }

    void take(const Narrowing& narrowing, const Relaxed& relaxed) {
        for (const Allocation& side : relaxed.sides) {
            Allocation found = exchanged(side, options_, relaxed.charges, limits_);
            if (found.fits(limits_) && (!best_ || found.tally.profit > best_->tally.profit)) {
                best_ = std::move(found);
            }
        }
        const std::optional<Jump> jump = mayPay(relaxed.value) ? largestJump(relaxed) : std::nullopt;
        if (!jump) {
            return;
        }
        Narrowing branch{narrowing.blocks, relaxed.charges, relaxed.value};
        Member& member =
            branch.blocks.try_emplace(jump->block, blocks_[jump->block]).first->second.members[jump->member];
        for (const Member& half : halvesOf(member, *jump->first, *jump->second)) {
            member = half;
            open_.push(branch);
        }
    }

    const std::vector<Block>& blocks_;
    StockLimits limits_;
    Options& options_;
    double tolerance_ = 0;
    std::optional<Allocation> best_;
    std::priority_queue<Narrowing> open_;
};

} // namespace

std::optional<Allocation> repaired(const std::vector<Block>& blocks, const Relaxed& relaxed, StockLimits limits,
                                   Options& options) {
    return Repair(blocks, limits, options).run(relaxed);
}

} // namespace pricelot::detail::planning
