#pragma once

#include "core/analysis/grid.h"
#include "core/analysis/parallel.h"
#include "core/model/demand.h"

#include <cstdint>
#include <string>

namespace pricelot {

/// One item's sales in one period.
struct SalesPeriod {
    std::int64_t period = 0; ///< Consecutive periods have consecutive numbers; a missing number is missing data.
    double price = 0;        ///< `noValue` if the period only marks a delivery or an empty shelf.
    double units = 0;
    bool isDelivery = false;   ///< A lot arrived at its start.
    bool isOutOfStock = false; ///< Its sales say nothing about demand.
    bool isLeftOut = false;    ///< By the user.
    float promotion = 0;       ///< From 0 to 1. A float fits where the struct had room to spare.

    [[nodiscard]] bool showsDemand() const { return !isOutOfStock && !isLeftOut && !std::isnan(price); }
};

/// How long a history's periods are.
struct Calendar {
    double days = 0;      ///< 0 if unknown. If known, period 0 starts with a year.
    double timeUnits = 1; ///< 2 for fortnights, whose `units` are those of a week.
};

struct SalesHistory {
    std::string name;
    std::vector<SalesPeriod> periods; ///< In order, each period once.
    std::optional<double> latestUnitCost{};
    std::size_t unreadableRows = 0;
    Calendar calendar{};
};

/// A period that the fit uses.
struct Observation {
    double price = 0;
    double units = 0;
    double start = 0; ///< Whole periods since the last delivery,
    double cycle = 0; ///< and from that delivery to the next; 0 if unknown.
};

struct Demand {
    double base = 0;        ///< α
    double sensitivity = 0; ///< β; negative if sales rose with the price
    double pattern = 0;     ///< γ
    double index = 1;       ///< n

    /// Units a period, over a whole cycle.
    [[nodiscard]] double meanAt(double price) const { return demandOnLine(base + pattern, sensitivity, price); }
    /// What the pattern adds to an observation's period, above its mean.
    [[nodiscard]] double swingAt(const Observation& observation) const;
};

enum class FitWarning {
    NoSales,
    TooFewRows,
    PriceNeverVaried,
    WrongSign,
    SlopeNotSignificant,
    PoorFit,
    PromotionHidesPrice,
    NoFiniteSlope,
    NoDemandToday,
};

enum class PatternFinding { NoDeliveries, TooFewCycles, NotSignificant, Found };

struct DemandFit {
    Demand demand;
    std::vector<Observation> observations;
    Interval prices; ///< Those seen.
    std::optional<double> latestPrice{};
    std::optional<double> sensitivityError{}; ///< The standard error of β.
    std::optional<double> rSquared{};
    std::size_t outOfStockPeriods = 0;
    PatternFinding pattern = PatternFinding::NoDeliveries;
    std::vector<FitWarning> warnings{};
};

/// Least squares for α and β, and for γ and n too if deliveries are known and they explain significantly more.
DemandFit fitDemand(const SalesHistory& history);
std::vector<DemandFit> fitAll(const std::vector<SalesHistory>& histories, Progress& progress);

std::string_view inWords(FitWarning warning);
std::string_view inWords(PatternFinding finding);

/// The 90% confidence interval of the mean sales at each of these prices; empty if the slope has no error.
std::vector<Interval> confidenceBand(const DemandFit& fit, const std::vector<double>& prices);

/// The middle 90% of the answers to resampled histories.
struct Uncertainty {
    Interval price;
    std::optional<Interval> gain; ///< Of the fit's best price over today's price and order, if the item has either.
};

/// A bootstrap through the solver. `item` gives the costs and rules. Empty if most resamples have no policy.
std::optional<Uncertainty> bootstrap(const DemandFit& fit, const Item& item, std::uint64_t seed, Progress& progress);

} // namespace pricelot
