#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/rules.h"
#include "core/model/uncertainty.h"
#include "core/solver/advice.h"

// The one place where advice is put into words, for the `message` column and for the window.
namespace pricelot {
namespace {

using Remarks = std::vector<Phrase>;

Amount perPeriod(double money) { return {money, Dimension::MoneyRate}; }
Amount goods(double quantity) { return {quantity, Dimension::Goods}; }

void remarkOnBreaks(Remarks& remarks, const Item& item, const BreakDecision& decision, const Outcome& best) {
    const Amount cost{decision.tier.unitCost, Dimension::Price};
    const double from = decision.tier.quantity.low;
    if (const auto& other = decision.atListPrice; other && other->quantity < from) {
        remarks.push_back({translatable("order %1 to reach the %2 price; that beats %3 by %4"),
                           {goods(best.orderQuantity), cost, goods(other->quantity), perPeriod(other->loss)}});
    } else if (from > 0) {
        remarks.push_back({item.breakType == BreakType::AllUnits
                               ? translatable("the order gets the %1 price, which starts at %2")
                               : translatable("the units beyond %2 get the %1 price"),
                           {cost, goods(from)}});
    }
    if (const auto& other = decision.larger) {
        remarks.push_back(
            {translatable("ordering %1 for the %2 price would earn %3 less"),
             {goods(other->quantity), Amount{other->unitCost, Dimension::Price}, perPeriod(other->loss)}});
    } else if (from == 0) {
        remarks.push_back({translatable("no order that pays and obeys the rules reaches the break at %1"),
                           {goods(decision.tier.quantity.high)}});
    }
}

Phrase remarkOnRule(const Item& item, const BindingRule& binding) {
    Phrase rule = withValue(item, binding.rule);
    if (binding.rule == Parameter::PriceStep && item.priceEnding) {
        rule = {translatable("%1 with %2"), {rule.asTerm(), withValue(item, Parameter::PriceEnding).asTerm()}};
    }
    if (perPeriod(binding.cost).isTrifle()) {
        return {translatable("%1 binds, but costs next to nothing"), {rule.asTerm()}};
    }
    if (binding.cost == infinity) {
        return {translatable("%1 binds, and alone limits the price"), {rule.asTerm()}};
    }
    return {translatable("%1 binds and costs %2"), {rule.asTerm(), perPeriod(binding.cost)}};
}

void remarkOnToday(Remarks& remarks, const Item& item, const Advice& advice) {
    if (advice.today && advice.today->profit > advice.solution.profitBound) {
        remarks.push_back({translatable("today's policy earns more only because it breaks the rules")});
    } else if (!advice.today && item.currentPrice >= chokePrice(item)) {
        remarks.push_back(
            {translatable("today's profit is unknown: %1 leaves no base demand, which vanishes at %2"),
             {withValue(item, Parameter::CurrentPrice).asTerm(), Amount{chokePrice(item), Dimension::Price}}});
    } else if (!advice.today && (item.currentPrice || item.currentOrderQuantity)) {
        remarks.push_back(
            {translatable("today's profit is unknown: the model has no policy with today's price and order")});
    }
}

/// An input that has no effect would otherwise seem to have been allowed for.
void remarkOnUnusedInputs(Remarks& remarks, const Item& item) {
    using enum Parameter;
    if (!usesTodaysSales(item) && (item.currentDemand || item.elasticity || item.demandCurve != DemandCurve::Linear)) {
        remarks.push_back({translatable("%1 and %2 give the demand, so %3, %4 and the demand curve are not used"),
                           {BaseDemand, PriceSensitivity, CurrentDemand, Elasticity}});
    }
    if (item.demandSd > 0 && !isRandom(item)) {
        remarks.push_back(
            {translatable("without a %1 or a fixed schedule, the %2 calls for no safety stock"), {LeadTime, DemandSd}});
    }
    if (keepsTodaysPrice(item) && (item.priceStep || item.priceEnding)) {
        remarks.push_back(
            {translatable("without an %1 the price stays at today's, whatever the price steps"), {Elasticity}});
    }
    if (item.lostShare > 0 && !allowsShortage(item) && !isRandom(item)) {
        remarks.push_back({translatable("without a %1 no shortage is planned, so no sale is lost"), {BackorderCost}});
    }
    if (item.creditPeriod > 0 && !hasCredit(item)) {
        remarks.push_back({translatable("without %1 or %2, the %3 is worth nothing"),
                           {InterestEarned, InterestCharged, CreditPeriod}});
    }
    if (item.interestEarned > 0 && !item.creditPeriod) {
        remarks.push_back({translatable("without a %1 there is no %2"), {CreditPeriod, InterestEarned}});
    }
    if ((item.carbonPrice > 0 || item.maxEmissions) && !hasEmissions(item)) {
        remarks.push_back({translatable("without %1, %2 or %3 there are no emissions to price or cap"),
                           {CarbonPerUnit, CarbonPerOrder, CarbonPerHolding}});
    }
    if (item.advertisingHalfSpend && !item.advertisingLift) {
        remarks.push_back({translatable("without an %1 nothing is spent on advertising"), {AdvertisingLift}});
    }
}

} // namespace

std::vector<Phrase> remarksOf(const Item& item, const Advice& advice) {
    const Solution& solution = advice.solution;
    Remarks remarks = solution.reasons;
    if (!isAnswered(solution.status)) {
        return remarks;
    }
    if (solution.status == Status::Unprofitable) {
        remarks.push_back({translatable("even the best policy loses money")});
    }
    if (isAtChokePrice(item, solution)) {
        remarks.push_back(
            {translatable("the price is held where base demand vanishes, so only pattern demand is served")});
    }
    if (assumesServiceLevel(item) && solution.best) {
        remarks.push_back({translatable("with no target and no cost of running short, a %1 of %2 is assumed"),
                           {Parameter::ServiceLevel, Amount{assumedServiceLevel, Dimension::Share}}});
    }
    if (item.productionRate && solution.best && solution.best->demand >= (1 - 1e-9) * capacityOf(item)) {
        remarks.push_back(
            {translatable("%1 limits the sales: the line runs %2 of the time, which is the most allowed"),
             {withValue(item, Parameter::ProductionRate).asTerm(), Amount{1 - leastIdleShare, Dimension::Share}}});
    }
    if (advice.breaks) {
        remarkOnBreaks(remarks, item, *advice.breaks, solution.best.value());
    }
    for (const BindingRule& binding : advice.bindingRules) {
        remarks.push_back(remarkOnRule(item, binding));
    }
    remarkOnToday(remarks, item, advice);
    remarkOnUnusedInputs(remarks, item);
    return remarks;
}

} // namespace pricelot
