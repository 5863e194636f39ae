#include "core/shop/contents.h"

#include "core/table/detail/text.h"

#include <cmath>

namespace pricelot {

double PurchaseOrder::total() const {
    double sum = 0;
    for (const PurchaseLine& line : lines) {
        sum += std::round(100 * line.value) / 100;
    }
    return std::round(100 * sum) / 100;
}

bool PurchaseOrder::isOpen() const {
    return !isCancelled && std::ranges::any_of(lines, [](const PurchaseLine& line) { return line.outstanding() > 0; });
}

Day PurchaseOrder::due() const {
    const auto rank = [](const PurchaseLine& line) { return std::pair(line.outstanding() == 0, line.due); };
    return lines.empty() ? sentOn : std::ranges::min(lines, {}, rank).due;
}

Day SalesStream::endOf(Day start) const { return PeriodGrid{start, grid.days, grid.months}.startOf(1); }

std::string ShopContents::setting(Scope scope, std::string_view owner, std::string_view name) const {
    const auto found = std::ranges::find_if(settings, [&](const Setting& each) {
        return each.scope == scope && each.name == name &&
               (scope == Scope::Supplier ? detail::foldedName(each.owner) == detail::foldedName(owner)
                                         : each.owner == owner);
    });
    return found == settings.end() ? "" : found->value;
}

} // namespace pricelot
