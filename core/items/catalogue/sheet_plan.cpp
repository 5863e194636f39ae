#include "core/items/catalogue/sheet_plan.h"

#include "core/items/catalogue/detail/planned_entry.h"
#include "core/items/catalogue/detail/shared_inputs.h"

namespace pricelot {
namespace {

using detail::RowLink;
using detail::SharedInputs;

bool isSummed(const RowLink& link) { return link.periodLength && link.hasPlansCurrency; }

void addTo(PlanTotals& totals, const Item& item, const std::optional<Outcome>& outcome, double profit) {
    totals.profit += profit;
    if (outcome) {
        totals.stockValue += stockValueOf(*outcome);
        totals.space += spaceOf(item, *outcome);
    }
}

/// What the items would earn if each paid the supplier's order cost on orders of its own.
std::vector<std::optional<double>> profitsOrderedSingly(const Catalogue& catalogue, Progress& progress) {
    std::vector<std::optional<double>> profits(catalogue.items.size());
    Progress ofSolves;
    parallelFor(profits.size(), ofSolves, [&](std::size_t i) {
        const CatalogueItem& each = catalogue.items[i];
        if (each.supplier && !progress.isCancelled()) {
            Item item = each.item;
            item.orderCost += catalogue.suppliers[*each.supplier].orderCost;
            profits[i] = valueOf(solve(item), Result::Profit);
        }
    });
    return profits;
}

/// From the rows themselves, so that they add up to it.
PlanSummary summaryOf(const std::vector<PlannedRow>& rows, const SharedInputs& shared, const CataloguePlan& plan,
                      const std::vector<std::optional<double>>& singly) {
    PlanSummary summary{.timeUnit = shared.timeUnit,
                        .currency = shared.currency,
                        .limits = shared.catalogue.limits,
                        .budgetWorth = plan.budgetWorth,
                        .spaceWorth = plan.spaceWorth,
                        .unmet = plan.unmet};
    double gap = plan.profitBound - plan.totals.profit;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const RowLink& link = shared.links[row];
        const Item& item = rows[row].entry->item;
        const Solution& solution = rows[row].entry->advice.solution;
        if (!isAnswered(solution.status) || !isSummed(link)) {
            ++(isAnswered(solution.status) ? summary.notSummed : summary.leftOut);
            continue;
        }
        const double period = rows[row].periodLength;
        const double profit = valueOf(solution, Result::Profit).value() / period;
        addTo(summary.totals, item, solution.best, profit);
        summary.withoutSpace += summary.limits.space < infinity && solution.best && !item.unitSpace ? 1U : 0U;
        if (!link.item) {
            addTo(summary.withoutLimits, item, solution.best, profit);
            gap += solution.profitBound / period - profit;
            continue;
        }
        const ItemPolicy& unlimited = plan.items[*link.item].withoutLimits;
        addTo(summary.withoutLimits, item, unlimited.outcome, unlimited.profit / period);
        if (const std::optional<double> alone = singly[*link.item]) {
            summary.jointSaving = summary.jointSaving.value_or(0) + (unlimited.profit - *alone) / period;
        }
    }
    summary.profitBound = summary.totals.profit + std::max(gap, 0.0);
    return summary;
}

} // namespace

bool mayLinkRows(const Layout& layout) {
    return std::ranges::any_of(linkingInputs, [&](Parameter input) {
        const Column* column = layout.find(Field::of(input));
        return column != nullptr && !column->isSpare;
    });
}

SheetPlan planSheet(const Layout& layout, std::span<const EntryPtr> entries, Progress& progress) {
    SharedInputs shared = detail::readSharedInputs(layout, entries);
    const CataloguePlan plan = makePlan(shared.catalogue, progress);
    const std::vector<std::optional<double>> singly = profitsOrderedSingly(shared.catalogue, progress);
    if (progress.isCancelled()) {
        return {};
    }
    SheetPlan result{.suppliers = std::move(shared.suppliers)};
    for (std::size_t i = 0; i < result.suppliers.size(); ++i) {
        result.suppliers[i].planned = plan.suppliers[i];
    }
    result.rows.reserve(entries.size());
    for (const RowLink& link : shared.links) {
        PlannedRow& row = result.rows.emplace_back(
            PlannedRow{entries[result.rows.size()], link.supplier, 0, link.periodLength.value_or(1)});
        if (link.problem) {
            Entry entry = *row.entry;
            refuse(entry, *link.problem);
            row.entry = std::make_shared<const Entry>(std::move(entry));
        } else if (link.item) {
            const bool isJoint = shared.catalogue.items[*link.item].supplier.has_value();
            detail::applyPlan(row, plan, plan.items[*link.item], isJoint ? &result.suppliers[*link.supplier] : nullptr);
        }
    }
    result.summary = summaryOf(result.rows, shared, plan, singly);
    return result;
}

std::vector<PlanTotals> profitAgainstBudget(const Layout& layout, std::span<const EntryPtr> entries,
                                            Progress& progress) {
    SharedInputs shared = detail::readSharedInputs(layout, entries);
    // Under a budget every row counts, whether or not it shares anything now.
    for (std::size_t row = 0; row < entries.size(); ++row) {
        const RowLink& link = shared.links[row];
        if (!link.item && !link.problem && isSummed(link) && isAnswered(entries[row]->advice.solution.status)) {
            shared.catalogue.items.push_back({entries[row]->item, std::nullopt, *link.periodLength});
        } else if (link.item && !isSummed(link)) {
            return {};
        }
    }
    return profitAgainstBudget(shared.catalogue, progress);
}

} // namespace pricelot
