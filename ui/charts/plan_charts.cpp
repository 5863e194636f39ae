#include "ui/charts/plan_charts.h"

#include "ui/text/clauses.h"

namespace pricelot {
namespace {

struct ComingOrder {
    std::size_t items = 0;
    double value = 0;
};

/// Today's order is number 0, and has every item.
ComingOrder comingOrder(const SheetPlan& plan, const SheetSupplier& supplier, std::int64_t number) {
    ComingOrder order;
    for (const std::size_t row : supplier.rows) {
        if (const PlannedRow& planned = plan.rows[row]; planned.multiple > 0 && number % planned.multiple == 0) {
            const Outcome& outcome = planned.entry->advice.solution.best.value();
            ++order.items;
            order.value += outcome.paidUnitCost * outcome.orderQuantity;
        }
    }
    return order;
}

/// Those that take the most money come first.
std::vector<const SheetSupplier*> scheduledSuppliers(const SheetPlan& plan) {
    std::vector<const SheetSupplier*> suppliers;
    for (const SheetSupplier& supplier : plan.suppliers) {
        if (supplier.planned.state == PlannedSupplier::State::Ordered) {
            suppliers.push_back(&supplier);
        }
    }
    std::ranges::stable_sort(suppliers, std::greater{},
                             [](const SheetSupplier* each) { return each->planned.orderValue / each->planned.cycle; });
    return suppliers;
}

} // namespace

Chart budgetChart(std::vector<PlanTotals> curve, const DocumentPlan& plan) {
    const PlanSummary& summary = plan.plan.summary;
    const Units units = plan.units();
    Chart chart{.title = Text::tr("Profit against budget"),
                .x = {units.title(Text::tr("Stock at its peak"), Dimension::Money)},
                .y = {units.title(Text::tr("Profit"), Dimension::MoneyRate)}};
    if (curve.empty()) {
        return chart;
    }
    if (!summary.unmet && summary.totals.stockValue > 0) {
        curve.push_back(summary.totals);
        chart.markers = {{{summary.totals.stockValue, summary.totals.profit},
                          Text::tr("Plan"),
                          Symbol::Diamond,
                          Ink::Text,
                          Qt::AlignBottom | Qt::AlignRight}};
    }
    std::ranges::sort(curve, {}, &PlanTotals::stockValue);
    Polyline line;
    for (const PlanTotals& point : curve) {
        // A larger budget can always keep the plan of a smaller one.
        line.push_back({point.stockValue, std::max(point.profit, line.empty() ? -infinity : line.back().y)});
    }
    line.push_back({1.1 * line.back().x, line.back().y});
    chart.x.range = {0, line.back().x};
    chart.series = {{Text::tr("Profit"), line, Ink::Best, Stroke::Solid, false}};
    chart.y.range = valueRange(chart.series, chart.x.range);
    return chart;
}

Chart calendarChart(const DocumentPlan& plan) {
    constexpr std::size_t mostSuppliers = 8;
    constexpr double mostOrders = 60;
    const Units units = plan.units();
    std::vector<const SheetSupplier*> suppliers = scheduledSuppliers(plan.plan);
    Chart chart{.title = suppliers.size() > mostSuppliers ? Text::tr("Orders from the largest suppliers")
                                                          : Text::tr("Orders from each supplier"),
                .x = {units.title(Text::tr("Time from today"), Dimension::Time)},
                .table = Table{{"supplier", "time", "items", "order_value"}}};
    suppliers.resize(std::min(suppliers.size(), mostSuppliers));
    if (suppliers.empty()) {
        return chart;
    }
    const auto [shortest, longest] =
        std::ranges::minmax(suppliers, {}, [](const SheetSupplier* each) { return each->planned.cycle; });
    const double horizon = std::min(4.2 * longest->planned.cycle, mostOrders * shortest->planned.cycle);
    const double halfWidth = std::min(horizon / 130, 0.35 * shortest->planned.cycle);
    chart.x.range = {-3 * halfWidth, horizon};
    chart.x.isExact = true;
    chart.y.range = {-0.5, static_cast<double>(suppliers.size()) - 0.5};
    std::ranges::reverse(suppliers);
    for (const SheetSupplier* supplier : suppliers) {
        const auto base = static_cast<double>(chart.y.categories.size()) - 0.35;
        const QString name = qText(supplier->name).simplified();
        const Units money{qText(supplier->currency)};
        const double largest = comingOrder(plan.plan, *supplier, 0).value;
        chart.y.categories << name;
        for (std::int64_t number = 0; static_cast<double>(number) * supplier->planned.cycle <= horizon; ++number) {
            const double time = static_cast<double>(number) * supplier->planned.cycle;
            const ComingOrder order = comingOrder(plan.plan, *supplier, number);
            const double height = 0.1 + (largest > 0 ? 0.6 * order.value / largest : 0);
            chart.blocks.push_back(
                {{time - halfWidth, time + halfWidth},
                 {base, base + height},
                 Ink::Best,
                 {},
                 Text::tr("%1, %2: %3 for about %4")
                     .arg(name,
                          time > 0 ? Text::tr("in %1", "a length of time").arg(units.amount(time, Dimension::Time))
                                   : Text::tr("today"),
                          countOfItems(order.items), money.amount(order.value, Dimension::Money))});
            chart.table->rows.push_back({supplier->name, time, static_cast<double>(order.items), order.value});
        }
    }
    return chart;
}

} // namespace pricelot
