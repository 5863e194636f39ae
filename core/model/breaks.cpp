#include "core/model/breaks.h"

#include "core/model/detail/domains.h"

#include <array>

namespace pricelot {
namespace {

struct BreakFields {
    std::optional<double> Item::*quantity;
    std::optional<double> Item::*cost;
};

constexpr auto breakFields = std::to_array<BreakFields>({{&Item::breakQuantity1, &Item::breakCost1},
                                                         {&Item::breakQuantity2, &Item::breakCost2},
                                                         {&Item::breakQuantity3, &Item::breakCost3},
                                                         {&Item::breakQuantity4, &Item::breakCost4},
                                                         {&Item::breakQuantity5, &Item::breakCost5},
                                                         {&Item::breakQuantity6, &Item::breakCost6},
                                                         {&Item::breakQuantity7, &Item::breakCost7},
                                                         {&Item::breakQuantity8, &Item::breakCost8},
                                                         {&Item::breakQuantity9, &Item::breakCost9}});

/// Gives each tier to `visit` in turn, for as long as it returns true.
template <typename Visit> void walkTiers(const Item& item, Visit visit) {
    Tier tier{{0, infinity}, item.unitCost};
    for (const BreakFields& fields : breakFields) {
        if (!(item.*fields.quantity && item.*fields.cost)) {
            continue;
        }
        const double from = *(item.*fields.quantity);
        const double cost = *(item.*fields.cost);
        tier.quantity.high = from;
        if (!visit(tier)) {
            return;
        }
        if (item.breakType == BreakType::Incremental) {
            tier.surcharge += (tier.unitCost - cost) * from;
        }
        tier.quantity = {from, infinity};
        tier.unitCost = cost;
    }
    visit(tier);
}

} // namespace

std::span<const BreakInputs> breakInputs() {
    static const auto inputs = [] {
        const auto inputAt = [](std::optional<double> Item::*field) {
            return std::ranges::find(parameters(), decltype(ParameterInfo::field)(field), &ParameterInfo::field)->id;
        };
        std::array<BreakInputs, breakFields.size()> found{};
        std::ranges::transform(breakFields, found.begin(), [&](const BreakFields& fields) {
            return BreakInputs{inputAt(fields.quantity), inputAt(fields.cost)};
        });
        return found;
    }();
    return inputs;
}

bool hasBreaks(const Item& item) {
    return std::ranges::any_of(breakFields,
                               [&](const BreakFields& fields) { return item.*fields.quantity || item.*fields.cost; });
}

Item withoutBreaks(Item item) {
    for (const BreakFields& fields : breakFields) {
        item.*fields.quantity = item.*fields.cost = std::nullopt;
    }
    item.breakType = BreakType::AllUnits;
    return item;
}

std::vector<Tier> tiersOf(const Item& item) {
    std::vector<Tier> tiers;
    walkTiers(item, [&](const Tier& tier) {
        tiers.push_back(tier);
        return true;
    });
    return tiers;
}

Tier tierOf(const Item& item, double quantity) {
    // An order is computed from times and rates, so it meets a break only to within rounding.
    constexpr double rounding = 1e-10;
    Tier reached;
    walkTiers(item, [&](const Tier& tier) {
        reached = tier;
        return !detail::exceeds(tier.quantity.high, quantity, rounding);
    });
    return reached;
}

double lowestUnitCost(const Item& item) {
    double lowest = item.unitCost;
    for (const BreakFields& fields : breakFields) {
        lowest = std::min(lowest, (item.*fields.cost).value_or(lowest));
    }
    return lowest;
}

Parameter lowestCostInput(const Item& item) {
    Parameter lowest = Parameter::UnitCost;
    for (const BreakInputs& inputs : breakInputs()) {
        if (valueOf(item, inputs.cost)) {
            lowest = inputs.cost;
        }
    }
    return lowest;
}

} // namespace pricelot
