#include "ui/pages/overview_page.h"

#include "ui/charts/policy_charts.h"
#include "ui/charts/profit_charts.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/pages/sentences.h"

#include <QCheckBox>
#include <QSettings>

namespace pricelot {
namespace {

constexpr const char* curvesKey = "overview/curves";

} // namespace

OverviewPage::OverviewPage(Document& document, Exploration& exploration)
    : Page(document, exploration, Need::Policy), netStock_(new PlotView(tr("Net stock"))),
      map_(new PlotView(tr("Profit map"))), costs_(new PlotView(tr("Cost curves"))),
      revenue_(new PlotView(tr("Revenue"))), holding_(new PlotView(tr("Holding cost curve"))),
      demand_(new PlotView(tr("Demand rate"))), showsCurves_(new QCheckBox(tr("Show holding and demand curves"))),
      hint_(named(new Label, tr("What-if verdict"))) {
    revenue_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    revenue_->setFixedHeight(4 * fontMetrics().height() + 22);
    QWidget* curves = panelOf(row({{holding_, 1}, {demand_, 1}}));
    setBody(column(
        {{row({{netStock_, 1}, {map_, 1}, {costs_, 1}}), 5}, {curves, 3}, revenue_, row({{hint_, 1}, showsCurves_})}));
    showsCurves_->setChecked(QSettings().value(curvesKey).toBool());
    curves->setVisible(showsCurves_->isChecked());
    connect(showsCurves_, &QCheckBox::toggled, this, [this, curves](bool isShown) {
        QSettings().setValue(curvesKey, isShown);
        curves->setVisible(isShown);
        scheduleRefresh();
    });
    connect(&exploration, &Exploration::changed, this, &OverviewPage::scheduleRefresh);
    connect(netStock_, &PlotView::viewChanged, this, &OverviewPage::scheduleRefresh);
    connect(map_, &PlotView::viewChanged, this, &OverviewPage::scheduleRefresh);
    connect(map_, &PlotView::handleDragged, this,
            [&](Point point) { tryPolicy(exploration, document.current().item, Plane{}.choiceAt(point)); });
    connect(costs_, &PlotView::viewChanged, this, &OverviewPage::scheduleRefresh);
    connect(costs_, &PlotView::handleDragged, this,
            [&](Point point) { tryPolicy(exploration, document.current().item, {.cycle = point.x}); });
}

void OverviewPage::refresh() {
    const Landscape landscape(exploration().scene().value(), chooseDetail());
    const Scene& scene = landscape.scene;
    showNetStock(*netStock_, scene);
    // With a given price, all of the map but one line would be masked.
    const bool showsMap = !isPriceGiven(scene.best.item);
    map_->setVisible(showsMap);
    costs_->setVisible(!showsMap);
    if (showsMap) {
        showProfitMap(*map_, landscape, {});
    } else {
        showCostCurves(*costs_, landscape);
    }
    revenue_->setChart(revenueChart(scene));
    if (showsCurves_->isChecked()) {
        holding_->setChart(holdingCostChart(scene));
        demand_->setChart(demandRateChart(scene));
    }
    const std::optional<Outcome> whatIf = exploration().whatIfOutcome();
    const Outcome& best = scene.best.outcome;
    hint_->setInk(whatIf ? Ink::WhatIf : Ink::Muted);
    hint_->setText(whatIf ? verdictOn(scene.best.item, *whatIf, best, scene.units)
                          : tr("Drag the cross to try another policy.") +
                                (showsMap ? ' ' + tr("Hatching marks what is not allowed.") : QString()));
}

} // namespace pricelot
