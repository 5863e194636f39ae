#include "core/solver/detail/general/box_bound.h"

#include "core/model/detail/domains.h"

namespace pricelot::detail {
namespace {

/// What a figure's linear terms must amount to, given all that its other terms could add.
LinearLimit linearised(const Expansion& expansion, Interval allowed) {
    const Quadratic& figure = expansion.quadratic;
    Interval rest{figure.value - expansion.remainder, figure.value + expansion.remainder};
    for (std::size_t i = 0; i < dimensions; ++i) {
        rest = {rest.low + std::min(0.0, figure.hessian[i][i] / 2),
                rest.high + std::max(0.0, figure.hessian[i][i] / 2)};
        for (std::size_t j = 0; j < i; ++j) {
            rest = {rest.low - std::abs(figure.hessian[i][j]), rest.high + std::abs(figure.hessian[i][j])};
        }
    }
    // A limit that the whole box keeps to must not draw a multiplier.
    LinearLimit limit{figure.gradient, {-infinity, infinity}};
    if (expansion.range.low < allowed.low) {
        limit.allowed.low = allowed.low * (1 - slack) - rest.high;
    }
    if (expansion.range.high > allowed.high) {
        limit.allowed.high = allowed.high * (1 + slack) - rest.low;
    }
    return limit;
}

/// Drops from each side of the box what cannot meet the limit. False if nothing is left.
bool contract(Box& box, const LinearLimit& limit) {
    Box parts;
    Interval sum;
    for (std::size_t i = 0; i < dimensions; ++i) {
        parts[i] = Interval::between(limit.normal[i] * box[i].low, limit.normal[i] * box[i].high);
        sum = {sum.low + parts[i].low, sum.high + parts[i].high};
    }
    const double roomToRise = limit.allowed.high - sum.low;
    const double roomToFall = sum.high - limit.allowed.low;
    if (roomToRise < 0 || roomToFall < 0) {
        return false;
    }
    for (std::size_t i = 0; i < dimensions; ++i) {
        if (parts[i].width() > std::min(roomToRise, roomToFall)) {
            const Interval ends = Interval::between((parts[i].high - roomToFall) / limit.normal[i],
                                                    (parts[i].low + roomToRise) / limit.normal[i]);
            box[i] = {box[i].clamp(ends.low), box[i].clamp(ends.high)};
        }
    }
    return true;
}

/// slope·d + ½·curvature·d², for steps d within a range.
struct Parabola {
    double slope = 0;
    double curvature = 0;
    Interval steps;

    [[nodiscard]] double at(double step) const { return step * (slope + curvature * step / 2); }

    [[nodiscard]] bool pressesOnFace() const { return (slope > 0 ? steps.high : steps.low) == 0; }

    [[nodiscard]] double highest() const {
        if (curvature < 0) {
            return at(steps.clamp(-slope / curvature));
        }
        return std::max(at(steps.low), at(steps.high));
    }

    /// A range that holds every step at which it reaches `level`, as some step does.
    [[nodiscard]] Interval reaching(double level) const {
        Interval kept = steps;
        if (curvature < 0) {
            // The roots, in the form that loses no digits.
            const double outer =
                slope + std::copysign(std::sqrt(std::max(0.0, slope * slope + 2 * curvature * level)), slope);
            if (outer != 0 && std::isfinite(outer)) {
                kept = Interval::between(2 * level / outer, -outer / curvature);
            }
        } else if (const double low = at(steps.low), high = at(steps.high); std::min(low, high) < level) {
            // A convex curve lies under its chord.
            const double crossing = steps.at((level - low) / (high - low));
            (low < level ? kept.low : kept.high) = crossing;
        }
        return {steps.clamp(kept.low), steps.clamp(kept.high)};
    }
};

/// One parabola for each coordinate, whose sum is nowhere below the quadratic's rise from `centre`.
std::array<Parabola, dimensions> separated(Quadratic about, const Vector& centre, const Box& box) {
    std::array<Parabola, dimensions> parabolas;
    for (std::size_t i = 0; i < dimensions; ++i) {
        parabolas[i] = {about.gradient[i], about.hessian[i][i], {box[i].low - centre[i], box[i].high - centre[i]}};
        about.hessian[i][i] = 0;
    }
    // A coordinate that presses on a face can step only one way, so its slope can outweigh its cross terms.
    for (std::size_t i = 0; i < dimensions; ++i) {
        Parabola& parabola = parabolas[i];
        double pull = 0;
        for (std::size_t j = 0; j < dimensions; ++j) {
            pull += std::abs(about.hessian[i][j]) * std::max(-parabolas[j].steps.low, parabolas[j].steps.high);
        }
        if (parabola.pressesOnFace() && pull < std::abs(parabola.slope)) {
            parabola.slope -= std::copysign(pull, parabola.slope);
            for (std::size_t j = 0; j < dimensions; ++j) {
                about.hessian[i][j] = about.hessian[j][i] = 0;
            }
        }
    }
    // Any other cross term is shared by its two coordinates, by how much curvature each can take without rising.
    Vector weights;
    for (std::size_t i = 0; i < dimensions; ++i) {
        const Parabola& parabola = parabolas[i];
        const double crossTerms = std::sqrt(dot(about.hessian[i], about.hessian[i]));
        const double capacity = (parabola.pressesOnFace() ? std::abs(parabola.slope) : 0) - parabola.curvature;
        weights[i] = std::sqrt(capacity > 0 ? capacity + 1e-6 * crossTerms : crossTerms);
    }
    for (std::size_t i = 0; i < dimensions; ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            if (const double cross = std::abs(about.hessian[i][j]); cross > 0) {
                const double ratio = weights[i] / weights[j];
                parabolas[i].curvature += cross * ratio;
                parabolas[j].curvature += cross / ratio;
            }
        }
    }
    return parabolas;
}

/// What a quadratic can reach in a box, coordinate by coordinate.
struct Ceiling {
    Ceiling(const Expansion& expansion, const Vector& centre, const Box& box)
        : about(expansion.quadratic.about(centre)), parabolas(separated(about, centre, box)),
          highest(about.value + expansion.remainder) {
        for (std::size_t i = 0; i < dimensions; ++i) {
            rises[i] = parabolas[i].highest();
            highest += rises[i];
        }
    }

