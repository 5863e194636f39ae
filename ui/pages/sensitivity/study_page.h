#pragma once

#include "ui/common/job_status.h"
#include "ui/pages/page.h"

class QPushButton;

namespace pricelot {

/// A page whose figures are computed off the UI thread. If the user cancels that, the old figures are disabled.
class StudyPage : public Page {
    Q_OBJECT

public:
    StudyPage(Document& document, Exploration& exploration, Need need = Need::ValidInputs);

protected:
    virtual void exportFigures() = 0;
    void stopWork() override { job_.cancel(); }

    /// `controls` stay usable while `figures` are out of date.
    void setParts(QLayout* controls, QLayout* figures);
    /// The progress bar, and the export button.
    [[nodiscard]] QLayout* jobControls() const;

    /// Like `LatestJob::request`.
    template <typename Work, typename Show> void compute(Work work, Show show) {
        job_.request(work, [this, show](auto result) {
            show(std::move(result));
            setUpToDate(true);
        });
    }

    void setUpToDate(bool isUpToDate);

private:
    LatestJob job_{this};
    JobStatus* status_;
    QPushButton* export_;
    QWidget* figures_ = nullptr;
    QWidget* fade_ = nullptr;
};

} // namespace pricelot
