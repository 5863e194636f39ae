#include "core/solver/detail/conflicts.h"

#include "core/model/breaks.h"
#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/uncertainty.h"
#include "core/model/wording.h"
#include "core/solver/detail/general/box_search.h"
#include "core/solver/detail/methods.h"
#include "core/solver/detail/ridge/feasibility.h"
#include "core/solver/detail/ridge/paper_form.h"

namespace pricelot::detail {
namespace {

bool isInfeasible(const Item& item) {
    Region region = regionOf(item);
    if (const std::optional<Item> paperForm = paperFormOf(item, region)) {
        return tighten(*paperForm, region, thoroughRounds) == Feasibility::Infeasible;
    }
    return hasNoPolicy(item, region);
}

std::vector<Phrase> withValues(const Item& item, const std::vector<Parameter>& inputs) {
    std::vector<Phrase> parts;
    parts.reserve(inputs.size());
    for (const Parameter input : inputs) {
        parts.push_back(withValue(item, input));
    }
    return parts;
}

Phrase::Term chokePriceTerm(const Item& item) {
    const Amount price{chokePrice(item), Dimension::Price};
    if (usesTodaysSales(item)) {
        return Phrase{translatable("%1, the price at which this %2 leaves no demand"), {price, Parameter::Elasticity}}
            .asTerm();
    }
    return Phrase{translatable("%1, the price at which base demand vanishes (%2 / %3)"),
                  {price, Parameter::BaseDemand, Parameter::PriceSensitivity}}
        .asTerm();
}

Phrase::Term lowestCostTerm(const Item& item) { return withValue(item, lowestCostInput(item)).asTerm(); }

Item withoutCostFloor(const Item& item) {
    // Holding must still cost something, though how much has no bearing on what is feasible.
    Item free = withoutBreaks(item);
    free.unitCost = 0;
    free.holdingCost = 1;
    free.defectRefund.reset();
    return free;
}

/// Six digits, and never less than the value.
double roundedUp(double value) {
    const double rounded = roundToDigits(value, 6);
    if (rounded >= value) {
        return rounded;
    }
    return roundToDigits(rounded + std::pow(10.0, std::floor(std::log10(value)) - 5), 6);
}

/// The nearest cap and production rate that all the item's other rules allow.
void addRemedies(Solution& solution, const Item& item) {
    const auto isCulprit = [&](Parameter input) { return std::ranges::count(solution.culprits, input) > 0; };
    const auto suggest = [&](Parameter input, double value) {
        if (isAllowed(input, value) && value > valueOf(item, input) && !isInfeasible(with(item, input, value))) {
            solution.explain({translatable("the lowest %1 that would work is %2"), {input, value}});
        }
    };
    if (isCulprit(Parameter::MaxEmissions)) {
        if (const std::optional<Outcome> cleanest = cleanestPolicy(item)) {
            suggest(Parameter::MaxEmissions, roundedUp(std::max(cleanest->emissions, magnitudes.low)));
        }
    }
    if (isCulprit(Parameter::ProductionRate)) {
        Region region = regionOf(item);
        snap(region.price, region.prices);
        const double demand =
            std::max(meanDemand(item, region.price.high), soundShare(item) * region.quantity.low / region.cycle.high);
        suggest(Parameter::ProductionRate, roundedUp(*item.productionRate * demand / capacityOf(item)));
    }
}

/// What the model itself adds to the clash, if the rules alone would be compatible.
void addBackground(Solution& solution, const Item& reduced) {
    if (!allowsShortage(reduced) && !isInfeasible(with(reduced, Parameter::BackorderCost, 1))) {
        solution.explain({translatable("backorders are forbidden (%1 inf)"), {Parameter::BackorderCost}});
    }
    if (assumesServiceLevel(reduced)) {
        solution.explain({translatable("a %1 of %2 is assumed"), {Parameter::ServiceLevel, assumedServiceLevel}});
    }
    const Region region = regionOf(reduced);
    if (keepsTodaysPrice(reduced) && region.price.width() < 0) {
        solution.explain({translatable("without an %1 the price stays at %2"),
                          {Parameter::Elasticity, withValue(reduced, Parameter::CurrentPrice).asTerm()}});
    }
    if (!isInfeasible(withoutCostFloor(reduced))) {
        solution.explain({translatable("the price may not be below %1"), {lowestCostTerm(reduced)}});
    }
    if (region.price.low > chokePrice(reduced) ||
        (region.prices && region.prices->atOrAbove(region.price.low) > chokePrice(reduced))) {
        solution.explain({translatable("the price may not be above %1"), {chokePriceTerm(reduced)}});
    } else if ((region.quantity != unlimited && region.cycle != unlimited) ||
               meanDemand(reduced, region.price.high) > region.demand.high) {
        const Amount least{meanDemand(reduced, region.price.high)};
        const Amount most{highestDemand(reduced, region)};
        const bool isOneRate = roundedText(least.value) == roundedText(most.value);
        solution.explain({isOneRate ? translatable("the item sells %2 units a period")
                                    : translatable("the item sells %1 to %2 units a period"),
                          {least, most}});
    }
}

} // namespace

bool costsMoreThanAnyonePays(const Item& item) {
    return exceeds(lowestUnitCost(item) / netShare(item), chokePrice(item));
}

Solution explainConflict(const Item& item) {
    Solution solution{.status = Status::Infeasible};
    if (costsMoreThanAnyonePays(item)) {
        solution.explain({translatable("%1 is above %2"), {lowestCostTerm(item), chokePriceTerm(item)}});
        solution.culprits = {Parameter::UnitCost};
        return solution;
    }
    // Drop each rule that the conflict survives without. A fixed price may lie below cost, so dropping
    // it must not bring in the cost as a new floor.
    Item reduced = item.fixedPrice ? withoutCostFloor(item) : item;
    for (const ParameterInfo& rule : ruleParameters()) {
        if (!valueOf(reduced, rule.id)) {
            continue;
        }
        // Neither half of a price ladder can be dropped alone: that would give other prices, not more.
        const Item relaxed = withoutRule(reduced, rule.id == Parameter::PriceEnding ? Parameter::PriceStep : rule.id);
        if (isInfeasible(relaxed)) {
            reduced = relaxed;
        } else {
            solution.culprits.push_back(rule.id);
        }
    }
    if (reduced.productionRate && !isInfeasible(with(reduced, Parameter::ProductionRate, {}))) {
        solution.culprits.push_back(Parameter::ProductionRate);
    }
    if (solution.culprits.empty()) {
        solution.status = Status::Invalid;
        solution.explain({translatable("the inputs force figures beyond the numbers that there is room for")});
        return solution;
    }
    solution.explain({solution.culprits.size() > 1 ? translatable("no policy obeys %1 together")
                                                   : translatable("no policy obeys %1"),
                      {withValues(item, solution.culprits)}});
    addBackground(solution, reduced);
    addRemedies(solution, item);
    return solution;
}

Solution unmatchedLadders(const Item& item, bool isProved) {
    Solution solution{.status = isProved ? Status::Infeasible : Status::Invalid};
    for (const Parameter rule : {Parameter::PriceStep, Parameter::PriceEnding, Parameter::PackSize, Parameter::MinCycle,
                                 Parameter::MaxCycle}) {
        if (valueOf(item, rule)) {
            solution.culprits.push_back(rule);
        }
    }
    solution.explain(
        {isProved ? translatable("no price sells whole packs under %1; widen the cycle limits")
                  : translatable(
                        "the search reached its work limit without a price that sells whole packs under %1; widen the "
                        "cycle limits"),
         {withValues(item, solution.culprits)}});
    return solution;
}

} // namespace pricelot::detail