    Quadratic about;
    std::array<Parabola, dimensions> parabolas;
    Vector rises{};
    double highest;
};

/// The objective less each multiplier times its measure's excess over the limit: no less than it where allowed.
Expansion lagrangianOf(const Expansion& objective, const LocalModel& model, const Region& region,
                       const QuadraticOptimum& optimum) {
    Expansion lagrangian = objective;
    for (std::size_t k = 0; k < model.limited.size(); ++k) {
        const auto& [measure, expansion] = model.limited[k];
        if (const double multiplier = optimum.multipliers.at(k); multiplier != 0) {
            const double limit = multiplier > 0 ? region[measure].high : region[measure].low;
            Quadratic excess = expansion.quadratic;
            excess.value -= limit;
            lagrangian.quadratic.add(-multiplier, excess);
            lagrangian.remainder += std::abs(multiplier) * (expansion.remainder + slack * limit);
        }
    }
    return lagrangian;
}

} // namespace

std::optional<BoxBound> boundBox(const LocalModel& model, const Region& region, double toBeat) {
    BoxBound bound{.highest = model.profit.range.high};
    if (bound.highest <= toBeat) {
        return std::nullopt;
    }
    bound.kept.fill({-1, 1});
    PerLimit<LinearLimit> limits;
    for (const auto& [measure, expansion] : model.limited) {
        limits.push_back(linearised(expansion, region[measure]));
        if (exceeds(expansion.range.low, region[measure].high) || exceeds(region[measure].low, expansion.range.high) ||
            !contract(bound.kept, limits.back())) {
            return std::nullopt;
        }
    }
    const QuadraticOptimum optimum = maximise(model.profit.quadratic, bound.kept, limits);
    // Where the limits clash, their multipliers can prove that whatever the profit.
    if (!optimum.isFeasible &&
        Ceiling(lagrangianOf({}, model, region, optimum), optimum.point, bound.kept).highest < 0) {
        return std::nullopt;
    }
    const Expansion lagrangian = lagrangianOf(model.profit, model, region, optimum);
    const auto [about, parabolas, rises, highest] = Ceiling(lagrangian, optimum.point, bound.kept);
    bound.likelyBest = optimum.point;
    if (!(highest < infinity)) {
        return bound;
    }
    if (highest <= toBeat) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < dimensions; ++i) {
        const Interval steps = parabolas[i].reaching(rises[i] - (highest - toBeat));
        bound.kept[i] = {optimum.point[i] + steps.low, optimum.point[i] + steps.high};
        for (const double entry : about.hessian[i]) {
            bound.curvature[i] += std::abs(entry);
        }
    }
    // A remainder that dwarfs the curvature comes from a term whose polynomial was lost, and which it does not show.
    const bool isCeiling = model.profit.range.low == -infinity;
    if (isCeiling || lagrangian.remainder > 10 * std::ranges::max(bound.curvature)) {
        bound.curvature = {};
    }
    if (optimum.isFeasible && !isCeiling) {
        bound.likelyProfit = about.value - lagrangian.remainder;
    }
    bound.highest = std::min(bound.highest, highest);
    return bound;
}

} // namespace pricelot::detail
