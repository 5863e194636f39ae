#include "ui/forms/parameter_row.h"

#include "core/studies/inputs.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/forms/input_controls.h"
#include "ui/forms/value_slider.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"

namespace pricelot {
namespace {

/// People know interest and holding rates by the year, but spoilage by the day or the week.
bool isQuotedYearly(const ParameterInfo& info) {
    return info.dimension == Dimension::ShareRate && info.id != Parameter::SpoilageRate;
}

} // namespace

ParameterRow::ParameterRow(Document& document, const ParameterInfo& info)
    : document_(document), info_(info),
      remark_(named(new Label({}, Ink::Muted), tr("%1 remark").arg(labelOf(info.id)))),
      field_(new InputField(document, info.id)), remove_(removeButton(labelOf(info.id))),
      slider_(new ValueSlider(info)),
      problem_(named((new Label({}, Ink::Loss))->wrapped(0), tr("%1 problem").arg(labelOf(info.id)))) {
    setToolTip(plainTip(coreText(info.help)));
    remark_->emphasised(0.9, false)->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QBoxLayout* top = row({new QLabel(labelOf(info.id)), {remark_, 1}, field_, remove_});
    top->setSpacing(3);
    QBoxLayout* lines = column({top, slider_});
    if (const auto option = std::ranges::find(options(), info.id, &OptionInfo::partOf); option != options().end()) {
        lines->addWidget(option_ = new OptionRow(document, *option));
    }
    lines->addWidget(problem_);
    lines->setSpacing(1);
    setContents(this, lines);
    connect(slider_, &ValueSlider::grabbed, &document_, &Document::beginGesture);
    connect(slider_, &ValueSlider::released, &document_, &Document::endGesture);
    connect(slider_, &ValueSlider::moved, this, [this](double value) { document_.setValue(info_.id, value); });
    connect(remove_, &QToolButton::clicked, this, [this] {
        TextField::commitFocused();
        document_.change(tr("remove %1").arg(wordsFor(info_.id)), changesToRemove(document_.current().item, info_.id));
    });
}

void ParameterRow::refresh(const std::vector<Problem>& problems) {
    const Item& item = document_.current().item;
    std::optional<double> value = field_->refresh();
    if (!value) {
        value = valueOf(item, info_.id);
    }
    slider_->setEnabled(value != infinity);
    if (value) {
        slider_->display(*value);
    }
    if (!document_.isInGesture()) {
        remove_->setVisible(!changesToRemove(item, info_.id).empty());
    }
    if (option_ != nullptr) {
        option_->refresh();
    }
    showRemark(value);
    problem_->setText(problemText(problems, [this](Parameter parameter) { return parameter == info_.id; }));
    problem_->setVisible(!problem_->text().isEmpty());
}

void ParameterRow::showRemark(std::optional<double> value) {
    const Advice& advice = document_.current().advice;
    const Units units = document_.currentUnits();
    const auto binding = std::ranges::find(advice.bindingRules, info_.id, &BindingRule::rule);
    const bool binds = binding != advice.bindingRules.end();
    remark_->setInk(binds ? Ink::Caution : Ink::Muted);
    if (binds && (binding->cost == infinity || Amount{binding->cost, Dimension::MoneyRate}.isTrifle())) {
        remark_->setText(tr("binds"));
    } else if (binds) {
        remark_->setText(tr("costs %1").arg(Units::figure(binding->cost, Dimension::MoneyRate)));
    } else if (value && isQuotedYearly(info_) && units.periodsInYear()) {
        remark_->setText("= " + Units{.time = "year"}.amount(*value * *units.periodsInYear(), info_.dimension));
    } else if (value && isShare(info_.dimension)) {
        remark_->setText(units.amount(*value, info_.dimension));
    } else if (value && info_.dimension == Dimension::Time && units.shortens(*value)) {
        remark_->setText("= " + units.amount(*value, Dimension::Time));
    } else {
        remark_->setText(units.of(info_.dimension));
    }
}

} // namespace pricelot
