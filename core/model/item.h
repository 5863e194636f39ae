#pragma once

#include <limits>
#include <optional>

namespace pricelot {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// How demand through today's price and sales answers to the price.
enum class DemandCurve { Linear, ConstantElasticity, Exponential };

/// Which units of an order get the cost of a price break: all of them, or those beyond the break.
enum class BreakType { AllUnits, Incremental };

/// What a plan charges an item for its part in what the items share. No sheet holds it.
struct PlanTerms {
    double perStockValue = 0;  ///< Per period, on p̄ times the peak stock.
    double perStockUnit = 0;   ///< Per period, on the peak stock.
    double purchaseCredit = 0; ///< The share of its purchases that it is credited with.
    bool isJoint = false;      ///< It is ordered on a supplier's schedule, whatever its cycle.

    [[nodiscard]] bool chargesStock() const { return perStockValue > 0 || perStockUnit > 0; }

    bool operator==(const PlanTerms&) const = default;
};

/// Everything that is known about one product. `parameters.h` describes each field.
struct Item {
    double baseDemand = 0;           ///< α
    double priceSensitivity = 0;     ///< β
    double patternDemand = 0;        ///< γ
    double patternIndex = 1;         ///< n
    double orderCost = 0;            ///< K
    double unitCost = 0;             ///< p
    double holdingCost = 0;          ///< h
    double holdingExponent = 1;      ///< δ
    double backorderCost = infinity; ///< w; infinity forbids backorders

    std::optional<double> fixedPrice{};
    std::optional<double> minPrice{};
    std::optional<double> maxPrice{};
    std::optional<double> priceStep{};
    std::optional<double> priceEnding{};
    std::optional<double> minOrder{};
    std::optional<double> maxOrder{};
    std::optional<double> packSize{};
    std::optional<double> minCycle{};
    std::optional<double> maxCycle{};
    std::optional<double> shelfLife{};
    std::optional<double> maxWait{};

    std::optional<double> leadTime{};
    std::optional<double> currentPrice{};
    std::optional<double> currentOrderQuantity{};

    std::optional<double> currentDemand{}; ///< D₀; it gives the demand if α and β are both 0
    std::optional<double> elasticity{};    ///< ε
    DemandCurve demandCurve = DemandCurve::Linear;
    std::optional<double> maxPriceChange{};
    std::optional<double> holdingRate{};  ///< i
    std::optional<double> spoilageRate{}; ///< θ
    std::optional<double> disposalCost{}; ///< d
    std::optional<double> lostShare{};    ///< ℓ
    std::optional<double> lostSaleCost{}; ///< λ
    std::optional<double> fillRate{};

    // The parameter table addresses members, so these cannot be an array. `breaks.h` gives them as a list.
    std::optional<double> breakQuantity1{}, breakCost1{};
    std::optional<double> breakQuantity2{}, breakCost2{};
    std::optional<double> breakQuantity3{}, breakCost3{};
    std::optional<double> breakQuantity4{}, breakCost4{};
    std::optional<double> breakQuantity5{}, breakCost5{};
    std::optional<double> breakQuantity6{}, breakCost6{};
    std::optional<double> breakQuantity7{}, breakCost7{};
    std::optional<double> breakQuantity8{}, breakCost8{};
    std::optional<double> breakQuantity9{}, breakCost9{};
    BreakType breakType = BreakType::AllUnits;

    std::optional<double> demandSd{};   ///< σ_d
    std::optional<double> leadTimeSd{}; ///< σ_L
    std::optional<double> serviceLevel{};
    std::optional<double> stockOnHand{};
    std::optional<double> onOrder{};

    std::optional<double> supplierOrderCost{};
    std::optional<double> supplierMinValue{};
    std::optional<double> unitSpace{};
    std::optional<double> stockBudget{};
    std::optional<double> spaceLimit{};
    PlanTerms plan{};

    std::optional<double> creditPeriod{};     ///< M
    std::optional<double> interestEarned{};   ///< I_e
    std::optional<double> interestCharged{};  ///< I_c
    std::optional<double> productionRate{};   ///< R
    std::optional<double> defectShare{};      ///< f
    std::optional<double> defectRefund{};     ///< r
    std::optional<double> carbonPerUnit{};    ///< e_u
    std::optional<double> carbonPerOrder{};   ///< e_K
    std::optional<double> carbonPerHolding{}; ///< e_h
    std::optional<double> carbonPrice{};      ///< π
    std::optional<double> maxEmissions{};
    std::optional<double> advertisingLift{};      ///< Λ
    std::optional<double> advertisingHalfSpend{}; ///< A½
    std::optional<double> warehouseOrderCost{};   ///< S
    std::optional<double> warehouseHoldingCost{}; ///< h_v

    std::optional<double> orderEvery{};
    std::optional<double> salvageValue{};
    std::optional<double> orderBudget{};
    std::optional<double> reserved{};
    std::optional<double> taxRate{};
    std::optional<double> exchangeRate{}; ///< The costs above have been converted by it.
    std::optional<double> diversion{};
    std::optional<double> fullPrice{};

    bool operator==(const Item&) const = default;
};

} // namespace pricelot
