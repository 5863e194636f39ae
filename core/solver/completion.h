#pragma once

#include "core/model/policy.h"

#include <memory>

namespace pricelot {

enum class Decision { Price, Stockout, Cycle };

/// Decisions that are given. The others are at their best.
struct Choice {
    std::optional<double> price{};
    std::optional<double> stockout{};
    std::optional<double> cycle{};

    [[nodiscard]] Choice with(Decision decision, double value) const;

    bool operator==(const Choice&) const = default;
};

struct CompletedPolicy {
    Policy policy;
    double profit = 0;
    bool isAllowed = true; ///< It keeps to the item's limits.
};

/// Fills in the decisions that a choice leaves open, within the item's limits if it can. It is for pictures: it ignores
/// price steps and packs, and may settle for a local peak. A choice is quickest next to the one before it.
class Completion {
public:
    /// The item must be valid.
    static std::unique_ptr<Completion> of(const Item& item);

    virtual ~Completion() = default;

    /// Empty if the model has no such policy: a price above α/β, τ above T, or a wait where none is allowed.
    virtual std::optional<CompletedPolicy> complete(const Choice& choice) = 0;
};

} // namespace pricelot
