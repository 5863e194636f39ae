#include "ui/pages/sensitivity/carbon_page.h"

#include "core/model/effects.h"
#include "core/studies/carbon_curve.h"
#include "ui/charts/carbon_chart.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/pages/sentences.h"
#include "ui/plots/plot_view.h"

#include <QTabWidget>

namespace pricelot {

CarbonPage::CarbonPage(Document& document, Exploration& exploration)
    : StudyPage(document, exploration), summary_(named((new Label)->wrapped(2), tr("Carbon summary"))),
      plot_(new PlotView(tr("Profit against emissions"))) {
    auto* hint = new Label(tr("Each point is the best policy under one cap."), Ink::Muted);
    setParts(row({{hint, 1}, jobControls()}), column({{plot_, 1}, summary_}));
}

void CarbonPage::addTo(QTabWidget& tabs) {
    tabs.addTab(this, tr("Carbon"));
    const auto offer = [this, &tabs] {
        const bool emits = hasEmissions(document().current().item);
        if (const int tab = tabs.indexOf(this); tabs.isTabVisible(tab) != emits) {
            tabs.setTabVisible(tab, emits);
        }
    };
    connect(&document(), &Document::currentChanged, this, offer);
    offer();
}

void CarbonPage::refresh() {
    const Item item = document().current().item;
    const std::optional<Outcome> best = document().current().advice.solution.best;
    const Units units = document().currentUnits();
    compute([=](Progress& progress) { return carbonCurve(item, progress); },
            [=, this](const std::vector<Outcome>& curve) {
                plot_->setChart(carbonChart(item, best, curve, units));
                summary_->setText(carbonSummaryOf(curve, best, units));
            });
}

void CarbonPage::exportFigures() {
    exportTable(this, tr("%1 carbon", "a file's name").arg(document().currentName()), plot_->table());
}

} // namespace pricelot
