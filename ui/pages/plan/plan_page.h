#pragma once

#include "ui/document/planning.h"
#include "ui/pages/page.h"

class QPushButton;

namespace pricelot {

class Label;
class LimitControl;
class PlotView;
class SuppliersTable;
class TextTable;

/// The catalogue planned as a whole: its limits, its suppliers, and what they do to each item.
class PlanPage : public Page {
    Q_OBJECT

public:
    PlanPage(Document& document, Exploration& exploration, Planning& planning);

protected:
    void refresh() override;
    void stopWork() override;

private:
    void present();
    void requestCurve();
    void exportPlan();

    Planning& planning_;
    std::shared_ptr<const DocumentPlan> shown_;
    LatestJob curveJob_{this};
    std::shared_ptr<const DocumentPlan> curveSource_;
    std::vector<PlanTotals> curve_;
    Label* headline_;
    Label* findings_;
    LimitControl* budget_;
    LimitControl* space_;
    QPushButton* export_;
    PlotView* budgetPlot_;
    PlotView* calendar_;
    SuppliersTable* suppliers_;
    TextTable* items_;
};

} // namespace pricelot
