#pragma once

#include "ui/pages/sensitivity/study_page.h"

class QTabWidget;

namespace pricelot {

class Label;
class PlotView;

/// What emitting less costs.
class CarbonPage : public StudyPage {
    Q_OBJECT

public:
    CarbonPage(Document& document, Exploration& exploration);

    /// As a tab that is there only while the current item emits anything.
    void addTo(QTabWidget& tabs);

protected:
    void refresh() override;
    void exportFigures() override;

private:
    Label* summary_;
    PlotView* plot_;
};

} // namespace pricelot
