#include "core/analysis/fit.h"

#include "core/analysis/detail/regression.h"

namespace pricelot {
namespace {

using namespace detail;

constexpr std::size_t enoughRowsForPattern = 12;
constexpr double patternSignificance = 0.01;

double freedomOf(const DemandFit& fit) {
    return static_cast<double>(fit.observations.size()) - (fit.pattern == PatternFinding::Found ? 4 : 2);
}

/// The periods that lie between two known deliveries.
std::vector<Observation> observationsInCycles(const std::vector<SalesPeriod>& periods) {
    std::vector<Observation> observations = placesInCycles(periods);
    std::erase_if(observations, [](const Observation& each) { return each.cycle == 0; });
    std::ranges::stable_sort(observations, {}, &Observation::cycle);
    return observations;
}

/// The F test for two more parameters, whose tail has this closed form.
bool explainsMore(const Regression& richer, const Regression& line, std::size_t count) {
    const double chance = std::pow(richer.unexplained / line.unexplained, (static_cast<double>(count) - 4) / 2);
    return line.unexplained > 1e-12 * line.total && chance < patternSignificance;
}

Regression regress(const SalesHistory& history, DemandFit& fit) {
    if (std::ranges::any_of(history.periods, &SalesPeriod::isDelivery)) {
        std::vector<Observation> inCycles = observationsInCycles(history.periods);
        fit.pattern = PatternFinding::TooFewCycles;
        if (inCycles.size() >= enoughRowsForPattern) {
            fit.pattern = PatternFinding::NotSignificant;
            const Regression patterned = fitPattern(inCycles);
            if (explainsMore(patterned, fitLine(inCycles), inCycles.size())) {
                fit.pattern = PatternFinding::Found;
                fit.observations = std::move(inCycles);
                return patterned;
            }
        }
    }
    return fitLine(fit.observations);
}

} // namespace

std::vector<FitWarning> detail::warningsAbout(const DemandFit& fit) {
    std::vector<FitWarning> warnings;
    if (fit.observations.size() < enoughRows) {
        warnings.push_back(FitWarning::TooFewRows);
    }
    if (fit.prices.width() == 0) {
        warnings.push_back(FitWarning::PriceNeverVaried);
        return warnings;
    }
    if (fit.demand.sensitivity < 0) {
        warnings.push_back(FitWarning::WrongSign);
    } else if (!fit.sensitivityError || !isSignificant(fit.demand.sensitivity, *fit.sensitivityError, freedomOf(fit))) {
        warnings.push_back(FitWarning::SlopeNotSignificant);
    }
    if (fit.rSquared.value_or(1) < poorRSquared) {
        warnings.push_back(FitWarning::PoorFit);
    }
    return warnings;
}

double Demand::swingAt(const Observation& observation) const {
    if (observation.cycle > 0) {
        return pattern * (patternWeight(observation, index) - 1);
    }
    return 0;
}

DemandFit fitDemand(const SalesHistory& history) {
    DemandFit fit;
    fit.observations.reserve(history.periods.size());
    for (const SalesPeriod& period : history.periods) {
        if (!std::isnan(period.price) && !period.isLeftOut) {
            fit.latestPrice = period.price;
        }
        fit.outOfStockPeriods += period.isOutOfStock ? 1 : 0;
        if (period.showsDemand()) {
            fit.observations.push_back({period.price, period.units});
        }
    }
    if (fit.observations.empty()) {
        fit.warnings = {FitWarning::NoSales};
        return fit;
    }
    const Regression regression = regress(history, fit);
    const auto [cheapest, dearest] = std::ranges::minmax(fit.observations, {}, &Observation::price);
    fit.demand = regression.demand;
    fit.prices = {cheapest.price, dearest.price};
    if (regression.priceSpread > 0 && freedomOf(fit) > 0) {
        fit.sensitivityError = std::sqrt(regression.unexplained / freedomOf(fit) / regression.priceSpread);
    }
    if (regression.total > 0) {
        fit.rSquared = 1 - regression.unexplained / regression.total;
    }
    fit.warnings = warningsAbout(fit);
    return fit;
}

std::vector<DemandFit> fitAll(const std::vector<SalesHistory>& histories, Progress& progress) {
    std::vector<DemandFit> fits(histories.size());
    parallelFor(fits.size(), progress, [&](std::size_t i) { fits[i] = fitDemand(histories[i]); });
    return fits;
}

std::vector<Interval> confidenceBand(const DemandFit& fit, const std::vector<double>& prices) {
    if (!fit.sensitivityError) {
        return {};
    }
    const Regression line = fitLine(fit.observations);
    const double slopeMargin = criticalT(freedomOf(fit), 0.1) * *fit.sensitivityError;
    const double priceDeviation = std::sqrt(line.priceSpread / static_cast<double>(fit.observations.size()));
    std::vector<Interval> band;
    for (const double price : prices) {
        const double margin = slopeMargin * std::hypot(priceDeviation, price - line.meanPrice);
        band.push_back({fit.demand.meanAt(price) - margin, fit.demand.meanAt(price) + margin});
    }
    return band;
}

std::string_view inWords(FitWarning warning) {
    switch (warning) {
    case FitWarning::NoSales:
        return "too few rows: none can be used";
    case FitWarning::TooFewRows:
        return "too few rows to trust the fit (fewer than 8 periods)";
    case FitWarning::PriceNeverVaried:
        return "the price never varied, so its effect is unknown and only the order can be planned";
    case FitWarning::WrongSign:
        return "the slope has the wrong sign: sales rose with the price, so today's price is kept and only the order "
               "is planned";
    case FitWarning::SlopeNotSignificant:
        return "the slope is not significant: the price may have no effect on sales";
    case FitWarning::PromotionHidesPrice:
        return "promotions cannot be told apart from the price, so the slope holds the effect of both";
    case FitWarning::NoFiniteSlope:
        return "it sold only at its lowest or highest price, which this curve cannot follow, so today's price is kept";
    case FitWarning::NoDemandToday:
        return "the line has no sales at today's price, so that price is kept, with the sales of the exponential curve";
    case FitWarning::PoorFit:
        break;
    }
    return "poor fit: it explains less than 30% of the variation in sales";
}

std::string_view inWords(PatternFinding finding) {
    switch (finding) {
    case PatternFinding::NoDeliveries:
        return "no deliveries are marked, so all demand counts as base demand (pattern_demand 0, pattern_index 1)";
    case PatternFinding::TooFewCycles:
        return "there are too few whole cycles to show a pattern, so all demand counts as base demand";
    case PatternFinding::NotSignificant:
        return "a pattern within the cycle explains no more than chance, so all demand counts as base demand";
    case PatternFinding::Found:
        break;
    }
    return "sales follow a pattern within the cycle";
}

} // namespace pricelot
