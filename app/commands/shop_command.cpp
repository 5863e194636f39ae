#include "app/completion.h"
#include "app/console.h"
#include "app/item_source.h"
#include "app/list_source.h"
#include "app/sales_source.h"
#include "app/shop_source.h"
#include "core/calendar/orders.h"
#include "core/model/wording.h"
#include "core/shop/purchase_orders.h"
#include "core/shop/settings.h"
#include "core/shop/shop.h"
#include "core/shop/shop_today.h"
#include "core/table/date_text.h"
#include "core/table/files.h"
#include "ui/shop/orders/order_document.h"

#include <QFileDevice>

namespace pricelot {
namespace {

ExitCode addFiles(const QString& path, const QStringList& files, const CommandLine& commandLine) {
    if (files.isEmpty()) {
        throw UsageError("give the files to add");
    }
    const Day today = todayOf(commandLine).day;
    std::vector<ShopImport> imports;
    std::size_t faults = 0;
    for (const QString& file : files) {
        Progress progress;
        imports.push_back(naming(nameOfInput(file), [&] {
            return readImport(openToRead(file)->readAll(), listOptionsOf(commandLine), salesOptions(commandLine), today,
                              progress);
        }));
        tell(nameOfInput(file), imports.back().notices);
        faults += imports.back().unreadableRows;
    }
    const bool isPreview = commandLine.has("dry-run");
    const ImportReport report = Shop(path, isPreview ? Shop::Opening::Existing : Shop::Opening::OrNew)
                                    .add(imports, today, isPreview ? Shop::Effect::Preview : Shop::Effect::Real);
    for (const std::string& clause : report.clauses()) {
        tell(path.toStdString(), clause);
    }
    return faults > 0 ? ExitCode::SomeUnanswered : ExitCode::AllAnswered;
}

ExitCode setValues(const QString& path, QStringList words, const CommandLine& commandLine) {
    Setting owner;
    if (const std::optional<QString> supplier = commandLine.value("supplier")) {
        owner = {Scope::Supplier, supplier->toStdString()};
    } else if (!commandLine.has("shop") && !words.isEmpty()) {
        owner = {Scope::Item, words.takeFirst().toStdString()};
    }
    if (words.isEmpty()) {
        throw UsageError("give an item, --supplier NAME or --shop, and then NAME=VALUE");
    }
    Shop shop(path);
    const ShopContents contents = shop.contents();
    std::vector<Setting> settings;
    for (const QString& word : words) {
        if (!word.contains('=')) {
            throw UsageError("write \"" + word.toStdString() + "\" as NAME=VALUE");
        }
        settings.push_back(checkedSetting(
            contents,
            {owner.scope, owner.owner, word.section('=', 0, 0).toStdString(), word.section('=', 1).toStdString()},
            commandLine.fileOptions().decimalMark.value_or(DecimalMark::Point)));
    }
    for (const std::string& remark : shop.set(settings, todayIn(contents, todayOf(commandLine)))) {
        tell(path.toStdString(), remark);
    }
    for (const Setting& each : settings) {
        tell(each.owner.empty() ? "the shop" : each.owner,
             each.name + (each.value.empty() ? " is no longer set" : " is " + each.value));
    }
    return ExitCode::AllAnswered;
}

ExitCode sendOrders(const QString& path, const CommandLine& commandLine) {
    Shop shop(path);
    const ShopContents contents = shop.contents();
    ListOptions flags = listOptionsOf(commandLine);
    std::erase_if(flags.import.fillIns, [](const FillIn& each) { return each.field.role == Role::Supplier; });
    const ListSource source(contents, flags, commandLine, true);
    const Stocktake& stock = source.stock;
    std::optional<QString> supplier = commandLine.value("supplier");
    const auto isChosen = [&](const SupplierRules& each) {
        return !supplier ||
               supplier->simplified().compare(QString::fromStdString(each.name).simplified(), Qt::CaseInsensitive) == 0;
    };
    if (supplier && std::ranges::none_of(stock.assortment.suppliers, isChosen)) {
        throw ShopError("the shop has no supplier \"" + supplier->toStdString() + '"');
    }
    Progress progress;
    const std::vector<LineOrder> orders = planOrders(stock.assortment, progress);
    std::vector<std::size_t> rows;
    for (std::size_t i = 0; i < orders.size(); ++i) {
        const std::optional<std::size_t> own = stock.assortment.lines[i].supplier;
        if (orders[i].placedOn == stock.today() && isChosen(own ? stock.assortment.suppliers[*own] : SupplierRules())) {
            rows.push_back(stock.rowOfLine[i]);
        }
    }
    const std::vector<PurchaseOrder> planned =
        purchaseOrdersFor(stock, orders, draftsOf(contents, stock, orders), rows, contents.changes);
    if (planned.empty()) {
        tell(path.toStdString(), "there is nothing to order today, so nothing was sent or written");
        return source.report();
    }
    for (const PurchaseOrder& order : shop.send(planned, [&](std::span<const PurchaseOrder> sent) {
             writeOrderFile(sent, contents, commandLine.outputPath(), commandLine.outputStyle());
         })) {
        tell("order " + std::to_string(order.number) + (order.supplier.empty() ? "" : " to " + order.supplier),
             exactText(order.total()) + " in all, due on " + isoText(order.due()));
    }
    return source.report();
}

const PurchaseOrder& openOrderNumbered(const ShopContents& contents, const QString& number) {
    const auto order = std::ranges::find(contents.orders, number.toLongLong(), &PurchaseOrder::number);
    if (order == contents.orders.end() || !order->isOpen()) {
        throw ShopError(order == contents.orders.end() ? "there is no order " + number.toStdString()
                                                       : "order " + number.toStdString() + " is no longer open");
    }
    return *order;
}

ExitCode receiveOrders(const QString& path, const QStringList& numbers, const CommandLine& commandLine) {
    Shop shop(path);
    const ShopContents contents = shop.contents();
    const Day today = todayIn(contents, todayOf(commandLine));
    std::vector<Receipt> receipts;
    for (PurchaseOrder order :
         numbers.isEmpty() ? contents.orders : std::vector{openOrderNumbered(contents, numbers.front())}) {
        std::erase_if(order.lines, [&](const PurchaseLine& line) { return numbers.isEmpty() && line.due > today; });
        std::ranges::copy(receiptsFor(order, today), std::back_inserter(receipts));
    }
    if (const std::optional<std::string> remark = receipts.empty() ? std::nullopt : shop.receive(receipts)) {
        tell(path.toStdString(), *remark);
    }
    tell(path.toStdString(),
         receipts.empty() ? "no order is due" : "lines received: " + std::to_string(receipts.size()));
    return ExitCode::AllAnswered;
}

ExitCode act(const QString& path, const QString& action, const QStringList& words, const CommandLine& commandLine) {
    if (action == "add") {
        return addFiles(path, words, commandLine);
    }
    if (action == "set") {
        return setValues(path, words, commandLine);
    }
    if (action == "send" && words.isEmpty()) {
        return sendOrders(path, commandLine);
    }
    if (action == "receive" && words.size() < 2) {
        return receiveOrders(path, words, commandLine);
    }
    if (action == "cancel" && words.size() == 1) {
        Shop shop(path);
        shop.cancel(openOrderNumbered(shop.contents(), words.front()).number);
    } else if (action == "undo" && words.isEmpty()) {
        Shop shop(path);
        const std::string last = shop.contents().lastChange;
        tell(path.toStdString(), shop.undo() ? "undone: " + last : "there is nothing to undo");
    } else if (action == "export" && words.isEmpty() && commandLine.has("output")) {
        const ShopContents contents = Shop(path).contents();
        exportShop(contents, shopToday(contents, todayOf(commandLine)).list, commandLine.outputPath());
    } else {
        throw UsageError("after the shop, give add FILE..., set ITEM NAME=VALUE..., send, receive [NUMBER], cancel "
                         "NUMBER, undo or export -o FILE.xlsx");
    }
    return ExitCode::AllAnswered;
}

} // namespace

ExitCode runShop(const QStringList& arguments) {
    CommandLine commandLine(
        "shop SHOP ACTION [options]",
        "add FILE...             stock lists, sales and open orders; it creates the shop\n"
        "set ITEM NAME=VALUE...  a setting that outlasts imports; or with --supplier NAME, or --shop\n"
        "send [-o FILE]          today's orders become purchase orders: .pdf, .xlsx, .txt or CSV\n"
        "receive [NUMBER]        that order, or all that are due\n"
        "cancel NUMBER           what is outstanding of that order\n"
        "undo                    the last change\n"
        "export -o FILE.xlsx     everything, a tab for each kind",
        ItemSource::optionsWith(
            withSalesFlags({todayFlag(),
                            {"shop", "Set the shop's name, its address, or a value for all items that have none."},
                            {"dry-run", "Say what add would change, and change nothing."}})),
        CommandLine::Inputs::OfStockList);
    commandLine.allowSeveralWords();
    if (arguments.value(1) == completeFlag && arguments.size() == 4 && !arguments.back().startsWith('-') &&
        !arguments[2].startsWith('-')) {
        offerCompletions({"add", "set", "send", "receive", "cancel", "undo", "export"}, arguments.back());
        return ExitCode::AllAnswered;
    }
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const QStringList words = commandLine.words();
    if (words.size() < 2) {
        throw UsageError(
            "give a shop file and an action, such as: pricelot shop corner.pricelot add stock.csv sales.csv");
    }
    commandLine.protect(words[0]);
    return namingShop(words[0], [&] { return act(words[0], words[1], words.mid(2), commandLine); });
}

} // namespace pricelot
