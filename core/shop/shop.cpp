#include "core/shop/shop.h"

#include "core/shop/detail/adding.h"
#include "core/shop/detail/stored_rows.h"
#include "core/table/files.h"
#include "core/table/translation.h"
#include <utility>

namespace pricelot {
namespace {

using namespace detail;

/// It stands on the item's first row, and its others hold none.
void recount(Change& change, ShopContents& shop, const Setting& setting, Day today) {
    keepCountOf(change, setting.owner, shop.rows);
    bool isFirst = true;
    for (StoredRow& row : shop.rows) {
        if (row.item == setting.owner) {
            row.cells[setting.name] = std::exchange(isFirst, false) ? setting.value : "0";
            row.countedOn = today;
            row.change = change.id();
        }
    }
    if (std::ranges::count(shop.columns, setting.name) == 0) {
        shop.columns.push_back(setting.name);
    }
    // What was received today is in a count that is typed afterwards.
    for (const Receipt& receipt : shop.receipts) {
        if (receipt.item == setting.owner && receipt.day >= today && !receipt.isCounted) {
            change.database().run("UPDATE receipts SET removed = ? WHERE number = ? AND item = ? AND day = ? AND "
                                  "is_counted = 0 AND removed IS NULL",
                                  change.id(), receipt.number, receipt.item, receipt.day);
            change.add(Receipt{receipt.number, receipt.item, receipt.quantity, receipt.day, true});
        }
    }
    change.replaceRows(shop.columns, shop.rows);
}

void recordSetPrice(Change& change, const ShopContents& shop, const Setting& setting, Day today) {
    const auto row = std::ranges::find(shop.rows, setting.owner, &StoredRow::item);
    std::optional<double> old = row == shop.rows.end() ? std::nullopt : numberOf(*row, Parameter::CurrentPrice);
    for (const PriceRecord& each : shop.prices) {
        old = each.item == setting.owner && each.kind != PriceRecord::Kind::Rejected ? each.newPrice : old;
    }
    if (const std::optional<double> price = parseNumber(setting.value, DecimalMark::Point);
        price > 0 && old > 0 && price != old) {
        change.add(PriceRecord{setting.owner, today, *old, *price});
    }
}

} // namespace

bool namesShop(const QString& path) { return path.endsWith(".pricelot", Qt::CaseInsensitive) || isDatabase(path); }

Shop::Shop(const QString& path, Opening opening)
    : database_(std::make_unique<Database>(path, opening == Opening::OrNew)) {}

Shop::~Shop() = default;

void Shop::check() const {
    const Transaction transaction(*database_, Transaction::Kind::Read);
    requireShop(*database_, Transaction::Kind::Read);
}

ShopContents Shop::contents(Sales sales) const {
    const Transaction transaction(*database_, Transaction::Kind::Read);
    requireShop(*database_, Transaction::Kind::Read);
    return readContents(*database_,
                        sales == Sales::With ? std::optional<Day>(std::chrono::year(1800) / 1 / 1) : std::nullopt);
}

ImportReport Shop::add(std::span<const ShopImport> files, Day today, Effect effect) {
    Change change(*database_, translatable("add files"));
    ImportReport report;
    // Open orders are matched to the items, and a count is judged by the sales before it.
    for (const FileKind kind : {FileKind::Sales, FileKind::StockList, FileKind::OpenOrders}) {
        for (const ShopImport& file : files) {
            if (file.kind == kind && kind == FileKind::Sales) {
                addSales(change, file, today, report);
            } else if (file.kind == kind) {
                (kind == FileKind::StockList ? addList : addOpenOrders)(change, file, today, report);
            }
        }
    }
    if (report.changesShop) {
        std::ranges::move(reconcileOrders(change), std::back_inserter(report.remarks));
    }
    if (effect == Effect::Real && (report.changesShop || change.id() == 1)) {
        change.commit();
    }
    return report;
}

std::vector<std::string> Shop::set(std::span<const Setting> settings, Day today) {
    const bool areDrafts =
        std::ranges::all_of(settings, [](const Setting& each) { return each.scope == Scope::Draft; });
    Change change(*database_, areDrafts ? translatable("change a quantity") : translatable("change a setting"));
    bool hasCount = false;
    for (const Setting& setting : settings) {
        if (setting.scope == Scope::Item && setting.name == "stock_on_hand") {
            hasCount = true;
            ShopContents shop = readContents(*database_, {});
            recount(change, shop, setting, today);
            continue;
        }
        if (setting.scope == Scope::Item && setting.name == "current_price") {
            recordSetPrice(change, readContents(*database_, {}), setting, today);
        }
        change.set(setting);
    }
    std::vector<std::string> remarks = hasCount ? reconcileOrders(change) : std::vector<std::string>();
    change.commit();
    return remarks;
}

std::vector<PurchaseOrder> Shop::send(std::vector<PurchaseOrder> orders,
                                      const std::function<void(std::span<const PurchaseOrder>)>& deliver) {
    Change change(*database_, translatable("send an order"));
    std::int64_t number = std::max<std::int64_t>(database_->number("SELECT max(number) FROM orders"), 0);
    for (PurchaseOrder& order : orders) {
        // Another program may have sent it since it was planned.
        if (database_->number("SELECT count(*) FROM orders WHERE number > 0 AND supplier = ? AND added > ?",
                              order.supplier, order.change) > 0) {
            throw ShopError(say("another program has just sent an order to this supplier, so nothing was sent"));
        }
    }
    for (PurchaseOrder& order : orders) {
        order.number = ++number;
        change.add(order);
        for (const PurchaseLine& line : order.lines) {
            database_->run("UPDATE settings SET removed = ? WHERE scope = ? AND owner = ? AND removed IS NULL",
                           change.id(), static_cast<std::int64_t>(Scope::Draft), line.item);
        }
    }
    database_->flush(); // An order that has gone out must not then fail to be recorded.
    deliver(orders);
    change.commit();
    return orders;
}

std::optional<std::string> Shop::receive(std::span<const Receipt> receipts) {
    Change change(*database_, translatable("receive an order"));
    std::optional<std::string> remark = addReceipts(change, receipts);
    change.commit();
    return remark;
}

void Shop::cancel(std::int64_t number) {
    Change change(*database_, translatable("cancel an order"));
    database_->run("INSERT INTO cancellations VALUES (?, ?, NULL)", number, change.id());
    change.commit();
}

void Shop::record(std::span<const PriceRecord> prices) {
    Change change(*database_, translatable("decide on a price"));
    for (const PriceRecord& price : prices) {
        change.add(price);
        if (price.kind == PriceRecord::Kind::Accepted) {
            change.set({Scope::Item, price.item, "current_price"});
        }
    }
    change.commit();
}

bool Shop::undo() { return undoLastChange(*database_); }

std::vector<Receipt> receiptsFor(const PurchaseOrder& order, Day day) {
    std::vector<Receipt> receipts;
    for (const PurchaseLine& line : order.lines) {
        if (line.outstanding() > 0 && !order.isCancelled) {
            receipts.push_back({order.number, line.item, line.outstanding(), day});
        }
    }
    return receipts;
}

} // namespace pricelot
