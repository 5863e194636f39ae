#include "core/studies/sweep.h"

#include "core/model/formulas.h"
#include "core/model/wording.h"
#include "core/studies/carbon_curve.h"
#include "core/studies/estimates.h"

#include <bit>

namespace pricelot {
namespace {

/// Neighbours whose policies differ by more than this share get a point between them.
constexpr double visibleChange = 0.03;
/// A difference that survives this many halvings is a jump.
constexpr int mostHalvings = 16;
constexpr std::size_t fewestPoints = 48;

double changeBetween(const Solution& a, const Solution& b) {
    if (!a.best || !b.best) {
        return a.status == b.status ? 0 : 1;
    }
    const auto change = [&](Result result) {
        const Interval ends = Interval::between(valueOf(*a.best, result), valueOf(*b.best, result));
        return ends.high > 0 ? ends.width() / ends.high : 0;
    };
    return std::max({change(Result::Price), change(Result::CycleTime), change(Result::OrderQuantity)});
}

class Sweeper {
public:
    Sweeper(const Item& item, Parameter parameter, const Progress& progress)
        : item_(item), parameter_(parameter), progress_(progress) {}

    std::vector<SweepPoint> run(std::vector<double> values) {
        std::ranges::sort(values);
        values.erase(std::ranges::unique(values).begin(), values.end());
        const int evenHalvings =
            static_cast<int>(std::bit_width(fewestPoints / std::max<std::size_t>(values.size(), 1))) - 1;
        for (std::size_t i = 0; i < values.size() && !progress_.isCancelled(); ++i) {
            SweepPoint point{values[i], solve(with(item_, parameter_, values[i]))};
            if (i == 0 || point.value == infinity) {
                points_.push_back(std::move(point));
            } else {
                reach(std::move(point), evenHalvings, mostHalvings);
            }
        }
        return std::move(points_);
    }

private:
    /// Appends `point`, after whatever is needed between it and the last one.
    void reach(SweepPoint point, int evenHalvings, int halvingsLeft) {
        const bool differs = changeBetween(points_.back().solution, point.solution) > visibleChange;
        if (halvingsLeft == 0 || progress_.isCancelled() || (!differs && evenHalvings <= 0)) {
            point.followsJump = differs && point.solution.best && points_.back().solution.best;
            points_.push_back(std::move(point));
            return;
        }
        const double middle = (points_.back().value + point.value) / 2;
        reach({middle, solve(with(item_, parameter_, middle)), false}, evenHalvings - 1, halvingsLeft - 1);
        reach(std::move(point), evenHalvings - 1, halvingsLeft - 1);
    }

    const Item& item_;
    Parameter parameter_;
    const Progress& progress_;
    std::vector<SweepPoint> points_;
};

/// A figure of the item's best policy that has the same dimension as a rule.
Result resultOfDimension(Dimension dimension) {
    if (dimension == Dimension::Price) {
        return Result::Price;
    }
    if (dimension == Dimension::Goods) {
        return Result::OrderQuantity;
    }
    return Result::CycleTime;
}

} // namespace

std::vector<double> evenSteps(Interval ends, std::size_t count) {
    if (count < 2) {
        return std::vector(count, ends.low);
    }
    std::vector<double> values = Axis{ends, Scale::Linear, count}.values();
    std::transform(values.begin() + 1, values.end() - 1, values.begin() + 1,
                   [](double value) { return roundToDigits(value, 15); });
    return values;
}

Interval rangeToExplore(const Item& item, Parameter parameter) {
    const ParameterInfo& info = describe(parameter);
    const double value = valueOf(item, parameter).value_or(0);
    Interval range{value / 2, value * 2};
    if (const auto caps = parameter == Parameter::MaxEmissions ? rangeOfEmissions(item) : std::nullopt) {
        return {roundToDigits(std::max(1.001 * caps->low, caps->high / 2), 4), roundToDigits(1.02 * caps->high, 4)};
    }
    if (parameter == Parameter::BackorderCost && value == infinity) {
        range = {costOfHolding(item, 1) / 2, costOfHolding(item, 1) * 10};
    } else if (parameter == Parameter::PatternDemand && value == 0) {
        range = {0, item.currentDemand.value_or(item.baseDemand) / 2};
    } else if (info.dimension == Dimension::Share) {
        if (value > 0) {
            return info.usualRange.including(value);
        }
        return info.usualRange;
    } else if (value == 0 && (info.dimension == Dimension::ShareRate || info.id == Parameter::ProductionRate)) {
        range = {startingValue(item, parameter) / 4, startingValue(item, parameter) * 4};
    } else if ((value == 0 || value == infinity) && info.usualRange.width() > 0) {
        range = info.usualRange;
    } else if (value == 0 || value == infinity) {
        const double figure = valueOf(solve(item), resultOfDimension(info.dimension)).value_or(1);
        range = {figure / 2, figure * 1.5};
    }
    const auto tidy = [&](double end) { return end == 0 ? 0 : info.domain.finite.clamp(roundToDigits(end, 2)); };
    if (range.width() > 0) {
        return Interval{tidy(range.low), tidy(range.high)};
    }
    return Interval{0, 1};
}

std::vector<SweepPoint> sweep(const Item& item, const Variation& variation, const Progress& progress) {
    return Sweeper(item, variation.parameter, progress).run(variation.values);
}

ResultMap resultMap(const Item& item, const MapAxis& x, const MapAxis& y, Result result, Progress& progress) {
    Grid figures = Grid::empty(x.axis, y.axis);
    Grid profit = figures;
    Grid atChoke = figures;
    const std::vector<double> columns = x.axis.values();
    parallelFor(y.axis.count, progress, [&](std::size_t row) {
        Item varied = with(item, y.parameter, y.axis.at(static_cast<double>(row)));
        for (std::size_t column = 0; column < columns.size() && !progress.isCancelled(); ++column) {
            setValue(varied, x.parameter, columns[column]);
            const Solution solution = solve(varied);
            figures.at(column, row) = valueOf(solution, result).value_or(noValue);
            profit.at(column, row) = valueOf(solution, Result::Profit).value_or(noValue);
            if (solution.best) {
                atChoke.at(column, row) = isAtChokePrice(varied, solution) ? 1 : 0;
            }
        }
    });
    return {std::move(figures), contours(profit, 0), contours(atChoke, 0.5)};
}

} // namespace pricelot
