#include "app/commands.h"
#include "app/sales_source.h"
#include "app/shop_source.h"
#include "core/forecast/forecast.h"
#include "core/sales/forecast_table.h"
#include "core/shop/shop.h"
#include "core/table/sheet_output.h"

#include <QFileInfo>

namespace pricelot {
namespace {

std::optional<std::size_t> periodCountOf(const CommandLine& commandLine) {
    const std::optional<QString> text = commandLine.value("periods");
    if (!text) {
        return std::nullopt;
    }
    const qulonglong count = text->toULongLong();
    if (count < 1 || count > mostForecastPeriods) {
        throw UsageError("--periods is \"" + text->toStdString() +
                         "\" but must be a whole number from 1 to 730, which is the limit");
    }
    return count;
}

} // namespace

ExitCode runForecast(const QStringList& arguments) {
    CommandLine commandLine(
        "forecast SALES [options]",
        "Writes each item's demand in the coming periods, with its 90% range. The history needs\n"
        "no price, and may have its dates across the top.",
        withSalesFlags({todayFlag(),
                        {"per", "The length of a period.", "day|week|month"},
                        {"periods", "How many: by default 13 weeks, or 6 months for a monthly history.", "N"}}),
        CommandLine::Inputs::None);
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const std::optional<QString> path = commandLine.inputPath();
    if (!path) {
        throw UsageError("give a sales file, or - for standard input");
    }
    commandLine.protect(*path);
    const std::optional<std::size_t> count = periodCountOf(commandLine);
    const std::optional<Period> per = commandLine.chosen<Period>("per", {"day", "week", "month"});
    DatedSales dated = namesShop(*path) ? salesOfShop(*path, todayOf(commandLine))
                                        : readAndTell(*path, salesOptions(commandLine), todayOf(commandLine));
    std::vector<ItemSales>& items = dated.sales.items;
    if (items.size() == 1 && items.front().name.empty()) {
        items.front().name = *path == "-" ? "1" : QFileInfo(*path).completeBaseName().toStdString();
    }
    const std::vector<Day> edges = comingPeriods(dated.sales.grid, dated.today, per, count);
    Progress progress;
    const std::vector<ItemForecast> forecasts = forecastShop(dated.sales, edges.back(), progress);

    SheetOutput output(commandLine.outputPath(), commandLine.outputStyle());
    RowWriter header = output.writer();
    writeForecastHeader(header);
    output.write(header.take());
    const std::size_t batch = 4000 / edges.size() + 1;
    streamInOrder(
        [&, next = std::size_t{0}]() mutable {
            return next < items.size() ? std::optional(std::exchange(next, next + batch)) : std::nullopt;
        },
        [&](std::size_t first) {
            RowWriter rows = output.writer();
            for (std::size_t item = first; item < std::min(first + batch, items.size()); ++item) {
                writeForecast(rows, dated, item, forecasts[item], edges);
            }
            return rows.take();
        },
        [&](const std::string& rows) { output.write(rows); });
    output.commit();
    return dated.unreadableRows == 0 ? ExitCode::AllAnswered : ExitCode::SomeUnanswered;
}

} // namespace pricelot
