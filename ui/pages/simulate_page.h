#pragma once

#include "core/items/stock_columns.h"
#include "core/studies/service_costs.h"
#include "ui/pages/sensitivity/study_page.h"

namespace pricelot {

class Label;
class NumberField;
class PlotView;
class TextTable;

/// The best policy tried on random demand or on a real history, with the promise beside the outcome.
class SimulatePage : public StudyPage {
    Q_OBJECT

public:
    SimulatePage(Document& document, Exploration& exploration);

protected:
    void refresh() override;
    void exportFigures() override;

private:
    struct Findings {
        Entry entry;
        Replay runs{};
        ServiceCosts serviceCosts{};
        std::optional<double> saferReorderPoint{}; ///< If the run missed a service target.
    };

    static Findings investigate(const Layout& layout, const Entry& entry, const SimulationOptions& options,
                                const Sales* sales, Progress& progress);
    /// Empty, with the field marked, if one is not allowed.
    std::optional<SimulationOptions> readOptions();
    void toggleReplay(bool isWanted);
    void present(const Findings& findings);
    void presentTable(const Outcome& best, const Replay& runs);

    NumberField* periods_;
    NumberField* seed_;
    QPushButton* replay_;
    Label* verdict_;
    PlotView* run_;
    PlotView* spread_;
    PlotView* serviceCosts_;
    TextTable* table_;
    std::shared_ptr<const Sales> sales_;
    Table figures_;
};

} // namespace pricelot
