#include "core/model/detail/inputs/calendar.h"
#include "core/model/detail/inputs/goods.h"
#include "core/model/detail/inputs/paper.h"
#include "core/model/detail/inputs/rules.h"
#include "core/model/detail/inputs/stock.h"
#include "core/model/detail/inputs/supply.h"

#include <utility>

namespace pricelot {
namespace {

template <std::size_t... Sizes> constexpr auto joined(const std::array<ParameterInfo, Sizes>&... parts) {
    std::array<ParameterInfo, (Sizes + ...)> rows{};
    auto next = rows.begin();
    ((next = std::ranges::copy(parts, next).out), ...);
    return rows;
}

constexpr auto table = joined(detail::inputs::paper, detail::inputs::rules, detail::inputs::goods,
                              detail::inputs::stock, detail::inputs::supply, detail::inputs::calendar);

static_assert(std::ranges::all_of(table,
                                  [](const ParameterInfo& info) {
                                      return &info == &table.at(static_cast<std::size_t>(info.id));
                                  }),
              "the table must follow the order of Parameter");

template <std::size_t Row> bool isWithinDomain(const Item& item) {
    constexpr const ParameterInfo& info = table[Row];
    const std::optional<double> value = item.*std::get<info.field.index()>(info.field);
    return !value || detail::contains(info.domain, *value);
}

} // namespace

std::span<const ParameterInfo> parameters() { return table; }

bool detail::isWithinDomains(const Item& item) {
    return [&]<std::size_t... Rows>(std::index_sequence<Rows...>) {
        return (isWithinDomain<Rows>(item) && ...);
    }(std::make_index_sequence<table.size()>());
}

} // namespace pricelot
