#include "core/items/fitted/pooled_fits.h"

#include "core/forecast/forecast.h"
#include "core/items/detail/columns.h"
#include "core/model/wording.h"
#include "core/sales/item_finder.h"
#include "core/sales/sales_reader.h"
#include "core/table/translation.h"

namespace pricelot {

std::vector<std::string> poolElasticities(ItemBatch& fitted, QIODevice& sales, const SalesOptions& options) {
    using namespace detail;
    using enum SalesResponse::Source;
    Progress progress;
    // A fit uses every sale, whatever its date.
    const ShopSales shop = readDatedSales(sales, options, {std::chrono::year(2200) / 1 / 1, true}, progress).sales;
    const std::vector<ItemForecast> forecasts = forecastShop(shop, shop.end(), progress);
    const ItemFinder finder(shop);
    const auto cellOf = [&](std::string_view header) {
        return std::ranges::find(fitted.layout.columns, header, &Column::header)->cell;
    };
    std::map<SalesResponse::Source, std::vector<std::string>> names;
    for (Row& row : fitted.rows) {
        const std::string name(fitted.layout.text(row.cells, {Role::Name}));
        const std::optional<std::size_t> item = finder.findExactly(name);
        if (!item || row.cells[cellOf("current_demand")].empty() || forecasts[*item].response.source == Nothing) {
            continue;
        }
        const SalesResponse& response = forecasts[*item].response;
        const auto set = [&](std::string_view header, std::optional<double> value) {
            row.cells.set(cellOf(header), value ? numberText(roundToDigits(*value, 6), fitted.layout.mark) : "");
        };
        set("elasticity", response.elasticity > 0.01 ? std::optional(response.elasticity) : std::nullopt);
        set(elasticityErrorColumn, response.elasticityError);
        if (row.cells[cellOf("demand_curve")].empty()) {
            row.cells.set(cellOf("demand_curve"), "constant_elasticity");
        }
        if (response.source != SalesResponse::Source::Item) {
            names[response.source].push_back(name);
            row.cells.set(cellOf(fitWarningColumn), response.source == Category
                                                        ? "its price never moved, so it takes its category's elasticity"
                                                        : "its price never moved, so it takes the shop's elasticity");
        }
    }
    std::vector<std::string> remarks;
    remarks.reserve(names.size());
    for (const auto& [source, items] : names) {
        remarks.push_back((source == Category
                               ? say("these take their category's elasticity, as their own price never moved")
                               : say("these take the shop's elasticity, as no price of their category moved")) +
                          ": " + sayNames(items));
    }
    return remarks;
}

} // namespace pricelot
