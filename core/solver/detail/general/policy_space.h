#pragma once

#include "core/model/breaks.h"
#include "core/model/detail/decisions.h"
#include "core/solver/detail/general/quadratic.h"

namespace pricelot::detail {

/// The coordinates in which policies are searched: s, ln T, one for the stock, and the advertising effort.
inline constexpr std::size_t priceAxis = 0;
inline constexpr std::size_t cycleAxis = 1;
inline constexpr std::size_t stockAxis = 2;
inline constexpr std::size_t advertisingAxis = 3;

/// What the third coordinate is. Random demand has policies of both kinds.
enum class Stocking {
    UpToCycle,  ///< τ/T, from 0 to 1
    SafetyStock ///< The safety factor z = φ(τ − T)·D/σ, from 0
};

/// The kinds of policy that the region may hold.
boost::container::static_vector<Stocking, 2> stockingsOf(const Item& item, const Region& region);

/// A figure of the policies around a centre, as a function of y, the offset from it in radii.
struct Expansion {
    Quadratic quadratic;
    /// For a box only: the figure lies within `remainder` of the quadratic, and within `range`. If that has no
    /// lower end, the figure may lie any amount below the quadratic.
    double remainder = 0;
    Interval range{};
};

struct LimitedMeasure {
    Measure measure{};
    Expansion expansion;
};

/// The profit, and each measure that a rule limits and the coordinates do not.
struct LocalModel {
    Expansion profit;
    PerLimit<LimitedMeasure> limited{};
};

/// The policies of one item within one price tier and one region, as the searches see them.
class PolicySpace {
public:
    /// Narrows the region to the tier.
    PolicySpace(const Item& item, const Region& region, const Tier& tier, Stocking stocking);

    [[nodiscard]] const Item& item() const { return *item_; }
    [[nodiscard]] Stocking stocking() const { return stocking_; }
    [[nodiscard]] const Region& region() const { return region_; }
    Region& region() { return region_; }

    /// It holds every allowed policy. Some side is empty if there are plainly none.
    [[nodiscard]] Box bounds() const;
    /// Drops the shares τ/T that the limits on age and wait rule out at the box's cycles. False if none is left.
    bool narrow(Box& box) const;
    /// A fair start for a local search: the textbook's policy, within the limits.
    [[nodiscard]] Vector guess() const;

    /// The point with so much safety stock that spoilage uses up the smallest order. Empty if it needs or allows none.
    [[nodiscard]] std::optional<Vector> spoilingEnough(Vector point) const;
    /// How large a move in each coordinate is a large one, at this point.
    [[nodiscard]] Vector unitsAt(const Vector& point) const;

    [[nodiscard]] Vector pointOf(const Policy& policy) const;
    /// A time that meets a limit but for rounding is made that exact number.
    [[nodiscard]] Policy policyAt(const Vector& point) const;
    /// Empty if the point breaks a limit.
    [[nodiscard]] std::optional<double> profitAt(const Vector& point) const;

    /// Exact derivatives at a point. A coordinate with a radius of 0 is held.
    [[nodiscard]] LocalModel derivativesAt(const Vector& centre, const Vector& radii) const;
    /// True bounds over a box, which y spans from −1 to 1.
    [[nodiscard]] LocalModel enclose(const Box& box) const;

private:
    template <typename Number>
    [[nodiscard]] Decisions<Number> decisionsAt(const std::array<Number, dimensions>& coordinates,
                                                bool isAtFullStock) const;
    template <typename Number> [[nodiscard]] LocalModel expand(const Box& box, const Vector& radii) const;
    template <template <std::size_t> typename Number>
    [[nodiscard]] LocalModel expandInFreeCoordinates(const Box& box, const Vector& radii) const;
    /// The values of τ that the limits on it and on the age leave.
    [[nodiscard]] Interval stockouts() const;
    [[nodiscard]] double coordinateOfShare(double share) const;
    [[nodiscard]] bool needsConstraint(Measure measure) const;

    const Item* item_;
    PriceResponse response_;
    Region region_;
    Tier tier_;
    Stocking stocking_;
    double highestPrice_;
    bool searchesAgeSpan_ = false; ///< The second coordinate is ln φT, and not ln T.
    double shareExponent_ = 1;     ///< τ/T is the third coordinate to this power.
};

/// Whether a measure keeps to its limits, to within the rounding of a local search.
bool isAllowedValue(double value, Interval allowed);

} // namespace pricelot::detail
