#include "core/items/fitted/fitted_sheet.h"

#include "core/items/detail/columns.h"
#include "core/items/detail/fit_warning_cell.h"
#include "core/model/wording.h"
#include "core/table/translation.h"

namespace pricelot {
namespace {

/// A name that is no input of the model is a statistic.
Layout layoutOfFit(std::initializer_list<std::string_view> headers) {
    Layout layout;
    for (const std::string_view header : headers) {
        layout.columns.push_back(
            {std::string(header), fieldNamed(header).value_or(Field{Role::Statistic}), layout.cellCount++});
    }
    layout.columns.push_back({std::string(detail::fitWarningColumn), {Role::Text}, layout.cellCount++});
    return layout;
}

/// The cells that a line and a curve share.
class FittedCells {
public:
    FittedCells(const Layout& layout, const SalesHistory& history, std::optional<Period> period,
                const std::vector<FitWarning>& warnings)
        : layout_(layout) {
        setText(columnOf({Role::Name}), history.name);
        set(Parameter::UnitCost, history.latestUnitCost);
        setText(columnOf({Role::TimeUnit}), period ? nameOf(*period) : "");
        setText(detail::fitWarningColumn, detail::fitWarningCell(warnings));
    }

    void setText(std::string_view header, std::string_view text) {
        cells_.set(std::ranges::find(layout_.columns, header, &Column::header)->cell, text);
    }
    void set(std::string_view header, std::optional<double> value) {
        setText(header, value ? numberText(*value, layout_.mark) : "");
    }
    void set(Parameter parameter, std::optional<double> value) { set(describe(parameter).column, value); }

