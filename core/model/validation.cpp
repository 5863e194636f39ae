#include "core/model/validation.h"

#include "core/model/breaks.h"
#include "core/model/demand.h"
#include "core/model/detail/domains.h"
#include "core/model/rules.h"

namespace pricelot {
namespace {

/// The checks of one item. Each combination is tried only once its values are allowed singly.
class Validation {
public:
    explicit Validation(const Item& item) : item_(item) {}

    std::vector<Problem> run() && {
        checkDomains();
        const bool isAllowedSingly = problems_.empty();
        if (!usesTodaysSales(item_)) {
            checkDemandLine();
        }
        if (isAllowedSingly) {
            checkNeeds();
            checkBreaks();
            checkHolding();
            checkChance();
            checkProduction();
            checkRefund();
        }
        if (problems_.empty() && usesTodaysSales(item_)) {
            checkTodaysSales();
        }
        return std::move(problems_);
    }

    std::vector<Problem> runOnGiven() && {
        checkDomains();
        std::erase_if(problems_, [&](const Problem& problem) {
            const Dimension dimension = describe(problem.parameter).dimension;
            const bool mayBeZero =
                describe(problem.parameter).group == ParameterGroup::Costs && dimension != Dimension::Pure;
            return (mayBeZero || problem.parameter == CurrentDemand) && valueOf(item_, problem.parameter) == 0;
        });
        if (problems_.empty()) {
            checkBreaks();
            checkRefund();
        }
        return std::move(problems_);
    }

private:
    using enum Parameter;

    void refuse(Parameter parameter, Phrase phrase) { problems_.push_back(Problem::of(parameter, std::move(phrase))); }

    void checkDomains() {
        if (detail::isWithinDomains(item_)) {
            return;
        }
        for (const ParameterInfo& info : parameters()) {
            const std::optional<double> value = valueOf(item_, info.id);
            const bool isReplacedByRate = info.id == HoldingCost && value == 0 && item_.holdingRate;
            if (value && !detail::contains(info.domain, *value) && !isReplacedByRate) {
                refuse(info.id, {translatable("%1 is %2 but must be %3"),
                                 {info.id, *value, allowedValuesPhrase(info.id, *value).asTerm()}});
            }
        }
    }

    void checkNeeds() {
        static const std::vector<ParameterInfo> dependants = [] {
            std::vector<ParameterInfo> found;
            std::ranges::copy_if(parameters(), std::back_inserter(found),
                                 [](const ParameterInfo& info) { return info.needs.has_value(); });
            return found;
        }();
        for (const ParameterInfo& info : dependants) {
            const bool isOverruled = (info.id == CurrentDemand && !usesTodaysSales(item_)) ||
                                     (info.id == AdvertisingLift && item_.advertisingLift == 0);
            if (valueOf(item_, info.id) && !valueOf(item_, *info.needs) && !isOverruled) {
                refuse(info.id, {translatable("%1 needs a value for %2"), {info.id, *info.needs}});
            }
        }
    }

    [[nodiscard]] bool hasPriceLimit() const {
        return item_.fixedPrice || item_.maxPriceChange || item_.maxPrice.value_or(infinity) != infinity;
    }

    void checkDemandLine() {
        if (item_.baseDemand == 0 && item_.patternDemand == 0) {
            refuse(BaseDemand,
                   {translatable("%1 is 0 and so is %2, but one must be above 0"), {BaseDemand, PatternDemand}});
        }
        if (item_.priceSensitivity == 0 && !hasPriceLimit()) {
            refuse(PriceSensitivity, {translatable("%1 is 0, which needs a %2 or a %3 to limit the price"),
                                      {PriceSensitivity, FixedPrice, MaxPrice}});
        }
    }

    void checkTodaysSales() {
        if (*item_.currentDemand < item_.patternDemand) {
            refuse(CurrentDemand, {translatable("%1 is %2 but must be at least %3, which is a part of it"),
                                   {CurrentDemand, *item_.currentDemand, withValue(item_, PatternDemand).asTerm()}});
            return;
        }
        if (item_.elasticity && item_.currentPrice == 0) {
            refuse(CurrentPrice,
                   {translatable("%1 is 0 but must be above 0 to go with an %2"), {CurrentPrice, Elasticity}});
            return;
        }
        if (needsPriceLimit(item_) && !hasPriceLimit()) {
            const Parameter cause = item_.patternDemand > 0 ? PatternDemand : Elasticity;
            refuse(
                cause,
                {translatable("with %1 and this demand_curve, profit rises with the price for ever: give a %2 or a %3"),
                 {withValue(item_, cause).asTerm(), MaxPrice, MaxPriceChange}});
        }
        if (priceResponseOf(item_).curve == DemandCurve::ConstantElasticity && priceRange(item_).low == 0) {
            refuse(Elasticity,
                   {translatable("a constant %1 has no limit to its demand at a price of 0: give a %2 or a %3 above 0"),
                    {Elasticity, UnitCost, MinPrice}});
        }
    }

