#include "core/calendar/detail/steady_price.h"

#include "core/calendar/detail/price_words.h"
#include "core/calendar/order_reason.h"
#include "core/forecast/review.h"
#include "core/model/breaks.h"
#include "core/model/effects.h"
#include "core/model/rules.h"
#include "core/solver/solve.h"
#include <algorithm>
#include <utility>

namespace pricelot::detail {
namespace {

/// With a wider error, an elasticity is little more than the guess with which the pooling starts.
constexpr double widestUsefulError = 1.1;
/// Of the revenue. Less is not worth a new label.
constexpr double triflingGain = 0.001;

} // namespace

SteadyPrice::SteadyPrice(const PricedLine& priced, const Item& steady, Day today)
    : priced_(priced), steady_(steady), today_(today), demand_(steady.currentDemand.value_or(0)), price_(priced.price),
      best_(priced.price), unitCost_(steady.unitCost) {}

double SteadyPrice::margin() const { return unitCost_ > 0 ? netShare(steady_) * price_ - unitCost_ : 0; }

std::optional<Phrase> SteadyPrice::obstacle() const {
    if (!(demand_ > 0)) {
        return Phrase{priced_.line->demand.periods.empty() ? translatable("nothing is known of its sales")
                                                           : translatable("it does not sell")};
    }
    if (priced_.lastChange > plusDays(today_, -28)) {
        return Phrase{translatable("its price was changed on %1, so wait for four weeks of sales"),
                      {dateTerm(priced_.lastChange.value(), today_)}};
    }
    if (steady_.unitCost == 0) {
        return Phrase{translatable("its %1 is unknown"), {Parameter::UnitCost}};
    }
    if (!priced_.knowsResponse() || priced_.elasticityError() > widestUsefulError) {
        return unknownResponse();
    }
    return std::nullopt;
}

/// The curve passes through the shifted demand at the latest price, with the slope of the item's own.
Item SteadyPrice::itemAmong(Neighbours neighbours) const {
    Item item = steady_;
    if (neighbours.shift != 0) {
        const double anchor = shareAt(best_, 0) > 0 ? best_ : priced_.price;
        const double own = demand_ * shareAt(anchor, 0);
        const double all = std::max(own + neighbours.shift, 0.05 * own);
        const Interval range = priceRange(item);
        item.minPrice = range.low;
        item.maxPrice = range.high;
        item.maxPriceChange.reset();
        item.currentPrice = anchor;
        item.currentDemand = all;
        item.elasticity = priced_.curve().elasticityAt(anchor) * own / all;
    }
    if (neighbours.opportunityCost != 0) {
        item.holdingCost += std::exchange(item.holdingRate, {}).value_or(0) * item.unitCost;
        const double added = std::max(neighbours.opportunityCost, -0.9 * lowestUnitCost(item));
        item.unitCost += added;
        for (const BreakInputs& inputs : breakInputs()) {
            if (const std::optional<double> cost = valueOf(item, inputs.cost)) {
                setValue(item, inputs.cost, *cost + added);
            }
        }
    }
    return item;
}

double SteadyPrice::respondTo(Neighbours neighbours, double costAtTodaysPrices) {
    if (obstacle()) {
        return 0;
    }
    const Item item = itemAmong(neighbours);
    const auto solvedAt = [&](double price) {
        Item fixed = item;
        for (const Parameter rule : {Parameter::MinPrice, Parameter::MaxPrice, Parameter::MaxPriceChange,
                                     Parameter::PriceStep, Parameter::PriceEnding}) {
            setValue(fixed, rule, {});
        }
        return solve(with(fixed, Parameter::FixedPrice, price));
    };
    Solution best = solve(item);
    // Under its cost, it may only rise as far as it is allowed to.
    if (const Interval range = priceRange(item);
        !best.best && range.high > priced_.price && range.high < lowestUnitCost(item) / netShare(item)) {
        best = solvedAt(priceLadder(item) ? priceLadder(item)->atOrBelow(range.high) : range.high);
    }
    const Solution now = solvedAt(priced_.price);
    refusal_ = best.best ? now.reasons : best.reasons;
    if (!best.best || !now.best) {
        const double before = std::exchange(price_, priced_.price);
        best_ = price_;
        gain_ = {};
        return std::abs(price_ / before - 1);
    }
    refusal_.clear();
    best_ = best.best->policy.price;
    if (!priceLadder(item) && !item.fixedPrice && best_ >= 0.1) {
        const double cents = toCents(best_);
        best_ = priceRange(steady_).contains(cents) || std::abs(cents - best_) < 1e-9 * best_
                    ? cents
                    : toCents(cents + (cents > best_ ? -0.01 : 0.01));
    }
    unitCost_ = best.best->paidUnitCost - (item.unitCost - steady_.unitCost);

    // Its share of the category's gain: the mean of what the move brings before the others move, and after.
    const double moreSold = demand_ * (shareAt(best_, 0) - 1);
    opportunityCost_ = (neighbours.opportunityCost + costAtTodaysPrices) / 2;
    const double gain = best.best->cash.profit - now.best->cash.profit +
                        (neighbours.opportunityCost - opportunityCost_) * moreSold -
                        neighbours.shift / 2 * netShare(item) * (best_ - priced_.price);
    const double unitMargin = netShare(item) * best_ - unitCost_ - opportunityCost_;
    const auto changeAt = [&](double errors) {
        return unitMargin * demand_ * (shareAt(best_, errors) - shareAt(best_, 0));
    };
    const auto [fall, rise] = std::minmax({changeAt(-ninetyPercentErrors), changeAt(ninetyPercentErrors)});
    const double ofLevel = ninetyPercentErrors * std::sqrt(priced_.line->demand.levelVariance) * gain;
    gain_ = {gain, gain - std::hypot(fall, ofLevel), gain + std::hypot(rise, ofLevel)};

    const Interval allowed = priceRange(steady_);
    const bool breaksRule =
        (steady_.minPrice || steady_.maxPrice || steady_.fixedPrice) &&
        (steady_.fixedPrice ? best_ != priced_.price
                            : !Interval{steady_.minPrice.value_or(0), allowed.high}.contains(priced_.price));
    const bool isLikely = gain + fall > 0 && gain > triflingGain * priced_.price * demand_;
    const double before = std::exchange(price_, isLikely || breaksRule ? best_ : priced_.price);
    return std::abs(price_ / before - 1);
}

std::optional<PriceTrial> SteadyPrice::trial() const {
    const double step = steady_.maxPriceChange.value_or(0.1);
    const DemandDistribution weeks = priced_.line->demand.over(today_, plusDays(today_, 28));
    const double error = priced_.knowsResponse() ? priced_.elasticityError() : 1.5;
    if (error == 0 || step == 0 || !(weeks.mean > 0) || steady_.unitCost == 0 || steady_.fixedPrice) {
        return std::nullopt;
    }
    const double wanted = priced_.price * (best_ < priced_.price ? 1 - step : 1 + step);
    const std::optional<Ladder> ladder = priceLadder(with(steady_, Parameter::Elasticity, 1));
    const double price = ladder ? ladder->nearest(wanted) : toCents(wanted);
    // The variance of a week's sales in logarithms, over the square of the move.
    const double needed =
        4 * weeks.variance / (weeks.mean * weeks.mean) / std::pow(error * std::log(price / priced_.price), 2);
    const bool isAllowed = Interval{steady_.minPrice.value_or(0), steady_.maxPrice.value_or(infinity)}.contains(price);
    return needed <= 13 && isAllowed
               ? std::optional(PriceTrial{price, std::max(static_cast<int>(std::ceil(needed)), 2)})
               : std::nullopt;
}

PriceAdvice SteadyPrice::advice() const {
    PriceAdvice advice{price_};
    std::vector<Phrase>& reason = advice.reason;
    const double weeks = priced_.line->periodDays / 7;
    const bool isUnsure =
        !obstacle() && refusal_.empty() && price_ != best_ && gain_.high > triflingGain * priced_.price * demand_;
    if (price_ != priced_.price) {
        advice = {price_, gain_.mean, gain_.low, gain_.high};
        reason.push_back(
            {translatable(
                 "at %1 instead of %2 it sells about %3 a week instead of %4, with a margin of %5 each instead of %6"),
             {priceTerm(price_), priceTerm(priced_.price), roundedUnits(demand_ * shareAt(price_, 0) / weeks),
              roundedUnits(demand_ / weeks), moneyTerm(margin()),
              moneyTerm(netShare(steady_) * priced_.price - unitCost_)}});
        if (opportunityCost_ != 0) {
            reason.push_back({translatable("%1% of that change in sales is its neighbours', which is worth %2 a unit"),
                              {std::round(100 * priced_.diversion), moneyTerm(opportunityCost_)}});
        }
        reason.push_back({gain_.mean > 0 ? translatable("that gains about %1 a week")
                                         : translatable("today's price breaks its own rules"),
                          {moneyTerm(gain_.mean / weeks)}});
    } else if (const std::optional<Phrase> why = obstacle()) {
        reason = {{translatable("leave it")}, *why};
    } else if (!refusal_.empty()) {
        reason = refusal_;
        reason.insert(reason.begin(), {translatable("leave it")});
    } else if (isUnsure) {
        reason = {{translatable("leave it")},
                  {translatable("%1 might gain %2 a week, or lose %3"),
                   {priceTerm(best_), moneyTerm(gain_.high / weeks), moneyTerm(std::max(-gain_.low, 0.0) / weeks)}}};
    } else {
        reason = {{translatable("leave it")}, {translatable("no allowed price earns much more")}};
    }
    const SalesResponse::Source source = priced_.response.source;
    if (priced_.elasticityError() > 0 && !obstacle() && source != SalesResponse::Source::Item) {
        reason.push_back(
            {source == SalesResponse::Source::Category
                 ? translatable("its own price never moved, so it is taken to answer as its category does")
                 : translatable("its own price never moved, so it is taken to answer as the whole shop does")});
    }
    if (price_ == priced_.price && demand_ > 0 && steady_.unitCost > 0 && (isUnsure || obstacle()) &&
        !(priced_.lastChange > plusDays(today_, -28))) {
        advice.trial = trial();
        reason.push_back(advice.trial
                             ? Phrase{translatable("a trial at %1 for %2 weeks would show more"),
                                      {priceTerm(advice.trial->price), static_cast<double>(advice.trial->weeks)}}
                             : Phrase{translatable("a trial would not show much within 13 weeks")});
    }
    return advice;
}

} // namespace pricelot::detail
