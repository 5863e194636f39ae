#include "ui/pages/sensitivity/sensitivity_page.h"

#include "ui/pages/sensitivity/carbon_page.h"
#include "ui/pages/sensitivity/levers_page.h"
#include "ui/pages/sensitivity/map_page.h"
#include "ui/pages/sensitivity/sweep_page.h"

#include <QPushButton>

namespace pricelot {

SensitivityPage::SensitivityPage(Document& document, Exploration& exploration)
    : sweep_(new SweepPage(document, exploration)) {
    setAccessibleName(tr("Sensitivity views"));
    setDocumentMode(true);
    setAutoFillBackground(true);
    addTab(new LeversPage(document, exploration), tr("Levers"));
    addTab(sweep_, tr("Sweep"));
    addTab(new MapPage(document, exploration), tr("Map"));
    (new CarbonPage(document, exploration))->addTo(*this);
}

void SensitivityPage::setStudiesMenu(QMenu* menu) {
    auto* button = new QPushButton(tr("The paper's studies"));
    button->setFlat(true);
    button->setMenu(menu);
    setCornerWidget(button);
}

void SensitivityPage::showPreset(const PaperStudy& preset) {
    sweep_->showPreset(preset);
    setCurrentWidget(sweep_);
}

} // namespace pricelot
