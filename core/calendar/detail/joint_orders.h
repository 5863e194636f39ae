#pragma once

#include "core/calendar/detail/programme.h"
#include "core/calendar/line_order.h"
#include "core/numeric/parallel.h"

namespace pricelot::detail {

/// The lines that go on one order: those of a supplier that have the same first chance, or a line without a supplier.
struct OrderGroup {
    std::vector<std::size_t> lines{};
    SupplierRules rules{};

    [[nodiscard]] bool hasTerms() const { return rules.orderCost > 0 || rules.minValue > 0; }
};

std::vector<OrderGroup> groupsOf(const Assortment& assortment);

/// Shares each supplier's order cost by the lines' costs of holding, and its minimum by what is spent on them. Alone,
/// each line would then order as often as all do together.
std::vector<Outlook> outlooksOf(const Assortment& assortment, std::span<const OrderGroup> groups);

/// Tops the group's orders up to its minimum, or lets them all wait if that costs less. `gain` is what they save
/// over ordering nothing, before the supplier's terms.
void meetSupplierTerms(const Assortment& assortment, const OrderGroup& group, std::span<const Outlook> outlooks,
                       double gain, std::span<LineOrder> orders);

/// Cuts today's orders to the budget and the space. What earns most for what it takes is kept.
void ration(const Assortment& assortment, std::span<const OrderGroup> groups, std::span<const Outlook> outlooks,
            std::span<LineOrder> orders, Progress& progress);

} // namespace pricelot::detail
