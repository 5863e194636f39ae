#include "ui/pages/simulate_page.h"

#include "core/model/uncertainty.h"
#include "core/sales/sales_reader.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "ui/charts/simulation_charts.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/common/text_table.h"
#include "ui/forms/fields.h"
#include "ui/plots/plot_view.h"
#include "ui/text/number_format.h"

#include <QFileDevice>
#include <QPushButton>

namespace pricelot {
namespace {

/// A figure that the model promises and a run observes.
struct Check {
    QString label;
    Dimension dimension;
    double promised;
    Observed Simulation::*observed;
    double trifle; ///< A difference that nobody would act on.

    [[nodiscard]] bool failsIn(const Simulation& run) const { return (run.*observed).contradicts(promised, trifle); }
};

std::vector<Check> checksOf(const Outcome& best) {
    return {
        {Text::tr("Profit"), Dimension::MoneyRate, best.cash.profit, &Simulation::profit,
         0.005 * std::abs(best.cash.profit)},
        {Text::tr("Units served from the shelf"), Dimension::Share, best.fillRate, &Simulation::fillRate, 0.003},
        {Text::tr("Cycles without a shortage"), Dimension::Share, best.serviceLevel, &Simulation::serviceLevel, 0.005}};
}

QString shownAs(double value, Dimension dimension) {
    if (dimension == Dimension::Share) {
        return percentText(value);
    }
    return Units::figure(value, dimension);
}

QString verdictOnRun(const Outcome& best, const Simulation& run, const Units& units) {
    QStringList differences;
    for (const Check& check : checksOf(best)) {
        if (check.failsIn(run)) {
            differences << Text::tr("%1 %2 against %3", "a figure's name, its outcome, its promise")
                               .arg(check.label.toLower(), shownAs((run.*check.observed).value, check.dimension),
                                    shownAs(check.promised, check.dimension));
        }
    }
    const QString length = units.amount(run.periods, Dimension::Time);
    if (differences.isEmpty()) {
        return Text::tr("Over %1 the outcome agrees with the promise, within noise.").arg(length);
    }
    const QString cause =
        run.isInWholeUnits
            ? Text::tr("The formulas take demand as normal and smooth, and this item sells a few whole units.")
            : Text::tr("The formulas take demand as normal and smooth, and real demand is not.");
    return Text::tr("Over %1 the outcome differs from the promise beyond noise: %2.")
               .arg(length, differences.join("; ")) +
           ' ' + cause;
}

QString verdictOnReplay(const Replay& runs, const Units& units) {
    const auto profitOf = [&](const Simulation& run) { return units.amount(run.profit.value, Dimension::MoneyRate); };
    QString text = Text::tr("Over the %1 of the history, scaled to the advised price, this policy would have earned %2 "
                            "and served %3 from the shelf.")
                       .arg(units.amount(runs.best->periods, Dimension::Time), profitOf(*runs.best),
                            percentText(runs.best->fillRate.value));
    if (runs.today) {
        text += ' ' + Text::tr("Today's policy would have earned %1 and served %2.")
                          .arg(profitOf(*runs.today), percentText(runs.today->fillRate.value));
    }
    return text;
}

} // namespace

SimulatePage::SimulatePage(Document& document, Exploration& exploration)
    : StudyPage(document, exploration, Need::Policy), periods_(new NumberField(tr("Periods"))),
      seed_(new NumberField(tr("Seed"), 1)), replay_(new QPushButton(tr("Replay real sales…"))),
      verdict_(named((new Label)->wrapped(3), tr("Simulation verdict"))), run_(new PlotView(tr("Simulated stock"))),
      spread_(new PlotView(tr("Spread of profit"))), serviceCosts_(new PlotView(tr("Cost of service"))),
      table_(new TextTable(tr("Promise and outcome"), 1)) {
    periods_->setPlaceholderText(tr("2,000 cycles"));
    seed_->setFixedWidth(seed_->width() / 2);
    seed_->setToolTip(plainTip(tr("Another number gives other random demand.")));
    replay_->setCheckable(true);
    replay_->setToolTip(plainTip(tr("What this policy would have done on a sales history, beside today's policy.")));
    setParts(row({new QLabel(tr("Periods")), periods_, new QLabel(tr("Seed")), seed_, replay_, Part::space(),
                  jobControls()}),
             column({verdict_, {row({{run_, 3}, {spread_, 2}}), 1}, {row({{table_, 3}, {serviceCosts_, 2}}), 1}}));
    connect(periods_, &NumberField::committed, this, &SimulatePage::scheduleRefresh);
    connect(seed_, &NumberField::committed, this, &SimulatePage::scheduleRefresh);
    connect(replay_, &QPushButton::clicked, this, &SimulatePage::toggleReplay);
}

void SimulatePage::toggleReplay(bool isWanted) {
    sales_.reset();
    if (const std::optional<QString> path = isWanted ? askOpenPath(this, tr("Open a sales history")) : std::nullopt) {
        try {
            Sales sales;
            if (runWithProgress(this, tr("Reading the sales…"),
                                [&](Progress& progress) { sales = readSales(*openToRead(*path), {}, progress); })) {
                sales_ = std::make_shared<const Sales>(std::move(sales));
            }
        } catch (const SheetError& error) {
            showError(this, tr("The sales cannot be read."), sentenceOf(error.notice()));
        }
    }
    replay_->setChecked(sales_ != nullptr);
    periods_->setEnabled(sales_ == nullptr);
    startOver();
    scheduleRefresh();
}

std::optional<SimulationOptions> SimulatePage::readOptions() {
    const std::optional<double> periods = periods_->number();
    const double seed = seed_->number().value_or(-1);
    const bool hasPeriods = periods_->text().trimmed().isEmpty() || (periods > 0 && periods <= mostSimulatedPeriods);
    const bool hasSeed = seed >= 0 && seed < 1e15 && seed == std::round(seed);
    periods_->setFaulty(!hasPeriods);
    seed_->setFaulty(!hasSeed);
    if (!hasPeriods || !hasSeed) {
        return std::nullopt;
    }
    return SimulationOptions{periods, static_cast<std::uint64_t>(seed)};
}

SimulatePage::Findings SimulatePage::investigate(const Layout& layout, const Entry& entry,
                                                 const SimulationOptions& options, const Sales* sales,
                                                 Progress& progress) {
    const Outcome& best = entry.advice.solution.best.value();
    Findings findings{entry};
    if (isRandom(entry.item)) {
        findings.serviceCosts = serviceCosts(entry.item, progress);
    }
    if (sales != nullptr) {
        findings.runs = replayRow(layout, entry, *sales, options.seed);
        return findings;
    }
    const std::optional<Simulation>& run = findings.runs.best = simulate(entry.item, best, options, progress);
    if (!run) {
        findings.runs.problem = {QT_TRANSLATE_NOOP("core", "the cycle is too short to simulate for so many periods")};
    } else if (std::ranges::any_of(checksOf(best), [&](const Check& check) {
                   return check.dimension == Dimension::Share && check.failsIn(*run);
               })) {
        findings.saferReorderPoint = reorderPointForTargets(entry.item, best, options, progress);
    }
    return findings;
}

void SimulatePage::refresh() {
    const std::optional<SimulationOptions> options = readOptions();
    if (!options) {
        stopWork();
        verdict_->setText(tr("The periods must be above 0 and at most 10 million, and the seed a whole number."));
        setUpToDate(false);
        return;
    }
    compute([layout = document().layout(), entry = document().current(), options = *options,
             sales = sales_](Progress& progress) { return investigate(layout, entry, options, sales.get(), progress); },
            [this](const Findings& findings) { present(findings); });
}

void SimulatePage::present(const Findings& findings) {
    const Units units = document().currentUnits();
    const Item& item = findings.entry.item;
    const Outcome& best = findings.entry.advice.solution.best.value();
    const Replay& runs = findings.runs;
    const bool isReplay = runs.best && runs.best->spanProfits.empty();
    run_->setVisible(runs.best.has_value());
    spread_->setVisible(runs.best && !isReplay);
    serviceCosts_->setVisible(!findings.serviceCosts.points.empty());
    const bool isFillRate = findings.serviceCosts.measure == Parameter::FillRate;
    serviceCosts_->setChart(
        serviceCostChart(findings.serviceCosts, isFillRate ? best.fillRate : best.serviceLevel, units));
    presentTable(best, runs);
    verdict_->setInk(Ink::Text);
    if (!runs.best) {
        verdict_->setInk(Ink::Loss);
        verdict_->setText(sentenceOf(runs.problem.value(), units));
        return;
    }
    run_->setChart(runChart(*runs.best, runs.today, units));
    if (isReplay) {
        verdict_->setText(verdictOnReplay(runs, units));
        return;
    }
    spread_->setChart(spreadChart(*runs.best, best.cash.profit, units));
    QString text = verdictOnRun(best, *runs.best, units);
    if (const std::optional<double> level = findings.saferReorderPoint) {
        verdict_->setInk(Ink::Caution);
        const QString advice = isScheduled(item) ? tr("In simulation, ordering up to %1 just meets the target.")
                                                 : tr("In simulation, a reorder point of %1 just meets the target.");
        text +=
            ' ' + advice.arg(Units::figure(*level + (isScheduled(item) ? best.orderQuantity : 0), Dimension::Goods));
    } else if (!(item.demandSd > 0 || item.leadTimeSd > 0)) {
        text += ' ' + tr("Nothing is left to chance here: Add… → Demand varies gives the item safety stock.");
    }
    verdict_->setText(text);
}

void SimulatePage::presentTable(const Outcome& best, const Replay& runs) {
    QStringList headers{"", tr("Promised"), tr("Outcome")};
    figures_ = {{"figure", "promised", "outcome", "standard_error", "todays_policy"}};
    std::vector<std::vector<TextCell>> rows;
    for (const Check& check : runs.best ? checksOf(best) : std::vector<Check>()) {
        const Observed observed = *runs.best.*check.observed;
        const bool fails = check.failsIn(*runs.best);
        std::vector<TextCell>& cells = rows.emplace_back(
            std::vector<TextCell>{{check.label},
                                  {shownAs(check.promised, check.dimension)},
                                  {shownAs(observed.value, check.dimension), fails ? Ink::Caution : Ink::Text, fails}});
        std::optional<double> today;
        if (runs.today) {
            today = (*runs.today.*check.observed).value;
            cells.push_back({shownAs(*today, check.dimension), Ink::Today});
        } else if (observed.standardError) {
            cells.push_back({"± " + shownAs(*observed.standardError, check.dimension), Ink::Muted, false,
                             tr("One standard error")});
        }
        figures_.rows.push_back(
            {check.label.toStdString(), check.promised, observed.value, observed.standardError, today});
    }
    if (runs.today) {
        headers << tr("Today's policy");
    } else if (runs.best && runs.best->profit.standardError) {
        headers << tr("Noise");
    }
    table_->setContents(headers, std::move(rows));
}

void SimulatePage::exportFigures() {
    exportTable(this, tr("%1 simulation", "a file's name").arg(document().currentName()), figures_);
}

} // namespace pricelot
