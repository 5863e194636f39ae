#include "core/studies/inputs.h"

#include "core/model/breaks.h"
#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/uncertainty.h"
#include "core/model/wording.h"
#include "core/solver/solve.h"
#include "core/studies/estimates.h"

namespace pricelot {
namespace {

using Changes = std::vector<InputChange>;

bool shapesProfit(const Item& item, const ParameterInfo& info) {
    return info.group == ParameterGroup::Demand || info.group == ParameterGroup::Costs ||
           (info.id == Parameter::CurrentPrice && usesTodaysSales(item)) ||
           (info.id == Parameter::LeadTime && isRandom(item));
}

bool belongsToOtherDemandForm(const Item& item, Parameter parameter) {
    if (usesTodaysSales(item)) {
        return leadOf(parameter) == Parameter::BaseDemand;
    }
    return parameter == Parameter::CurrentDemand || parameter == Parameter::Elasticity;
}

/// Today's point and elasticity on the item's line.
Changes changesToTodaysSales(const Item& item) {
    using enum Parameter;
    const PriceResponse line = priceResponseOf(item);
    double price = item.currentPrice.value_or(startingValue(item, CurrentPrice));
    if (line.at(price) == 0 && !line.ignoresPrice()) {
        price = roundToDigits(line.chokePrice() / 2, 2);
    }
    Changes changes{{BaseDemand},
                    {PriceSensitivity},
                    {CurrentPrice, price},
                    {CurrentDemand, roundToDigits(line.at(price) + item.patternDemand, 10)}};
    if (!line.ignoresPrice()) {
        changes.push_back({Elasticity, roundToDigits(line.elasticityAt(price), 10)});
    }
    return changes;
}

/// The line that touches the item's curve at today's price.
Changes changesToLine(Item item) {
    using enum Parameter;
    item.demandCurve = DemandCurve::Linear;
    item.elasticity = item.elasticity.value_or(startingValue(item, Elasticity));
    const PriceResponse line = priceResponseOf(item);
    return {{BaseDemand, roundToDigits(line.level, 10)},
            {PriceSensitivity, roundToDigits(line.sensitivity, 10)},
            {CurrentDemand},
            {Elasticity}};
}

} // namespace

std::vector<Parameter> usedInputs(const Item& item) {
    std::vector<Parameter> used;
    for (const ParameterInfo& info : parameters()) {
        if (shapesProfit(item, info) && isSet(item, info.id) && !belongsToOtherDemandForm(item, info.id)) {
            used.push_back(info.id);
        }
    }
    if (std::ranges::none_of(used, isAfterFirstFormat)) {
        used.clear();
        std::ranges::transform(modelParameters(), std::back_inserter(used), &ParameterInfo::id);
    }
    return used;
}

std::vector<Parameter> variableInputs(const Item& item) {
    std::vector<Parameter> inputs;
    for (const ParameterGroup group :
         {ParameterGroup::Demand, ParameterGroup::Today, ParameterGroup::Costs, ParameterGroup::Rules}) {
        for (const ParameterInfo& info : parameters()) {
            const bool standsAlone = leadOf(info.id) != Parameter::BreakQuantity1 &&
                                     (!info.needs || isSet(item, *info.needs)) &&
                                     (!isAfterFirstFormat(info.id) || !info.partOf || isSet(item, *info.partOf));
            if (info.group == group && (group == ParameterGroup::Rules || shapesProfit(item, info)) &&
                !belongsToOtherDemandForm(item, info.id) && (standsAlone || isSet(item, info.id))) {
                inputs.push_back(info.id);
            }
        }
    }
    return inputs;
}

std::vector<InputChange> changesToAdd(const Item& item, Parameter lead) {
    if (belongsToOtherDemandForm(item, lead)) {
        if (usesTodaysSales(item)) {
            return changesToLine(item);
        }
        return changesToTodaysSales(item);
    }
    if (lead == Parameter::BreakQuantity1) {
        return changesToAddBreak(item);
    }
    Changes changes;
    for (const ParameterInfo& info : parameters()) {
        if ((leadOf(info.id) == lead || describe(lead).needs == info.id) && !isSet(item, info.id)) {
            changes.push_back({info.id, startingValue(item, info.id)});
        }
    }
    // Chance matters only over a lead time. Like production, it takes the place of any pattern.
    const bool addsChance = lead == Parameter::DemandSd || lead == Parameter::LeadTimeSd;
    if (addsChance && protectionTime(item) == 0) {
        changes.push_back({Parameter::LeadTime, startingValue(item, Parameter::LeadTime)});
    }
    if ((addsChance || lead == Parameter::ProductionRate) && hasPattern(item)) {
        changes.push_back({Parameter::PatternIndex, 1});
    }
    if (lead == Parameter::ProductionRate && hasPattern(item)) {
        changes.push_back({Parameter::PatternIndex, 1});
    }
    if (lead == Parameter::MaxEmissions && !hasEmissions(item)) {
        changes = changesToAdd(item, Parameter::CarbonPerUnit);
        Item emitting = item;
        for (const InputChange& change : changes) {
            setValue(emitting, change.parameter, change.value);
        }
        changes.push_back({lead, startingValue(emitting, lead)});
    }
    return changes;
}

std::vector<InputChange> changesToRemove(const Item& item, Parameter lead) {
    const auto stays = [&](Parameter parameter) { return leadOf(parameter) != lead && isSet(item, parameter); };
    const bool isNeeded = std::ranges::any_of(
        parameters(), [&](const ParameterInfo& info) { return info.needs == lead && stays(info.id); });
    const std::vector<MissingInput> missing = missingInputs(stays);
    const bool isRequired = std::ranges::any_of(missing, [&](const MissingInput& each) {
        return each.parameter == lead || std::ranges::count(each.alternative, lead) > 0;
    });
    Changes changes;
    for (const ParameterInfo& info : parameters()) {
        if (leadOf(info.id) == lead && !isNeeded && !isRequired) {
            changes.push_back({info.id});
        }
    }
    return changes;
}

std::vector<InputChange> changesToAddBreak(const Item& item) {
    const auto next = std::find_if(breakInputs().rbegin(), breakInputs().rend(), [&](const BreakInputs& inputs) {
                          return isSet(item, inputs.quantity) || isSet(item, inputs.cost);
                      }).base();
    if (next == breakInputs().end()) {
        return {};
    }
    const Tier last = tiersOf(item).back();
    const double quantity = last.quantity.low > 0 ? 2 * last.quantity.low : startingValue(item, next->quantity);
    return {{next->quantity, roundToDigits(quantity, 2)}, {next->cost, roundToDigits(0.97 * last.unitCost, 3)}};
}

} // namespace pricelot
