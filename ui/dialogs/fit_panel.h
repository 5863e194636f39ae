#pragma once

#include "core/demand/curve_fit.h"
#include "core/items/fitted/demand_update.h"
#include "core/sales/sales_reader.h"
#include "ui/common/latest_job.h"
#include "ui/document/sheet_data.h"
#include "ui/text/units.h"

#include <QWidget>

class QCheckBox;
class QComboBox;

namespace pricelot {

class FitCosts;
class Label;
class PlotView;
class SalesPlot;

/// Shows each item's fit, asks for the costs that sales cannot tell, and gives the recommendation with its range.
class FitPanel : public QWidget {
    Q_OBJECT

public:
    /// `list` is the open stock list, whose matching items keep their costs.
    explicit FitPanel(SheetData list);

    void setSales(Sales sales);

    /// Whether the fits are done, and every cost that is needed has been given.
    [[nodiscard]] bool isComplete() const;
    /// It has no rows if no item of the list matches.
    [[nodiscard]] const DemandUpdate& listUpdate() const { return update_; }
    [[nodiscard]] QString matchesText() const;
    /// The fitted items that are to be added.
    [[nodiscard]] std::vector<std::size_t> newItems() const;
    [[nodiscard]] SheetData itemsOf(const std::vector<std::size_t>& places) const;

signals:
    void changed();

private:
    /// Shared with the work in the background, so a history is replaced and never changed.
    using History = std::shared_ptr<const SalesHistory>;

    [[nodiscard]] std::optional<DemandCurve> chosenCurve() const;
    [[nodiscard]] std::size_t currentItem() const;
    [[nodiscard]] ItemBatch batchOf(const std::vector<std::size_t>& places) const;
    [[nodiscard]] bool lacksUnitCost(const std::vector<std::size_t>& places) const;
    [[nodiscard]] Units units() const;
    void fitAllItems();
    void togglePeriod(std::size_t period);
    void takeFits();
    void switchItem();
    void showItem();
    void recommend();

    SheetData list_;
    std::vector<History> histories_;
    std::optional<Period> period_;
    std::vector<CurveFit> fits_; ///< Empty while they are being made.
    DemandUpdate update_;

    QComboBox* item_;
    QComboBox* curve_;
    Label* findings_;
    Label* remarks_;
    SalesPlot* overTime_;
    SalesPlot* byPrice_;
    PlotView* pattern_;
    Label* matches_;
    QCheckBox* addsOthers_;
    FitCosts* costs_;
    Label* headline_;
    Label* range_;
    LatestJob fitting_{this};
    LatestJob bootstrap_{this};
};

} // namespace pricelot
