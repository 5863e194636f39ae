#include "ui/pages/plan/plan_note.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/pages/sentences.h"
#include "ui/text/clauses.h"

namespace pricelot {

PlanNote::PlanNote(const Document& document, Exploration& exploration, const Planning& planning)
    : document_(document), exploration_(exploration), planning_(planning),
      note_(named((new Label)->wrapped(3), tr("Planned policy"))) {
    setContents(this, row({note_}), 6);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    connect(&planning, &Planning::changed, this, &PlanNote::refresh);
    connect(&document, &Document::currentSwitched, this, &PlanNote::refresh);
    hide();
}

void PlanNote::refresh() {
    const PlannedRow* row = planning_.linkedRow(document_.currentRow());
    const Entry* entry = row != nullptr ? row->entry.get() : nullptr;
    // An item on which the limits do not bear has nothing more to be told.
    const bool differs =
        entry != nullptr && (!entry->planRemarks.empty() || !isAnswered(entry->advice.solution.status));
    setVisible(differs);
    std::optional<Scenario> scenario;
    if (differs) {
        const Units units = document_.currentUnits();
        const Solution& solution = entry->advice.solution;
        if (isAnswered(solution.status)) {
            note_->setText(tr("Above is this item alone. In the plan: %1 %2")
                               .arg(headlineOf(*entry, units), sentencesOf(entry->planRemarks, units)));
        } else {
            note_->setText(tr("The plan leaves this item out. %1").arg(sentencesOf(solution.reasons, units)));
        }
        note_->setInk(isAnswered(solution.status) ? Ink::Text : Ink::Loss);
        note_->setEnabled(planning_.isUpToDate());
        if (solution.best && planning_.isUpToDate()) {
            scenario = {tr("Plan"), Ink::Caution, entry->item, *solution.best};
        }
    }
    exploration_.setPlanned(scenario);
}

} // namespace pricelot
