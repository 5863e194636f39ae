#pragma once

#include "core/solver/completion.h"
#include "core/solver/detail/general/policy_space.h"

namespace pricelot::detail {

/// Completes by a local search in each price tier, from where the last one ended.
class LocalCompletion : public Completion {
public:
    LocalCompletion(const Item& item, const Region& region);

    std::optional<CompletedPolicy> complete(const Choice& choice) override;

private:
    struct Search {
        Tier tier;
        Stocking stocking{};
        std::optional<Policy> last{};
    };

    std::optional<Policy> bestInAnyTier(const Region& region);
    /// For a given price and cycle, which all but settle the order and so its tier.
    std::optional<Policy> bestStockout(const Region& region);

    Item item_;
    Region region_;
    std::vector<Search> searches_;
    std::array<double, 2> lastStock_{1, 1}; ///< The third coordinate, for each `Stocking`.
};

} // namespace pricelot::detail
