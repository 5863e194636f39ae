#pragma once

#include "core/numeric/parallel.h"
#include "core/plan/catalogue.h"
#include "core/solver/solve.h"

#include <memory>
#include <utility>

namespace pricelot::detail::planning {

/// The Lagrange multipliers of the limits: the price per period of 1 of stock value, and of a unit of space.
struct Charges {
    double budget = 0;
    double space = 0;

    bool operator==(const Charges&) const = default;
};

/// What some items earn and use, per period of the plan.
struct Tally {
    double profit = 0;
    double stockValue = 0;
    double space = 0;
    double purchases = 0;
    double inventoryCost = 0;

    void add(const Tally& other, double weight = 1);

    [[nodiscard]] double chargeAt(Charges charges) const { return charges.budget * stockValue + charges.space * space; }
    [[nodiscard]] double valueAt(Charges charges) const { return profit - chargeAt(charges); }
    /// The size of what timing decides. Tolerances are shares of it, since the margin may dwarf it.
    [[nodiscard]] double costAt(Charges charges) const { return inventoryCost + chargeAt(charges); }

    bool operator==(const Tally&) const = default;
};

/// One item's policy in a plan.
struct Pick {
    std::optional<Outcome> outcome{}; ///< Empty if it is not stocked.
    Tally tally{};
    double cycle = 0; ///< In the plan's periods.
    std::int64_t multiple = 1;
};

/// What an item is charged and credited with.
struct Terms {
    Charges charges{};
    double credit = 0; ///< The multiplier of the supplier's minimum value.

    [[nodiscard]] double valueOf(const Tally& tally) const { return tally.valueAt(charges) + credit * tally.purchases; }
};

/// What the searches of one plan share.
struct Effort {
    Progress& progress;
    std::atomic<std::size_t> spent = 0; ///< In solves on the ridge, or their like. It does not depend on the machine.
};

enum class Rigour { Search, Proof };

/// An item as the plan sees it: in the plan's periods, and within any limits that a branch has narrowed.
struct Member {
    struct Best {
        std::optional<Pick> pick{};
        double bound = -infinity;
        Proof proof = Proof::Ridge;
    };

    const CatalogueItem* source = nullptr;
    std::size_t index = 0; ///< Its place in the catalogue.
    Effort* effort = nullptr;
    double profitIfDropped = -infinity;
    Interval cycles{0, infinity};
    Interval orders{0, infinity};
    Interval prices{0, infinity};
    Interval multiples{1, 1e15};

    /// The best policy with a cycle in this range, if each order cost this much more.
    [[nodiscard]] Best bestWithin(Interval range, const Terms& terms, double extraOrderCost, double toBeat,
                                  Rigour rigour = Rigour::Proof) const;
    /// The best policy with this very cycle, if it beats not being stocked.
    [[nodiscard]] std::optional<Pick> stockedAt(double cycle, const Terms& terms) const;
    /// Empty if it must be stocked.
    [[nodiscard]] std::optional<Pick> dropped() const;
};

/// What can be planned apart once the limits are charged for: one item, or all the items of a supplier.
struct Block {
    std::vector<Member> members;
    std::optional<SupplierTerms> supplier{};
};

/// A block's best policies at some charges.
struct Response {
    std::vector<Pick> picks{};
    Tally tally{};
    Terms terms{};
    double cycle = 0;           ///< The supplier's; 0 if nothing is ordered.
    double bound = infinity;    ///< On the value at these charges; infinite if it was not sought.
    Charges searchedAt{};       ///< Where all the supplier's cycles were last searched.
    bool hasHiddenPeak = false; ///< A local search has missed this item's best policy, and is not trusted again.
};

using ResponsePtr = std::shared_ptr<const Response>;

} // namespace pricelot::detail::planning
