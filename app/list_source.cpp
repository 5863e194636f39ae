#include "app/list_source.h"

#include "app/console.h"
#include "app/item_source.h"
#include "app/result_stream.h"
#include "app/sales_source.h"
#include "app/shop_source.h"
#include "core/lists/list_reader.h"
#include "core/shop/shop.h"
#include "core/shop/shop_today.h"
#include "core/table/files.h"

#include <QIODevice>

namespace pricelot {
namespace {

/// Without a sheet, the flags are the one item.
QByteArray sheetBytes(const CommandLine& commandLine) {
    const std::optional<QString> path = commandLine.inputPath();
    if (path) {
        keepIfPiped(*path);
    }
    return path ? openInput(*path)->readAll() : "item\n1\n";
}

std::string sheetName(const CommandLine& commandLine) {
    return commandLine.inputPath() ? nameOfInput(*commandLine.inputPath()) : "the flags";
}

template <typename Read> auto readBeside(const QString& path, const CommandLine& commandLine, Read read) {
    SalesOptions options = salesOptions(commandLine);
    options.file.tab.clear();
    auto file = naming(nameOfInput(path), [&] { return read(*openToRead(path), options.file, options.dateOrder); });
    tell(nameOfInput(path), file.notices);
    return file;
}

} // namespace

QList<QCommandLineOption> withListFlags(QList<QCommandLineOption> options) {
    options.append({todayFlag(), {"sales", "A sales history, from which the demand is forecast.", "FILE"}});
    return ItemSource::optionsWith(withSalesFlags(options));
}

QCommandLineOption forecastFlag() {
    return {"forecast", "A forecast to use in its place: item, date, forecast and forecast_sd.", "FILE"};
}

ListOptions listOptionsOf(const CommandLine& commandLine) {
    ListOptions options{.import = importOptionsOf(commandLine), .dateOrder = salesOptions(commandLine).dateOrder};
    for (const QString& text : commandLine.values("column")) {
        if (const std::optional<Attribute> attribute = attributeNamed(text.section('=', 0, 0).toStdString())) {
            options.columns[*attribute] = text.section('=', 1).toStdString();
        }
    }
    for (const AttributeInfo& info : attributes()) {
        if (const std::optional<QString> text = commandLine.value(flagOf(info.id))) {
            options.fillIns[info.id] = text->toStdString();
        }
    }
    return options;
}

bool isOnCalendar(const CommandLine& commandLine) {
    const ListOptions options = listOptionsOf(commandLine);
    const auto isGiven = [&](const char* flag) { return commandLine.has(flag); };
    if (std::ranges::any_of(std::array{"sales", "forecast", "open-orders", "today", "schedule"}, isGiven) ||
        !options.columns.empty() || !options.fillIns.empty() || namesShop(commandLine.inputPath().value_or(""))) {
        return true;
    }
    return naming(sheetName(commandLine), [&] {
        const std::optional<QString> path = commandLine.inputPath();
        if (!path) {
            return !options.import.fillIns.empty() &&
                   needsCalendar(*openBytes(sheetBytes(commandLine)), options.import);
        }
        keepIfPiped(*path);
        return needsCalendar(*openInput(*path), options.import);
    });
}

ListSource::ListSource(const CommandLine& commandLine, bool needsStock) {
    if (!commandLine.inputPath() && commandLine.fillIns().empty()) {
        throw UsageError("give a stock list, or - for standard input");
    }
    if (const std::optional<QString> path = commandLine.inputPath(); path && namesShop(*path)) {
        commandLine.protect(*path);
        takeShop(namingShop(*path, [&] { return Shop(*path).contents(); }), listOptionsOf(commandLine), commandLine,
                 needsStock);
        return;
    }
    const std::string name = sheetName(commandLine);
    StockList list = naming(name, [&] { return readStockList(sheetBytes(commandLine), listOptionsOf(commandLine)); });
    tell(name, list.notices);
    if (list.isExport && !commandLine.has("into")) {
        commandLine.protect(commandLine.inputPath().value());
    }
    if (needsStock && list.layout.find(Field::of(Parameter::StockOnHand)) == nullptr) {
        throw SheetError(name + ": stock_on_hand is missing; give --stock-on-hand, or a sheet with such a column "
                                "(--column stock_on_hand=HEADER if it has another name)");
    }
    take(std::move(list), {.today = todayOf(commandLine).day, .needsStock = needsStock}, commandLine);
}

ListSource::ListSource(const ShopContents& shop, const ListOptions& flags, const CommandLine& commandLine,
                       bool needsStock) {
    takeShop(shop, flags, commandLine, needsStock);
}

void ListSource::takeShop(const ShopContents& shop, const ListOptions& flags, const CommandLine& commandLine,
                          bool needsStock) {
    ShopToday state = shopToday(shop, todayOf(commandLine), flags);
    tell(sheetName(commandLine), state.notices);
    state.evidence.needsStock = needsStock;
    acceptedPrices = state.acceptedPrices;
    take(std::move(state.list), std::move(state.evidence), commandLine);
}

void ListSource::take(StockList list, Evidence evidence, const CommandLine& commandLine) {
    if (const std::optional<QString> path = commandLine.value("sales")) {
        SalesOptions options = salesOptions(commandLine);
        options.file.tab.clear();
        evidence.sales = readAndTell(*path, options, todayOf(commandLine));
        evidence.today = evidence.sales->today;
        unreadableRows += evidence.sales->unreadableRows;
    }
    if (const std::optional<QString> path = commandLine.value("forecast")) {
        evidence.forecast = readBeside(*path, commandLine, readForecastFile);
    }
    if (const std::optional<QString> path = commandLine.value("open-orders")) {
        OpenOrders open = readBeside(*path, commandLine, readOpenOrders);
        std::ranges::move(open.orders, std::back_inserter(evidence.openOrders));
        unreadableRows += open.unreadableRows;
    }
    Progress progress;
    stock = takeStock(std::move(list), std::move(evidence), progress);
    tell(sheetName(commandLine), stock.notices);
}

ExitCode ListSource::report() const {
    AnswerCount count{stock.items.size()};
    for (std::size_t row = 0; row < stock.items.size(); ++row) {
        if (stock.items[row].standing == Standing::Invalid && count.unanswered++ == 0) {
            count.firstProblem = std::string(stock.list.name(row)) + ": " + messageOf(stock.items[row].remarks);
        }
    }
    const ExitCode code = count.report();
    return unreadableRows > 0 ? ExitCode::SomeUnanswered : code;
}

void tell(std::string_view subject, std::span<const Notice> notices) {
    for (const Notice& notice : notices) {
        tell(subject, notice.withAdvice());
    }
}

} // namespace pricelot
