#include "core/solver/figures.h"

namespace pricelot {
namespace {

template <double Outcome::*Member> std::optional<double> ofBest(const Advice& advice) {
    if (!advice.solution.best) {
        return std::nullopt;
    }
    return *advice.solution.best.*Member;
}

template <double Comparison::*Member> std::optional<double> ofToday(const Advice& advice) {
    if (!advice.today) {
        return std::nullopt;
    }
    return *advice.today.*Member;
}

std::optional<double> reorderPointOf(const Advice& advice) { return advice.reorderPoint; }

template <auto Member> std::optional<double> ofPolicy(const Advice& advice) {
    if (!advice.solution.best) {
        return std::nullopt;
    }
    return advice.solution.best->policy.*Member;
}

std::vector<Parameter> breakQuantities() {
    std::vector<Parameter> inputs;
    std::ranges::transform(breakInputs(), std::back_inserter(inputs), &BreakInputs::quantity);
    return inputs;
}

} // namespace

std::span<const FigureInfo> furtherFigures() {
    using enum Parameter;
    using enum Dimension;
    static const std::vector<FigureInfo> table{
        {"reorder_point", "Reorder point", Goods, {LeadTime, DemandSd, LeadTimeSd}, reorderPointOf},
        {"current_profit_rate",
         "Today's profit",
         MoneyRate,
         {CurrentPrice, CurrentOrderQuantity},
         ofToday<&Comparison::profit>},
        {"profit_gain", "Gain", MoneyRate, {CurrentPrice, CurrentOrderQuantity}, ofToday<&Comparison::gain>},
        {"paid_unit_cost", "Paid per unit", Price, breakQuantities(), ofBest<&Outcome::paidUnitCost>},
        {"spoiled_per_period", "Spoiled", GoodsRate, {SpoilageRate}, ofBest<&Outcome::spoiled>},
        {"lost_per_period", "Lost sales", GoodsRate, {LostShare}, ofBest<&Outcome::lost>},
        {"planned_safety_stock", "Safety stock", Goods, {DemandSd, LeadTimeSd}, ofBest<&Outcome::safetyStock>},
        {"achieved_service_level",
         "Cycles without a shortage",
         Share,
         {DemandSd, LeadTimeSd, ServiceLevel},
         ofBest<&Outcome::serviceLevel>},
        {"achieved_fill_rate",
         "Served from the shelf",
         Share,
         {DemandSd, LeadTimeSd, FillRate},
         ofBest<&Outcome::fillRate>},
        {"emissions_per_period",
         "Emissions",
         EmissionsRate,
         {CarbonPerUnit, CarbonPerOrder, CarbonPerHolding},
         ofBest<&Outcome::emissions>},
        {"advertising_spend", "Advertising", MoneyRate, {AdvertisingLift}, ofPolicy<&Policy::advertising>},
        {"deliveries_per_batch", "Deliveries per batch", Pure, {WarehouseOrderCost}, ofPolicy<&Policy::deliveries>},
    };
    return table;
}

} // namespace pricelot
