#include "core/model/parameters.h"

#include "core/model/demand.h"
#include "core/model/rules.h"

#include <vector>

namespace pricelot {
namespace {

constexpr Item defaults;

template <typename Test> std::vector<ParameterInfo> parametersWhere(Test test) {
    std::vector<ParameterInfo> found;
    std::ranges::copy_if(parameters(), std::back_inserter(found), test);
    return found;
}

} // namespace

std::span<const ParameterInfo> modelParameters() {
    static const auto found = parametersWhere([](const ParameterInfo& info) {
        return !isAfterFirstFormat(info.id) &&
               (info.group == ParameterGroup::Demand || info.group == ParameterGroup::Costs);
    });
    return found;
}

std::span<const ParameterInfo> ruleParameters() {
    static const auto found =
        parametersWhere([](const ParameterInfo& info) { return info.group == ParameterGroup::Rules; });
    return found;
}

const ParameterInfo& describe(Parameter parameter) { return parameters()[static_cast<std::size_t>(parameter)]; }

std::optional<double> valueOf(const Item& item, Parameter parameter) {
    return std::visit([&](auto field) -> std::optional<double> { return item.*field; }, describe(parameter).field);
}

bool isSet(const Item& item, Parameter parameter) { return valueOf(item, parameter) != valueOf(defaults, parameter); }

void setValue(Item& item, Parameter parameter, std::optional<double> value) {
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
    const double highest = priceRange(item).high;
    const bool isFixed = item.fixedPrice.has_value();
    for (const ParameterInfo& rule : ruleParameters()) {
        setValue(item, rule.id, std::nullopt);
    }
    if (needsPriceLimit(item) && highest < infinity) {
        const bool isPinned = isFixed || priceResponseOf(item).ignoresPrice();
        setValue(item, isPinned ? Parameter::FixedPrice : Parameter::MaxPrice, highest);
    }
    return item;
}

} // namespace pricelot
