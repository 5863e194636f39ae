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
    double weight = 0;
};

struct Sums {
    Vector gradient = Vector::Zero();
    Matrix information = Matrix::Zero();
    double pearson = 0;
    double priceScores = 0;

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
        for (const Point& point : points) {
            const double mean = units * point.weight / weight;
            const Vector terms = point.terms - centre / weight;
            const Vector score = (point.units - mean) * terms;
            gradient += score;
            information += mean * terms * terms.transpose();
            pearson += (point.units - mean) * (point.units - mean) / mean;
            priceScores += score[0] * score[0];
        }
    }
};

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
    [[nodiscard]] bool knowsPrice() const { return precision(0, 0) > 1e-6; }
    Belief operator+(const Belief& other) const { return {precision + other.precision, pull + other.pull}; }
    Belief operator-(const Belief& other) const { return {precision - other.precision, pull - other.pull}; }
};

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
            points.push_back({termsAt(item, i, price), periods.units[i], periods.exposure[i]});
        }
    }
    const auto blockSize = static_cast<std::size_t>(std::max(182 / periodDays, 12.0));
    const std::size_t blocks = std::max<std::size_t>(points.size() / blockSize, 1);
    if (points.size() < blocks + 3) {
        return {};
    }
    // Poisson pseudo-likelihood, by Newton's method.
    Vector slopes = Vector::Zero();
    Sums sums;
    for (int step = 0; step < 20; ++step) {
        sums = {};
        for (std::size_t block = 0; block < blocks; ++block) {
            const std::size_t start = block * points.size() / blocks;
            sums.add(std::span(points).subspan(start, (block + 1) * points.size() / blocks - start), slopes);
        }
        const double ridge = 1e-3 + 1e-6 * sums.information.trace();
        const Vector move =
            (sums.information + ridge * Matrix::Identity()).inverse() * (sums.gradient - ridge * slopes);
        const double size = move.cwiseAbs().maxCoeff();
        slopes += move / std::max(1.0, size / 1.5);
        if (size < 1e-3) {
            break;
        }
    }
    const double count = static_cast<double>(points.size());
    const double freedom = std::max(count - static_cast<double>(blocks) - 2, 1.0);
    const double sandwich = sums.priceScores / std::max(sums.information(0, 0), 1e-12) * count;
    const double dispersion = std::max({sums.pearson, sandwich, 0.05 * freedom}) / freedom;
    return {{std::clamp(slopes[0], -4.0, 10.0), std::clamp(slopes[1], -2.0, 4.0)}, sums.information / dispersion};
}

std::vector<SalesResponse> pooledResponses(std::span<const ResponseEvidence> evidence,
                                           std::span<const std::vector<std::size_t>> categories) {
    const Matrix withinCategory = Vector(0.6 * 0.6, 0.3 * 0.3).asDiagonal();
    const Matrix betweenCategories = Vector(0.6 * 0.6, 0.2 * 0.2).asDiagonal();
    // Before any sale is seen, a shop's goods are taken to be mildly elastic.
    const Matrix usualPrecision = Vector(1 / (1.5 * 1.5), 1).asDiagonal();
    const Belief usual{usualPrecision, usualPrecision * Vector(1.5, 0.4)};

    std::vector<Belief> fromItems(categories.size());
    Belief shop;
    for (std::size_t category = 0; category < categories.size(); ++category) {
        for (const std::size_t item : categories[category]) {
            fromItems[category] = fromItems[category] + Belief::of(evidence[item]).blurred(withinCategory);
        }
        shop = shop + fromItems[category].blurred(betweenCategories);
    }
    std::vector<SalesResponse> responses(evidence.size());
    for (std::size_t category = 0; category < categories.size(); ++category) {
        const Belief fromOthers =
            (usual + shop - fromItems[category].blurred(betweenCategories)).blurred(betweenCategories);
        for (const std::size_t item : categories[category]) {
            const Belief own = Belief::of(evidence[item]);
            const Belief all =
                own + (fromOthers + fromItems[category] - own.blurred(withinCategory)).blurred(withinCategory);
            const Matrix covariance = all.precision.inverse();
            const Vector mean = covariance * all.pull;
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
            response.elasticity = std::max(mean[0], 0.0);
            response.elasticityError = std::sqrt(covariance(0, 0));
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
