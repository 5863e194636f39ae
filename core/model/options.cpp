#include "core/model/options.h"

#include <array>

namespace pricelot {
namespace {

template <auto Member> std::size_t placeOf(const Item& item) { return static_cast<std::size_t>(item.*Member); }

template <auto Member> void setPlace(Item& item, std::size_t place) {
    item.*Member = static_cast<std::remove_reference_t<decltype(item.*Member)>>(place);
}

// Each list is in the order of its enum.
constexpr auto curveValues = std::to_array<OptionValue>({{"linear", translatable("Straight line")},
                                                         {"constant_elasticity", translatable("Constant elasticity")},
                                                         {"exponential", translatable("Exponential")}});
constexpr auto breakValues = std::to_array<OptionValue>(
    {{"all_units", translatable("The whole order")}, {"incremental", translatable("Units past the break")}});

constexpr auto optionTable = std::to_array<OptionInfo>({
    {Option::DemandCurve, "demand_curve", translatable("Demand curve"),
     translatable(
         "How sales go on falling away from today's price. The three agree near it. A straight line ends at zero; the "
         "other two never do."),
     Parameter::Elasticity, curveValues, placeOf<&Item::demandCurve>, setPlace<&Item::demandCurve>},
    {Option::BreakType, "break_type", translatable("Discount on"),
     translatable("Whether a break's cost applies to every unit of the order, or only to the units beyond the break."),
     Parameter::BreakQuantity1, breakValues, placeOf<&Item::breakType>, setPlace<&Item::breakType>},
});

} // namespace

std::span<const OptionInfo> options() { return optionTable; }

const OptionInfo& describe(Option option) { return optionTable.at(static_cast<std::size_t>(option)); }

} // namespace pricelot
