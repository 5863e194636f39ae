#include "ui/forms/breaks_table.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/forms/input_controls.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"

namespace pricelot {

BreaksTable::BreaksTable(Document& document)
    : document_(document), add_(named(new QToolButton, tr("Add a break"))),
      type_(new OptionRow(document, describe(Option::BreakType))),
      problem_(named((new Label({}, Ink::Loss))->wrapped(0), tr("Price breaks problem"))) {
    setToolTip(plainTip(tr("From each quantity on, the supplier charges the unit cost beside it.")));
    add_->setText(tr("Another…"));
    add_->setAutoRaise(true);
    QBoxLayout* all = column({row({new QLabel(tr("Price breaks")), Part::space(), add_})});
    for (const BreakInputs& inputs : breakInputs()) {
        lines_.push_back(lineFor(inputs));
        all->addWidget(lines_.back().panel);
    }
    all->addWidget(type_);
    all->addWidget(problem_);
    all->setSpacing(2);
    setContents(this, all);
    connect(add_, &QToolButton::clicked, this, [this] {
        TextField::commitFocused();
        document_.change(tr("add price break"), changesToAddBreak(document_.current().item));
    });
}

BreaksTable::Line BreaksTable::lineFor(const BreakInputs& inputs) {
    const std::size_t place = lines_.size();
    Line line{inputs, nullptr, named(new Label({}, Ink::Best), tr("%1 mark").arg(labelOf(inputs.quantity))),
              new InputField(document_, inputs.quantity), new InputField(document_, inputs.cost)};
    line.mark->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QToolButton* button = removeButton(tr("break %1").arg(place + 1));
    QBoxLayout* parts = row({{line.mark, 1},
                             new QLabel(tr("from", "a quantity")),
                             line.quantity,
                             new QLabel(tr("at", "a unit cost")),
                             line.cost,
                             button});
    parts->setSpacing(3);
    line.panel = panelOf(parts);
    connect(button, &QToolButton::clicked, this, [this, place] { remove(place); });
    return line;
}

void BreaksTable::remove(std::size_t place) {
    TextField::commitFocused();
    const Layout& layout = document_.layout();
    std::vector<CellEdit> edits;
    for (std::size_t i = place; i < lines_.size(); ++i) {
        for (const auto input : {&BreakInputs::quantity, &BreakInputs::cost}) {
            std::string next;
            if (i + 1 < lines_.size()) {
                next = layout.text(document_.current().cells, Field::of(lines_[i + 1].inputs.*input));
            }
            edits.push_back({document_.currentRow(), layout.find(Field::of(lines_[i].inputs.*input))->cell, next});
        }
    }
    document_.edit(tr("remove price break"), edits);
}

void BreaksTable::refresh(const std::vector<Problem>& problems) {
    const Entry& entry = document_.current();
    for (const Line& line : lines_) {
        const bool isUsed = document_.hasText(line.inputs.quantity) || document_.hasText(line.inputs.cost);
        line.panel->setVisible(isUsed);
        if (isUsed) {
            const std::optional<double> from = line.quantity->refresh();
            line.cost->refresh();
            const bool isReached = entry.advice.breaks && entry.advice.breaks->tier.quantity.low == from;
            line.mark->setText(isReached ? "✓ " : "");
            line.mark->setToolTip(isReached ? tr("The best order reaches this break") : "");
        }
    }
    add_->setEnabled(lines_.back().panel->isHidden());
    type_->refresh();
    problem_->setText(
        problemText(problems, [](Parameter parameter) { return leadOf(parameter) == Parameter::BreakQuantity1; }));
    problem_->setVisible(!problem_->text().isEmpty());
}

} // namespace pricelot
