#include "core/demand/detail/curve_regression.h"
#include "core/demand/detail/regression.h"

namespace pricelot::detail {

CurveData curveDataOf(const SalesHistory& history, const Demand& line) {
    CurveData data{.points = {}, .calendar = history.calendar, .patternDemand = line.pattern};
    std::vector<Observation> places;
    if (line.pattern > 0) {
        places = placesInCycles(history.periods);
    }
    data.points.reserve(history.periods.size());
    for (std::size_t i = 0; i < history.periods.size(); ++i) {
        const SalesPeriod& period = history.periods[i];
        if (period.price > 0 && !period.isLeftOut) {
            data.price = period.price;
        }
        if (period.showsDemand() && period.price > 0 && (places.empty() || places[i].cycle > 0)) {
            const double pattern = places.empty() ? 0 : line.pattern + line.swingAt(places[i]);
            data.points.push_back({period.period, period.price, period.units - pattern, period.promotion});
            data.latestPeriod = period.period;
        }
    }
    return data;
}

double squaredMisses(const CurveData& data, const std::vector<double>& fitted) {
    double sum = 0;
    for (std::size_t i = 0; i < fitted.size(); ++i) {
        sum += (data.points[i].units - fitted[i]) * (data.points[i].units - fitted[i]);
    }
    return sum;
}

std::optional<double> explainedShare(const CurveData& data, const std::vector<double>& fitted) {
    double mean = 0;
    for (const CurvePoint& point : data.points) {
        mean += point.units / static_cast<double>(fitted.size());
    }
    const double total = squaredMisses(data, std::vector(fitted.size(), mean));
    if (total > negligible * mean * mean) {
        return 1 - squaredMisses(data, fitted) / total;
    }
    return std::nullopt;
}

} // namespace pricelot::detail
