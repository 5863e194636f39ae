#pragma once

#include <span>
#include <string_view>

#include "core/model/parameters.h"

namespace pricelot {

/// How a cycle divides. All three are kept because a tiny wait cannot be recovered from T − τ.
struct Timing {
    double stockout = 0; ///< τ: stock lasts this long after a delivery
    double wait = 0;     ///< T − τ: then customers wait; negative where there is safety stock
    double cycle = 0;    ///< T

    static Timing of(double stockout, double cycle) { return {stockout, cycle - stockout, cycle}; }

    bool operator==(const Timing&) const = default;
};

/// The decisions.
struct Policy {
    double price = 0; ///< s
    Timing timing;
    double advertising = 0; ///< A, per period
    /// m, the deliveries that one batch of a warehouse covers. `evaluate` fills in the best if it is left open.
    std::optional<double> deliveries{};

    bool operator==(const Policy&) const = default;
};

/// Money per unit of time.
struct CashFlow {
    double revenue = 0;
    double purchasing = 0; ///< Of the units that are sold.
    double ordering = 0;
    double holding = 0;
    double waiting = 0;
    double profit = 0;
    double spoilage = 0;  ///< Buying and disposing of what spoils.
    double lostSales = 0; ///< Goodwill; the lost margin is missing from the revenue.
    double interest = 0;  ///< Charged less earned, so it may be negative.
    double defects = 0;   ///< Buying defective units, less their refund.
    double carbon = 0;
    double advertising = 0;
    double warehouse = 0;

    /// All costs but the purchases.
    [[nodiscard]] double inventoryCost() const;
};

/// The parts of profit that a policy decides.
enum class ProfitPart {
    Margin,
    Ordering,
    Holding,
    Waiting,
    Spoilage,
    LostSales,
    Interest,
    Defects,
    Carbon,
    Advertising,
    Warehouse
};

struct CostInfo {
    ProfitPart part;
    double CashFlow::*amount;
    std::string_view label;
};

/// The parts of `inventoryCost`.
std::span<const CostInfo> inventoryCosts();

/// A policy and all that follows from it.
struct Outcome {
    Policy policy;
    double orderQuantity = 0;  ///< Q
    double backorderLevel = 0; ///< b
    double maxInventory = 0;   ///< Im
    CashFlow cash;
    double paidUnitCost = 0; ///< The lot's mean invoice price.
    double spoiled = 0;      ///< Units per period.
    double lost = 0;         ///< Units per period.
    double fillRate = 1;     ///< The share of demand that is served from the shelf.
    double serviceLevel = 1; ///< The chance that a cycle has no shortage.
    double safetyStock = 0;  ///< φD·(τ − T); negative where a shortage is planned.
    double demand = 0;       ///< D, with what advertising adds.
    double idleShare = 1;    ///< φ, the share of the cycle in which nothing comes in.
    double defective = 0;    ///< Units per period.
    double emissions = 0;    ///< Per period.
};

/// The seven figures by which the paper reports a policy.
enum class Result { Price, OrderQuantity, BackorderLevel, MaxInventory, StockoutTime, CycleTime, Profit };

struct ResultInfo {
    Result id;
    std::string_view column;
    std::string_view label;
    std::string_view symbol;
    Dimension dimension;
};

/// Every result, in the order of `Result`.
std::span<const ResultInfo> results();
const ResultInfo& describe(Result result);
double valueOf(const Outcome& outcome, Result result);

} // namespace pricelot
