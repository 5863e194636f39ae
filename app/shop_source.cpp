#include "app/shop_source.h"

#include "app/console.h"
#include "app/sales_source.h"
#include "core/items/item_writer.h"
#include "core/lists/price_report.h"
#include "core/shop/shop.h"
#include "core/shop/shop_today.h"

#include <numeric>

namespace pricelot {

QByteArray steadySheetOfShop(const CommandLine& commandLine) {
    const QString path = commandLine.inputPath().value();
    commandLine.protect(path);
    ShopToday state = shopToday(namingShop(path, [&] { return Shop(path).contents(); }), todayOf(commandLine),
                                {.import = {.fillIns = commandLine.fillIns()}});
    state.evidence.needsStock = false;
    Progress progress;
    const Stocktake stock = takeStock(std::move(state.list), std::move(state.evidence), progress);
    std::vector<std::size_t> rows(stock.items.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::erase_if(rows, [&](std::size_t row) {
        return stock.items[row].standing != Standing::Ordered && stock.items[row].standing != Standing::Invalid;
    });
    const ItemBatch sheet = steadySheetOf(stock, rows);
    RowWriter csv({});
    writeInputHeader(csv, sheet.layout);
    for (const Row& row : sheet.rows) {
        writeInputs(csv, sheet.layout, row.cells);
    }
    return QByteArray::fromStdString(csv.take());
}

DatedSales salesOfShop(const QString& path, Today today) {
    return namingShop(path, [&] {
        ShopToday state = shopToday(Shop(path).contents(), today);
        if (!state.evidence.sales) {
            throw ShopError("the shop has no sales before today; add a sales export with pricelot shop SHOP add FILE");
        }
        for (const Notice& notice : state.notices) {
            tell(path.toStdString(), notice.withAdvice());
        }
        Progress progress;
        return takeStock(std::move(state.list), std::move(state.evidence), progress).forecast->history;
    });
}

} // namespace pricelot
