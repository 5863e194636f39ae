#include "ui/dialogs/fit_costs.h"

#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

namespace pricelot {

bool FitCosts::CostField::isEmpty() const { return field->text().trimmed().isEmpty(); }

bool FitCosts::CostField::isFaulty() const { return !isEmpty() && !isAllowed(parameter, field->number().value_or(-1)); }

FitCosts::FitCosts() : fields_(row({})), currency_(new TextField(tr("Currency"))) {
    for (const Parameter parameter : {Parameter::OrderCost, Parameter::HoldingRate, Parameter::HoldingCost,
                                      Parameter::UnitCost, Parameter::BackorderCost}) {
        const CostField cost{parameter, new Label, new NumberField(labelOf(parameter))};
        costs_.push_back(cost);
        cost.field->setToolTip(plainTip(coreText(describe(parameter).help)));
        cost.field->setMaximumWidth(QWIDGETSIZE_MAX);
        cost.field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        fields_->addLayout(column({cost.label, cost.field}));
        connect(cost.field, &QLineEdit::textChanged, this, [this, cost] {
            cost.field->setFaulty(cost.isFaulty());
            emit changed();
        });
    }
    costs_.back().field->setPlaceholderText(tr("no backorders"));
    currency_->setPlaceholderText(tr("none"));
    fields_->addLayout(column({new Label(tr("Currency")), currency_}), fontMetrics().horizontalAdvance(tr("Currency")));
    setContents(this, fields_);
    connect(currency_, &QLineEdit::textChanged, this, &FitCosts::currencyChanged);
}

void FitCosts::label(const Units& units, std::optional<double> unitCostInFile) {
    periodsInYear_ = units.periodsInYear().value_or(1);
    for (int place = 0; const CostField& cost : costs_) {
        cost.label->setText(units.title(cost.parameter));
        if (cost.parameter == Parameter::UnitCost) {
            cost.field->setPlaceholderText(unitCostInFile ? tr("%1 in the file").arg(editText(*unitCostInFile)) : "");
        } else if (cost.parameter == Parameter::HoldingRate) {
            const QString period = (units.periodsInYear() ? Units{.time = "year"} : units).of(Dimension::ShareRate);
            cost.label->setText(labelOf(cost.parameter) + " (% " + period + ')');
            cost.field->setPlaceholderText(units.periodsInYear() ? tr("such as 25") : "");
            cost.field->setToolTip(plainTip(tr("What keeping stock costs, as a percentage of what was paid for it.")));
        }
        fields_->setStretch(place++, std::max(fontMetrics().horizontalAdvance(cost.label->text()),
                                              fontMetrics().horizontalAdvance(cost.field->placeholderText())));
    }
}

bool FitCosts::isGiven(Parameter parameter) const {
    return !std::ranges::find(costs_, parameter, &CostField::parameter)->isEmpty();
}

QString FitCosts::currency() const { return currency_->text().simplified(); }

QString FitCosts::missing(bool needsUnitCost) const {
    for (const CostField& cost : costs_) {
        if (cost.parameter == Parameter::HoldingRate && cost.isEmpty() && !isGiven(Parameter::HoldingCost)) {
            return tr("Sales do not show the costs. Give the holding rate, the holding cost, or both.");
        }
        const bool isNeeded =
            cost.parameter == Parameter::OrderCost || (cost.parameter == Parameter::UnitCost && needsUnitCost);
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
            const double scale = cost.parameter == Parameter::HoldingRate ? 100 * periodsInYear_ : 1;
            fillIns.push_back({Field::of(cost.parameter), numberText(*value / scale, DecimalMark::Point)});
        }
    }
    if (!currency().isEmpty()) {
        fillIns.push_back({{Role::Currency}, currency().toStdString()});
    }
    return fillIns;
}

} // namespace pricelot
