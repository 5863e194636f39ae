#pragma once

#include "core/model/interval.h"
#include "core/model/item.h"

#include <cstddef>
#include <span>
#include <string_view>
#include <variant>

namespace pricelot {

enum class Parameter {
    BaseDemand,
    PriceSensitivity,
    PatternDemand,
    PatternIndex,
    OrderCost,
    UnitCost,
    HoldingCost,
    HoldingExponent,
    BackorderCost,
    FixedPrice,
    MinPrice,
    MaxPrice,
    PriceStep,
    PriceEnding,
    MinOrder,
    MaxOrder,
    PackSize,
    MinCycle,
    MaxCycle,
    ShelfLife,
    MaxWait,
    LeadTime,
    CurrentPrice,
    CurrentOrderQuantity,
};

enum class ParameterGroup { Demand, Costs, Rules, Today };

/// What a number measures, so that it can be labelled in the item's own currency and time unit.
enum class Dimension { Pure, Money, Price, Goods, Time, GoodsRate, GoodsRatePerPrice, MoneyRate, PriceRate };

/// The values a parameter may take.
struct Domain {
    Interval finite;
    bool allowsZero = false;
    bool allowsInfinity = false;
};

/// The one description of an input. It drives validation, columns, flags, the form and the help.
struct ParameterInfo {
    Parameter id;
    std::variant<double Item::*, std::optional<double> Item::*> field;
    std::string_view column;
    std::string_view label;
    std::string_view symbol{};
    std::string_view spelledSymbol{};
    ParameterGroup group;
    Dimension dimension;
    Domain domain;
    bool required = false;
    Interval usualRange{};
    Scale scale = Scale::Logarithmic;
    std::string_view help;
};

/// Every input, in the order of `Parameter`.
std::span<const ParameterInfo> parameters();
/// The nine inputs of the paper's model.
std::span<const ParameterInfo> modelParameters();
std::span<const ParameterInfo> ruleParameters();

const ParameterInfo& describe(Parameter parameter);

/// Empty for a rule or a context value that is not set.
std::optional<double> valueOf(const Item& item, Parameter parameter);
/// An empty value restores the default.
void setValue(Item& item, Parameter parameter, std::optional<double> value);
[[nodiscard]] Item with(Item item, Parameter parameter, std::optional<double> value);

bool hasRules(const Item& item);
/// The item of the paper's model. Where demand ignores price, the price stays pinned: nothing else bounds it.
[[nodiscard]] Item withoutRules(Item item);

} // namespace pricelot
