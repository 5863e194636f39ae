#include "core/items/item_writer.h"
#include "core/model/wording.h"
#include "core/shop/purchase_orders.h"
#include "core/table/date_text.h"
#include "core/table/sheet_error.h"
#include "core/table/sheet_output.h"
#include "core/table/translation.h"

namespace pricelot {
namespace {

void writeTab(SheetOutput& output, const std::string& name, const Table& table) {
    output.startTab(name);
    output.write(toCsv(table, output.writer().style()));
}

void writeSalesTabs(SheetOutput& output, const ShopContents& shop) {
    constexpr std::size_t rowsInTab = 1'000'000;
    const Table header{{"date", "days", "item", "units", "price", "promotion", "out_of_stock", "source"}};
    const auto figure = [](float value) { return value != 0 ? std::optional(roundToDigits(value, 7)) : std::nullopt; };
    writeTab(output, "Sales", header);
    std::size_t count = 0;
    for (const SalesStream& stream : shop.sales) {
        for (const auto& [start, sales] : stream.periods) {
            RowWriter rows = output.writer();
            for (const StoredSale& sale : sales) {
                if (++count % rowsInTab == 0) {
                    output.write(rows.take());
                    writeTab(output, "Sales " + std::to_string(count / rowsInTab + 1), header);
                }
                for (const Table::Cell& cell : std::initializer_list<Table::Cell>{
                         isoText(start), momentOf(stream.endOf(start)) - momentOf(start),
                         shop.soldItems[sale.name].name, figure(sale.units).value_or(0), figure(sale.price),
                         figure(sale.promotion), std::string(sale.isOutOfStock ? "yes" : ""),
                         static_cast<double>(stream.source)}) {
                    writeCell(rows, cell);
                }
                rows.endRow();
            }
            output.write(rows.take());
        }
    }
}

} // namespace

void exportShop(const ShopContents& shop, const StockList& list, const QString& path) {
    if (!namesWorkbook(path)) {
        throw WriteError(
            detail::say("cannot write %1: a shop has several tabs, so the name must end in .xlsx", path.toStdString()));
    }
    SheetOutput output(path, {});
    output.startTab("Items");
    RowWriter items = output.writer();
    writeInputHeader(items, list.layout);
    for (const Row& row : list.rows) {
        writeInputs(items, list.layout, row.cells);
    }
    output.write(items.take());

    constexpr std::array scopes{"shop", "supplier", "item", "typed order"};
    Table settings{{"of", "owner", "name", "value"}};
    Table suppliers{{"supplier", "name", "value"}};
    for (const Setting& each : shop.settings) {
        if (each.scope == Scope::Supplier) {
            suppliers.rows.push_back({each.owner, each.name, each.value});
        } else {
            settings.rows.push_back({std::string(scopes.at(static_cast<std::size_t>(each.scope) % scopes.size())),
                                     each.owner, each.name, each.value});
        }
    }
    writeTab(output, "Settings", settings);
    writeTab(output, "Suppliers", suppliers);
    writeSalesTabs(output, shop);

    Table orders = tableOf(shop.orders, shop);
    orders.headers.insert(orders.headers.end(), {"received", "cancelled"});
    auto row = orders.rows.begin();
    for (const PurchaseOrder& order : shop.orders) {
        for (const PurchaseLine& line : order.lines) {
            row->insert(row->end(), {line.received, std::string(order.isCancelled ? "yes" : "")});
            ++row;
        }
    }
    writeTab(output, "Purchase orders", orders);
    Table receipts{{"order_number", "date", "item", "quantity"}};
    for (const Receipt& each : shop.receipts) {
        receipts.rows.push_back({static_cast<double>(each.number), isoText(each.day), each.item, each.quantity});
    }
    writeTab(output, "Deliveries", receipts);

    constexpr std::array kinds{"accepted", "rejected", "in a stock list"};
    Table prices{{"item", "date", "old_price", "new_price", "decision"}};
    for (const PriceRecord& each : shop.prices) {
        prices.rows.push_back({each.item, isoText(each.day), each.oldPrice, each.newPrice,
                               std::string(kinds.at(static_cast<std::size_t>(each.kind) % kinds.size()))});
    }
    writeTab(output, "Price changes", prices);
    output.commit();
}

} // namespace pricelot
