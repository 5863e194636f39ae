#include "ui/pages/what_if_panel.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/pages/sentences.h"
#include "ui/text/names.h"

#include <QPushButton>

namespace pricelot {

WhatIfPanel::WhatIfPanel(Exploration& exploration)
    : exploration_(exploration), clear_(named(new QPushButton(tr("Clear")), tr("Clear the what-if"))),
      verdict_(named((new Label)->wrapped(3), tr("What-if verdict"))) {
    QBoxLayout* fields = row({});
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        const QString label = labelOf(resultOf(static_cast<Decision>(i)));
        fields_.at(i) = new NumberField(tr("What-if %1").arg(label));
        connect(fields_.at(i), &NumberField::committed, this, &WhatIfPanel::readFields);
        QBoxLayout* pair = column({(new Label(label, Ink::Muted))->emphasised(0.92, false), fields_.at(i)});
        pair->setSpacing(0);
        fields->addLayout(pair);
    }
    fields->addStretch();
    fields->addWidget(clear_, 0, Qt::AlignBottom);
    setContents(this, column({(new Label(tr("What if")))->emphasised(1, true), fields, verdict_}));
    connect(clear_, &QPushButton::clicked, this, [this] { exploration_.setWhatIf({}); });
}

void WhatIfPanel::readFields() {
    Choice choice;
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        const NumberField& field = *fields_.at(i);
        const std::optional<double> value = field.number();
        if (value && std::isfinite(*value)) {
            choice = choice.with(static_cast<Decision>(i), *value);
        } else if (!field.text().trimmed().isEmpty()) {
            fields_.at(i)->setFaulty(true);
            verdict_->setInk(Ink::Loss);
            verdict_->setText(
                tr("\"%1\" is not a number. Leave a field empty to have it at its best.").arg(field.text()));
            return;
        }
    }
    exploration_.setWhatIf(choice);
}

void WhatIfPanel::refresh(const Scene& scene) {
    const Choice& choice = exploration_.whatIf();
    const std::optional<Outcome> outcome = exploration_.whatIfOutcome();
    const std::array chosen{choice.price, choice.stockout, choice.cycle};
    for (std::size_t i = 0; i < fields_.size(); ++i) {
        const Result result = resultOf(static_cast<Decision>(i));
        fields_.at(i)->displayNumber(chosen.at(i));
        fields_.at(i)->setFaulty(chosen.at(i) && !outcome);
        fields_.at(i)->setPlaceholderText(
            Units::figure(valueOf(outcome.value_or(scene.best.outcome), result), describe(result).dimension));
    }
    clear_->setEnabled(choice != Choice{});
    if (outcome) {
        verdict_->setInk(Ink::WhatIf);
        verdict_->setText(tr("This orders %1.").arg(scene.units.amount(outcome->orderQuantity, Dimension::Goods)) +
                          ' ' + verdictOn(scene.best.item, *outcome, scene.best.outcome, scene.units));
    } else if (choice != Choice{}) {
        verdict_->setInk(Ink::Loss);
        verdict_->setText(tr(
            "There is no such policy. The price runs from 0 to where demand ends, and stock lasts at most the cycle: "
            "all of it if backorders are forbidden."));
    } else {
        verdict_->setInk(Ink::Muted);
        verdict_->setText(
            tr("Drag the cross on the map, or type any of the three. Those left empty are at their best."));
    }
}

} // namespace pricelot
