#pragma once

#include "ui/common/latest_job.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;
class QPushButton;

namespace pricelot {

/// A progress bar and a Cancel button, which appear only when a job takes long.
class JobStatus : public QWidget {
    Q_OBJECT

public:
    explicit JobStatus(LatestJob& job);

signals:
    /// What is on show is now out of date.
    void cancelled();
    void resumed();

private:
    void reset();

    QProgressBar* bar_;
    QPushButton* cancel_;
    QPushButton* resume_;
    QTimer poll_;
};

} // namespace pricelot
