#pragma once

#include "core/model/interval.h"
#include "core/model/item.h"
#include "core/model/translatable.h"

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
    CurrentDemand,
    Elasticity,
    MaxPriceChange,
    HoldingRate,
    SpoilageRate,
    DisposalCost,
    LostShare,
    LostSaleCost,
    FillRate,
    BreakQuantity1,
    BreakCost1,
    BreakQuantity2,
    BreakCost2,
    BreakQuantity3,
    BreakCost3,
    BreakQuantity4,
    BreakCost4,
    BreakQuantity5,
    BreakCost5,
    BreakQuantity6,
    BreakCost6,
    BreakQuantity7,
    BreakCost7,
    BreakQuantity8,
    BreakCost8,
    BreakQuantity9,
    BreakCost9,
    DemandSd,
    LeadTimeSd,
    ServiceLevel,
    StockOnHand,
    OnOrder,
    SupplierOrderCost,
    SupplierMinValue,
    UnitSpace,
    StockBudget,
    SpaceLimit,
    CreditPeriod,
    InterestEarned,
    InterestCharged,
    ProductionRate,
    DefectShare,
    DefectRefund,
    CarbonPerUnit,
    CarbonPerOrder,
    CarbonPerHolding,
    CarbonPrice,
    MaxEmissions,
    AdvertisingLift,
    AdvertisingHalfSpend,
    WarehouseOrderCost,
    WarehouseHoldingCost,
    OrderEvery,
    SalvageValue,
    OrderBudget,
    Reserved,
    TaxRate,
    ExchangeRate,
    Diversion,
    FullPrice,
};

enum class ParameterGroup { Demand, Costs, Rules, Today, Shared };

/// What a number measures, so that it can be labelled in the item's own currency and time unit.
enum class Dimension {
    Pure,
    Money,
    Price,
    Goods,
    Time,
    GoodsRate,
    GoodsRatePerPrice,
    MoneyRate,
    PriceRate,
    Share,          ///< A fraction: 0.25 is 25%.
    ShareRate,      ///< A fraction per period.
    GoodsDeviation, ///< Of one period's goods. It grows with the square root of the period's length.
    Emissions,      ///< Kilograms of CO₂ or its equivalent.
    EmissionsRate,
    EmissionsPerUnit,
    EmissionsPerUnitRate,
    EmissionsPrice,
};

inline bool isShare(Dimension dimension) { return dimension == Dimension::Share || dimension == Dimension::ShareRate; }

/// The values a parameter may take.
struct Domain {
    Interval finite;
    bool allowsZero = false;
    bool allowsInfinity = false;
    bool allowsNegative = false; ///< The mirror image of `finite`.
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
    bool required = false; ///< In the paper's form of an item. `missingInputs` knows the other forms.
    Interval usualRange{};
    Scale scale = Scale::Logarithmic;
    std::string_view help;
    std::string_view offer{};          ///< What it stands for in a buyer's words, if an item can take it on.
    std::optional<Parameter> partOf{}; ///< The input with which it comes and goes.
    std::optional<Parameter> needs{};  ///< An input without which it has no meaning.
    /// A sensible first value, as a multiple of the item's own figure of this dimension: its price, order or cycle.
    double start = 1;
    /// A buyer's headers for it, between commas. They match by their words, whatever the order, plurals, short forms
    /// and units. One with "%" or "period" needs that in the header or the cells; one that two inputs have is asked
    /// about.
    std::string_view aliases{};
};

/// Every input, in the order of `Parameter`.
std::span<const ParameterInfo> parameters();
/// The nine inputs of the paper's model.
std::span<const ParameterInfo> modelParameters();
std::span<const ParameterInfo> ruleParameters();

/// Whether an input is newer than the first format of the item sheet.
inline bool isAfterFirstFormat(Parameter parameter) { return parameter > Parameter::CurrentOrderQuantity; }

inline bool isAfterSecondFormat(Parameter parameter) { return parameter > Parameter::WarehouseHoldingCost; }

const ParameterInfo& describe(Parameter parameter);

/// Empty for a rule or a context value that is not set.
std::optional<double> valueOf(const Item& item, Parameter parameter);
/// Whether the item has another value than the default.
bool isSet(const Item& item, Parameter parameter);
/// An empty value restores the default.
void setValue(Item& item, Parameter parameter, std::optional<double> value);
[[nodiscard]] Item with(Item item, Parameter parameter, std::optional<double> value);

bool hasRules(const Item& item);
/// Where profit would rise with the price for ever, the price keeps its limit.
[[nodiscard]] Item withoutRules(Item item);

} // namespace pricelot
