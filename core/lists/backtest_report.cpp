#include "core/lists/backtest_report.h"

#include "core/forecast/review.h"
#include "core/items/stock_columns.h"
#include "core/lists/detail/list_results.h"
#include "core/table/date_text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <cmath>

namespace pricelot {
namespace {

std::vector<Table::Cell> cellsOfCosts(const TrackedCosts& ours, const TrackedCosts& rule) {
    std::vector<Table::Cell> cells;
    for (const double figure : {ours.cost, ours.fillRate(), ours.meanStock, rule.cost, rule.fillRate(), rule.meanStock,
                                ours.lost, rule.lost}) {
        cells.push_back(detail::roundedCell(figure));
    }
    return cells;
}

} // namespace

ListBacktest backtestList(const Stocktake& stock, std::optional<Day> from, Progress& progress) {
    ListBacktest test{.places = std::vector<std::optional<std::size_t>>(stock.items.size())};
    Assortment replayed{{}, {}, stock.assortment.suppliers};
    std::vector<std::size_t> histories;
    for (std::size_t row = 0; row < stock.items.size(); ++row) {
        const ListedItem& item = stock.items[row];
        if (item.history && (item.standing == Standing::Ordered || item.standing == Standing::LongOutOfStock)) {
            test.places[row] = histories.size();
            histories.push_back(*item.history);
            replayed.lines.push_back(*stock.lineOf(row));
            // Its being out of stock now was not known then.
            if (item.standing == Standing::LongOutOfStock) {
                replayed.lines.back().item.maxOrder = stock.list.number(row, Parameter::MaxOrder);
            }
        }
    }
    if (histories.empty()) {
        throw SheetError(detail::say("no item of the list has sales to replay"));
    }
    ShopSales sales = stock.forecast->history.sales;
    for (const ListedItem& item : stock.items) {
        if (item.history) {
            std::fill_n(sales.items[*item.history].isOutOfStock.rbegin(), item.inferredStockouts, false);
        }
    }
    const std::int64_t first = sales.grid.periodOf(from.value_or(usualBacktestStart(sales)));
    if (first < 1 || first >= static_cast<std::int64_t>(sales.periods)) {
        throw SheetError(detail::say("a replay must start after the history's first period, and before its end on %1",
                                     isoText(sales.end())));
    }
    test.result = backtest(std::move(replayed), histories, sales, sales.grid.startOf(first), progress);
    return test;
}

void writeBacktest(const Stocktake& stock, const ListBacktest& test, const QString& path, CsvStyle style) {
    detail::writeListResults(
        stock, backtestColumns,
        [&](std::size_t row) {
            const std::optional<std::size_t> place = test.places[row];
            return place ? cellsOfCosts(test.result.pricelot.lines[*place], test.result.rule.lines[*place])
                         : std::vector<Table::Cell>();
        },
        path, style);
}

Table summaryOf(const Backtest& test) {
    Table table{{backtestColumns.begin(), backtestColumns.end()}, {cellsOfCosts(test.pricelot.total, test.rule.total)}};
    table.headers.emplace_back("rule_weeks");
    table.rows.front().emplace_back(test.ruleWeeks);
    return table;
}

Phrase verdictOn(const Backtest& test, Day today) {
    const TrackedCosts& ours = test.pricelot.total;
    const TrackedCosts& rule = test.rule.total;
    const auto money = [](double value) { return Amount{std::round(100 * value) / 100, Dimension::Money}; };
    const auto served = [](const TrackedCosts& costs) { return std::round(1000 * costs.fillRate()) / 10; };
    return {ours.cost < rule.cost
                ? translatable(
                      "from %1 on, Pricelot's orders would have cost %2 less than keeping %3 weeks of recent sales, "
                      "the best such rule in hindsight; they serve %4% of the demand from the shelf, and the rule %5%")
                : translatable("from %1 on, Pricelot's orders would have saved nothing: they cost %2 more than keeping "
                               "%3 weeks of recent sales, the best such rule in hindsight; they serve %4% of the "
                               "demand from the shelf, and the rule %5%"),
            {dateTerm(test.from, today), money(std::abs(rule.cost - ours.cost)), test.ruleWeeks, served(ours),
             served(rule)}};
}

} // namespace pricelot
