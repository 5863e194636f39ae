#include "ui/dialogs/fit_panel.h"

#include "core/demand/line_fit.h"
#include "core/items/fitted/fitted_sheet.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/dialogs/fit_costs.h"
#include "ui/dialogs/fit_plot.h"
#include "ui/pages/sentences.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QCheckBox>
#include <QComboBox>

#include <numeric>

namespace pricelot {
namespace {

QString findingsText(const CurveFit& fit, const Units& units) {
    if (!fit.demand) {
        return {};
    }
    QString text =
        Text::tr("From %Ln period(s): it sells %1 at today's %2.", nullptr, static_cast<int>(fit.observations))
            .arg(units.amount(*fit.demand, Dimension::GoodsRate), units.amount(*fit.price, Dimension::Price));
    if (fit.elasticity) {
        const OptionValue& curve = describe(Option::DemandCurve).values[static_cast<std::size_t>(fit.curve)];
        QString share = numberText(*fit.elasticity, 3) + '%';
        if (fit.elasticityError) {
            share += " (± " + numberText(*fit.elasticityError, 2) + ")";
        }
        text += ' ' + Text::tr("%1: 1% on the price takes %2 off the sales.").arg(coreText(curve.label), share);
    }
    if (fit.forecastError) {
        text += ' ' + Text::tr("Forecasts of its later periods missed by %1.").arg(percentText(*fit.forecastError));
    }
    return text;
}

QString sentencesOf(const std::vector<std::string>& texts) {
    QStringList sentences;
    for (const std::string& text : texts) {
        sentences << asSentence(qText(text));
    }
    return sentences.join(' ');
}

std::vector<std::size_t> placesUpTo(std::size_t count) {
    std::vector<std::size_t> places(count);
    std::iota(places.begin(), places.end(), 0);
    return places;
}

QString rangeText(const std::optional<Uncertainty>& uncertainty, const Units& units) {
    if (!uncertainty) {
        return Text::tr("The history is too thin to give a range.");
    }
    const auto money = [&](double value) { return units.amount(value, Dimension::Price); };
    const Interval price = uncertainty->price;
    if (const std::optional<Interval>& gain = uncertainty->gain) {
        return Text::tr("90% range: the best price is %1 to %2, and the gain over today's price %3 to %4.")
            .arg(money(price.low), money(price.high), money(gain->low), units.amount(gain->high, Dimension::MoneyRate));
    }
    return Text::tr("90% range: the best price is %1 to %2.").arg(money(price.low), money(price.high));
}

constexpr std::uint64_t bootstrapSeed = 2021;

} // namespace

FitPanel::FitPanel(SheetData list)
    : list_(std::move(list)), item_(named(new QComboBox, tr("Fitted item"))), curve_(named(new QComboBox, tr("Curve"))),
      findings_(named((new Label)->wrapped(2), tr("Fit"))), remarks_(named((new Label)->wrapped(2), tr("Fit remarks"))),
      overTime_(new SalesPlot(tr("Sales over time"))), byPrice_(new SalesPlot(tr("Sales by price"))),
      pattern_(new PlotView(tr("Pattern within the cycle"))), matches_(named((new Label)->wrapped(2), tr("Matches"))),
      addsOthers_(new QCheckBox(tr("Add the items that are not in the list"))), costs_(new FitCosts),
      headline_(named((new Label)->emphasised(1.2, true), tr("Recommendation"))),
      range_(named((new Label)->wrapped(2), tr("Range"))) {
    item_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    item_->setMinimumContentsLength(20);
    curve_->addItem(tr("Best forecast"));
    for (const OptionValue& value : describe(Option::DemandCurve).values) {
        curve_->addItem(coreText(value.label));
    }
    curve_->setToolTip(
        plainTip(tr("The best forecast tries each curve, a trend and the seasons on the item's later periods.")));
    setContents(this,
                column({row({item_, curve_, {findings_, 1}}),
                        {row({{overTime_, 4}, {byPrice_, 4}, {pattern_, 3}}), 1},
                        remarks_,
                        row({{matches_, 1}, addsOthers_}),
                        costs_,
                        headline_,
                        range_}),
                8);
    connect(item_, &QComboBox::activated, this, &FitPanel::switchItem);
    connect(curve_, &QComboBox::activated, this, &FitPanel::fitAllItems);
    connect(overTime_, &SalesPlot::periodClicked, this, &FitPanel::togglePeriod);
    connect(byPrice_, &SalesPlot::periodClicked, this, &FitPanel::togglePeriod);
    connect(addsOthers_, &QCheckBox::toggled, this, &FitPanel::recommend);
    connect(costs_, &FitCosts::changed, this, &FitPanel::recommend);
    connect(costs_, &FitCosts::currencyChanged, this, &FitPanel::showItem);
}

void FitPanel::setSales(Sales sales) {
    histories_.clear();
    item_->clear();
    QStringList names;
    for (SalesHistory& history : sales.items) {
        names << qText(history.name).simplified();
        histories_.push_back(std::make_shared<const SalesHistory>(std::move(history)));
    }
    item_->addItems(names);
    period_ = sales.period;
    fitAllItems();
}

std::optional<DemandCurve> FitPanel::chosenCurve() const {
    if (curve_->currentIndex() == 0) {
        return std::nullopt;
    }
    return static_cast<DemandCurve>(curve_->currentIndex() - 1);
}

std::size_t FitPanel::currentItem() const { return static_cast<std::size_t>(item_->currentIndex()); }

Units FitPanel::units() const { return {costs_->currency(), period_ ? qText(nameOf(*period_)) : QString()}; }

void FitPanel::fitAllItems() {
    fits_.clear();
    fitting_.cancel();
    findings_->clear();
    pattern_->hide();
    takeFits();
    if (histories_.empty()) {
        return;
    }
    fitting_.request(
        [histories = histories_, curve = chosenCurve()](Progress& progress) {
            std::vector<CurveFit> fits(histories.size());
            parallelFor(fits.size(), progress, [&](std::size_t i) { fits[i] = fitCurve(*histories[i], curve); });
            return fits;
        },
        [this](std::vector<CurveFit> fits) {
            fits_ = std::move(fits);
            takeFits();
            switchItem();
        });
}

void FitPanel::togglePeriod(std::size_t period) {
    if (fits_.empty()) {
        return;
    }
    auto history = std::make_shared<SalesHistory>(*histories_.at(currentItem()));
    history->periods.at(period).isLeftOut = !history->periods.at(period).isLeftOut;
    fits_.at(currentItem()) = fitCurve(*history, chosenCurve());
    histories_.at(currentItem()) = std::move(history);
    takeFits();
    showItem();
}

void FitPanel::takeFits() {
    for (std::size_t i = 0; i < fits_.size(); ++i) {
        item_->setItemText(static_cast<int>(i),
                           (fits_[i].warnings.empty() ? "" : "⚠ ") + qText(histories_[i]->name).simplified());
    }
    std::vector<const Record*> rows;
    rows.reserve(list_.entries.size());
    for (const EntryPtr& entry : list_.entries) {
        rows.push_back(&entry->cells);
    }
    update_ = rows.empty() || fits_.empty() ? DemandUpdate()
                                            : updateDemand(list_.layout, rows, batchOf(placesUpTo(fits_.size())));
    matches_->setText(matchesText());
    matches_->setVisible(!update_.rows.empty());
    addsOthers_->setVisible(!update_.rows.empty() && !update_.onlyInSales.empty());
    recommend();
}

void FitPanel::switchItem() {
    for (PlotView* plot : std::initializer_list<PlotView*>{overTime_, byPrice_, pattern_}) {
        plot->forgetRanges();
    }
    showItem();
}

void FitPanel::showItem() {
    if (fits_.empty()) {
        return;
    }
    const CurveFit& fit = fits_.at(currentItem());
    const SalesHistory& history = *histories_.at(currentItem());
    findings_->setText(findingsText(fit, units()));
    QStringList remarks{sentencesOf(remarksOn(history, fit))};
    if (!fit.controls.promotion) {
        remarks << tr("Promotions that the file does not mark can bias the fit.");
    }
    remarks << tr("Click a dot to leave it out, or to take it back.");
    remarks_->setText(remarks.join(' ').trimmed());
    remarks_->setInk(fit.warnings.empty() ? Ink::Muted : Ink::Caution);
    SalesCharts charts = salesCharts(history, fit, units());
    overTime_->setSales(std::move(charts.overTime));
    byPrice_->setSales(std::move(charts.byPrice));
    pattern_->setVisible(fit.pattern == PatternFinding::Found);
    if (fit.pattern == PatternFinding::Found) {
        pattern_->setChart(patternChart(fitPaperLine(history).line.value(), units()));
    }
    costs_->label(units(), history.latestUnitCost);
    recommend();
}

QString FitPanel::matchesText() const { return sentencesOf(update_.notices); }

std::vector<std::size_t> FitPanel::newItems() const {
    if (update_.rows.empty()) {
        return placesUpTo(fits_.size());
    }
    if (addsOthers_->isChecked()) {
        return update_.onlyInSales;
    }
    return std::vector<std::size_t>();
}

bool FitPanel::lacksUnitCost(const std::vector<std::size_t>& places) const {
    return std::ranges::any_of(places, [&](std::size_t place) { return !histories_[place]->latestUnitCost; });
}

bool FitPanel::isComplete() const {
    const std::vector<std::size_t> added = newItems();
    return !fits_.empty() && (added.empty() || costs_->missing(lacksUnitCost(added)).isEmpty());
}

ItemBatch FitPanel::batchOf(const std::vector<std::size_t>& places) const {
    ItemBatch batch{curveLayout(), {}};
    for (const std::size_t place : places) {
        batch.rows.push_back({curveRecord(batch.layout, *histories_.at(place), fits_.at(place), period_)});
    }
    return batch;
}

SheetData FitPanel::itemsOf(const std::vector<std::size_t>& places) const {
    ItemBatch batch = batchOf(places);
    batch.fillIn(costs_->fillIns());
    return SheetData::of(std::move(batch));
}

void FitPanel::recommend() {
    bootstrap_.cancel();
    emit changed();
    const std::vector<std::size_t> added = newItems();
    const auto listed = std::ranges::find(update_.rows, currentItem(), &UpdatedRow::fittedRow);
    const bool isListed = listed != update_.rows.end();
    costs_->setVisible(!added.empty());
    range_->clear();
    if (fits_.empty() || (!isListed && std::ranges::count(added, currentItem()) == 0)) {
        headline_->setText(fits_.empty() ? tr("Fitting…") : tr("This item changes nothing in the list."));
        return;
    }
    if (const QString missing = costs_->missing(lacksUnitCost(added)); !isListed && !missing.isEmpty()) {
        headline_->setText(tr("Fill in the costs to get a recommendation."));
        range_->setText(missing);
        return;
    }
    Entry entry = isListed ? solveRow(update_.layout, listed->cells) : *itemsOf({currentItem()}).entries.front();
    Units shown = isListed ? Units::ofRow(update_.layout, entry) : units();
    shown.countsWhole = true;
    entry.fitDoubts.clear(); // It has a line of its own here.
    const QString remarks = asSentence(figuresOf(entry, shown)) + ' ' + remarksOn(entry, shown);
    headline_->setText(headlineOf(entry, shown));
    range_->setText(remarks);
    if (entry.advice.solution.best && fits_.at(currentItem()).elasticity) {
        bootstrap_.request([history = histories_.at(currentItem()), fit = fits_.at(currentItem()), item = entry.item](
                               Progress& progress) { return bootstrap(*history, fit, item, bootstrapSeed, progress); },
                           [this, remarks, shown](const std::optional<Uncertainty>& found) {
                               range_->setText(rangeText(found, shown) + ' ' + remarks);
                           });
    }
}

} // namespace pricelot
