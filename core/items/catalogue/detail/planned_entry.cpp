#include "core/items/catalogue/detail/planned_entry.h"

#include "core/model/formulas.h"
#include "core/model/uncertainty.h"
#include "core/model/wording.h"
#include "core/solver/subproblem.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

namespace pricelot::detail {
namespace {

Phrase whyItHasNoPlace(const CataloguePlan& plan, const SheetSupplier* supplier) {
    using enum PlannedSupplier::State;
    if (supplier != nullptr && supplier->planned.state == MinValueOutOfReach) {
        return {translatable("within the rules of its items, no order from %1 reaches the %2 of %3"),
                {inQuotes(supplier->name), Parameter::SupplierMinValue, supplier->terms.minValue}};
    }
    if (supplier != nullptr && supplier->planned.state == NoCommonCycle) {
        return {translatable("the rules of the items from %1 leave no cycle that suits them all"),
                {inQuotes(supplier->name)}};
    }
    if (plan.unmet) {
        return phraseOf(*plan.unmet);
    }
    return {translatable("it has no policy on a fixed schedule, so it cannot be on its supplier's orders")};
}

bool differ(double a, double b) { return std::abs(a - b) > 1e-3 * std::max(std::abs(a), std::abs(b)); }

void remarkOnLimits(std::vector<Phrase>& remarks, const PlannedItem& planned) {
    const std::optional<Outcome>& now = planned.policy.outcome;
    const std::optional<Outcome>& free = planned.withoutLimits.outcome;
    if (free && !now) {
        remarks.push_back({translatable("the limits leave it out; without them it would earn %1"),
                           {Amount{planned.withoutLimits.profit, Dimension::MoneyRate}}});
    }
    if (!free || !now) {
        return;
    }
    if (differ(now->maxInventory, free->maxInventory)) {
        remarks.push_back(
            {translatable("under the limits its stock peaks at %1 and not %2"),
             {Amount{now->maxInventory, Dimension::Goods}, Amount{free->maxInventory, Dimension::Goods}}});
    }
    if (differ(now->policy.price, free->policy.price)) {
        remarks.push_back(
            {translatable("under the limits its price is %1 and not %2"),
             {Amount{now->policy.price, Dimension::Price}, Amount{free->policy.price, Dimension::Price}}});
    }
}

void remarkOnSchedule(std::vector<Phrase>& remarks, const Item& item, const PlannedRow& row,
                      const SheetSupplier& supplier) {
    const Amount cycle{supplier.planned.cycle / row.periodLength, Dimension::Time};
    if (row.multiple == 1) {
        remarks.push_back(
            {translatable("it is on each order from %1, placed every %2"), {inQuotes(supplier.name), cycle}});
    } else {
        remarks.push_back({translatable("it is on one in %3 of the orders from %1, placed every %2"),
                           {inQuotes(supplier.name), cycle, static_cast<double>(row.multiple)}});
    }
    if (item.packSize) {
        remarks.push_back({translatable("on a schedule the quantity varies, so its %1 is left to each day's order"),
                           {Parameter::PackSize}});
    }
}

/// Today's price is tried on the planned orders, unless today's order is given too. It bears the same share of the
/// supplier's cost.
std::optional<Comparison> todayBeside(const Entry& alone, const Item& item, const ItemPolicy& planned) {
    std::optional<Comparison> today = alone.advice.today;
    if (planned.outcome && item.currentPrice && !item.currentOrderQuantity) {
        const Outcome& best = *planned.outcome;
        if (best.policy.price == item.currentPrice) {
            return Comparison{best, planned.profit};
        }
        Subproblem onPlannedOrders{.terms = item.plan};
        if (!item.plan.isJoint) {
            onPlannedOrders.orders = {best.orderQuantity, best.orderQuantity};
        }
        if (const std::optional<Outcome> outcome = solveSubproblem(atTodaysPrice(item), onPlannedOrders).best) {
            today = {outcome, outcome->cash.profit};
        }
    }
    if (today) {
        today->profit -= planned.supplierShare;
    }
    return today;
}

Advice adviceFor(const Entry& alone, const Item& item, const PlannedItem& planned) {
    const std::optional<Outcome>& best = planned.policy.outcome;
    Advice advice{
        .solution = {
            .status = Status::DoNotStock, .best = best, .profitBound = infinity, .proof = alone.advice.solution.proof}};
    if (best) {
        advice.solution.status = best->cash.profit < 0 ? Status::Unprofitable : Status::Optimal;
        if (item.leadTime || isRandom(item)) {
            advice.reorderPoint = reorderPoint(item, *best, item.leadTime.value_or(0));
        }
    }
    if (const std::optional<Outcome>& own = alone.advice.solution.best;
        best && own && !item.plan.isJoint && best->policy == own->policy) {
        advice.bindingRules = alone.advice.bindingRules;
        advice.breaks = alone.advice.breaks;
    }
    advice.today = todayBeside(alone, item, planned.policy);
    if (advice.today) {
        advice.today->gain = planned.policy.profit - advice.today->profit;
    }
    return advice;
}

} // namespace

Phrase phraseOf(const UnmetLimit& unmet) {
    // Rounded up, so that the figure would do as it stands.
    const double least = roundToDigits(unmet.least * (1 + 1e-5), 6);
    return {translatable("the %1 cannot be met: the least that would do is %2"), {unmet.limit, least}};
}

void applyPlan(PlannedRow& row, const CataloguePlan& plan, const PlannedItem& planned, const SheetSupplier* supplier) {
    Entry entry = *row.entry;
    if (!planned.hasPlace) {
        refuse(entry, whyItHasNoPlace(plan, supplier), Status::Infeasible);
        row.entry = std::make_shared<const Entry>(std::move(entry));
        return;
    }
    const std::optional<Outcome>& best = planned.policy.outcome;
    row.multiple = planned.multiple;
    if (supplier != nullptr && best) {
        entry.item.plan.isJoint = true;
        entry.item.minCycle = entry.item.maxCycle = best->policy.timing.cycle;
        remarkOnSchedule(entry.planRemarks, entry.item, row, *supplier);
    } else if (supplier != nullptr && !planned.withoutLimits.outcome) {
        entry.planRemarks.push_back(
            {translatable("it does not pay on the orders from %1"), {inQuotes(supplier->name)}});
    }
    remarkOnLimits(entry.planRemarks, planned);
    if (const std::optional<Outcome>& free = planned.withoutLimits.outcome) {
        row.stockGivenUp = stockValueOf(*free) - (best ? stockValueOf(*best) : 0);
    }
    entry.advice = adviceFor(*row.entry, entry.item, planned);
    if (!best && !planned.withoutLimits.outcome && entry.planRemarks.empty()) {
        entry.advice.solution.reasons = row.entry->advice.solution.reasons;
    }
    entry.isAtEdgeOfData =
        entry.isAtEdgeOfData && best && best->policy.price == row.entry->advice.solution.best->policy.price;
    entry.advice.message = messageOf(remarksOf(entry));
    row.entry = std::make_shared<const Entry>(std::move(entry));
}

} // namespace pricelot::detail
