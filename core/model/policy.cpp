#include "core/model/policy.h"

#include <array>

namespace pricelot {
namespace {

constexpr auto costTable = std::to_array<CostInfo>({
    {ProfitPart::Ordering, &CashFlow::ordering, translatable("Ordering")},
    {ProfitPart::Holding, &CashFlow::holding, translatable("Holding")},
    {ProfitPart::Waiting, &CashFlow::waiting, translatable("Waiting")},
    {ProfitPart::Spoilage, &CashFlow::spoilage, translatable("Spoilage")},
    {ProfitPart::LostSales, &CashFlow::lostSales, translatable("Lost goodwill")},
    {ProfitPart::Interest, &CashFlow::interest, translatable("Interest")},
    {ProfitPart::Defects, &CashFlow::defects, translatable("Defects")},
    {ProfitPart::Carbon, &CashFlow::carbon, translatable("Carbon")},
    {ProfitPart::Advertising, &CashFlow::advertising, translatable("Advertising")},
    {ProfitPart::Warehouse, &CashFlow::warehouse, translatable("Warehouse")},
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
        {Result::Price, "optimal_price", translatable("Price"), "s", Dimension::Price},
        {Result::OrderQuantity, "order_quantity", translatable("Order"), "Q", Dimension::Goods},
        {Result::BackorderLevel, "backorder_level", translatable("Backorders"), "b", Dimension::Goods},
        {Result::MaxInventory, "max_inventory", translatable("Peak stock"), "Im", Dimension::Goods},
        {Result::StockoutTime, "stockout_time", translatable("Stock lasts"), "τ", Dimension::Time},
        {Result::CycleTime, "cycle_time", translatable("Cycle"), "T", Dimension::Time},
        {Result::Profit, "profit_rate", translatable("Profit"), "TP", Dimension::MoneyRate},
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
