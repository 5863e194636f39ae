#include "app/command_line.h"
#include "app/commands.h"
#include "app/completion.h"
#include "app/console.h"
#include "core/platform/platform.h"
#include "core/table/files.h"
#include "ui/shop/orders/order_document.h"

#include <QGuiApplication>
#include <array>

namespace {

using namespace pricelot;

struct Command {
    QStringView name;
    ExitCode (*run)(const QStringList&);
};

constexpr std::array commands{
    Command{u"solve", runSolve}, Command{u"sweep", runSweep},       Command{u"sensitivity", runSensitivity},
    Command{u"fit", runFit},     Command{u"simulate", runSimulate}, Command{u"order", runOrder},
    Command{u"plan", runPlan},   Command{u"forecast", runForecast}, Command{u"backtest", runBacktest},
    Command{u"price", runPrice}, Command{u"shop", runShop}};

constexpr std::string_view help = R"(Usage: pricelot [SHEET | SHOP]         open the window
       pricelot solve [SHEET]          the best price and order for each item
       pricelot sweep [SHEET] --vary NAME=VALUES...
                                       the same, at every combination of some inputs
       pricelot sensitivity [SHEET]    elasticities and break-even values
       pricelot fit SALES              demand from a sales history
       pricelot forecast SALES         each item's sales in the coming weeks
       pricelot plan SHEET             solve, with suppliers, a budget and space shared
       pricelot order SHEET            what to order today, from the stock on hand
       pricelot price SHEET            the prices worth changing, and markdowns
       pricelot backtest SHEET         what its orders would have saved on your own sales
       pricelot shop SHOP ACTION       a shop that remembers: add files, send and receive orders
       pricelot simulate SHEET         each policy tried on random demand, or on real sales
       pricelot --help | --version

Pricelot finds what to charge, how much to order and how many backorders to accept.
The commands need no display. They read CSV, .xlsx and .ods (- is standard input),
and write CSV to standard output, or CSV or .xlsx to -o FILE.
"pricelot COMMAND --help" lists a command's flags.

Exit status: 0 if every row is answered, 1 if a row is invalid or infeasible,
2 for wrong usage or a file that cannot be read or written.
)";

ExitCode completeFirstWord(const QString& typed) {
    QStringList candidates;
    for (const Command& command : commands) {
        candidates << command.name.toString();
    }
    if (typed.startsWith('-')) {
        candidates = {"--help", "--version"};
    }
    offerCompletions(candidates, typed);
    return ExitCode::AllAnswered;
}

ExitCode dispatch(int& argc, char** argv) {
    QStringList arguments = platform::startProcess(argc, argv);
    const QString first = arguments.value(1);
    if (first == completeFlag && argc <= 3) {
        return completeFirstWord(arguments.value(2));
    }
    const qsizetype place = first == completeFlag ? 2 : 1;
    if (const auto* command = std::ranges::find(commands, arguments.value(place), &Command::name);
        command != commands.end()) {
        arguments.removeAt(place);
        if (command->run == runShop && std::ranges::any_of(arguments, namesPdf)) {
            // A page needs fonts, but no display.
            platform::doWithoutDisplay();
            const QGuiApplication application(argc, argv);
            return runShop(arguments);
        }
        const QCoreApplication application(argc, argv);
        return command->run(arguments);
    }
    if (first == "--help" || first == "-h" || first == "help") {
        writeFile("-", help);
        return ExitCode::AllAnswered;
    }
    if (first == "--version") {
        printVersion();
        return ExitCode::AllAnswered;
    }
    if (first.startsWith('-') || (argc > 1 && !lastChangeOf(first).isValid())) {
        throw UsageError("\"" + first.toStdString() + "\" is neither a command nor a file");
    }
    if (argc > 2) {
        throw UsageError("the window opens one sheet and takes no flags");
    }
    return runWindow(argc, argv, first);
}

} // namespace

int main(int argc, char** argv) {
    try {
        return static_cast<int>(dispatch(argc, argv));
    } catch (const UsageError& error) {
        tell(std::string(error.what()) + " (see pricelot --help)");
    } catch (const std::bad_alloc&) {
        tell("there is not enough memory for this file");
    } catch (const std::system_error& error) {
        // That is how a thread fails to start.
        tell(error.code() == std::errc::resource_unavailable_try_again ? "there is not enough memory for this file"
                                                                       : error.what());
    } catch (const std::exception& error) {
        tell(error.what());
    }
    return static_cast<int>(ExitCode::Failure);
}
