#include "core/forecast/distribution.h"

#include <boost/math/distributions/normal.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <cmath>
#include <utility>

namespace pricelot {
namespace {

constexpr double negligibleTail = 1e-7;

using Quick =
    boost::math::policies::policy<boost::math::policies::promote_double<false>, boost::math::policies::digits10<9>>;

bool isCount(const DemandDistribution& demand) { return demand.isWhole && demand.variance >= demand.mean * (1 - 1e-6); }

/// The chances of 0, 1, 2, ... by recurrence.
class CountTerms {
public:
    explicit CountTerms(const DemandDistribution& demand)
        : ratio_(std::max(0.0, 1 - demand.mean / demand.variance)), start_(demand.mean * (1 - ratio_)),
          chance_(std::exp(ratio_ > 1e-9 ? start_ / ratio_ * std::log1p(-ratio_) : -demand.mean)) {}

    [[nodiscard]] double count() const { return count_; }
    [[nodiscard]] double chance() const { return chance_; }
    void next() {
        chance_ *= (start_ + ratio_ * count_) / (count_ + 1);
        ++count_;
    }

private:
    double ratio_;
    double start_;
    double chance_;
    double count_ = 0;
};

/// A gamma distribution, or a normal one. For a count it is shifted to match the skew too.
class Smooth {
public:
    explicit Smooth(const DemandDistribution& demand) : mean_(demand.mean), deviation_(demand.deviation()) {
        double skew = demand.isWhole ? 0 : 2 * deviation_ / mean_;
        if (isCount(demand)) {
            skew = (2 * demand.variance / mean_ - 1) / deviation_;
        }
        shape_ = 4 / std::max(skew * skew, 1e-8);
    }

    [[nodiscard]] double quantile(double chance) const {
        if (shape_ < nearlyNormalShape) {
            return valueOf(boost::math::gamma_p_inv(shape_, chance, Quick()));
        }
        const double root = 1 - 1 / (9 * shape_) + boost::math::quantile(Normal(), chance) / (3 * std::sqrt(shape_));
        return valueOf(shape_ * root * root * root);
    }

    [[nodiscard]] double chanceBelow(double value) const {
        const double gamma = std::max(0.0, shape_ + (value - mean_) / deviation_ * std::sqrt(shape_));
        if (shape_ < nearlyNormalShape) {
            return boost::math::gamma_p(shape_, gamma, Quick());
        }
        return boost::math::cdf(Normal(), (std::cbrt(gamma / shape_) - 1 + 1 / (9 * shape_)) * 3 * std::sqrt(shape_));
    }

private:
    using Normal = boost::math::normal_distribution<double, Quick>;
    /// From here on, the cube root is normal enough (Wilson and Hilferty).
    static constexpr double nearlyNormalShape = 12;

    [[nodiscard]] double valueOf(double gamma) const {
        return mean_ + deviation_ * (gamma - shape_) / std::sqrt(shape_);
    }

    double mean_;
    double deviation_;
    double shape_ = 0;
};

} // namespace

double DemandDistribution::deviation() const { return std::sqrt(variance); }

DemandDistribution DemandDistribution::scaled(double factor) const {
    // A count's own variance goes with its mean, and the rest with the square.
    const double counted = isWhole ? std::min(mean, variance) : 0;
    return {mean * factor, counted * factor + (variance - counted) * factor * factor, isWhole};
}

double DemandDistribution::quantile(double chance) const {
    if (mean <= 0 || variance <= 0) {
        return mean;
    }
    if (isCount(*this) && mean + 2 * deviation() < 200) {
        CountTerms terms(*this);
        for (double below = terms.chance(); below < chance && terms.count() < 1e6; below += terms.chance()) {
            terms.next();
        }
        return terms.count();
    }
    const double value = std::max(0.0, Smooth(*this).quantile(chance));
    return isWhole ? std::round(value) : value;
}

std::vector<double> DemandDistribution::onGrid(double step) const {
    std::vector<double> chances;
    const auto add = [&](double demand, double chance) {
        const double place = demand / step;
        const auto below = static_cast<std::size_t>(place + 1e-9);
        const double share = place - static_cast<double>(below);
        if (chances.size() < below + 2) {
            chances.resize(below + 2);
        }
        chances[below] += chance * (share > 1e-9 ? 1 - share : 1);
        chances[below + 1] += share > 1e-9 ? chance * share : 0;
    };
    if (mean <= 0 || variance <= 0) {
        add(mean, 1);
    } else if (isCount(*this) && mean < 500 && variance < 100 * mean) {
        double left = 1;
        for (CountTerms terms(*this); left > negligibleTail && terms.count() < 1e5; terms.next()) {
            add(terms.count(), terms.chance());
            left -= terms.chance();
        }
        chances[chances.size() - 2] += left;
    } else {
        const Smooth smooth(*this);
        double below = 0;
        for (double edge = step / 2; below < 1 - negligibleTail; edge += step) {
            const double upTo = smooth.chanceBelow(edge);
            chances.push_back(upTo - std::exchange(below, upTo));
        }
        chances.back() += 1 - below;
    }
    while (chances.size() > 1 && chances.back() == 0) {
        chances.pop_back();
    }
    return chances;
}

} // namespace pricelot
