#include "ui/pages/profit_page.h"

#include "core/model/rules.h"
#include "core/model/uncertainty.h"
#include "ui/charts/policy_charts.h"
#include "ui/charts/profit_charts.h"
#include "ui/charts/stock_surface.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/pages/what_if_panel.h"
#include "ui/plots/surface_view.h"
#include "ui/text/clauses.h"

#include <QComboBox>
#include <QPushButton>

namespace pricelot {
namespace {

/// Stock falls with time and with the price, so from here no part hides another.
constexpr Camera fromLowStock{.azimuth = -130};

QComboBox* decisionBox(const QString& name, Decision chosen) {
    auto* box = named(new QComboBox, name);
    for (const Decision decision : {Decision::Price, Decision::Stockout, Decision::Cycle}) {
        box->addItem(labelOf(resultOf(decision)));
    }
    box->setCurrentIndex(static_cast<int>(chosen));
    return box;
}

} // namespace

ProfitPage::ProfitPage(Document& document, Exploration& exploration)
    : Page(document, exploration, Need::Policy), across_(decisionBox(tr("Decision across"), Decision::Price)),
      up_(decisionBox(tr("Decision up"), Decision::Cycle)), third_(new Label),
      held_(new NumberField(tr("Held decision"))), threeDimensions_(new QPushButton(tr("3-D"))),
      notice_(named((new Label({}, Ink::Caution))->wrapped(0), tr("Map notice"))), map_(new PlotView(tr("Profit map"))),
      profitSurface_(new SurfaceView(tr("Profit surface"))), whatIf_(new WhatIfPanel(exploration)),
      netStock_(new PlotView(tr("Net stock"))), stockSurface_(new SurfaceView(tr("Net stock surface"), fromLowStock)),
      curves_{new PlotView(tr("Profit by price")), new PlotView(tr("Profit by time in stock")),
              new PlotView(tr("Profit by cycle"))},
      curvePanel_(panelOf(row({{curves_[0], 1}, {curves_[1], 1}, {curves_[2], 1}}))) {
    third_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    held_->setPlaceholderText(tr("at its best"));
    held_->setToolTip(plainTip(tr("Type a value to hold the third decision there.")));
    // They give way on a small screen.
    for (QWidget* box : {across_, up_}) {
        box->setMinimumWidth(9 * fontMetrics().averageCharWidth());
    }
    threeDimensions_->setCheckable(true);
    threeDimensions_->setFixedWidth(fontMetrics().horizontalAdvance(threeDimensions_->text()) + 28);
    threeDimensions_->setToolTip(plainTip(tr("Show the profit, and the stock over price and time, as surfaces.")));
    QLayout* controls = row({across_, new QLabel("×"), up_, {third_, 1}, held_, threeDimensions_});
    QLayout* top = row({{column({controls, notice_, {map_, 1}, {profitSurface_, 1}}), 5},
                        {column({whatIf_, {netStock_, 1}, {stockSurface_, 1}}), 4}});
    setBody(column({{top, 7}, {curvePanel_, 3}}));
    showSurfaces(false);

    connect(across_, &QComboBox::activated, this, [this] { onAxisChosen(across_, up_); });
    connect(up_, &QComboBox::activated, this, [this] { onAxisChosen(up_, across_); });
    connect(held_, &NumberField::committed, this, &ProfitPage::scheduleRefresh);
    connect(threeDimensions_, &QPushButton::toggled, this, &ProfitPage::showSurfaces);
    connect(&exploration, &Exploration::changed, this, &ProfitPage::scheduleRefresh);
    connect(map_, &PlotView::chartChanged, this, [this] {
        if (threeDimensions_->isChecked()) {
            profitSurface_->setChart(map_->chart());
        }
    });
    connect(map_, &PlotView::handleDragged, this,
            [&, this](Point point) { tryPolicy(exploration, document.current().item, plane().choiceAt(point)); });
    for (const PlotView* plot : findChildren<PlotView*>()) {
        connect(plot, &PlotView::viewChanged, this, &ProfitPage::scheduleRefresh);
    }
}

Plane ProfitPage::plane() const {
    Plane plane{static_cast<Decision>(across_->currentIndex()), static_cast<Decision>(up_->currentIndex())};
    if (const std::optional<double> value = held_->number(); value && std::isfinite(*value)) {
        plane.held = Choice{}.with(plane.third(), *value);
    }
    return plane;
}

void ProfitPage::onAxisChosen(QComboBox* chosen, QComboBox* other) {
    if (chosen->currentIndex() == other->currentIndex()) {
        const bool isPrice = chosen->currentIndex() == static_cast<int>(Decision::Price);
        other->setCurrentIndex(static_cast<int>(isPrice ? Decision::Cycle : Decision::Price));
    }
    held_->display({});
    scheduleRefresh();
}

void ProfitPage::showSurfaces(bool areShown) {
    for (QWidget* flat : std::initializer_list<QWidget*>{map_, netStock_, curvePanel_}) {
        flat->setVisible(!areShown);
    }
    profitSurface_->setVisible(areShown);
    stockSurface_->setVisible(areShown);
    scheduleRefresh();
}

void ProfitPage::startOver() {
    Page::startOver();
    held_->display({});
}

void ProfitPage::showNotice(const Item& item, const Plane& shown) {
    const bool isUnreadable = !held_->text().trimmed().isEmpty() && shown.held == Choice{};
    held_->setFaulty(isUnreadable);
    QString notice;
    if (isUnreadable) {
        notice = tr("\"%1\" is not a number, so the third decision is at its best.").arg(held_->text());
    } else if (priceRange(item).width() == 0 && shown.third() != Decision::Price) {
        notice = tr("The price is given, so only a line of this map is allowed.");
    } else if (!allowsShortage(item) && !isRandom(item) &&
               (shown.third() == Decision::Price || shown.held != Choice{})) {
        notice = tr("Without backorders stock lasts exactly the cycle, so only a line of this map has policies.");
    }
    notice_->setText(notice);
    notice_->setVisible(!notice.isEmpty());
}

void ProfitPage::refresh() {
    const Landscape landscape(exploration().scene().value(), chooseDetail());
    const Plane shown = plane();
    third_->setText(labelOf(resultOf(shown.third())));
    showNotice(landscape.scene.best.item, shown);
    whatIf_->refresh(landscape.scene);
    showProfitMap(*map_, landscape, shown);
    if (threeDimensions_->isChecked()) {
        stockSurface_->setChart(netStockSurface(landscape.scene));
        return;
    }
    showNetStock(*netStock_, landscape.scene);
    for (std::size_t i = 0; i < curves_.size(); ++i) {
        showProfitCurve(*curves_.at(i), landscape, static_cast<Decision>(i));
    }
}

} // namespace pricelot
