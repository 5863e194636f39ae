#include "ui/forms/input_controls.h"

#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

#include <QLabel>

namespace pricelot {

InputField::InputField(Document& document, Parameter parameter)
    : NumberField(labelOf(parameter)), document_(document), parameter_(parameter) {
    setAccessibleDescription(coreText(describe(parameter).help));
    if (const std::optional<double> usual = valueOf(Item{}, parameter); !describe(parameter).required) {
        setPlaceholderText(usual ? editText(*usual) : QString());
    }
    connect(this, &NumberField::committed, this, [this](const QString& text) {
        document_.setTyped(Field::of(parameter_), text);
        refresh(); // Text that changes nothing, such as 1e2 for 100, is still tidied.
    });
}

std::optional<double> InputField::refresh() {
    const QString text = document_.text(document_.currentRow(), Field::of(parameter_)).trimmed();
    const std::optional<double> value = parseNumber(text.toStdString(), document_.layout().mark);
    if (value) {
        displayNumber(hasFocus() ? *value : roundedInput(*value, describe(parameter_).dimension));
    } else {
        display(text);
    }
    setFaulty(std::ranges::count(document_.current().advice.solution.culprits, parameter_) > 0);
    return value;
}

void InputField::focusInEvent(QFocusEvent* event) {
    refresh();
    NumberField::focusInEvent(event);
}

void InputField::focusOutEvent(QFocusEvent* event) {
    NumberField::focusOutEvent(event);
    // A window that is closing has let go of its document.
    if (isVisible()) {
        refresh();
    }
}

OptionRow::OptionRow(Document& document, const OptionInfo& info)
    : document_(document), info_(info), box_(named(new QComboBox, coreText(info.label))) {
    setToolTip(plainTip(coreText(info.help)));
    for (const OptionValue& value : info.values) {
        box_->addItem(coreText(value.label));
    }
    setContents(this, row({new QLabel(coreText(info.label)), {box_, 1}}));
    connect(box_, &QComboBox::activated, this, [this](int place) {
        document_.setTyped(Field::of(info_.id), qText(info_.values[static_cast<std::size_t>(place)].word));
    });
}

void OptionRow::refresh() { box_->setCurrentIndex(static_cast<int>(info_.chosen(document_.current().item))); }

QToolButton* removeButton(const QString& what) {
    auto* button = named(new QToolButton, Text::tr("Remove %1").arg(what));
    button->setText("×");
    button->setToolTip(Text::tr("Remove"));
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    button->setFixedWidth(button->fontMetrics().height() + 2);
    QSizePolicy policy = button->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    button->setSizePolicy(policy);
    return button;
}

QString problemText(const std::vector<Problem>& problems, const std::function<bool(Parameter)>& concerns) {
    QStringList sentences;
    for (const Problem& problem : problems) {
        if (concerns(problem.parameter)) {
            sentences << sentenceOf(problem.phrase);
        }
    }
    return sentences.join(' ');
}

} // namespace pricelot
