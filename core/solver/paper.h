#pragma once

#include "core/model/policy.h"

#include <vector>

namespace pricelot {

enum class CandidateKind {
    MakeToOrder,     ///< τ = 0 (Theorem 1)
    NoShortages,     ///< τ = T
    StationaryPoint, ///< A root of Eq. 11
};

enum class PriceRegime {
    Free,   ///< Eq. 16
    Choke,  ///< s = α/β
    Pinned, ///< Demand ignores price, so the price is given.
};

enum class Verdict {
    Kept,
    PriceTooHigh, ///< s ≥ α/β
    NotAMaximum,  ///< J ≤ 0
};

/// The paper's second-order checks: derivatives of the profit per cycle z.
struct Curvature {
    double j = 0; ///< −∂²z/∂T²
    double l = 0; ///< ∂²z/∂s²
    double m = 0; ///< ∂²z/∂s∂τ
    double n = 0; ///< ∂²z/∂τ²

    [[nodiscard]] double determinant() const { return l * n - m * m; }
};

struct Candidate {
    CandidateKind kind;
    PriceRegime regime;
    Policy policy;
    Verdict verdict = Verdict::Kept;
    std::optional<double> profit{};       ///< Empty if the price is too high to have one.
    std::optional<Curvature> curvature{}; ///< For stationary points.
    bool isBest = false;
};

/// The item without its rules, in the paper's nine inputs. Empty if it has an effect that the paper lacks.
std::optional<Item> paperItemOf(const Item& item);

/// The candidates of the paper's own procedure, for the item without its rules; none if it has no such form.
/// It is here to be shown and compared; `solve` is faster and carries a proof.
std::vector<Candidate> paperCandidates(const Item& item);

} // namespace pricelot
