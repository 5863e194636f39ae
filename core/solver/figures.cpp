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
        {"reorder_point", translatable("Reorder point"), Goods, {LeadTime, DemandSd, LeadTimeSd}, reorderPointOf},
        {"current_profit_rate",
         translatable("Today's profit"),
         MoneyRate,
         {CurrentPrice, CurrentOrderQuantity},
         ofToday<&Comparison::profit>},
        {"profit_gain",
         translatable("Gain"),
         MoneyRate,
         {CurrentPrice, CurrentOrderQuantity},
         ofToday<&Comparison::gain>},
        {"paid_unit_cost", translatable("Paid per unit"), Price, breakQuantities(), ofBest<&Outcome::paidUnitCost>},
        {"spoiled_per_period", translatable("Spoiled"), GoodsRate, {SpoilageRate}, ofBest<&Outcome::spoiled>},
        {"lost_per_period", translatable("Lost sales"), GoodsRate, {LostShare}, ofBest<&Outcome::lost>},
        {"planned_safety_stock",
         translatable("Safety stock"),
         Goods,
         {DemandSd, LeadTimeSd},
         ofBest<&Outcome::safetyStock>},
        {"achieved_service_level",
         translatable("Cycles without a shortage"),
         Share,
         {DemandSd, LeadTimeSd, ServiceLevel},
         ofBest<&Outcome::serviceLevel>},
        {"achieved_fill_rate",
         translatable("Served from the shelf"),
         Share,
         {DemandSd, LeadTimeSd, FillRate},
         ofBest<&Outcome::fillRate>},
        {"emissions_per_period",
         translatable("Emissions"),
         EmissionsRate,
         {CarbonPerUnit, CarbonPerOrder, CarbonPerHolding},
         ofBest<&Outcome::emissions>},
        {"advertising_spend",
         translatable("Advertising"),
         MoneyRate,
         {AdvertisingLift},
         ofPolicy<&Policy::advertising>},
        {"deliveries_per_batch",
         translatable("Deliveries per batch"),
         Pure,
         {WarehouseOrderCost},
         ofPolicy<&Policy::deliveries>},
    };
    return table;
}

} // namespace pricelot
