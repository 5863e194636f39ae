#include "core/solver/detail/general/quadratic.h"

#include "core/model/item.h"

#include <optional>

namespace pricelot::detail {
namespace {

/// The factor L of LLᵀ = −hessian, with its diagonal raised as Gill and Murray do until that is positive definite.
/// In z = Lᵀy the problem is to find the allowed point that is nearest to the unconstrained best.
class Cholesky {
public:
    explicit Cholesky(const Quadratic& objective) {
        double largest = 1e-300;
        for (const Vector& row : objective.hessian) {
            for (const double entry : row) {
                largest = std::max(largest, std::abs(entry));
            }
        }
        const double least = 1e-14 * (largest + std::sqrt(dot(objective.gradient, objective.gradient)));
        for (std::size_t j = 0; j < dimensions; ++j) {
            Vector column{};
            // A nearly straight objective would put its best point so far away that no digits were left for the box.
            double pivot = least + 1e-4 * std::abs(objective.gradient[j]);
            for (std::size_t i = j; i < dimensions; ++i) {
                column[i] = -objective.hessian[i][j] - dot(lower_[i], lower_[j]);
                pivot = std::max(pivot, i == j ? std::abs(column[i]) : column[i] * (column[i] / largest));
            }
            inverseDiagonal_[j] = 1 / std::sqrt(pivot);
            for (std::size_t i = j + 1; i < dimensions; ++i) {
                lower_[i][j] = column[i] * inverseDiagonal_[j];
            }
        }
    }

    /// L⁻¹v: a gradient in y as one in z.
    [[nodiscard]] Vector gradientInZ(const Vector& v) const {
        Vector result{};
        for (std::size_t i = 0; i < dimensions; ++i) {
            result[i] = (v[i] - dot(lower_[i], result)) * inverseDiagonal_[i];
        }
        return result;
    }

    /// L⁻ᵀz
    [[nodiscard]] Vector pointInY(Vector z) const {
        for (std::size_t i = dimensions; i-- > 0;) {
            z[i] *= inverseDiagonal_[i];
            addScaled(z, -z[i], lower_[i]);
        }
        return z;
    }

private:
    std::array<Vector, dimensions> lower_{}; ///< Without the diagonal.
    Vector inverseDiagonal_{};
};

/// One end of a limit, or one face of the box.
struct Constraint {
    std::size_t source = 0; ///< The faces come first, and then the limits.
    double sign = 1;        ///< −1 for a lower end.
    double violation = 0;
    Vector normal{}; ///< In z.
    double multiplier = 0;
};

class DualMethod {
public:
    DualMethod(const Quadratic& objective, const Box& box, const PerLimit<LinearLimit>& limits)
        : box_(box), limits_(limits), factor_(objective),
          y_(factor_.pointInY(factor_.gradientInZ(objective.gradient))) {}

    QuadraticOptimum run() {
        constexpr int mostSteps = 16;
        QuadraticOptimum optimum;
        for (int step = 0; step < mostSteps && optimum.isFeasible; ++step) {
            const std::optional<Constraint> violated = mostViolated();
            if (!violated) {
                break;
            }
            optimum.isFeasible = enforce(*violated);
        }
        for (std::size_t i = 0; i < dimensions; ++i) {
            optimum.point[i] = std::isnan(y_[i]) ? 0 : box_[i].clamp(y_[i]);
        }
        for (const Constraint& each : active_) {
            if (each.source >= dimensions) {
                optimum.multipliers.at(each.source - dimensions) += each.sign * each.multiplier;
            } else if (optimum.isFeasible) {
                optimum.point[each.source] = each.sign > 0 ? box_[each.source].high : box_[each.source].low;
            }
        }
        return optimum;
    }

private:
    [[nodiscard]] std::optional<Constraint> mostViolated() const {
        std::optional<Constraint> worst;
        double worstDistance = 1e-13;
        const auto consider = [&](std::size_t source, double value, Interval allowed, double steepness) {
            const double violation = std::max(value - allowed.high, allowed.low - value);
            if (violation > worstDistance * steepness &&
                std::ranges::find(active_, source, &Constraint::source) == active_.end()) {
                worst = {source, value > allowed.high ? 1.0 : -1.0, violation};
                worstDistance = violation / steepness;
            }
        };
        for (std::size_t i = 0; i < dimensions; ++i) {
            consider(i, y_[i], box_[i], 1);
        }
        for (std::size_t k = 0; k < limits_.size(); ++k) {
            const Vector& normal = limits_[k].normal;
            consider(dimensions + k, dot(normal, y_), limits_[k].allowed, std::sqrt(dot(normal, normal)));
        }
        if (worst) {
            Vector normal{};
            if (worst->source < dimensions) {
                normal[worst->source] = worst->sign;
            } else {
                addScaled(normal, worst->sign, limits_[worst->source - dimensions].normal);
            }
            worst->normal = factor_.gradientInZ(normal);
        }
        return worst;
    }

    /// A normal as a sum of multiples of the active ones, and a rest that is at right angles to them all.
    struct Decomposition {
        Vector multiples{};
        Vector rest{};
    };

    [[nodiscard]] Decomposition decompose(const Vector& normal) const {
        // Gram and Schmidt's process: each basis vector is a decomposition too, by the normals before it.
        std::array<Decomposition, dimensions + 1> basis;
        for (std::size_t i = 0; i <= active_.size(); ++i) {
            basis[i].rest = i < active_.size() ? active_[i].normal : normal;
            for (std::size_t j = 0; j < i; ++j) {
                const double share = dot(basis[i].rest, basis[j].rest) / dot(basis[j].rest, basis[j].rest);
                addScaled(basis[i].rest, -share, basis[j].rest);
                addScaled(basis[i].multiples, -share, basis[j].multiples);
                basis[i].multiples[j] += share;
            }
        }
        return basis[active_.size()];
    }

    /// Moves onto the constraint, letting go of the active ones that cease to bind. False if it cannot be met.
    bool enforce(Constraint added) {
        for (;;) {
            const auto [multiples, rest] = decompose(added.normal);
            const double reach = dot(rest, rest);
            const bool canMove = active_.size() < dimensions && reach > 1e-22 * dot(added.normal, added.normal);
            double step = canMove ? added.violation / reach : infinity;
            std::size_t released = active_.size();
            for (std::size_t i = 0; i < active_.size(); ++i) {
                if (multiples[i] > 0 && active_[i].multiplier < step * multiples[i]) {
                    step = active_[i].multiplier / multiples[i];
                    released = i;
                }
            }
            const bool isStuck = !(step < infinity);
            if (isStuck) {
                step = 1e3 * (added.multiplier + added.violation / (dot(added.normal, added.normal) + 1e-300));
            } else if (canMove) {
                addScaled(y_, -step, factor_.pointInY(rest));
                added.violation -= step * reach;
            }
            added.multiplier += step;
            for (std::size_t i = 0; i < active_.size(); ++i) {
                active_[i].multiplier = std::max(0.0, active_[i].multiplier - step * multiples[i]);
            }
            if (released == active_.size()) {
                active_.push_back(added);
                return !isStuck;
            }
            active_.erase(active_.begin() + static_cast<std::ptrdiff_t>(released));
        }
    }

    const Box& box_;
    const PerLimit<LinearLimit>& limits_;
    Cholesky factor_;
    Vector y_;
    boost::container::static_vector<Constraint, dimensions + 1> active_;
};

} // namespace

QuadraticOptimum maximise(const Quadratic& objective, const Box& box, const PerLimit<LinearLimit>& limits) {
    return DualMethod(objective, box, limits).run();
}

} // namespace pricelot::detail
