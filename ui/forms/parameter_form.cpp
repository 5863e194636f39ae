#include "ui/forms/parameter_form.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/add_button.h"
#include "ui/forms/breaks_table.h"
#include "ui/forms/estimate_dialogs.h"
#include "ui/forms/fields.h"
#include "ui/forms/parameter_row.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"

#include <QScrollArea>
#include <QTimer>
#include <QToolButton>

namespace pricelot {
namespace {

Label* titleOf(ParameterGroup group) { return (new Label(labelOf(group)))->emphasised(1, true); }

} // namespace

ParameterForm::ParameterForm(Document& document)
    : document_(document), timeUnit_(new TextField(tr("Time unit"))), currency_(new TextField(tr("Currency"))),
      supplier_(new TextField(tr("Supplier"))), scroll_(new QScrollArea) {
    using enum ParameterGroup;
    QLayout* labels = labelFields();
    QBoxLayout* sections =
        column({section(Demand, helperHeading(Demand, tr("Estimate the demand"), estimateDemand)),
                section(Costs, helperHeading(Costs, tr("Estimate the holding cost"), estimateHolding)),
                section(Rules, row({titleOf(Rules)})), section(Today, row({titleOf(Today)})),
                section(Shared, row({titleOf(Shared)})), Part::space()});
    sections->setSpacing(4);
    scroll_->setWidget(panelOf(sections));
    scroll_->setWidgetResizable(true);
    scroll_->setFrameShape(QFrame::NoFrame);
    scroll_->setFocusPolicy(Qt::NoFocus);
    scroll_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* addButton = new AddButton([this](Parameter lead) { return !leads_.contains(lead); });
    QBoxLayout* all = column({labels, {scroll_, 1}, addButton});
    all->setSpacing(4);
    setContents(this, all, 8);
    setMinimumWidth(fontMetrics().horizontalAdvance(tr("Holding exponent δ  units/period  0000000.00 ×")) + 48);
    connect(addButton, &AddButton::chosen, this, &ParameterForm::add);
    connect(&document, &Document::currentSwitched, this, [this] { kept_.clear(); });
    connect(&document, &Document::currentChanged, this, &ParameterForm::refresh);
    refresh();
}

QLayout* ParameterForm::labelFields() {
    timeUnit_->setPlaceholderText(tr("period"));
    currency_->setPlaceholderText(tr("none"));
    for (TextField* field : {timeUnit_, currency_}) {
        field->setToolTip(plainTip(tr("Changing it converts none of the figures below.")));
        field->setMinimumWidth(40);
        const Role role = field == timeUnit_ ? Role::TimeUnit : Role::Currency;
        connect(field, &TextField::committed, this,
                [this, role](const QString& text) { document_.setTyped({role}, text); });
    }
    supplier_->setToolTip(plainTip(tr("The Plan page orders a supplier's items together.")));
    connect(supplier_, &TextField::committed, this,
            [this](const QString& text) { document_.setTyped({Role::Supplier}, text); });
    return column({row({new QLabel(tr("Time unit")), timeUnit_, new QLabel(tr("Currency")), currency_}),
                   panelOf(row({new QLabel(tr("Supplier")), supplier_}))});
}

QLayout* ParameterForm::helperHeading(ParameterGroup group, const QString& helperName,
                                      void (*openHelper)(Document&, QWidget*)) {
    auto* helper = named(new QToolButton, helperName);
    helper->setText(tr("Estimate…"));
    helper->setToolTip(tr("%1 from a few figures that you know").arg(helperName));
    helper->setAutoRaise(true);
    connect(helper, &QToolButton::clicked, this, [this, openHelper] {
        TextField::commitFocused();
        openHelper(document_, this);
    });
    return row({{titleOf(group), 1}, helper});
}

QWidget* ParameterForm::section(ParameterGroup group, QLayout* heading) {
    QBoxLayout* parts = column({heading});
    parts->setSpacing(4);
    return (sections_[group] = {panelOf(parts), parts}).panel;
}

void ParameterForm::add(Parameter lead) {
    document_.change(tr("add %1").arg(wordsFor(lead)), changesToAdd(document_.current().item, lead));
    if (!leads_.contains(lead)) {
        return;
    }
    FormPart* part = partFor(lead);
    auto* field = part->findChild<QLineEdit*>();
    field->setFocus();
    field->selectAll();
    // The part has a place only once the layouts have run.
    QTimer::singleShot(30, part, [this, part] { scroll_->ensureWidgetVisible(part, 0, 60); });
}

std::set<Parameter> ParameterForm::leadsInUse(const std::vector<Problem>& problems) const {
    const Entry& entry = document_.current();
    std::set<Parameter> leads{Parameter::OrderCost, Parameter::UnitCost};
    for (const ParameterInfo& info : parameters()) {
        // An input that is dragged to its default must not vanish from under the hand.
        const bool matters = isSet(entry.item, info.id) || info.required || kept_.contains(leadOf(info.id));
        if (matters && document_.hasText(info.id)) {
            leads.insert(leadOf(info.id));
        }
    }
    for (const Problem& problem : problems) {
        leads.insert(leadOf(problem.parameter));
    }
    return leads;
}

FormPart* ParameterForm::partFor(Parameter parameter) {
    FormPart*& part = parts_[parameter];
    if (part == nullptr && parameter == Parameter::BreakQuantity1) {
        part = new BreaksTable(document_);
    } else if (part == nullptr) {
        part = new ParameterRow(document_, describe(parameter));
    }
    return part;
}

void ParameterForm::arrange() {
    // An input of the demand brings with it the one that it needs: today's sales follow today's price.
    std::map<ParameterGroup, std::vector<Parameter>> rows;
    std::set<Parameter> placed;
    const auto place = [&](Parameter parameter, ParameterGroup group) {
        if (leads_.contains(leadOf(parameter)) && placed.insert(parameter).second) {
            rows[group].push_back(parameter);
        }
    };
    for (const ParameterInfo& info : parameters()) {
        if (info.group == ParameterGroup::Demand && info.needs && leadOf(*info.needs) != info.id &&
            leads_.contains(info.id)) {
            place(*info.needs, info.group);
            place(info.id, info.group);
        }
    }
    for (const ParameterInfo& info : parameters()) {
        if (info.partOf != Parameter::BreakQuantity1) {
            place(info.id, info.group);
        }
    }
    shown_.clear();
    for (const auto& [group, section] : sections_) {
        section.panel->setVisible(!rows[group].empty());
        int position = 1;
        for (const Parameter parameter : rows[group]) {
            FormPart* part = shown_.emplace_back(partFor(parameter));
            if (section.parts->indexOf(part) != position) {
                section.parts->insertWidget(position, part);
            }
            ++position;
        }
    }
    for (const auto& [parameter, part] : parts_) {
        part->setVisible(placed.contains(parameter));
    }
    chainTabs(*this);
}

void ParameterForm::refresh() {
    const Entry& entry = document_.current();
    std::vector<Problem> problems;
    if (entry.advice.solution.status == Status::Invalid) {
        problems = problemsIn(document_.layout(), entry.cells);
    }
    kept_ = leadsInUse(problems);
    if (std::exchange(leads_, kept_) != kept_) {
        arrange();
    }
    for (FormPart* part : shown_) {
        part->refresh(problems);
    }
    timeUnit_->display(document_.text(document_.currentRow(), {Role::TimeUnit}));
    currency_->display(document_.text(document_.currentRow(), {Role::Currency}));
    supplier_->display(document_.text(document_.currentRow(), {Role::Supplier}));
    supplier_->parentWidget()->setVisible(document_.size() > 1 || !supplier_->text().isEmpty());
}

} // namespace pricelot
