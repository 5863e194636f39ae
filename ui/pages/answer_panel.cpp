#include "ui/pages/answer_panel.h"

#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/pages/sentences.h"

#include <QResizeEvent>
#include <QToolButton>

namespace pricelot {

AnswerPanel::AnswerPanel(Document& document, Exploration& exploration, QAction* pin)
    : document_(document), exploration_(exploration),
      headline_(named((new Label)->emphasised(1.4, true), tr("Answer"))),
      figures_(named((new Label)->emphasised(1.1, false), tr("Figures"))), changes_(named(new Label, tr("Changes"))),
      remarks_(named((new Label)->wrapped(1), tr("Remarks"))) {
    auto* pinButton = named(new QToolButton, tr("Pin"));
    pinButton->setDefaultAction(pin);
    QBoxLayout* all = column({row({{headline_, 1}, pinButton}), figures_, changes_, remarks_});
    all->setSpacing(3);
    setContents(this, all, 6);
    connect(&document, &Document::currentSwitched, this, [this] {
        showsThisItem_ = false;
        remarkLines_ = 0;
    });
    connect(&document, &Document::currentChanged, this, &AnswerPanel::refresh);
    connect(&exploration, &Exploration::changed, this, &AnswerPanel::refresh);
    refresh();
}

void AnswerPanel::refresh() {
    const Entry& entry = document_.current();
    const Solution& solution = entry.advice.solution;
    const Units units = document_.currentUnits();
    const bool isStale = solution.status == Status::Invalid && showsThisItem_;
    headline_->setText(isStale ? tr("Out of date: an input is not allowed.") : headlineOf(entry, units));
    headline_->setInk(isAnswered(solution.status) ? Ink::Text : Ink::Loss);
    headline_->setEnabled(!document_.isSolving());
    const bool isFine = solution.status == Status::Optimal || solution.status == Status::DoNotStock;
    remarks_->setText(remarksOn(entry, units));
    remarks_->setInk(isFine ? Ink::Text : Ink::Loss);
    makeRoomForRemarks();
    figures_->setEnabled(!isStale);
    changes_->setEnabled(!isStale);
    if (!isStale) {
        figures_->setText(figuresOf(entry, units));
        figures_->setInk(isFine ? Ink::Text : Ink::Loss);
        showChanges(solution.best);
        showsThisItem_ = solution.best.has_value();
    }
    changes_->setVisible(exploration_.pinned().has_value());
}

void AnswerPanel::showChanges(const std::optional<Outcome>& best) {
    const std::optional<Scenario>& pinned = exploration_.pinned();
    if (!pinned || !best) {
        changes_->clear();
        return;
    }
    QStringList parts;
    for (const ResultInfo& result : results()) {
        const double now = valueOf(*best, result.id);
        if (const double change = now - valueOf(pinned->outcome, result.id); std::abs(change) > 1e-6 * std::abs(now)) {
            parts.insert(result.id == Result::Profit ? 0 : parts.size(),
                         coreText(result.label).toLower() + ' ' + Units::change(change, result.dimension));
        }
    }
    const QString changes = parts.isEmpty() ? tr("no change") : parts.join(" · ");
    if (exploration_.pinnedName() == document_.currentName()) {
        changes_->setText(tr("Since the pin: %1").arg(changes));
    } else {
        changes_->setText(tr("Against %1: %2").arg(exploration_.pinnedName().simplified(), changes));
    }
    const double gain = best->cash.profit - pinned->outcome.cash.profit;
    changes_->setInk(Ink::Muted);
    if (!parts.isEmpty() && gain != 0) {
        changes_->setInk(gain > 0 ? Ink::Gain : Ink::Loss);
    }
}

void AnswerPanel::makeRoomForRemarks() {
    constexpr int mostLines = 5;
    const int lines = std::clamp(remarks_->linesNeeded(width() - 12), 1, mostLines);
    if (lines > remarkLines_) {
        remarkLines_ = lines;
        remarks_->wrapped(lines);
    }
}

void AnswerPanel::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width()) {
        remarkLines_ = 0;
        makeRoomForRemarks();
    }
}

} // namespace pricelot
