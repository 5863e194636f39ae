#include "core/forecast/detail/responses.h"

#include <Eigen/LU>
#include <algorithm>

namespace pricelot::detail::forecasting {
namespace {

using Vector = Eigen::Vector2d;
using Matrix = Eigen::Matrix2d;

/// The price cut in logarithms, and the promotion.
Vector termsAt(const ItemSales& item, std::size_t place, double price) {
    const bool hasPrice = !item.prices.empty() && item.prices[place] > 0;
    return {hasPrice ? std::clamp(std::log(price / item.prices[place]), -1.5, 1.5) : 0,
            item.promotions.empty() ? 0 : item.promotions[place]};
}

struct Point {
    Vector terms;
    double units = 0;
    double exposure = 0;
    std::size_t period = 0;
    double weight = 0;
    double mean = 0;
    Vector score = Vector::Zero();
};

struct Sums {
    Vector gradient = Vector::Zero();
    Matrix information = Matrix::Zero();
    double pearson = 0;

    /// For points that share a level.
    void add(std::span<Point> points, const Vector& slopes) {
        double units = 0;
        double weight = 0;
        Vector centre = Vector::Zero();
        for (Point& point : points) {
            point.weight = point.exposure * std::exp(slopes.dot(point.terms));
            units += point.units;
            weight += point.weight;
            centre += point.weight * point.terms;
        }
        if (units == 0) {
            return;
        }
        for (Point& point : points) {
            point.mean = units * point.weight / weight;
            const Vector terms = point.terms - centre / weight;
            point.score = (point.units - point.mean) * terms;
            gradient += point.score;
            information += point.mean * terms * terms.transpose();
            pearson += (point.units - point.mean) * (point.units - point.mean) / point.mean;
        }
    }
};

Matrix ridgeOf(const Sums& sums) { return (1e-3 + 1e-6 * sums.information.trace()) * Matrix::Identity(); }

/// Poisson pseudo-likelihood, by Newton's method from these slopes.
Sums fitSlopes(std::span<Point> points, std::size_t blocks, Vector& slopes) {
    Sums sums;
    double size = 1;
    for (int step = 0; step < 20 && size >= 1e-3; ++step) {
        sums = {};
        for (std::size_t block = 0; block < blocks; ++block) {
            const std::size_t start = block * points.size() / blocks;
            sums.add(points.subspan(start, (block + 1) * points.size() / blocks - start), slopes);
        }
        const Vector move = (sums.information + ridgeOf(sums)).inverse() * (sums.gradient - ridgeOf(sums) * slopes);
        size = move.cwiseAbs().maxCoeff();
        slopes += move / std::max(1.0, size / 1.5);
    }
    return sums;
}

/// Weighs the points as negative binomial counts, or else a few weeks of deep cuts would decide alone.
void allowForOverdispersion(std::span<Point> points) {
    double excess = 0;
    double total = 1e-12;
    for (const Point& point : points) {
        excess += point.mean > 0 ? std::pow(point.units - point.mean, 2) / point.mean - 1 : 0;
        total += point.mean;
    }
    for (Point& point : points) {
        const double share = 1 / (1 + std::max(excess / total, 0.0) * point.mean);
        point.units *= share;
        point.exposure *= share;
    }
}

/// With the promotion's lift left open.
double pricePrecisionOf(const ResponseEvidence& evidence) {
    const Matrix& precision = evidence.precision;
    return precision(0, 0) - std::pow(precision(0, 1), 2) / (precision(1, 1) + 1);
}

/// Items whose prices move together meet the same rivals' offers, so a part of their errors does not average out. This
/// is its variance. A history has few such occasions and shows too little of it, whence the factor.
double sharedErrorOf(std::span<const ResponseEvidence> evidence, std::span<const std::size_t> items) {
    constexpr double understatement = 4;
    Eigen::VectorXf sum;
    std::vector<double> variances;
    for (const std::size_t item : items) {
        if (const Eigen::VectorXf& own = evidence[item].influences;
            own.squaredNorm() > 0.5F && pricePrecisionOf(evidence[item]) > 1e-3) {
            sum.conservativeResizeLike(Eigen::VectorXf::Zero(std::max(sum.size(), own.size())));
            sum.head(own.size()) += own;
            variances.push_back(1 / pricePrecisionOf(evidence[item]));
        }
    }
    const auto count = static_cast<double>(variances.size());
    if (count < 2) {
        return 0;
    }
    std::ranges::sort(variances);
    const double correlation = (sum.squaredNorm() - count) / (count * (count - 1));
    return understatement * std::max(correlation, 0.0) * variances[variances.size() / 2];
}

/// One that is under the shop's median is taken for luck.
std::vector<double> sharedErrorsOf(std::span<const ResponseEvidence> evidence,
                                   std::span<const std::vector<std::size_t>> categories) {
    std::vector<double> errors;
    std::ranges::transform(categories, std::back_inserter(errors),
                           [&](const auto& items) { return sharedErrorOf(evidence, items); });
    std::vector<double> sorted = errors;
    std::ranges::sort(sorted);
    std::ranges::for_each(errors, [&](double& error) { error = std::max(error, sorted[(sorted.size() - 1) / 2]); });
    return errors;
}

/// A normal distribution in the form in which independent evidence adds up.
struct Belief {
    Matrix precision = Matrix::Zero();
    Vector pull = Vector::Zero(); ///< The precision times the mean.

