#include "ui/forms/parameter_form.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/estimate_dialogs.h"
#include "ui/forms/fields.h"
#include "ui/forms/item_chooser.h"
#include "ui/forms/parameter_row.h"

#include <QTimer>
#include <QToolButton>

namespace pricelot {

ParameterForm::ParameterForm(Document& document)
    : document_(document), timeUnit_(new TextField("Time unit")), currency_(new TextField("Currency")) {
    QBoxLayout* contents =
        column({row({new QLabel("Item"), {new ItemChooser(document), 1}}), labelFields(),
                heading("Demand", "Estimate the demand", estimateDemand), rowsOf(ParameterGroup::Demand),
                heading("Costs", "Estimate the holding cost", estimateHolding), rowsOf(ParameterGroup::Costs),
                section(ParameterGroup::Rules, "Rules"), section(ParameterGroup::Today, "Today"), Part::space()});
    contents->setSpacing(4);
    setWidget(panelOf(contents, 10));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(fontMetrics().horizontalAdvance("Holding exponent δ  units/period  0000000.00") + 44);
    connect(&document, &Document::currentChanged, this, &ParameterForm::refresh);
    refresh();
}

QLayout* ParameterForm::labelFields() {
    timeUnit_->setPlaceholderText("period");
    currency_->setPlaceholderText("none");
    for (TextField* field : {timeUnit_, currency_}) {
        field->setToolTip(plainTip("A label only: changing it converts nothing."));
        field->setMinimumWidth(40);
        const Role role = field == timeUnit_ ? Role::TimeUnit : Role::Currency;
        connect(field, &TextField::committed, this,
                [this, role](const QString& text) { document_.setTyped({role}, text); });
    }
    return row({new QLabel("Time unit"), timeUnit_, new QLabel("Currency"), currency_});
}

QLayout* ParameterForm::heading(const QString& title, const QString& helperName,
                                void (*openHelper)(Document&, QWidget*)) {
    auto* helper = named(new QToolButton, helperName);
    helper->setText("Estimate…");
    helper->setToolTip(helperName + " from a few figures that you know");
    helper->setAutoRaise(true);
    connect(helper, &QToolButton::clicked, this, [this, openHelper] {
        TextField::commitFocused();
        openHelper(document_, this);
    });
    return row({{(new Label(title))->emphasised(1, true), 1}, helper});
}

QWidget* ParameterForm::rowsOf(ParameterGroup group) {
    QBoxLayout* list = column({});
    list->setSpacing(4);
    for (const ParameterInfo& info : parameters()) {
        if (info.group == group && !isAfterFirstFormat(info.id)) {
            list->addWidget(rows_.emplace_back(new ParameterRow(document_, info)));
        }
    }
    return panelOf(list);
}

QLayout* ParameterForm::section(ParameterGroup group, const QString& title) {
    auto* toggle = named(new QToolButton, title);
    QFont bold = toggle->font();
    bold.setBold(true);
    toggle->setFont(bold);
    toggle->setAutoRaise(true);
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setArrowType(Qt::RightArrow);
    toggle->setIconSize({10, 10});
    toggle->setCheckable(true);
    QWidget* rows = rowsOf(group);
    rows->hide();
    connect(toggle, &QToolButton::toggled, this, [this, toggle, rows](bool isOpen) {
        toggle->setArrowType(isOpen ? Qt::DownArrow : Qt::RightArrow);
        rows->setVisible(isOpen);
        if (isOpen) {
            // The rows have a size only once the layouts have run.
            QTimer::singleShot(30, this, [this, rows] { ensureWidgetVisible(rows, 0, 10); });
        }
    });
    sections_.push_back({group, title, toggle});
    return column({row({toggle, Part::space()}), rows});
}

void ParameterForm::refresh() {
    const Entry& entry = document_.current();
    const bool isInvalid = entry.advice.solution.status == Status::Invalid;
    const std::vector<Problem> problems =
        isInvalid ? problemsIn(document_.layout(), entry.cells) : std::vector<Problem>();
    for (ParameterRow* each : rows_) {
        each->refresh(problems);
    }
    timeUnit_->display(document_.text(document_.currentRow(), {Role::TimeUnit}));
    currency_->display(document_.text(document_.currentRow(), {Role::Currency}));
    for (const Section& each : sections_) {
        const auto count = std::ranges::count_if(parameters(), [&](const ParameterInfo& info) {
            return info.group == each.group && valueOf(entry.item, info.id);
        });
        each.toggle->setText(count > 0 ? QString("%1 (%2 on)").arg(each.title).arg(count) : each.title);
        // A marked field must be in sight.
        if (std::ranges::any_of(entry.advice.solution.culprits,
                                [&](Parameter culprit) { return describe(culprit).group == each.group; })) {
            each.toggle->setChecked(true);
        }
    }
}

} // namespace pricelot
