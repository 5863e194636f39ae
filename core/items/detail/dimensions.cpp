#include "core/items/detail/dimensions.h"

namespace pricelot::detail {

Powers powersOf(Parameter parameter) {
    switch (describe(parameter).dimension) {
    case Dimension::Money:
        return {.hasMoney = true};
    case Dimension::EmissionsPrice:
        return {.hasMoney = true, .mass = -1};
    case Dimension::Price:
        return {.goods = -1, .hasMoney = true};
    case Dimension::Goods:
        return {.goods = 1};
    case Dimension::Time:
        return {.time = 1};
    case Dimension::GoodsRate:
        return {.time = -1, .goods = 1};
    case Dimension::GoodsDeviation:
        return {.time = -0.5, .goods = 1};
    case Dimension::GoodsRatePerPrice:
        return {.time = -1, .goods = 2, .hasMoney = true};
    case Dimension::MoneyRate:
        return {.time = -1, .hasMoney = true};
    case Dimension::PriceRate:
        return {.time = -1, .goods = -1, .hasMoney = true};
    case Dimension::Share:
        return {.isShare = true};
    case Dimension::ShareRate:
        return {.time = -1, .isShare = true};
    case Dimension::EmissionsRate:
        return {.time = -1, .mass = 1};
    case Dimension::EmissionsPerUnit:
        return {.goods = -1, .mass = 1};
    case Dimension::EmissionsPerUnitRate:
        return {.time = -1, .goods = -1, .mass = 1};
    case Dimension::Emissions:
        return {.mass = 1};
    case Dimension::Pure:
        break;
    }
    return {};
}

bool fits(const Unit& unit, Parameter parameter) {
    const Powers powers = powersOf(parameter);
    const bool periodFits = powers.time < 0 || (powers.time > 0 && !unit.isPerPeriod);
    const bool packsFit = parameter == Parameter::PackSize ? !unit.countsPacks : std::abs(powers.goods) == 1;
    return (!unit.days || periodFits) && (!unit.isPacks || packsFit) && (!unit.isPercent || powers.isShare) &&
           (unit.currency.empty() || powers.hasMoney) && (!unit.isTonnes || powers.mass != 0);
}

bool isDemandRate(Parameter parameter) {
    const ParameterInfo& info = describe(parameter);
    return info.dimension == Dimension::GoodsRate && info.group == ParameterGroup::Demand;
}

} // namespace pricelot::detail
