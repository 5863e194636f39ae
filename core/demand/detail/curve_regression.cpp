#include "core/demand/detail/curve_regression.h"
#include "core/model/demand_scale.h"

#include <numbers>
#include <utility>

namespace pricelot::detail {
namespace {

constexpr double yearDays = 365.2425;

/// Of the year, at the middle of the period.
double shareOfYear(std::int64_t period, const Calendar& calendar) {
    const double years = (static_cast<double>(period) + 0.5) * calendar.days / yearDays;
    return years - std::floor(years);
}

std::array<double, 4> wavesAt(double share) {
    const double sine = std::sin(2 * std::numbers::pi * share);
    const double cosine = std::cos(2 * std::numbers::pi * share);
    return {sine, cosine, 2 * sine * cosine, 1 - 2 * sine * sine};
}

/// Inverts by sweeping, in order, so that of two terms that move together it is the later that drops out. Libraries
/// pivot by size, and could drop the price.
std::array<bool, mostSlopes> invertInOrder(Square& matrix, const Slopes& sizes, std::size_t width) {
    std::array<bool, mostSlopes> isKnown{};
    for (std::size_t k = 0; k < width; ++k) {
        isKnown[k] = matrix[k][k] > 1e-10 * sizes[k];
        const double inverse = isKnown[k] ? 1 / matrix[k][k] : 0;
        matrix[k][k] = 1;
        for (std::size_t j = 0; j < width; ++j) {
            matrix[k][j] *= inverse;
        }
        for (std::size_t i = 0; i < width; ++i) {
            const double factor = i == k ? 0 : std::exchange(matrix[i][k], 0);
            for (std::size_t j = 0; j < width; ++j) {
                matrix[i][j] -= factor * matrix[k][j];
            }
        }
    }
    return isKnown;
}

} // namespace

// Works the terms out again only where their input changes.
template <typename InputOf, typename TermsOf>
void CurveRegression::fillTerms(std::size_t first, InputOf inputOf, TermsOf termsOf) {
    const std::vector<CurvePoint>& points = data_.points;
    for (std::size_t i = 0; i < points.size();) {
        const auto input = inputOf(points[i]);
        const auto values = termsOf(input);
        for (std::size_t j = 0; j < values.size(); ++j) {
            largestTerms_[first + j] = std::max(largestTerms_[first + j], std::abs(values[j]));
        }
        do {
            std::ranges::copy(values, &terms_[i++ * width_ + first]);
        } while (i < points.size() && inputOf(points[i]) == input);
    }
}

CurveRegression::CurveRegression(const CurveData& data, CurveModel model) : data_(data), model_(model) {
    const Controls& controls = model.controls;
    trendSlope_ = promotionSlope + static_cast<std::size_t>(controls.promotion);
    firstWave_ = trendSlope_ + static_cast<std::size_t>(controls.trend);
    width_ = firstWave_ + (controls.yearlyWave ? 4 : 0);
    if (controls.weekday || controls.month) {
        levelCount_ = controls.weekday ? 7 : mostLevels;
    }
    terms_.resize(width_ * data.points.size());
    levelOfPoint_.resize(data.points.size());
    if (model.usesPrice) {
        fillTerms(
            0, [](const CurvePoint& point) { return point.price; },
            [&](double price) { return std::array{priceCut(model.curve, price, data.price)}; });
    }
    const auto asItIs = [](double value) { return std::array{value}; };
    if (controls.promotion) {
        fillTerms(
            promotionSlope, [](const CurvePoint& point) { return point.promotion; }, asItIs);
    }
    if (controls.trend) {
        fillTerms(
            trendSlope_, [&](const CurvePoint& point) { return static_cast<double>(point.period - data.latestPeriod); },
            asItIs);
    }
    if (controls.yearlyWave) {
        // The season hardly moves within a week, so its days share one value.
        const bool isDaily = data.calendar.days == 1;
        fillTerms(
            firstWave_, [&](const CurvePoint& point) { return isDaily ? point.period / 7 * 7 : point.period; },
            [&](std::int64_t period) { return wavesAt(shareOfYear(period, data.calendar)); });
    }
    for (std::size_t i = 0; i < data.points.size() && levelCount_ > 1; ++i) {
        const std::int64_t period = data.points[i].period;
        if (controls.weekday) {
            levelOfPoint_[i] = static_cast<std::uint8_t>((period % 7 + 7) % 7);
        } else {
            levelOfPoint_[i] = static_cast<std::uint8_t>(std::min(11.0, 12 * shareOfYear(period, data.calendar)));
        }
    }
}

double CurveRegression::parameterCount() const {
    return static_cast<double>(levelCount_ + width_) - (model_.usesPrice ? 0 : 1);
}

// With the width known, the compiler unrolls the loops in which a large file spends most of its time.
template <std::size_t width>
void CurveRegression::addPoints(Sums& sums, std::size_t count, const Slopes& slopes) const {
    const bool isLog = isLogCurve(model_.curve);
    double lastSum = 0;
    double each = 1;
    for (std::size_t i = 0; i < count;) {
        std::array<double, width> terms{};
        std::copy_n(&terms_[i * width], width, terms.begin());
        if (const double sum = dot(terms, slopes); isLog && sum != lastSum) {
            lastSum = sum;
            each = std::exp(sum);
        }
        // A price holds for weeks, so periods come in runs that differ only in their sales.
        const std::size_t first = i;
        double units = 0;
        do {
            units += data_.points[i++].units;
        } while (i < count && levelOfPoint_[i] == levelOfPoint_[first] &&
                 std::equal(terms.begin(), terms.end(), &terms_[i * width]));
        const double weight = each * static_cast<double>(i - first);
        Sums::Level& level = sums.levels[levelOfPoint_[first]];
        level.units += units;
        level.weight += weight;
        for (std::size_t j = 0; j < width; ++j) {
            level.termsByUnits[j] += units * terms[j];
            level.terms[j] += weight * terms[j];
            for (std::size_t k = 0; k <= j; ++k) {
                level.products[j][k] += weight * terms[j] * terms[k];
            }
        }
    }
}

CurveRegression::Sums CurveRegression::sumsAt(std::size_t count, const Slopes& slopes) const {
    static constexpr std::array adders{&CurveRegression::addPoints<1>, &CurveRegression::addPoints<2>,
                                       &CurveRegression::addPoints<3>, &CurveRegression::addPoints<4>,
                                       &CurveRegression::addPoints<5>, &CurveRegression::addPoints<6>,
                                       &CurveRegression::addPoints<7>};
    Sums sums{std::vector<Sums::Level>(levelCount_)};
    (this->*adders.at(width_ - 1))(sums, count, slopes);
    const bool isLog = isLogCurve(model_.curve);
    Square& hessian = sums.inverseHessian;
    Slopes sizes{};
    for (const Sums::Level& level : sums.levels) {
        if (level.weight == 0 || (isLog && level.units <= 0)) {
            continue;
        }
        const double mean = level.units / level.weight;
        const double scale = isLog ? mean : 1;
        sums.likelihood +=
            isLog ? level.units * std::log(mean) + dot(level.termsByUnits, slopes) : level.units * mean / 2;
        for (std::size_t j = 0; j < width_; ++j) {
            sums.gradient[j] += level.termsByUnits[j] - mean * level.terms[j];
            sizes[j] += scale * level.products[j][j];
            for (std::size_t k = 0; k <= j; ++k) {
                hessian[j][k] += scale * (level.products[j][k] - level.terms[j] * (level.terms[k] / level.weight));
                hessian[k][j] = hessian[j][k];
            }
        }
    }
    sums.isKnown = invertInOrder(hessian, sizes, width_);
    return sums;
}

Estimate CurveRegression::estimate(std::size_t count, double tolerance, const Slopes& start) const {
    constexpr int mostSteps = 40;
    const bool isLog = isLogCurve(model_.curve);
    Estimate found{.slopes = isLog ? start : Slopes{}, .likelihood = -infinity};
    Slopes step{};
    for (int steps = 0; steps < mostSteps; ++steps) {
        const Sums sums = sumsAt(count, found.slopes);
        if (steps > 0 && !(sums.likelihood >= found.likelihood - 1e-12 * std::abs(found.likelihood))) {
            for (std::size_t j = 0; j < width_; ++j) {
                step[j] /= 2;
                found.slopes[j] -= step[j];
            }
            continue;
        }
        // On the way to infinity, a term is left with no weight on which to vary.
        if (steps > 0 && sums.isKnown != found.isKnown) {
            break;
        }
        found.isKnown = sums.isKnown;
        found.likelihood = sums.likelihood;
        double change = 0;
        for (std::size_t j = 0; j < width_; ++j) {
            step[j] = found.isKnown[j] ? dot(sums.inverseHessian[j], sums.gradient) : -found.slopes[j];
            change += std::abs(step[j]) * largestTerms_[j];
        }
        // Far from the optimum, the exponential makes Newton's step much too long.
        double damping = 1;
        if (isLog) {
            damping = std::min(1.0, std::max(4.0, std::abs(dot(largestTerms_, found.slopes))) / change);
        }
        for (std::size_t j = 0; j < width_; ++j) {
            step[j] *= damping;
            found.slopes[j] += step[j];
        }
        if (isLog && !(change <= tolerance)) {
            continue;
        }
        found.likelihood += dot(step, sums.gradient) / 2;
        for (std::size_t i = 0; i < levelCount_; ++i) {
            const Sums::Level& level = sums.levels[i];
            if (level.weight > 0) {
                const double mean = level.units / level.weight;
                found.levels[i] = valueOf(isLog ? std::max(mean, 0.0) : mean, -dot(level.terms, step) / level.weight);
            }
        }
        return found;
    }
    found.isFinite = false;
    return found;
}

Estimate CurveRegression::exactEstimate(const Slopes& start) const {
    return estimate(data_.points.size(), 1e-6, start);
}

} // namespace pricelot::detail
