#include "core/studies/classical.h"

#include "core/model/demand.h"
#include "core/solver/paper.h"
#include "core/studies/inputs.h"
#include "core/studies/landscape.h"

#include <array>

namespace pricelot {
namespace {

std::optional<ClassicalModel> modelOfPaperItem(const Item& item) {
    const bool hasBackorders = item.backorderCost < infinity;
    const bool isLinear = item.holdingExponent == 1;

    if (isPriceGiven(item) && isLinear && !hasPattern(item)) {
        if (hasBackorders) {
            return ClassicalModel{"Hadley and Whitin (1963)",
                                  translatable("Q = √(2KD(h + w)/(hw)), where D is the demand per period")};
        }
        return ClassicalModel{"Harris (1913)", translatable("Q = √(2KD/h), where D is the demand per period")};
    }
    if (isPriceGiven(item) && isLinear && item.baseDemand == 0) {
        return ClassicalModel{"Sicilia et al. (2012)",
                              hasBackorders
                                  ? translatable("T = √((n + 1)K/(nwγ(1 − x^(1/n)))), where x = τ/T = w/(h + w)")
                                  : "T = √((n + 1)K/(hγ))"};
    }
    if (hasBackorders) {
        return std::nullopt;
    }
    if (isPriceGiven(item) && !hasPattern(item)) {
        return ClassicalModel{"Weiss (1982)",
                              translatable("T = (K(δ + 1)/(δhD))^(1/(δ + 1)), where D is the demand per period")};
    }
    if (isLinear && item.patternDemand == 0) {
        return ClassicalModel{"Kunreuther and Richard (1971)",
                              translatable("s = (α + βp)/(2β) + hT/4 and T = √(2K/(h(α − βs)))")};
    }
    return ClassicalModel{"San-José et al. (2019)", {}};
}

/// The model that Harris's becomes when it is given these inputs.
struct Extension {
    Parameter lead;
    ClassicalModel model;
};

constexpr auto extensions = std::to_array<Extension>({
    {Parameter::CreditPeriod,
     {"Goyal (1985) and Teng (2002)",
      translatable("T = √((2K + DM²(p·Ic − s·Ie))/(D(h + p·Ic))), if that is M or more")}},
    {Parameter::ProductionRate, {"Taft (1918)", "Q = √(2KD/(h(1 − D/R)))"}},
    {Parameter::DefectShare, {"Shih (1980)", "Q = √(2KD/h)/(1 − f)"}},
    {Parameter::CarbonPerUnit, {"Hua et al. (2011)", translatable("Q = √(2(K + π·eK)D/(h + π·eh))")}},
    {Parameter::AdvertisingLift,
     {"Dorfman and Steiner (1954)", translatable("the last 1 spent on advertising brings 1 of margin after holding")}},
    {Parameter::WarehouseOrderCost,
     {"Schwarz (1973)", translatable("Q = √(2D(K + S/m)/(h + (m − 1)·hv)), at the best whole m")}},
});

std::optional<ClassicalModel> extensionOfHarris(const Item& item) {
    for (const auto& [lead, model] : extensions) {
        Item rest = item;
        for (const ParameterInfo& info : parameters()) {
            if (leadOf(info.id) == lead) {
                setValue(rest, info.id, std::nullopt);
            }
        }
        const std::optional<Item> plain = paperItemOf(rest);
        if (plain && isPriceGiven(item) && plain->backorderCost == infinity && plain->holdingExponent == 1 &&
            !hasPattern(*plain)) {
            return model;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<ClassicalModel> classicalModelOf(const Item& item) {
    std::optional<Item> plain = paperItemOf(item);
    if (!plain) {
        return extensionOfHarris(item);
    }
    plain->fixedPrice = item.fixedPrice;
    return modelOfPaperItem(*plain);
}

} // namespace pricelot
