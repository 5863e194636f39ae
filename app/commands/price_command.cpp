#include "app/console.h"
#include "app/item_source.h"
#include "app/list_source.h"
#include "core/lists/price_report.h"
#include "core/table/files.h"

#include <QFileDevice>

namespace pricelot {
namespace {

void writeInto(const QString& path, const std::map<std::string, double>& prices, const CommandLine& commandLine) {
    const std::string name = nameOfInput(path);
    // The flags on columns are those of the stock list.
    const bool isTheList = path == commandLine.inputPath() || isSameFile(path, commandLine.inputPath().value_or("-"));
    const ListOptions options = isTheList ? listOptionsOf(commandLine) : ListOptions();
    const std::vector<std::string> missing = naming(
        name, [&] { return writePricesInto(openInput(path)->readAll(), options, prices, commandLine.outputPath()); });
    tell(name, "prices changed: " + std::to_string(prices.size() - missing.size()));
    for (const std::string& item : missing) {
        tell(name, "it has no price for \"" + item + "\", so that change is left out");
    }
}

} // namespace

ExitCode runPrice(const QStringList& arguments) {
    CommandLine commandLine(
        "price STOCK [--sales FILE | --forecast FILE] [--into EXPORT] [options]",
        "Writes each item's price for today, with a range for the gain and a reason. An item with\na sell_by is marked "
        "down.",
        withListFlags(
            {forecastFlag(),
             {"into", "Write this export of the shop's with the new prices, and nothing else changed.", "EXPORT"}}),
        CommandLine::Inputs::OfStockList);
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const ListSource source(commandLine, false);
    const Stocktake& stock = source.stock;
    Progress progress;
    const std::vector<PriceAdvice> advice = priceRows(stock, progress);
    if (const std::optional<QString> path = commandLine.value("into")) {
        std::map<std::string, double> prices = source.acceptedPrices;
        for (std::size_t row = 0; row < advice.size(); ++row) {
            if (const StockLine* line = stock.lineOf(row);
                line != nullptr && line->item.currentPrice && advice[row].price != line->item.currentPrice) {
                prices.try_emplace(std::string(stock.list.name(row)),
                                   advice[row].price.value_or(*line->item.currentPrice));
            }
        }
        writeInto(*path, prices, commandLine);
    } else {
        writePrices(stock, advice, commandLine.outputPath(), commandLine.outputStyle());
    }
    return source.report();
}

} // namespace pricelot
