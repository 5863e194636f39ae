#include "app/console.h"
#include "app/item_source.h"
#include "app/result_stream.h"
#include "core/items/item_writer.h"
#include "core/items/stock_columns.h"
#include "core/items/value_list.h"
#include "core/table/files.h"

namespace pricelot {
namespace {

SimulationOptions simulationOptions(const CommandLine& commandLine) {
    SimulationOptions options;
    if (const std::optional<QString> text = commandLine.value("periods")) {
        options.periods = parseNumber(text->toStdString(), DecimalMark::Point);
        if (!(options.periods > 0 && options.periods <= mostSimulatedPeriods)) {
            throw UsageError("--periods is \"" + text->toStdString() + "\" but must be above 0 and at most " +
                             countInWords(static_cast<std::size_t>(mostSimulatedPeriods)) + " (10 million)");
        }
    }
    bool isWhole = false;
    options.seed = commandLine.value("seed").value_or("1").toULongLong(&isWhole);
    if (!isWhole) {
        throw UsageError("--seed must be a whole number, 0 or more");
    }
    return options;
}

Sales salesIn(const QString& path) {
    const std::string name = nameOfInput(path);
    Progress progress;
    Sales sales = naming(name, [&] { return readSales(*openToRead(path), {}, progress); });
    for (const std::string& notice : sales.notices) {
        tell(name, notice);
    }
    return sales;
}

/// Hands a source's rows on one at a time. Each takes long, so even a short sheet should use every core.
class SingleRows {
public:
    explicit SingleRows(ItemSource& source) : source_(source) {}

    std::optional<ItemBatch> next() {
        if (!batch_ || place_ == batch_->rows.size()) {
            batch_ = source_.next();
            place_ = 0;
        }
        if (!batch_) {
            return std::nullopt;
        }
        return ItemBatch{batch_->layout, {std::move(batch_->rows[place_++])}};
    }

private:
    ItemSource& source_;
    std::optional<ItemBatch> batch_;
    std::size_t place_ = 0;
};

Figures simulatedFigures(Entry& entry, const SimulationOptions& options) {
    std::optional<Simulation> simulation;
    if (const std::optional<Outcome> best = entry.advice.solution.best) {
        Progress progress;
        simulation = simulate(entry.item, *best, options, progress);
        if (!simulation) {
            refuse(entry, {"its cycle of %1 is too short to simulate for so long: give fewer --periods",
                           {Amount{best->policy.timing.cycle, Dimension::Time}}});
        }
    }
    return figuresOf(simulation);
}

Figures replayedFigures(const Layout& layout, Entry& entry, const Sales& sales, std::uint64_t seed) {
    Replay replayed;
    if (entry.advice.solution.best) {
        replayed = replayRow(layout, entry, sales, seed);
    }
    if (replayed.problem) {
        refuse(entry, *replayed.problem);
    }
    Figures figures = figuresOf(replayed.best);
    std::ranges::copy(replayFiguresOf(replayed.today), std::back_inserter(figures));
    return figures;
}

} // namespace

ExitCode runSimulate(const QStringList& arguments) {
    CommandLine commandLine(
        "simulate SHEET [options]",
        "Writes the columns of solve, and what each policy earns and serves when real stock\n"
        "is moved through time under it.",
        ItemSource::optionsWith({{"periods", "How long to run after the warm-up; 2,000 cycles if not given.", "N"},
                                 {"seed", "Another number gives other random demand; 1 if not given.", "N"},
                                 {"sales", "Replay this sales history, under the best policy and today's.", "FILE"}}));
    if (!commandLine.parse(arguments)) {
        return ExitCode::AllAnswered;
    }
    const SimulationOptions options = simulationOptions(commandLine);
    std::vector<std::string_view> columns(simulationColumns.begin(), simulationColumns.end());
    std::optional<Sales> sales;
    if (const std::optional<QString> path = commandLine.value("sales")) {
        if (options.periods) {
            throw UsageError("--periods does not go with --sales, whose history has its own length");
        }
        sales = salesIn(*path);
        columns.insert(columns.end(), replayColumns.begin(), replayColumns.end());
    }
    ItemSource source(commandLine);
    SingleRows rows(source);
    const auto writeEntry = [&](RowWriter& csv, const Layout& layout, Entry& entry) {
        const Figures figures =
            sales ? replayedFigures(layout, entry, *sales, options.seed) : simulatedFigures(entry, options);
        writeResultsWith(csv, layout, entry, figures);
    };
    return run({.nextBatch = [&] { return rows.next(); },
                .fractionDone = [] { return 0.0; },
                .writeHeader = [&](RowWriter& csv) { writeHeaderWith(csv, source.layout(), columns); },
                .writeEntry = writeEntry},
               commandLine);
}

} // namespace pricelot
