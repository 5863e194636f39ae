#pragma once

#include "core/sheet/sales_reader.h"
#include "ui/common/format.h"
#include "ui/common/latest_job.h"
#include "ui/document/sheet_data.h"

#include <QWidget>

class QComboBox;

namespace pricelot {

class Label;
class NumberField;
class PlotView;
class TextField;

struct FittedSales {
    Sales sales;
    std::vector<DemandFit> fits;
};

/// Shows each item's fit, asks for the costs that sales cannot tell, and gives the recommendation with its range.
class FitPanel : public QWidget {
    Q_OBJECT

public:
    FitPanel();

    void setFits(FittedSales fitted);
    /// Whether every cost that is needed has been given.
    [[nodiscard]] bool isComplete() const { return missingCosts().isEmpty(); }
    [[nodiscard]] std::size_t itemCount() const { return fitted_.fits.size(); }
    [[nodiscard]] SheetData items() const { return itemsFrom(0, itemCount()); }

signals:
    void changed();

private:
    struct CostField {
        Parameter parameter;
        Label* label;
        NumberField* field;
    };

    QLayout* costFields();
    void showItem();
    void recommend();
    [[nodiscard]] QString missingCosts() const;
    [[nodiscard]] SheetData itemsFrom(std::size_t first, std::size_t count) const;
    [[nodiscard]] Units units() const;

    FittedSales fitted_;
    QComboBox* item_;
    Label* findings_;
    Label* warnings_;
    PlotView* sales_;
    PlotView* pattern_;
    std::vector<CostField> costs_;
    TextField* currency_;
    Label* headline_;
    Label* range_;
    LatestJob bootstrap_{this};
};

} // namespace pricelot
