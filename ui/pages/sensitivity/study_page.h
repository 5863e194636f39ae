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

    /// Like `compute`, but `work` also gets a function to call with what it has so far.
    template <typename Work, typename Show> void computeInParts(Work work, Show show) {
        const auto showPart = [this, show, job = &job_](auto part) {
            job->deliverEarly([this, show, part = std::move(part)] {
                show(part);
                setUpToDate(true);
            });
        };
        compute([work, showPart](const Progress& progress) { return work(progress, showPart); }, show);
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
