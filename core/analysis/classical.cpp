#include "core/analysis/classical.h"

#include "core/analysis/landscape.h"
#include "core/model/demand.h"
#include "core/solver/paper.h"

namespace pricelot {
namespace {

std::optional<ClassicalModel> modelOfPaperItem(const Item& item) {
    const bool hasBackorders = item.backorderCost < infinity;
    const bool isLinear = item.holdingExponent == 1;

    if (isPriceGiven(item) && isLinear && !hasPattern(item)) {
        if (hasBackorders) {
            return ClassicalModel{"Hadley and Whitin (1963)",
                                  "Q = √(2KD(h + w)/(hw)), where D is the demand per period"};
        }
        return ClassicalModel{"Harris (1913)", "Q = √(2KD/h), where D is the demand per period"};
    }
    if (isPriceGiven(item) && isLinear && item.baseDemand == 0) {
        return ClassicalModel{"Sicilia et al. (2012)",
                              hasBackorders ? "T = √((n + 1)K/(nwγ(1 − x^(1/n)))), where x = τ/T = w/(h + w)"
                                            : "T = √((n + 1)K/(hγ))"};
    }
    if (hasBackorders) {
        return std::nullopt;
    }
    if (isPriceGiven(item) && !hasPattern(item)) {
        return ClassicalModel{"Weiss (1982)", "T = (K(δ + 1)/(δhD))^(1/(δ + 1)), where D is the demand per period"};
    }
    if (isLinear && item.patternDemand == 0) {
        return ClassicalModel{"Kunreuther and Richard (1971)", "s = (α + βp)/(2β) + hT/4 and T = √(2K/(h(α − βs)))"};
    }
    return ClassicalModel{"San-José et al. (2019)", {}};
}

} // namespace

std::optional<ClassicalModel> classicalModelOf(const Item& item) {
    std::optional<Item> plain = paperItemOf(item);
    if (!plain) {
        return std::nullopt;
    }
    plain->fixedPrice = item.fixedPrice;
    return modelOfPaperItem(*plain);
}

} // namespace pricelot
