#pragma once

#include "core/studies/sensitivity.h"
#include "ui/pages/sensitivity/study_page.h"

namespace pricelot {

class Label;
class NumberField;
class PlotView;
class TextTable;

/// Which inputs matter: a tornado, the cost of being wrong, the elasticities and the break-even values.
class LeversPage : public StudyPage {
    Q_OBJECT

public:
    LeversPage(Document& document, Exploration& exploration);

protected:
    void refresh() override;
    void exportFigures() override;

private:
    void present(const std::vector<Lever>& levers, double share, double profit);

    NumberField* percent_;
    Label* summary_;
    PlotView* tornado_;
    PlotView* costOfError_;
    TextTable* table_;
    double share_ = 0.1;
};

} // namespace pricelot
