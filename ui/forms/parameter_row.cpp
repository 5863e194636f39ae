#include "ui/forms/parameter_row.h"

#include "core/analysis/estimates.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/fields.h"
#include "ui/forms/value_slider.h"

#include <QCheckBox>

namespace pricelot {

ParameterRow::ParameterRow(Document& document, const ParameterInfo& info)
    : document_(document), info_(info), remark_(new Label({}, Ink::Muted)), field_(new NumberField(labelOf(info.id))),
      slider_(new ValueSlider(info)),
      problem_(named((new Label({}, Ink::Loss))->wrapped(0), labelOf(info.id) + " problem")) {
    setToolTip(plainTip(qText(info.help)));
    field_->setAccessibleDescription(qText(info.help));
    remark_->setAccessibleName(labelOf(info.id) + " remark");
    remark_->emphasised(0.9, false)->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QWidget* name = nullptr;
    if (isOptional()) {
        name = switch_ = named(new QCheckBox(labelOf(info.id)), labelOf(info.id) + " switch");
    } else {
        name = new QLabel(labelOf(info.id));
    }
    QBoxLayout* lines = column({row({name, {remark_, 1}, field_}), slider_, problem_});
    if (info.id == Parameter::BackorderCost) {
        switch_ = named(new QCheckBox("No backorders"), "No backorders");
        switch_->setToolTip(plainTip("Never let a customer wait: stock lasts the whole cycle."));
        lines->addWidget(switch_);
    }
    lines->setSpacing(1);
    setContents(this, lines);
    connectControls();
}

void ParameterRow::connectControls() {
    connect(field_, &NumberField::committed, this, [this](const QString& text) {
        document_.setTyped(Field::of(info_.id), text);
        // Text that changes nothing, such as 1e2 for 100, is still tidied.
        refresh(problemsIn(document_.layout(), document_.current().cells));
    });
    connect(slider_, &ValueSlider::grabbed, &document_, &Document::beginGesture);
    connect(slider_, &ValueSlider::released, &document_, &Document::endGesture);
    connect(slider_, &ValueSlider::moved, this, [this](double value) { document_.setValue(info_.id, value); });
    connect(&document_, &Document::currentSwitched, this, [this] { valueBeforeSwitch_.reset(); });
    if (switch_ == nullptr) {
        return;
    }
    connect(switch_, &QCheckBox::clicked, this, [this](bool isChecked) {
        const Item item = document_.current().item;
        if (isChecked == isOptional()) {
            document_.setValue(info_.id, valueBeforeSwitch_.value_or(startingValue(item, info_.id)));
        } else {
            const std::optional<double> value = valueOf(item, info_.id);
            valueBeforeSwitch_ = value != infinity ? value : std::nullopt;
            document_.setValue(info_.id, isOptional() ? std::nullopt : std::optional(infinity));
        }
    });
}

void ParameterRow::refresh(const std::vector<Problem>& problems) {
    const Entry& entry = document_.current();
    const Units units = document_.currentUnits();
    const QString text = document_.text(document_.currentRow(), Field::of(info_.id)).trimmed();
    const std::optional<double> typed = parseNumber(text.toStdString(), document_.layout().mark);
    const std::optional<double> value = text.isEmpty() && !info_.required ? valueOf(entry.item, info_.id) : typed;
    const bool isOn = !isOptional() || !text.isEmpty();
    const bool forbidsBackorders = info_.id == Parameter::BackorderCost && value == infinity;

    field_->display(value ? editText(*value) : text);
    field_->setVisible(isOn);
    slider_->setVisible(isOn);
    slider_->setEnabled(!forbidsBackorders);
    if (value) {
        slider_->display(*value);
    }
    if (switch_ != nullptr) {
        switch_->setChecked(isOptional() ? isOn : forbidsBackorders);
    }

    const auto binding = std::ranges::find(entry.advice.bindingRules, info_.id, &BindingRule::rule);
    const bool binds = binding != entry.advice.bindingRules.end();
    remark_->setInk(binds ? Ink::Caution : Ink::Muted);
    if (binds) {
        remark_->setText(binding->cost == infinity || binding->isTriflingBeside(entry.advice.solution.best.value())
                             ? "binds"
                             : "costs " + Units::figure(binding->cost, Dimension::MoneyRate));
    } else {
        remark_->setText(isOn ? units.of(info_.dimension) : QString());
    }

    const auto problem = std::ranges::find(problems, info_.id, &Problem::parameter);
    field_->setFaulty(std::ranges::count(entry.advice.solution.culprits, info_.id) > 0);
    problem_->setText(problem != problems.end() ? sentenceOf(problem->phrase, units) : QString());
    problem_->setVisible(problem != problems.end());
}

} // namespace pricelot