    static Belief of(const ResponseEvidence& evidence) {
        return {evidence.precision, evidence.precision * evidence.estimate};
    }
    /// What it says of a figure that differs from its own by noise of this variance.
    [[nodiscard]] Belief blurred(const Matrix& variance) const {
        const Matrix share = (Matrix::Identity() + precision * variance).inverse();
        return {share * precision, share * pull};
    }
    [[nodiscard]] Vector mean() const { return precision.inverse() * pull; }
    [[nodiscard]] bool knowsPrice() const { return precision(0, 0) > 1e-6; }
    Belief operator+(const Belief& other) const { return {precision + other.precision, pull + other.pull}; }
    Belief operator-(const Belief& other) const { return {precision - other.precision, pull - other.pull}; }
};

/// The variances of elasticities.
struct Spreads {
    double within = 0;
    double between = 0;
};

/// Estimates of one mean, each with its own variance.
struct Estimates {
    double weight = 0;
    double sum = 0;
    double squares = 0;
    double logWeights = 0;

    void add(double value, double variance) {
        weight += 1 / variance;
        sum += value / variance;
        squares += value * value / variance;
        logWeights -= std::log(variance);
    }

    /// With the mean integrated out.
    [[nodiscard]] double logLikelihood() const {
        return weight > 0 ? (logWeights - std::log(weight) - squares + sum * sum / weight) / 2 : 0;
    }
};

/// Their posterior means on a grid, from a prior that puts each deviation near 0.6.
Spreads spreadsOf(std::span<const ResponseEvidence> evidence, std::span<const std::vector<std::size_t>> categories,
                  std::span<const double> sharedErrors) {
    constexpr std::array deviations{0.15, 0.22, 0.31, 0.43, 0.6, 0.84, 1.17, 1.64};
    const auto logPrior = [](double deviation) { return -2 * std::pow(std::log(deviation / 0.6), 2); };
    std::vector<Spreads> grid;
    std::vector<double> logWeights;
    for (const double within : deviations) {
        std::vector<Estimates> groups(categories.size());
        double logWeight = logPrior(within);
        for (std::size_t category = 0; category < categories.size(); ++category) {
            for (const std::size_t item : categories[category]) {
                if (const double own = pricePrecisionOf(evidence[item]); own > 0.05) {
                    groups[category].add(evidence[item].estimate[0], 1 / own + within * within);
                }
            }
            logWeight += groups[category].logLikelihood();
        }
        for (const double between : deviations) {
            Estimates means;
            for (std::size_t category = 0; category < groups.size(); ++category) {
                if (const Estimates& group = groups[category]; group.weight > 0) {
                    means.add(group.sum / group.weight, 1 / group.weight + between * between + sharedErrors[category]);
                }
            }
            grid.push_back({within * within, between * between});
            logWeights.push_back(logWeight + logPrior(between) + means.logLikelihood());
        }
    }
    const double highest = std::ranges::max(logWeights);
    Spreads mean;
    double total = 0;
    for (std::size_t i = 0; i < grid.size(); ++i) {
        const double weight = std::exp(logWeights[i] - highest);
        mean = {mean.within + weight * grid[i].within, mean.between + weight * grid[i].between};
        total += weight;
    }
    return {mean.within / total, mean.between / total};
}

} // namespace

bool hasPricesOrPromotions(const ItemSales& item) {
    return std::ranges::adjacent_find(item.prices, std::not_equal_to()) != item.prices.end() ||
           !item.promotions.empty();
}

ResponseEvidence evidenceOf(const Series& periods, const ItemSales& item, double periodDays) {
    const double price = item.regularPrice().value_or(1);
    std::vector<Point> points;
    for (std::size_t i = 0; i < periods.size(); ++i) {
        if (periods.exposure[i] > 0 && !item.wasOutOfStock(i)) {
            points.push_back({termsAt(item, i, price), periods.units[i], periods.exposure[i], periods.first + i});
        }
    }
    const auto blockSize = static_cast<std::size_t>(std::max(182 / periodDays, 12.0));
    const std::size_t blocks = std::max<std::size_t>(points.size() / blockSize, 1);
    if (points.size() < blocks + 3) {
        return {};
    }
    Vector slopes = Vector::Zero();
    fitSlopes(points, blocks, slopes);
    allowForOverdispersion(points);
    const Sums sums = fitSlopes(points, blocks, slopes);
    const Vector toElasticity = (sums.information + ridgeOf(sums)).inverse().col(0);
    Eigen::VectorXf influences = Eigen::VectorXf::Zero(static_cast<Eigen::Index>(points.back().period + 1));
    for (const Point& point : points) {
        influences[static_cast<Eigen::Index>(point.period)] = static_cast<float>(toElasticity.dot(point.score));
    }
    const double count = static_cast<double>(points.size());
    const double freedom = std::max(count - static_cast<double>(blocks) - 2, 1.0);
    const double sandwich = influences.squaredNorm() / toElasticity[0] * count;
    const double dispersion = std::max({sums.pearson, sandwich, 0.05 * freedom}) / freedom;
    return {{std::clamp(slopes[0], -4.0, 10.0), std::clamp(slopes[1], -2.0, 4.0)},
            sums.information / dispersion,
            influences.normalized()};
}

std::vector<SalesResponse> pooledResponses(std::span<const ResponseEvidence> evidence,
                                           std::span<const std::vector<std::size_t>> categories) {
    const std::vector<double> sharedErrors = sharedErrorsOf(evidence, categories);
    const auto sharedIn = [&](std::size_t category) -> Matrix {
        return Vector(sharedErrors[category], 0).asDiagonal();
    };
    const Spreads spreads = spreadsOf(evidence, categories, sharedErrors);
    const Matrix withinCategory = Vector(spreads.within, 0.3 * 0.3).asDiagonal();
    const Matrix betweenCategories = Vector(spreads.between, 0.2 * 0.2).asDiagonal();
    // Before any sale is seen, a shop's goods are taken to be mildly elastic.
    const Matrix usualPrecision = Vector(1 / (1.5 * 1.5), 1).asDiagonal();
    const Belief usual{usualPrecision, usualPrecision * Vector(1.5, 0.4)};

    std::vector<Belief> fromItems(categories.size());
    Belief shop;
    for (std::size_t category = 0; category < categories.size(); ++category) {
        for (const std::size_t item : categories[category]) {
            fromItems[category] = fromItems[category] + Belief::of(evidence[item]).blurred(withinCategory);
        }
        shop = shop + fromItems[category].blurred(betweenCategories + sharedIn(category));
    }
    std::vector<SalesResponse> responses(evidence.size());
    for (std::size_t category = 0; category < categories.size(); ++category) {
        const Belief expected = (usual + shop - fromItems[category].blurred(betweenCategories + sharedIn(category)))
                                    .blurred(betweenCategories);
        // The items are pooled with their shared error in them. Its estimate is then taken off.
        const Belief fromOthers = expected.blurred(sharedIn(category));
        const double doubt = expected.precision.inverse()(0, 0);
        const double errorShare = sharedErrors[category] / (sharedErrors[category] + doubt);
        const double sharedError = errorShare * ((fromOthers + fromItems[category]).mean()[0] - expected.mean()[0]);
        for (const std::size_t item : categories[category]) {
            const Belief own = Belief::of(evidence[item]);
            const Belief all =
                own + (fromOthers + fromItems[category] - own.blurred(withinCategory)).blurred(withinCategory);
            const Vector mean = all.mean();
            SalesResponse& response = responses[item];
            response.promotionLift = std::max(mean[1], 0.0);
            if (own.knowsPrice()) {
                response.source = SalesResponse::Source::Item;
            } else if (fromItems[category].knowsPrice()) {
                response.source = SalesResponse::Source::Category;
            } else if (shop.knowsPrice()) {
                response.source = SalesResponse::Source::Shop;
            } else {
                continue;
            }
            response.elasticity = std::max(mean[0] - sharedError, 0.0);
            response.elasticityError = std::sqrt(all.precision.inverse()(0, 0) + errorShare * doubt);
        }
    }
    return responses;
}

void allowForResponse(Series& periods, const ItemSales& item, const SalesResponse& response) {
    const double price = item.regularPrice().value_or(1);
    const Vector slopes(response.elasticity, response.promotionLift);
    for (std::size_t i = 0; i < periods.size(); ++i) {
        periods.exposure[i] *= static_cast<float>(std::exp(std::clamp(slopes.dot(termsAt(item, i, price)), -2.0, 3.5)));
    }
}

} // namespace pricelot::detail::forecasting
