#include "ui/dialogs/fit_costs.h"

#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"

namespace pricelot {

bool FitCosts::CostField::isEmpty() const { return field->text().trimmed().isEmpty(); }

bool FitCosts::CostField::isFaulty() const { return !isEmpty() && !isAllowed(parameter, field->number().value_or(-1)); }

FitCosts::FitCosts() : currency_(new TextField(tr("Currency"))) {
    QBoxLayout* fields = row({});
    for (const Parameter parameter :
         {Parameter::OrderCost, Parameter::HoldingCost, Parameter::UnitCost, Parameter::BackorderCost}) {
        const CostField cost{parameter, new Label, new NumberField(labelOf(parameter))};
        costs_.push_back(cost);
        cost.field->setToolTip(plainTip(coreText(describe(parameter).help)));
        cost.field->setMaximumWidth(QWIDGETSIZE_MAX);
        fields->addLayout(column({cost.label, cost.field}),
                          describe(parameter).dimension == Dimension::PriceRate ? 5 : 3);
        connect(cost.field, &QLineEdit::textChanged, this, [this, cost] {
            cost.field->setFaulty(cost.isFaulty());
            emit changed();
        });
    }
    costs_.back().field->setPlaceholderText(tr("no backorders"));
    currency_->setPlaceholderText(tr("none"));
    fields->addLayout(column({new Label(tr("Currency")), currency_}), 2);
    setContents(this, fields);
    connect(currency_, &QLineEdit::textChanged, this, &FitCosts::currencyChanged);
}

void FitCosts::label(const Units& units, std::optional<double> unitCostInFile) {
    for (const CostField& cost : costs_) {
        cost.label->setText(units.title(cost.parameter));
        if (cost.parameter == Parameter::UnitCost) {
            cost.field->setPlaceholderText(unitCostInFile ? tr("%1 in the file").arg(editText(*unitCostInFile)) : "");
        }
    }
}

QString FitCosts::currency() const { return currency_->text().simplified(); }

QString FitCosts::missing(bool needsUnitCost) const {
    for (const CostField& cost : costs_) {
        const bool isNeeded =
            describe(cost.parameter).required && (cost.parameter != Parameter::UnitCost || needsUnitCost);
        if (cost.isFaulty() || (isNeeded && cost.isEmpty())) {
            const Phrase allowed = allowedValuesPhrase(cost.parameter, cost.field->number().value_or(0));
            return tr("Sales do not show the costs. Give the %1: a number, %2.")
                       .arg(wordsFor(cost.parameter), wordsOf(allowed)) +
                   ' ' + coreText(describe(cost.parameter).help);
        }
    }
    return {};
}

std::vector<FillIn> FitCosts::fillIns() const {
    std::vector<FillIn> fillIns;
    for (const CostField& cost : costs_) {
        if (const std::optional<double> value = cost.field->number()) {
            fillIns.push_back({Field::of(cost.parameter), numberText(*value, DecimalMark::Point)});
        }
    }
    if (!currency().isEmpty()) {
        fillIns.push_back({{Role::Currency}, currency().toStdString()});
    }
    return fillIns;
}

} // namespace pricelot
