#include "ui/pages/sensitivity/study_page.h"

#include "ui/common/layouts.h"

#include <QPainter>
#include <QPushButton>

namespace pricelot {
namespace {

/// Lies over the figures. An opacity effect would let whatever was last on the screen show through the plots.
class Fade : public QWidget {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QColor paper = palette().color(QPalette::Window);
        paper.setAlphaF(0.7F);
        QPainter(this).fillRect(rect(), paper);
    }
};

} // namespace

StudyPage::StudyPage(Document& document, Exploration& exploration, Need need)
    : Page(document, exploration, need), status_(new JobStatus(job_)), export_(new QPushButton(tr("Export CSV…"))) {
    connect(status_, &JobStatus::cancelled, this, [this] { setUpToDate(false); });
    connect(status_, &JobStatus::resumed, this, &StudyPage::scheduleRefresh);
    connect(export_, &QPushButton::clicked, this, &StudyPage::exportFigures);
}

void StudyPage::setParts(QLayout* controls, QLayout* figures) {
    figures_ = panelOf(figures);
    fade_ = new Fade;
    auto* stack = new QGridLayout;
    stack->addWidget(figures_, 0, 0);
    stack->addWidget(fade_, 0, 0);
    setBody(column({controls, {stack, 1}}));
    setUpToDate(false);
}

QLayout* StudyPage::jobControls() const { return row({status_, export_}); }

void StudyPage::setUpToDate(bool isUpToDate) {
    if (figures_->isEnabledTo(figures_->parentWidget()) == isUpToDate) {
        return;
    }
    figures_->setEnabled(isUpToDate);
    export_->setEnabled(isUpToDate);
    fade_->setVisible(!isUpToDate);
}

} // namespace pricelot
