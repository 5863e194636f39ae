#include "core/model/policy.h"

#include <array>

namespace pricelot {
namespace {

constexpr auto costTable = std::to_array<CostInfo>({
    {ProfitPart::Ordering, &CashFlow::ordering, "Ordering"},
    {ProfitPart::Holding, &CashFlow::holding, "Holding"},
    {ProfitPart::Waiting, &CashFlow::waiting, "Waiting"},
    {ProfitPart::Spoilage, &CashFlow::spoilage, "Spoilage"},
    {ProfitPart::LostSales, &CashFlow::lostSales, "Lost goodwill"},
    {ProfitPart::Interest, &CashFlow::interest, "Interest"},
    {ProfitPart::Defects, &CashFlow::defects, "Defects"},
    {ProfitPart::Carbon, &CashFlow::carbon, "Carbon"},
    {ProfitPart::Advertising, &CashFlow::advertising, "Advertising"},
    {ProfitPart::Warehouse, &CashFlow::warehouse, "Warehouse"},
});

} // namespace

std::span<const CostInfo> inventoryCosts() { return costTable; }

double CashFlow::inventoryCost() const {
    double total = 0;
    for (const CostInfo& cost : costTable) {
        total += this->*cost.amount;
    }
    return total;
}

std::span<const ResultInfo> results() {
    static constexpr auto table = std::to_array<ResultInfo>({
        {Result::Price, "optimal_price", "Price", "s", Dimension::Price},
        {Result::OrderQuantity, "order_quantity", "Order", "Q", Dimension::Goods},
        {Result::BackorderLevel, "backorder_level", "Backorders", "b", Dimension::Goods},
        {Result::MaxInventory, "max_inventory", "Peak stock", "Im", Dimension::Goods},
        {Result::StockoutTime, "stockout_time", "Stock lasts", "τ", Dimension::Time},
        {Result::CycleTime, "cycle_time", "Cycle", "T", Dimension::Time},
        {Result::Profit, "profit_rate", "Profit", "TP", Dimension::MoneyRate},
    });
    return table;
}

const ResultInfo& describe(Result result) { return results()[static_cast<std::size_t>(result)]; }

double valueOf(const Outcome& outcome, Result result) {
    switch (result) {
    case Result::Price:
        return outcome.policy.price;
    case Result::OrderQuantity:
        return outcome.orderQuantity;
    case Result::BackorderLevel:
        return outcome.backorderLevel;
    case Result::MaxInventory:
        return outcome.maxInventory;
    case Result::StockoutTime:
        return outcome.policy.timing.stockout;
    case Result::CycleTime:
        return outcome.policy.timing.cycle;
    case Result::Profit:
        break;
    }
    return outcome.cash.profit;
}

} // namespace pricelot
