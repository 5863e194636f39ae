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
        addLoosely(item.name, i);
        std::ranges::for_each(item.otherNames, [&](const std::string& name) { addLoosely(name, i); });
    }
}

ItemFinder::ItemFinder(std::span<const std::string> names) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        names_[detail::plainName(names[i])] = i;
        addLoosely(names[i], i);
    }
}

void ItemFinder::addLoosely(std::string_view name, std::size_t item) {
    if (const auto [place, isNew] = looseNames_.try_emplace(looseKeyOf(name), item); place->second != item) {
        place->second.reset();
    }
}

std::optional<std::size_t> ItemFinder::find(std::span<const std::string_view> keys) const {
    for (const std::string_view key : keys) {
        if (detail::trimmed(key).empty()) {
            continue;
        }
        if (const std::optional<std::size_t> exact = findExactly(key)) {
            return exact;
        }
        if (const auto loose = looseNames_.find(looseKeyOf(key)); loose != looseNames_.end() && loose->second) {
            return loose->second;
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> ItemFinder::findExactly(std::string_view name) const {
    const auto exact = names_.find(detail::plainName(detail::trimmed(name)));
    return exact == names_.end() ? std::nullopt : exact->second;
}

} // namespace pricelot