    void checkBreaks() {
        if (!hasBreaks(item_)) {
            return;
        }
        std::optional<Parameter> lastQuantity;
        Parameter lastCost = UnitCost;
        for (const BreakInputs& inputs : breakInputs()) {
            const std::optional<double> quantity = valueOf(item_, inputs.quantity);
            const std::optional<double> cost = valueOf(item_, inputs.cost);
            if (quantity && !cost) {
                refuse(inputs.cost, {translatable("%1 needs a value for %2"), {inputs.quantity, inputs.cost}});
            } else if (cost && !quantity) {
                refuse(inputs.quantity, {translatable("%1 needs a value for %2"), {inputs.cost, inputs.quantity}});
            }
            if (!quantity || !cost) {
                continue;
            }
            if (lastQuantity && quantity <= valueOf(item_, *lastQuantity)) {
                refuse(inputs.quantity, {translatable("%1 is %2 but must be above %3"),
                                         {inputs.quantity, *quantity, withValue(item_, *lastQuantity).asTerm()}});
            }
            if (cost > valueOf(item_, lastCost)) {
                refuse(inputs.cost, {translatable("%1 is %2 but must be below %3"),
                                     {inputs.cost, *cost, withValue(item_, lastCost).asTerm()}});
            }
            lastQuantity = inputs.quantity;
            lastCost = inputs.cost;
        }
    }

    void checkHolding() {
        if (item_.holdingCost == 0 && item_.unitCost == 0) {
            refuse(UnitCost, {translatable("%1 is 0, so a %2 makes stock free to keep: give a %3 above 0"),
                              {UnitCost, HoldingRate, HoldingCost}});
        }
    }

    void checkChance() {
        for (const Parameter deviation : {DemandSd, LeadTimeSd}) {
            if (hasPattern(item_) && valueOf(item_, deviation) > 0) {
                refuse(
                    deviation,
                    {translatable("%1 cannot be combined with a pattern in the cycle (%2 and %3): make one of them 0"),
                     {deviation, withValue(item_, PatternDemand).asTerm(), withValue(item_, PatternIndex).asTerm()}});
            }
        }
    }

    void checkProduction() {
        if (!item_.productionRate) {
            return;
        }
        if (hasPattern(item_)) {
            refuse(ProductionRate,
                   {translatable("%1 cannot be combined with a pattern in the cycle (%2 and %3): make %4 1"),
                    {ProductionRate, withValue(item_, PatternDemand).asTerm(), withValue(item_, PatternIndex).asTerm(),
                     PatternIndex}});
        }
        for (const Parameter other : {SpoilageRate, LostShare}) {
            if (valueOf(item_, other) > 0) {
                refuse(ProductionRate, {translatable("%1 cannot be combined with %2: make %3 0"),
                                        {ProductionRate, withValue(item_, other).asTerm(), other}});
            }
        }
    }

    void checkRefund() {
        if (item_.defectRefund && *item_.defectRefund > lowestUnitCost(item_)) {
            refuse(DefectRefund,
                   {translatable("%1 is %2 but must be at most %3"),
                    {DefectRefund, *item_.defectRefund, withValue(item_, lowestCostInput(item_)).asTerm()}});
        }
    }

    const Item& item_;
    std::vector<Problem> problems_;
};

} // namespace

bool isAllowed(Parameter parameter, double value) { return detail::contains(describe(parameter).domain, value); }

Phrase allowedValuesPhrase(Parameter parameter, double refused) {
    const Domain& domain = describe(parameter).domain;
    const Interval finite = domain.finite;
    if (domain.allowsNegative) {
        return {translatable("0, or from %1 to %2 in size"), {finite.low, finite.high}};
    }
    if (finite.high < 1) {
        return {domain.allowsZero ? translatable("from 0 to below 1") : translatable("above 0 and below 1")};
    }
    if (finite != detail::magnitudes) {
        return {translatable("from %1 to %2"), {domain.allowsZero ? 0 : finite.low, finite.high}};
    }
    Phrase phrase{domain.allowsZero ? translatable("0 or more") : translatable("above 0")};
    if (refused > 0) {
        phrase = {domain.allowsZero ? translatable("0 or more (if not 0, from %1 to %2)")
                                    : translatable("above 0 (from %1 to %2)"),
                  {finite.low, finite.high}};
    }
    if (domain.allowsInfinity) {
        return {translatable("%1 or inf"), {phrase.asTerm()}};
    }
    return phrase;
}

std::string allowedValues(Parameter parameter, double refused) {
    return inWords(allowedValuesPhrase(parameter, refused));
}

std::vector<MissingInput> missingInputs(const std::function<bool(Parameter)>& isGiven) {
    using enum Parameter;
    std::vector<MissingInput> missing;
    const auto require = [&](Parameter parameter, std::initializer_list<Parameter> alternative = {}) {
        if (!isGiven(parameter)) {
            missing.push_back({parameter, alternative});
        }
    };
    const bool hasLine = isGiven(BaseDemand) || isGiven(PriceSensitivity);
    if (hasLine) {
        require(BaseDemand);
        require(PriceSensitivity);
    } else {
        require(CurrentDemand, {BaseDemand, PriceSensitivity});
        require(CurrentPrice);
    }
    require(OrderCost);
    require(UnitCost);
    if (hasLine && !isGiven(HoldingRate)) {
        require(HoldingCost, {HoldingRate});
    } else if (!isGiven(HoldingCost)) {
        require(HoldingRate, {HoldingCost});
    }
    return missing;
}

std::vector<Problem> validate(const Item& item) { return Validation(item).run(); }

std::vector<Problem> validateGiven(const Item& item) { return Validation(item).runOnGiven(); }

} // namespace pricelot
