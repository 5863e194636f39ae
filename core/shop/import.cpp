#include "core/shop/import.h"

#include "core/sales/detail/listed_sales.h"
#include "core/sales/detail/long_table.h"
#include "core/table/date_text.h"
#include "core/table/detail/text.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

#include <QIODevice>

#include <cmath>
#include <set>

namespace pricelot {
namespace {

using namespace detail;

/// The dates across the top of a table differ from week to week, and the order of its columns does not matter.
std::string sourceOf(const Record& header) {
    std::set<std::string> keys;
    for (std::size_t i = 0; i < header.size(); ++i) {
        if (!isPeriodHeader(header[i]) && !std::ranges::all_of(header[i], isDigit)) {
            keys.insert(keyOf(header[i]));
        }
    }
    std::string source;
    for (const std::string& key : keys) {
        source.append(key).append("|");
    }
    return source;
}

void takeListedSales(ShopImport& file, ListedSales listed) {
    ShopSales& shop = listed.dated.sales;
    file.sales = {0, shop.grid, listed.gaps.areTransactions, listed.gaps.isWide};
    std::vector<std::vector<StoredSale>> periods(shop.periods);
    for (ItemSales& item : shop.items) {
        for (std::size_t i = 0; i < item.units.size(); ++i) {
            if (std::isfinite(item.units[i])) {
                periods[item.first + i].push_back({static_cast<std::uint32_t>(file.soldItems.size()), item.units[i],
                                                   !item.prices.empty() && item.prices[i] > 0 ? item.prices[i] : 0,
                                                   item.promotions.empty() ? 0 : item.promotions[i],
                                                   item.wasOutOfStock(i)});
            }
        }
        file.soldItems.push_back({std::move(item.name), std::move(item.category), std::move(item.otherNames)});
        item = {};
    }
    for (std::size_t period = 0; period < periods.size(); ++period) {
        if (!periods[period].empty()) {
            file.sales.periods[shop.grid.startOf(static_cast<std::int64_t>(period))] = std::move(periods[period]);
        }
    }
    file.notices = std::move(listed.dated.notices);
    if (file.sales.hasLoneDate()) {
        // The shop decides, and says so.
        std::erase_if(file.notices,
                      [](const Notice& each) { return each.fact == say("a period is %1", say("one day")); });
    }
    file.unreadableRows = listed.dated.unreadableRows;
}

} // namespace

ShopImport readImport(const QByteArray& bytes, const ListOptions& listOptions, const SalesOptions& salesOptions,
                      Day today, Progress& progress) {
    ShopImport file{kindOfFile(*openBytes(bytes), listOptions.import.file)};
    if (file.kind == FileKind::Unknown &&
        std::ranges::count(listOptions.import.columns, Field::of(Parameter::StockOnHand), &ColumnChoice::field) > 0) {
        file.kind = FileKind::StockList;
    } else if (file.kind == FileKind::Unknown && !salesOptions.columns.empty()) {
        file.kind = FileKind::Sales;
    }
    const std::unique_ptr<QIODevice> device = openBytes(bytes);
    if (file.kind == FileKind::StockList) {
        file.list = readStockList(bytes, listOptions);
        file.notices = file.list.notices;
        Record header;
        std::ranges::for_each(file.list.layout.columns, [&](const Column& column) { header.append(column.header); });
        file.source = sourceOf(header);
    } else if (file.kind == FileKind::Sales) {
        TableReader table = salesTable(*device, salesOptions);
        file.source = sourceOf(table.header());
        takeListedSales(file, listSales(table, salesOptions, {today, true}, DateUnit::Day, progress));
    } else if (file.kind == FileKind::OpenOrders) {
        file.open = readOpenOrders(*device, listOptions.import.file, listOptions.dateOrder);
        file.notices = file.open.notices;
        file.unreadableRows = file.open.unreadableRows;
    } else {
        throw SheetError({say("its columns are not those of a stock list (item and stock), of sales (date, item and "
                              "units) or of open orders (item, quantity and due date)"),
                          "name one with --column stock_on_hand=HEADER or --units-column HEADER"},
                         Remedy::Columns);
    }
    return file;
}

std::vector<std::string> ImportReport::clauses() const {
    std::vector<std::string> all;
    const auto list = [&](std::string_view pattern, std::span<const std::string> names) {
        if (!names.empty()) {
            std::vector<std::string> some(names.begin(),
                                          names.begin() + std::min<std::ptrdiff_t>(std::ssize(names), 5));
            std::ranges::transform(some, some.begin(), inQuotes);
            if (names.size() > some.size()) {
                some.push_back(say("%1 more", names.size() - some.size()));
            }
            all.push_back(sayCount(pattern, names.size(), sayList(some)));
        }
    };
    list(translatable("%n new item(s): %1"), newItems);
    list(translatable("%n item(s) (is|are) gone: %1"), goneItems);
    list(translatable("%n item(s) (has|have) other details: %1"), changedItems);
    if (recounted > 0) {
        all.push_back(sayCount("%n item(s) (has|have) a new count", recounted));
    }
    if (salesFrom && salesTo) {
        all.push_back(say("sales from %1 to %2: %3 new figures, and %4 replaced", isoText(*salesFrom),
                          isoText(*salesTo), newSales, replacedSales));
    }
    if (openOrders) {
        all.push_back(sayCount("%n line(s) of open orders, in place of those of earlier files", *openOrders));
    }
    std::ranges::copy(remarks, std::back_inserter(all));
    if (!changesShop) {
        all.push_back(say("the shop has all of this already, so nothing changes"));
    }
    return all;
}

} // namespace pricelot
