#include "app/console.h"
#include "app/list_source.h"
#include "app/sales_source.h"
#include "core/lists/backtest_report.h"
#include "core/table/sheet_output.h"

namespace pricelot {

ExitCode runBacktest(const QStringList& arguments) {
    CommandLine commandLine("backtest STOCK --sales FILE [--from DATE] [--summary FILE] [options]",
                            "Replays the sales, each order from the past alone, beside the rule of keeping so "
                            "many\nweeks of recent sales that is best in hindsight.",
                            withListFlags({{"from", "The first day; by default, 26 weeks before the end.", "DATE"},
                                           {"summary", "Write the totals as one row.", "FILE"}}),
                            CommandLine::Inputs::OfStockList);
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const std::optional<Day> from = dayIn(commandLine, "from");
    const ListSource source(commandLine, false);
    if (!source.stock.forecast) {
        throw UsageError("a backtest needs a sales history; give one with --sales FILE");
    }
    Progress progress;
    const ListBacktest test = backtestList(source.stock, from, progress);
    if (const std::optional<QString> path = commandLine.value("summary")) {
        writeTable(*path, summaryOf(test.result), commandLine.outputStyle());
    }
    writeBacktest(source.stock, test, commandLine.outputPath(), commandLine.outputStyle());
    tell(inWords(verdictOn(test.result, source.stock.today())));
    return source.report();
}

} // namespace pricelot
