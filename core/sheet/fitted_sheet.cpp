#include "core/sheet/fitted_sheet.h"

#include "core/sheet/detail/columns.h"

namespace pricelot {

using enum Parameter;

Layout fittedLayout() {
    Layout layout;
    layout.ensure({Role::Name});
    for (const Parameter parameter :
         {BaseDemand, PriceSensitivity, PatternDemand, PatternIndex, MinPrice, MaxPrice, CurrentPrice, UnitCost}) {
        layout.ensure(Field::of(parameter));
    }
    layout.ensure({Role::TimeUnit});
    for (const std::string_view header : detail::statisticColumns) {
        layout.columns.push_back({std::string(header), {Role::Statistic}, layout.cellCount++});
    }
    layout.columns.push_back({std::string(detail::fitWarningColumn), {Role::Text}, layout.cellCount++});
    return layout;
}

Record fittedRecord(const Layout& layout, const SalesHistory& history, const DemandFit& fit,
                    std::optional<Period> period) {
    Record cells;
    const auto setText = [&](std::string_view header, std::string_view text) {
        cells.set(std::ranges::find(layout.columns, header, &Column::header)->cell, text);
    };
    const auto setNumber = [&](std::string_view header, std::optional<double> value) {
        setText(header, value ? numberText(*value, layout.mark) : "");
    };
    const auto setInput = [&](Parameter parameter, std::optional<double> value) {
        setNumber(describe(parameter).column, value);
    };
    setText(columnOf({Role::Name}), history.name);
    if (!fit.observations.empty()) {
        setInput(BaseDemand, fit.demand.base);
        setInput(PriceSensitivity, fit.demand.sensitivity);
        setInput(PatternDemand, fit.demand.pattern);
        setInput(PatternIndex, fit.demand.index);
        setInput(MinPrice, fit.prices.low);
        setInput(MaxPrice, fit.prices.high);
    }
    setInput(CurrentPrice, fit.latestPrice);
    setInput(UnitCost, history.latestUnitCost);
    setText(columnOf({Role::TimeUnit}), period ? nameOf(*period) : "");
    setNumber(detail::observationsColumn, static_cast<double>(fit.observations.size()));
    setNumber(detail::slopeErrorColumn, fit.sensitivityError);
    setNumber(detail::rSquaredColumn, fit.rSquared);
    std::string warnings;
    for (const FitWarning warning : fit.warnings) {
        warnings.append(warnings.empty() ? "" : "; ").append(inWords(warning));
    }
    setText(detail::fitWarningColumn, warnings);
    return cells;
}

std::vector<std::string> remarksOn(const SalesHistory& history, const DemandFit& fit) {
    std::vector<std::string> remarks;
    remarks.reserve(fit.warnings.size());
    for (const FitWarning warning : fit.warnings) {
        remarks.emplace_back(inWords(warning));
    }
    const auto leftOut = [&](std::size_t count, const std::string& what) {
        if (count > 0) {
            remarks.push_back(std::to_string(count) + " " + what + (count == 1 ? " was" : "s were") + " left out");
        }
    };
    leftOut(fit.outOfStockPeriods, "out-of-stock period");
    leftOut(history.unreadableRows, "unreadable row");
    if (const auto count =
            std::ranges::count_if(fit.observations, [](const Observation& each) { return each.units < 0; })) {
        remarks.push_back("returns exceed sales in " + std::to_string(count) +
                          " of the periods fitted; remove those rows if they are errors");
    }
    if (fit.pattern != PatternFinding::NoDeliveries) {
        remarks.emplace_back(inWords(fit.pattern));
    }
    return remarks;
}

} // namespace pricelot
