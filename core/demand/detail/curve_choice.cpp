#include "core/demand/detail/curve_choice.h"

#include "core/model/demand_scale.h"

namespace pricelot::detail {
namespace {

/// Newton's method then leaves an error of about its square, which is enough to compare models.
constexpr double roughTolerance = 0.02;

/// A control, and the history that it needs.
struct ControlOption {
    bool Controls::*control;
    double criticalChiSquared; ///< At 5%, for the parameters that it adds.
    std::size_t fewestPoints;
    double fewestDays;
    Interval periodDays;
};

constexpr auto controlOptions = std::to_array<ControlOption>({
    {&Controls::weekday, 12.59, 35, 41, {1, 1}},
    {&Controls::trend, 3.84, 16, 0, {0, infinity}},
    {&Controls::yearlyWave, 9.49, 23, 690, {1, 31}},
    {&Controls::month, 19.68, 23, 690, {1, 31}},
});

bool isLongEnough(const CurveData& data, const ControlOption& option) {
    const double days = static_cast<double>(data.latestPeriod - data.points.front().period) * data.calendar.days;
    return data.points.size() >= option.fewestPoints && days >= option.fewestDays &&
           option.periodDays.contains(data.calendar.days);
}

std::optional<double> forecastErrorOf(const CurveData& data, const CurveRegression& regression, const Slopes& start) {
    const std::size_t count = data.points.size();
    if (count < 8) {
        return std::nullopt;
    }
    double missed = 0;
    double sold = 0;
    for (std::size_t eighth = 5; eighth < 8; ++eighth) {
        const std::size_t known = count * eighth / 8;
        Estimate estimate = regression.estimate(known, roughTolerance, start);
        if (!estimate.isFinite) {
            // Sales so far may all lie at one end of a term; their mean is then all that can be said.
            estimate = {};
            for (std::size_t i = 0; i < known; ++i) {
                estimate.levels[0] += data.points[i].units / static_cast<double>(known);
            }
            estimate.levels.fill(estimate.levels[0]);
        }
        for (std::size_t i = known; i < count * (eighth + 1) / 8; ++i) {
            missed += std::abs(std::max(0.0, regression.forecast(estimate, i, known - 1)) - data.points[i].units);
            sold += data.points[i].units + data.patternDemand;
        }
    }
    if (sold > 0 && std::isfinite(missed)) {
        return missed / sold;
    }
    return std::nullopt;
}

CurveTrial trialOf(const CurveData& data, const CurveRegression& regression, const Estimate& estimate) {
    if (!estimate.isFinite) {
        return {regression.model(), estimate};
    }
    return {regression.model(), estimate, forecastErrorOf(data, regression, estimate.slopes),
            regression.demandToday(estimate) > 0};
}

/// The variance of the sales as a multiple of what the likelihood assumes.
double dispersionOf(const CurveData& data, const CurveTrial& trial) {
    const CurveRegression regression(data, trial.model);
    const std::vector<double> fitted = regression.fitted(trial.estimate);
    double sum = 0;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
        const double miss = data.points[i].units - fitted[i];
        const double variance = isLogCurve(trial.model.curve) ? fitted[i] : 1;
        sum += variance > 0 ? miss * miss / variance : 0;
    }
    return sum / (static_cast<double>(fitted.size()) - regression.parameterCount());
}

bool beats(const CurveTrial& trial, const CurveTrial& best, double margin) {
    if (!trial.isUsable || !best.isUsable) {
        return trial.isUsable;
    }
    return trial.forecastError && best.forecastError && *trial.forecastError < *best.forecastError - margin;
}

/// The line counts as forecasting worse than it does by `handicap`.
CurveTrial withBestCurve(const CurveData& data, CurveTrial best, double handicap) {
    using enum DemandCurve;
    const auto handicapOf = [&](const CurveTrial& trial) { return trial.model.curve == Linear ? handicap : 0; };
    const CurveModel start = best.model;
    for (const DemandCurve curve : {ConstantElasticity, Exponential, Linear}) {
        if (curve != start.curve && start.usesPrice) {
            const CurveTrial trial = tryModel(data, {curve, start.controls});
            if (beats(trial, best, 1e-6 + handicapOf(trial) - handicapOf(best))) {
                best = trial;
            }
        }
    }
    return best;
}

} // namespace

CurveTrial tryModel(const CurveData& data, CurveModel model) {
    const CurveRegression regression(data, model);
    return trialOf(data, regression, regression.estimate(data.points.size(), roughTolerance));
}

CurveTrial chooseModel(const CurveData& data, CurveModel start) {
    CurveTrial best = withBestCurve(data, tryModel(data, start), 0);
    if (!best.isUsable || !best.forecastError) {
        return best;
    }
    const double plainError = *best.forecastError;
    double dispersion = dispersionOf(data, best);
    for (const ControlOption& option : controlOptions) {
        CurveModel model = best.model;
        model.controls.*option.control = true;
        // There is one set of levels, and one yearly season.
        model.controls.yearlyWave = model.controls.yearlyWave && !model.controls.month;
        if (!isLongEnough(data, option) || (model.controls.weekday && model.controls.month)) {
            continue;
        }
        const CurveRegression regression(data, model);
        Slopes slopes = best.estimate.slopes;
        if (model.controls.month) {
            slopes = {slopes[0]};
        }
        const Estimate estimate = regression.estimate(data.points.size(), roughTolerance, slopes);
        // By chance alone, a control would forecast better nearly half the time.
        const bool isSignificant =
            2 * (estimate.likelihood - best.estimate.likelihood) > option.criticalChiSquared * dispersion;
        if (!isSignificant || (model.usesPrice && !estimate.isKnown[0])) {
            continue;
        }
        if (const CurveTrial trial = trialOf(data, regression, estimate); beats(trial, best, 1e-4)) {
            best = trial;
            dispersion = dispersionOf(data, best);
        }
    }
    if (best.model.controls == start.controls) {
        return best;
    }
    // A season scales sales more often than it adds to them, as it does on a line, so the line must win clearly.
    return withBestCurve(data, best, std::min(0.2 * *best.forecastError, plainError - *best.forecastError));
}

} // namespace pricelot::detail
