#include "ui/pages/sensitivity/study_page.h"

#include "ui/common/layouts.h"

#include <QGraphicsOpacityEffect>
#include <QPushButton>

namespace pricelot {

StudyPage::StudyPage(Document& document, Exploration& exploration, Need need)
    : Page(document, exploration, need), status_(new JobStatus(job_)), export_(new QPushButton(tr("Export CSV…"))) {
    connect(status_, &JobStatus::cancelled, this, [this] { setUpToDate(false); });
    connect(status_, &JobStatus::resumed, this, &StudyPage::scheduleRefresh);
    connect(export_, &QPushButton::clicked, this, &StudyPage::exportFigures);
}

void StudyPage::setParts(QLayout* controls, QLayout* figures) {
    figures_ = panelOf(figures);
    setBody(column({controls, {figures_, 1}}));
    setUpToDate(false);
}

QLayout* StudyPage::jobControls() const { return row({status_, export_}); }

void StudyPage::setUpToDate(bool isUpToDate) {
    if (figures_->isEnabledTo(figures_->parentWidget()) == isUpToDate) {
        return;
    }
    figures_->setEnabled(isUpToDate);
    export_->setEnabled(isUpToDate);
    auto* fade = isUpToDate ? nullptr : new QGraphicsOpacityEffect;
    if (fade != nullptr) {
        fade->setOpacity(0.3);
    }
    figures_->setGraphicsEffect(fade);
}

} // namespace pricelot
