#include "ui/common/job_status.h"

#include "ui/common/layouts.h"

#include <QProgressBar>
#include <QPushButton>

namespace pricelot {

JobStatus::JobStatus(LatestJob& job)
    : bar_(named(new QProgressBar, tr("Progress"))), cancel_(new QPushButton(tr("Cancel"))),
      resume_(new QPushButton(tr("Cancelled: run again"))) {
    bar_->setFixedWidth(110);
    setContents(this, row({bar_, cancel_, resume_}));
    reset();
    poll_.setInterval(250);
    connect(&job, &LatestJob::started, this, [this] {
        reset();
        poll_.start();
    });
    connect(&job, &LatestJob::becameIdle, this, [this] {
        if (poll_.isActive()) {
            reset();
        }
    });
    connect(&poll_, &QTimer::timeout, this, [this, &job] {
        bar_->setValue(qRound(100 * job.fraction()));
        bar_->show();
        cancel_->show();
    });
    connect(cancel_, &QPushButton::clicked, this, [this, &job] {
        job.cancel();
        reset();
        resume_->show();
        emit cancelled();
    });
    connect(resume_, &QPushButton::clicked, this, &JobStatus::resumed);
}

void JobStatus::reset() {
    poll_.stop();
    bar_->hide();
    cancel_->hide();
    resume_->hide();
}

} // namespace pricelot
