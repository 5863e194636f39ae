#include "ui/pages/profit_page.h"

#include "core/model/rules.h"
#include "core/model/uncertainty.h"
#include "ui/charts/policy_charts.h"
#include "ui/charts/profit_charts.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/pages/what_if_panel.h"
#include "ui/plots/surface_view.h"

#include <QComboBox>
#include <QPushButton>

namespace pricelot {
namespace {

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
    : Page(document, exploration, Need::Policy), across_(decisionBox("Decision across", Decision::Price)),
      up_(decisionBox("Decision up", Decision::Cycle)), third_(new Label), held_(new NumberField("Held decision")),
      threeDimensions_(new QPushButton("3-D")), notice_(named((new Label({}, Ink::Caution))->wrapped(0), "Map notice")),
      map_(new PlotView("Profit map")), whatIf_(new WhatIfPanel(exploration)), netStock_(new PlotView("Net stock")),
      curves_{new PlotView("Profit by price"), new PlotView("Profit by time in stock"),
              new PlotView("Profit by cycle")} {
    third_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    held_->setPlaceholderText("at its best");
    held_->setToolTip(plainTip("Type a value to hold the third decision there."));
    threeDimensions_->setCheckable(true);
    threeDimensions_->setFixedWidth(fontMetrics().horizontalAdvance("3-D") + 28);
    mapHolder_ = panelOf(row({map_}));
    QLayout* controls = row({across_, new QLabel("×"), up_, {third_, 1}, held_, threeDimensions_});
    QLayout* top = row({{column({controls, notice_, {mapHolder_, 1}}), 3}, {column({whatIf_, {netStock_, 1}}), 2}});
    setBody(column({{top, 7}, {row({{curves_[0], 1}, {curves_[1], 1}, {curves_[2], 1}}), 3}}));

    connect(across_, &QComboBox::activated, this, [this] { onAxisChosen(across_, up_); });
    connect(up_, &QComboBox::activated, this, [this] { onAxisChosen(up_, across_); });
    connect(held_, &NumberField::committed, this, &ProfitPage::scheduleRefresh);
    connect(threeDimensions_, &QPushButton::toggled, this, &ProfitPage::showSurface);
    connect(&exploration, &Exploration::changed, this, &ProfitPage::scheduleRefresh);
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
        other->setCurrentIndex(static_cast<int>(
            chosen->currentIndex() == static_cast<int>(Decision::Price) ? Decision::Cycle : Decision::Price));
    }
    held_->display({});
    scheduleRefresh();
}

void ProfitPage::showSurface(bool isWanted) {
    if (isWanted && surface_ == nullptr) {
        surface_ = SurfaceView::create();
        if (surface_ != nullptr) {
            mapHolder_->layout()->addWidget(surface_);
        }
    }
    scheduleRefresh();
}

void ProfitPage::startOver() {
    Page::startOver();
    held_->display({});
}

void ProfitPage::stopWork() {
    // No veil can cover a native window.
    if (surface_ != nullptr) {
        surface_->hide();
        map_->show();
    }
}

void ProfitPage::refresh() {
    const Landscape landscape(exploration().scene().value(), chooseDetail());
    const Item& item = landscape.scene.best.item;
    const Plane shown = plane();
    third_->setText(labelOf(resultOf(shown.third())));
    showProfitMap(*map_, landscape, shown);
    const bool showsSurface = threeDimensions_->isChecked() && surface_ != nullptr;
    map_->setVisible(!showsSurface);
    if (surface_ != nullptr) {
        surface_->setVisible(showsSurface);
    }
    if (showsSurface) {
        surface_->setChart(map_->chart());
    }

    const bool isUnreadable = !held_->text().trimmed().isEmpty() && shown.held == Choice{};
    held_->setFaulty(isUnreadable);
    QString notice;
    if (isUnreadable) {
        notice = '"' + held_->text() + "\" is not a number, so the third decision is at its best.";
    } else if (threeDimensions_->isChecked() && surface_ == nullptr) {
        notice = "The 3-D surface needs OpenGL, which is not available here. This map shows the same profits.";
    } else if (priceRange(item).width() == 0 && shown.third() != Decision::Price) {
        notice = "The price is given, so only a line of this map is allowed.";
    } else if (!allowsShortage(item) && !isRandom(item) &&
               (shown.third() == Decision::Price || shown.held != Choice{})) {
        notice = "Without backorders stock lasts exactly the cycle, so only a line of this map has policies.";
    }
    notice_->setText(notice);
    notice_->setVisible(!notice.isEmpty());

    whatIf_->refresh(landscape.scene);
    showNetStock(*netStock_, landscape.scene);
    for (std::size_t i = 0; i < curves_.size(); ++i) {
        showProfitCurve(*curves_.at(i), landscape, static_cast<Decision>(i));
    }
}

} // namespace pricelot
