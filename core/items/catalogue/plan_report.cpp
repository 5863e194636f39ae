#include "core/items/catalogue/plan_report.h"

#include "core/items/catalogue/detail/planned_entry.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

namespace pricelot {
namespace {

using Findings = std::vector<Phrase>;

Amount moneyRate(double value) { return {value, Dimension::MoneyRate}; }

void addWhatGivesWay(Findings& findings, const Layout& layout, const SheetPlan& plan) {
    const auto nameOf = [&](const PlannedRow* row) { return layout.text(row->entry->cells, {Role::Name}); };
    std::vector<const PlannedRow*> rows;
    for (const PlannedRow& row : plan.rows) {
        if (row.stockGivenUp > 1e-6 * plan.summary.withoutLimits.stockValue / static_cast<double>(plan.rows.size())) {
            rows.push_back(&row);
        }
    }
    std::ranges::sort(rows, {}, [&](const PlannedRow* row) { return std::pair(-row->stockGivenUp, nameOf(row)); });
    Findings names;
    for (const PlannedRow* row : std::span(rows).first(std::min<std::size_t>(rows.size(), 3))) {
        names.push_back({"%1", {detail::inQuotes(nameOf(row))}});
    }
    if (!names.empty()) {
        findings.push_back({translatable("the most stock is given up by %1"), {names}});
    }
}

/// Beside suppliers that have terms, one without any may be a slip in a name.
void addSuppliersWithoutTerms(Findings& findings, const SheetPlan& plan) {
    constexpr std::size_t mostNamed = 5;
    Findings names;
    for (const SheetSupplier& supplier : plan.suppliers) {
        if (!supplier.terms.areShared()) {
            names.push_back({"%1", {detail::inQuotes(supplier.name)}});
        }
    }
    if (names.empty() || names.size() == plan.suppliers.size()) {
        return;
    }
    if (names.size() > mostNamed) {
        names.resize(mostNamed);
        names.push_back({translatable("more")});
    }
    findings.push_back(
        {translatable("with no order cost and no minimum, the items from %1 are ordered singly"), {names}});
}

void addLimits(Findings& findings, const Layout& layout, const SheetPlan& plan) {
    const PlanSummary& summary = plan.summary;
    const double cost = summary.withoutLimits.profit - summary.totals.profit;
    if (!(cost > 0) || moneyRate(cost).isTrifle()) {
        findings.push_back({translatable("the limits cost nothing")});
        return;
    }
    findings.push_back({translatable("the limits cost %1"), {moneyRate(cost)}});
    // Each further unit earns less than the last, and all of them no more than the limits cost.
    if (summary.budgetWorth > 0) {
        findings.push_back({translatable("%1 more of budget would earn up to %2"),
                            {Amount{1000, Dimension::Money}, moneyRate(std::min(1000 * summary.budgetWorth, cost))}});
    }
    if (summary.spaceWorth >= Amount::smallest) {
        findings.push_back({translatable("one more unit of space would earn about %1"),
                            {moneyRate(std::min(summary.spaceWorth, cost))}});
    }
    addWhatGivesWay(findings, layout, plan);
}

} // namespace

std::span<const std::string_view> planColumnsFor(const Layout& layout) {
    const Column* column = layout.find({Role::Supplier});
    return std::span(planColumns).first(column != nullptr && !column->isSpare ? planColumns.size() : 0);
}

Figures planFiguresOf(const Layout& layout, const SheetPlan& plan, const PlannedRow& row) {
    if (row.multiple == 0) {
        return Figures(planColumnsFor(layout).size());
    }
    return {static_cast<double>(row.multiple),
            plan.suppliers.at(row.supplier.value()).planned.cycle / row.periodLength};
}

std::vector<Phrase> findingsOf(const Layout& layout, const SheetPlan& plan) {
    const PlanSummary& summary = plan.summary;
    if (summary.unmet) {
        return {detail::phraseOf(*summary.unmet)};
    }
    Findings findings;
    if (summary.jointSaving == 0 || moneyRate(summary.jointSaving.value_or(0)).isTrifle()) {
        findings.push_back({translatable("ordering together costs the same as ordering singly")});
    } else if (summary.jointSaving > 0) {
        findings.push_back(
            {translatable("ordering together saves %1 over ordering singly"), {moneyRate(*summary.jointSaving)}});
    } else if (summary.jointSaving) {
        findings.push_back(
            {translatable("keeping to the suppliers' schedules and minimums costs %1 more than ordering singly"),
             {moneyRate(-*summary.jointSaving)}});
    }
    addSuppliersWithoutTerms(findings, plan);
    if (summary.limits != StockLimits()) {
        addLimits(findings, layout, plan);
    }
    const auto count = [&](std::string_view pattern, std::size_t rows) {
        if (rows > 0) {
            findings.push_back({pattern, {static_cast<double>(rows)}});
        }
    };
    count(translatable("rows left out, because they have no answer: %1"), summary.leftOut);
    count(translatable("rows not in these totals, because of their currency or time unit: %1"), summary.notSummed);
    count(translatable("items that take no space, because none is given for them: %1"), summary.withoutSpace);
    return findings;
}

Table summaryTable(const Layout& layout, const SheetPlan& plan) {
    const PlanSummary& summary = plan.summary;
    Table table{.rows = {{}}};
    const auto add = [&](const char* header, Table::Cell cell) {
        table.headers.emplace_back(header);
        table.rows.front().push_back(std::move(cell));
    };
    const bool hasPlan = !summary.unmet && (plan.rows.empty() || summary.leftOut < plan.rows.size());
    const auto addFigure = [&](const char* header, std::optional<double> figure) {
        add(header, hasPlan ? figure : std::nullopt);
    };
    const auto least = [&](Parameter limit) {
        return summary.unmet && summary.unmet->limit == limit ? std::optional(summary.unmet->least) : std::nullopt;
    };
    addFigure("profit_rate", summary.totals.profit);
    addFigure("profit_bound", summary.profitBound);
    addFigure("stock_value", summary.totals.stockValue);
    addFigure("space_used", summary.totals.space);
    addFigure("budget_worth", summary.budgetWorth);
    addFigure("space_worth", summary.spaceWorth);
    addFigure("gap", summary.profitBound - summary.totals.profit);
    addFigure("joint_saving", summary.jointSaving);
    addFigure("cost_of_limits", std::max(0.0, summary.withoutLimits.profit - summary.totals.profit));
    add("least_stock_budget", least(Parameter::StockBudget));
    add("least_space_limit", least(Parameter::SpaceLimit));
    add("rows_left_out", static_cast<double>(summary.leftOut));
    add("time_unit", summary.timeUnit);
    add("currency", summary.currency);
    add("message", messageOf(findingsOf(layout, plan)));
    return table;
}

} // namespace pricelot
