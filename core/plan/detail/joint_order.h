#pragma once

#include "core/plan/detail/block.h"

namespace pricelot::detail::planning {

/// A supplier's items at some charges: the worth of a schedule, and local moves to a better one.
class JointOrder {
public:
    JointOrder(const Block& block, Charges charges) : block_(block), charges_(charges) {}

    [[nodiscard]] const std::vector<Member>& members() const { return block_.members; }
    [[nodiscard]] const SupplierTerms& supplier() const { return block_.supplier.value(); }
    [[nodiscard]] Charges charges() const { return charges_; }

    /// The supplier's order cost, with what the minimum value adds to it at this multiplier.
    [[nodiscard]] double orderCostAt(double credit) const {
        return supplier().orderCost + credit * supplier().minValue;
    }
    /// A multiplier at which that is above 0.
    [[nodiscard]] double leastCredit() const { return supplier().orderCost > 0 ? 0 : 1e-6; }
    [[nodiscard]] bool reachesMinValue(const Response& response) const;

    /// Only a cycle and multiples, to be improved.
    [[nodiscard]] Response firstGuess() const;
    /// The best policies at this cycle, with the multiples and the credit of `like`. The minimum value is not checked.
    [[nodiscard]] std::optional<Response> at(double cycle, const Response& like) const;
    /// A local optimum that reaches the minimum value, if one is found from this cycle and these multiples.
    [[nodiscard]] std::optional<Response> improved(Response start) const;
    /// Empty if some item must be stocked.
    [[nodiscard]] std::optional<Response> nothingStocked() const;

private:
    [[nodiscard]] double valueOf(const std::optional<Response>& response) const;
    [[nodiscard]] std::optional<Pick> pickAt(const Member& member, std::int64_t multiple, double cycle,
                                             const Terms& terms) const;
    void addUp(Response& response) const;
    bool improveMultiples(Response& response) const;
    [[nodiscard]] Response withBestCycle(Response best) const;
    [[nodiscard]] Response bestUpTo(double farCycle, Response best) const;
    [[nodiscard]] std::optional<Response> withMinValue(Response best, double lastCredit) const;
    [[nodiscard]] std::optional<Response> stretched(Response response) const;

    const Block& block_;
    Charges charges_;
};

} // namespace pricelot::detail::planning
