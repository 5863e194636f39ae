#include "core/solver/detail/conflicts.h"

#include "core/model/detail/unit_costs.h"
#include "core/model/formulas.h"
#include "core/model/wording.h"
#include "core/solver/detail/region.h"

namespace pricelot::detail {
namespace {

bool isInfeasible(const Item& item) {
    Region region = regionOf(item);
    return tighten(item, region, thoroughRounds) == Feasibility::Infeasible;
}

std::string listWithValues(const Item& item, const std::vector<Parameter>& inputs) {
    std::vector<std::string> parts;
    parts.reserve(inputs.size());
    for (const Parameter input : inputs) {
        parts.push_back(std::string(describe(input).column) + " " + exactText(valueOf(item, input).value_or(0)));
    }
    return listInWords(parts);
}

std::string chokePriceInWords(const Item& item) {
    return roundedText(chokePrice(item)) +
           ", the price at which base demand vanishes (base_demand / price_sensitivity)";
}

/// What the model itself adds to the clash, if the rules alone would be compatible.
std::string background(const Item& reduced) {
    std::string text;
    if (reduced.backorderCost == infinity && !isInfeasible(with(reduced, Parameter::BackorderCost, 1))) {
        text += "; backorders are forbidden (backorder_cost inf)";
    }
    if (!isInfeasible(with(reduced, Parameter::UnitCost, 0))) {
        text += "; the price may not be below unit_cost " + exactText(reduced.unitCost);
    }
    const Region region = regionOf(reduced);
    if (region.price.low > chokePrice(reduced) ||
        (region.prices && region.prices->atOrAbove(region.price.low) > chokePrice(reduced))) {
        text += "; the price may not be above " + chokePriceInWords(reduced);
    } else if (region.quantity != Interval{0, infinity} && region.cycle != Interval{0, infinity}) {
        const std::string least = roundedText(salesAt(reduced, region.price.high));
        const std::string most = roundedText(salesAt(reduced, region.price.low));
        text += "; the item sells " + (least == most ? most : least + " to " + most) + " units a period";
    }
    return text;
}

} // namespace

bool costsMoreThanAnyonePays(const Item& item) { return item.unitCost > chokePrice(item) * (1 + slack); }

Solution explainConflict(const Item& item) {
    Solution solution{.status = Status::Infeasible};
    if (costsMoreThanAnyonePays(item)) {
        solution.message = "unit_cost " + exactText(item.unitCost) + " is above " + chokePriceInWords(item);
        solution.culprits = {Parameter::UnitCost};
        return solution;
    }
    // Drop each rule that the conflict survives without. A fixed price may lie below cost, so dropping
    // it must not bring in the cost as a new floor.
    Item reduced = item.fixedPrice ? with(item, Parameter::UnitCost, 0) : item;
    for (const ParameterInfo& rule : ruleParameters()) {
        if (!valueOf(reduced, rule.id)) {
            continue;
        }
        // Neither half of a price ladder can be dropped alone: that would give other prices, not more.
        const bool isLadder = rule.id == Parameter::PriceStep || rule.id == Parameter::PriceEnding;
        const Item relaxed = isLadder ? with(with(reduced, Parameter::PriceStep, {}), Parameter::PriceEnding, {})
                                      : with(reduced, rule.id, {});
        if (isInfeasible(relaxed)) {
            reduced = relaxed;
        } else {
            solution.culprits.push_back(rule.id);
        }
    }
    solution.message = "no policy obeys " + listWithValues(item, solution.culprits) +
                       (solution.culprits.size() > 1 ? " together" : "") + background(reduced);
    return solution;
}

Solution unmatchedLadders(const Item& item) {
    Solution solution{.status = Status::Infeasible};
    for (const Parameter rule : {Parameter::PriceStep, Parameter::PriceEnding, Parameter::PackSize, Parameter::MinCycle,
                                 Parameter::MaxCycle}) {
        if (valueOf(item, rule)) {
            solution.culprits.push_back(rule);
        }
    }
    solution.message = "the search reached its work limit without a price that sells whole packs under " +
                       listWithValues(item, solution.culprits) + "; widen the cycle limits";
    return solution;
}

} // namespace pricelot::detail