    [[nodiscard]] const Record& record() const { return cells_; }

private:
    const Layout& layout_;
    Record cells_;
};

std::vector<std::string> remarksOnHistory(const SalesHistory& history, const std::vector<FitWarning>& warnings,
                                          PatternFinding pattern) {
    std::vector<std::string> remarks;
    remarks.reserve(warnings.size());
    for (const FitWarning warning : warnings) {
        remarks.push_back(translated(inWords(warning)));
    }
    const auto countOf = [&](auto test) {
        return static_cast<std::size_t>(std::ranges::count_if(history.periods, test));
    };
    if (const std::size_t count = countOf(&SalesPeriod::isOutOfStock); count > 0) {
        remarks.push_back(detail::sayCount("%n out-of-stock period(s) (was|were) left out", count));
    }
    if (const std::size_t count = countOf(&SalesPeriod::isLeftOut); count > 0) {
        remarks.push_back(detail::sayCount("%n chosen period(s) (was|were) left out", count));
    }
    if (history.unreadableRows > 0) {
        remarks.push_back(detail::sayCount("%n unreadable row(s) (was|were) left out", history.unreadableRows));
    }
    if (const auto count = countOf([](const SalesPeriod& each) { return each.showsDemand() && each.units < 0; });
        count > 0) {
        remarks.push_back(detail::say(
            "returns exceed sales in %1 of the periods fitted; remove those rows if they are errors", count));
    }
    if (pattern != PatternFinding::NoDeliveries) {
        remarks.push_back(translated(inWords(pattern)));
    }
    return remarks;
}

std::string controlsInWords(const CurveFit& fit) {
    const auto figure = [](double value) { return exactText(roundToDigits(value, 3)); };
    std::vector<std::string> names;
    if (fit.promotionLift) {
        names.push_back(detail::say(*fit.promotionLift < 0 ? translatable("promotions (which take off %1%)")
                                                           : translatable("promotions (which add %1%)"),
                                    figure(100 * std::abs(*fit.promotionLift))));
    }
    if (fit.controls.trend) {
        names.push_back(detail::say("a trend"));
    }
    if (fit.controls.weekday) {
        names.push_back(detail::say("the day of the week"));
    }
    if (fit.controls.month || fit.controls.yearlyWave) {
        names.push_back(detail::say("the season"));
    }
    std::string words = detail::say("controlled for %1", detail::sayList(names));
    if (fit.elasticity && fit.uncontrolledElasticity &&
        figure(*fit.elasticity) != figure(*fit.uncontrolledElasticity)) {
        words = detail::say("controlled for %1, which moved the elasticity from %2 to %3", detail::sayList(names),
                            figure(*fit.uncontrolledElasticity), figure(*fit.elasticity));
    }
    return words;
}

} // namespace

Layout fittedLayout() {
    using namespace detail;
    return layoutOfFit({"item", "base_demand", "price_sensitivity", "pattern_demand", "pattern_index", "min_price",
                        "max_price", "current_price", "unit_cost", "time_unit", observationsColumn, slopeErrorColumn,
                        rSquaredColumn});
}

Layout curveLayout() {
    using namespace detail;
    return layoutOfFit({"item", "demand_curve", "current_demand", "elasticity", "pattern_demand", "pattern_index",
                        "min_price", "max_price", "current_price", "unit_cost", "time_unit", deviationColumn,
                        observationsColumn, elasticityErrorColumn, rSquaredColumn, forecastErrorColumn,
                        lowestSeenColumn, highestSeenColumn});
}

Record lineRecord(const Layout& layout, const SalesHistory& history, const CurveFit& fit,
                  std::optional<Period> period) {
    using enum Parameter;
    FittedCells cells(layout, history, period, fit.warnings);
    cells.set(CurrentPrice, fit.price);
    cells.set(detail::observationsColumn, static_cast<double>(fit.line->observations.size()));
    if (fit.line->observations.empty()) {
        return cells.record();
    }
    Demand demand = fit.line->demand;
    Interval prices = fit.prices;
    if (demand.sensitivity > 0) {
        cells.set(detail::slopeErrorColumn, fit.line->sensitivityError);
    } else {
        // Nothing is known of other prices, so today's stays, with the mean sales.
        double price = 0;
        for (const Observation& each : fit.line->observations) {
            price += each.price / static_cast<double>(fit.line->observations.size());
        }
        demand.base = Demand{demand.base, demand.sensitivity}.meanAt(price);
        demand.sensitivity = 0;
        prices = {fit.price.value_or(prices.low), fit.price.value_or(prices.low)};
    }
    cells.set(BaseDemand, demand.base);
    cells.set(PriceSensitivity, demand.sensitivity);
    cells.set(PatternDemand, demand.pattern);
    cells.set(PatternIndex, demand.index);
    cells.set(MinPrice, prices.low);
    cells.set(MaxPrice, prices.high);
    cells.set(detail::rSquaredColumn, fit.rSquared);
    return cells.record();
}

Record fittedRecord(const Layout& layout, const SalesHistory& history, const DemandFit& fit,
                    std::optional<Period> period) {
    return lineRecord(layout, history, curveFitOf(fit), period);
}

Record curveRecord(const Layout& layout, const SalesHistory& history, const CurveFit& fit,
                   std::optional<Period> period) {
    using enum Parameter;
    FittedCells cells(layout, history, period, fit.warnings);
    cells.set(CurrentPrice, fit.price);
    cells.set(detail::observationsColumn, static_cast<double>(fit.observations));
    if (!fit.demand) {
        return cells.record();
    }
    const OptionInfo& curves = describe(Option::DemandCurve);
    cells.setText(curves.column, curves.values[static_cast<std::size_t>(fit.curve)].word);
    cells.set(CurrentDemand, fit.demand);
    cells.set(Elasticity, fit.elasticity);
    cells.set(PatternDemand, fit.patternDemand);
    cells.set(PatternIndex, fit.patternIndex);
    // The shelf may have been empty ever since today's price was set.
    const Interval prices = fit.prices.including(fit.price.value_or(fit.prices.low));
    cells.set(MinPrice, prices.low);
    cells.set(MaxPrice, prices.high);
    cells.set(detail::lowestSeenColumn, prices.low);
    cells.set(detail::highestSeenColumn, prices.high);
    // The model has no random demand with a pattern.
    if (fit.pattern != PatternFinding::Found) {
        cells.set(detail::deviationColumn, fit.deviation);
    }
    cells.set(detail::elasticityErrorColumn, fit.elasticityError);
    cells.set(detail::rSquaredColumn, fit.rSquared);
    cells.set(detail::forecastErrorColumn, fit.forecastError);
    return cells.record();
}

std::vector<std::string> remarksOn(const SalesHistory& history, const DemandFit& fit) {
    return remarksOn(history, curveFitOf(fit));
}

std::vector<std::string> remarksOn(const SalesHistory& history, const CurveFit& fit) {
    std::vector<std::string> remarks = remarksOnHistory(history, fit.warnings, fit.pattern);
    if (fit.controls != Controls()) {
        remarks.push_back(controlsInWords(fit));
    }
    return remarks;
}

} // namespace pricelot
