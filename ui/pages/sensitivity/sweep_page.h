#pragma once

#include "core/studies/studies.h"
#include "ui/pages/sensitivity/study_page.h"

class QComboBox;
class QStackedWidget;

namespace pricelot {

class Label;
class Legend;
class PlotView;
class TextTable;
class VariationRow;

/// All seven results along one input, with a curve for each value of a second and a step for each of a third.
class SweepPage : public StudyPage {
    Q_OBJECT

public:
    SweepPage(Document& document, Exploration& exploration);

    /// Sets up the controls; the study's item must be current already.
    void showPreset(const PaperStudy& preset);

protected:
    void refresh() override;
    void startOver() override;
    void exportFigures() override;

private:
    struct Findings {
        Study study;
        std::vector<StudyCurve> curves;
    };

    Study readStudy();
    void present();
    void presentPlots(std::span<const StudyCurve> curves);
    void presentNetStock(std::span<const StudyCurve> curves);
    void presentTable();

    VariationRow* along_;
    VariationRow* curves_;
    VariationRow* steps_;
    QComboBox* step_;
    QComboBox* view_;
    Label* notice_;
    QStackedWidget* views_;
    std::vector<PlotView*> plots_;
    Legend* legend_;
    TextTable* table_;
    PlotView* netStock_;
    const PaperStudy* preset_ = nullptr;
    std::shared_ptr<const Findings> findings_;
};

} // namespace pricelot
