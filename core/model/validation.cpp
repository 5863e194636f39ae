#include "core/model/validation.h"

#include "core/model/wording.h"

namespace pricelot {
namespace {

bool contains(const Domain& domain, double value) {
    return domain.finite.contains(value) || (value == 0 && domain.allowsZero) ||
           (value == infinity && domain.allowsInfinity);
}

} // namespace

bool isAllowed(Parameter parameter, double value) { return contains(describe(parameter).domain, value); }

std::string allowedValues(Parameter parameter, double refused) {
    const Domain& domain = describe(parameter).domain;
    const std::string range = "from " + exactText(domain.finite.low) + " to " + exactText(domain.finite.high);
    std::string text = domain.allowsZero ? "0 or more" : "above 0";
    if (describe(parameter).dimension == Dimension::Pure) {
        text = range;
    } else if (refused > 0) {
        text += (domain.allowsZero ? " (if not 0, " : " (") + range + ")";
    }
    return domain.allowsInfinity ? text + " or inf" : text;
}

std::vector<Problem> validate(const Item& item) {
    std::vector<Problem> problems;
    for (const ParameterInfo& info : parameters()) {
        const auto value = std::visit([&](auto field) -> std::optional<double> { return item.*field; }, info.field);
        if (value && !contains(info.domain, *value)) {
            problems.push_back({info.id, std::string(info.column) + " is " + exactText(*value) + " but must be " +
                                             allowedValues(info.id, *value)});
        }
    }
    if (item.baseDemand == 0 && item.patternDemand == 0) {
        problems.push_back(
            {Parameter::BaseDemand, "base_demand is 0 and so is pattern_demand, but one must be above 0"});
    }
    if (item.priceSensitivity == 0 && !item.fixedPrice && item.maxPrice.value_or(infinity) == infinity) {
        problems.push_back({Parameter::PriceSensitivity,
                            "price_sensitivity is 0, which needs a fixed_price or a max_price to limit the price"});
    }
    return problems;
}

} // namespace pricelot
