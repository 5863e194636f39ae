#include "ui/pages/answer_panel.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/pages/sentences.h"

#include <QToolButton>

namespace pricelot {
namespace {

Ink inkOfChange(Result result, double change) {
    if (change == 0) {
        return Ink::Muted;
    }
    if (result != Result::Profit) {
        return Ink::Best;
    }
    return change > 0 ? Ink::Gain : Ink::Loss;
}

} // namespace

AnswerPanel::AnswerPanel(Document& document, Exploration& exploration, QAction* pin)
    : document_(document), exploration_(exploration),
      headline_(named((new Label)->emphasised(1.4, true), tr("Answer"))),
      subject_(named(new Label({}, Ink::Muted), tr("Subject"))),
      remarks_(named((new Label)->wrapped(3), tr("Remarks"))) {
    subject_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* pinButton = named(new QToolButton, tr("Pin"));
    pinButton->setDefaultAction(pin);
    QBoxLayout* figures = row({});
    for (const ResultInfo& result : results()) {
        const Tile tile{
            result.id, (new Label(labelOf(result.id), Ink::Muted))->emphasised(0.92, false),
            named((new Label)->emphasised(1.25, false), tr("Best %1").arg(labelOf(result.id))),
            named((new Label({}, Ink::Muted))->emphasised(0.92, false), tr("Best %1 detail").arg(labelOf(result.id)))};
        QBoxLayout* lines = column({tile.title, tile.value, tile.detail});
        lines->setSpacing(0);
        figures->addLayout(lines, 1);
        tiles_.push_back(tile);
    }
    QBoxLayout* all = column({row({{headline_, 7}, {subject_, 3}, pinButton}), remarks_, figures});
    all->setSpacing(2);
    setContents(this, all, 6);
    connect(&document, &Document::currentSwitched, this, [this] { showsThisItem_ = false; });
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
    const QString name = document_.currentName();
    const bool isPinOfOther = exploration_.pinned() && exploration_.pinnedName() != name;
    if (isPinOfOther) {
        subject_->setText(tr("Changes are from %1").arg(exploration_.pinnedName()));
    } else {
        subject_->setText(document_.size() > 1 ? name : QString());
    }
    subject_->setVisible(!subject_->text().isEmpty());
    remarks_->setText(remarksOn(entry, units));
    remarks_->setInk(solution.status == Status::Optimal || solution.status == Status::DoNotStock ? Ink::Text
                                                                                                 : Ink::Loss);
    for (const Tile& tile : tiles_) {
        tile.value->setEnabled(!isStale);
        tile.detail->setEnabled(!isStale);
    }
    if (!isStale) {
        showFigures(solution, units);
        showsThisItem_ = solution.best.has_value();
    }
}

void AnswerPanel::showFigures(const Solution& solution, const Units& units) {
    const std::optional<Scenario>& pinned = exploration_.pinned();
    for (const Tile& tile : tiles_) {
        const Dimension dimension = describe(tile.result).dimension;
        const std::optional<double> value = valueOf(solution, tile.result);
        const bool isProfit = tile.result == Result::Profit;
        tile.value->setText(value ? Units::figure(*value, dimension) : "–");
        tile.value->setInk(isProfit && value.value_or(0) < 0 ? Ink::Loss : Ink::Text);
        if (pinned && value) {
            const double change = *value - valueOf(pinned->outcome, tile.result);
            tile.detail->setText(change == 0 ? tr("as pinned") : Units::change(change, dimension));
            tile.detail->setInk(inkOfChange(tile.result, change));
        } else {
            tile.detail->setText(units.of(dimension));
            tile.detail->setInk(Ink::Muted);
        }
    }
}

} // namespace pricelot
