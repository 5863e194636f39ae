#include "core/sales/item_finder.h"

#include "core/sales/detail/cells.h"
#include "core/table/detail/text.h"

#include <algorithm>

namespace pricelot {
namespace {

std::string looseKeyOf(std::string_view name) {
    std::string key = detail::foldedName(name);
    // A spreadsheet takes a barcode for a number. A short code, such as 007, may differ from 7.
    if (key.size() >= 7 && std::ranges::all_of(key, detail::isDigit)) {
        key.erase(0, std::min(key.find_first_not_of('0'), key.size() - 1));
    }
    return key;
}

} // namespace

ItemFinder::ItemFinder(const ShopSales& sales) {
    for (std::size_t i = 0; i < sales.items.size(); ++i) {
        const ItemSales& item = sales.items[i];
        names_[item.name] = i;
        const auto add = [&](std::string_view name) {
            if (const auto [place, isNew] = looseNames_.try_emplace(looseKeyOf(name), i); place->second != i) {
                place->second.reset();
            }
        };
        add(item.name);
        std::ranges::for_each(item.otherNames, add);
    }
}

std::optional<std::size_t> ItemFinder::find(std::span<const std::string_view> keys) const {
    for (const std::string_view key : keys) {
        if (detail::trimmed(key).empty()) {
            continue;
        }
        if (const auto exact = names_.find(detail::plainName(detail::trimmed(key))); exact != names_.end()) {
            return exact->second;
        }
        if (const auto loose = looseNames_.find(looseKeyOf(key)); loose != looseNames_.end() && loose->second) {
            return loose->second;
        }
    }
    return std::nullopt;
}

} // namespace pricelot
