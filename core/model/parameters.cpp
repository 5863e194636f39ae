#include "core/model/parameters.h"

namespace pricelot {
namespace {

std::span<const ParameterInfo> run(ParameterGroup first, ParameterGroup last) {
    const auto all = parameters();
    const auto begin = std::ranges::find(all, first, &ParameterInfo::group);
    return {begin, std::find_if(begin, all.end(), [&](const ParameterInfo& info) { return info.group > last; })};
}

} // namespace

std::span<const ParameterInfo> modelParameters() {
    static const auto found = run(ParameterGroup::Demand, ParameterGroup::Costs);
    return found;
}

std::span<const ParameterInfo> ruleParameters() {
    static const auto found = run(ParameterGroup::Rules, ParameterGroup::Rules);
    return found;
}

const ParameterInfo& describe(Parameter parameter) { return parameters()[static_cast<std::size_t>(parameter)]; }

std::optional<double> valueOf(const Item& item, Parameter parameter) {
    return std::visit([&](auto field) -> std::optional<double> { return item.*field; }, describe(parameter).field);
}

void setValue(Item& item, Parameter parameter, std::optional<double> value) {
    static constexpr Item defaults;
    std::visit([&](auto field) { item.*field = value ? *value : defaults.*field; }, describe(parameter).field);
}

Item with(Item item, Parameter parameter, std::optional<double> value) {
    setValue(item, parameter, value);
    return item;
}

bool hasRules(const Item& item) {
    return std::ranges::any_of(ruleParameters(),
                               [&](const ParameterInfo& rule) { return valueOf(item, rule.id).has_value(); });
}

Item withoutRules(Item item) {
    const std::optional<double> pinnedPrice = item.fixedPrice ? item.fixedPrice : item.maxPrice;
    for (const ParameterInfo& rule : ruleParameters()) {
        setValue(item, rule.id, std::nullopt);
    }
    if (item.priceSensitivity == 0) {
        item.fixedPrice = pinnedPrice;
    }
    return item;
}

} // namespace pricelot
