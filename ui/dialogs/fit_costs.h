#pragma once

#include "core/items/item_reader.h"
#include "ui/text/units.h"

#include <QWidget>

class QBoxLayout;

namespace pricelot {

class Label;
class NumberField;
class TextField;

/// The costs that sales cannot tell, for items that are new to the list.
class FitCosts : public QWidget {
    Q_OBJECT

public:
    FitCosts();

    void label(const Units& units, std::optional<double> unitCostInFile);

    [[nodiscard]] QString currency() const;
    /// What to type next; empty once every cost that is needed has been given.
    [[nodiscard]] QString missing(bool needsUnitCost) const;
    [[nodiscard]] std::vector<FillIn> fillIns() const;

signals:
    void changed();
    void currencyChanged();

private:
    struct CostField {
        Parameter parameter;
        Label* label;
        NumberField* field;

        [[nodiscard]] bool isEmpty() const;
        [[nodiscard]] bool isFaulty() const;
    };

    [[nodiscard]] bool isGiven(Parameter parameter) const;

    std::vector<CostField> costs_;
    QBoxLayout* fields_;
    /// The holding rate is typed in % a year, or in % a period where the sales have no dates.
    double periodsInYear_ = 1;
    TextField* currency_;
};

} // namespace pricelot
