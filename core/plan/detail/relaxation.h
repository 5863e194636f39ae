#pragma once

#include "core/plan/detail/multiplier.h"
#include "core/plan/detail/response.h"

namespace pricelot::detail::planning {

/// A response of every block.
struct Allocation {
    std::vector<ResponsePtr> responses{};
    Tally tally{};

    static Allocation of(std::vector<ResponsePtr> responses);
    [[nodiscard]] bool fits(const StockLimits& limits) const;
};

/// For each block, the different responses that it has given. Any choice of one from each is a plan.
using Options = std::vector<std::vector<ResponsePtr>>;

/// The multipliers at which the limits are just met, and the allocations on either side.
struct Relaxed {
    Charges charges{};
    std::vector<Allocation> sides{};
    double value = -infinity; ///< Of the mix of the sides that just meets the limits.
    std::optional<UnmetLimit> unmet{};
};

/// The Lagrangian relaxation of the limits: with a charge on each, the blocks come apart.
class Relaxation {
public:
    /// `last` has a response or null for each block. Every new response is added to `options`.
    Relaxation(std::vector<Block> blocks, std::vector<ResponsePtr> last, StockLimits limits, Options& options);

    /// Empty if a block has no policy, or the work was cancelled.
    std::optional<Allocation> respondAll(Charges charges, Rigour rigour);
    /// The multipliers near `guess` that minimise the dual.
    std::optional<Relaxed> solve(const Allocation& uncharged, Charges guess);
    /// The least multiplier of the space at which it suffices, with that of the budget held.
    std::optional<Allocation> withinSpace(Charges guess);

    /// From now on, even the search for the multipliers has every response proved.
    void proveEverything() { searchRigour_ = Rigour::Proof; }

    /// The least upper bound on the profit that a proved allocation has given.
    [[nodiscard]] double bound() const { return bound_; }

private:
    struct Resource;

    Bracket<Allocation> search(const Resource& resource, const Allocation& atZero, Charges guess);
    [[nodiscard]] MultiplierSearch searchFor(const Resource& resource, const Tally& atZero, Charges guess) const;

    std::vector<Block> blocks_;
    std::vector<ResponsePtr> last_;
    StockLimits limits_;
    Options& options_;
    Rigour searchRigour_ = Rigour::Search;
    double bound_ = infinity;
};

/// Runs `work` for each index on all cores, unless there is too little to share. It reports one more round of progress.
void forEachBlock(std::span<const Block> blocks, const std::function<void(std::size_t)>& work);

} // namespace pricelot::detail::planning
