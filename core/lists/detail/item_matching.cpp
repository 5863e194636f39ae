#include "core/lists/detail/item_matching.h"

#include "core/table/detail/text.h"
#include "core/table/translation.h"

#include <set>
#include <unordered_map>

namespace pricelot::detail {

std::vector<ItemRowPlaces> rowsByItem(const StockList& list) {
    std::vector<ItemRowPlaces> items;
    std::unordered_map<std::string_view, std::size_t> places;
    for (std::size_t row = 0; row < list.rows.size(); ++row) {
        const std::size_t place = places.try_emplace(list.name(row), items.size()).first->second;
        items.resize(std::max(items.size(), place + 1));
        items[place].push_back(row);
    }
    return items;
}

std::vector<std::optional<std::size_t>> matchItems(const StockList& list, std::span<const ItemRowPlaces> items,
                                                   const ItemFinder& finder) {
    std::vector<std::optional<std::size_t>> matches(items.size());
    std::set<std::size_t> taken;
    const auto matchBy = [&](auto find) {
        std::map<std::size_t, std::vector<std::size_t>> claims;
        for (std::size_t i = 0; i < items.size(); ++i) {
            if (const std::optional<std::size_t> found = matches[i] ? std::nullopt : find(items[i].front());
                found && !taken.contains(*found)) {
                claims[*found].push_back(i);
            }
        }
        for (const auto& [place, claimants] : claims) {
            taken.insert(place);
            matches[claimants.front()] = claimants.size() == 1 ? std::optional(place) : std::nullopt;
        }
    };
    matchBy([&](std::size_t row) { return finder.findExactly(list.name(row)); });
    matchBy([&](std::size_t row) { return finder.find(std::array{list.name(row)}); });
    matchBy([&](std::size_t row) { return finder.find(std::array{list.text(row, Attribute::Barcode)}); });
    matchBy([&](std::size_t row) { return finder.find(std::array{list.text(row, Attribute::Description)}); });
    return matches;
}

void noticeNames(const std::string& what, std::span<const std::string> names, std::vector<Notice>& notices) {
    if (!names.empty()) {
        notices.push_back({what + ": " + sayNames(names)});
    }
}

} // namespace pricelot::detail
