#pragma once

#include "core/items/catalogue/sheet_plan.h"
#include "ui/common/latest_job.h"
#include "ui/document/document.h"

#include <QTimer>

namespace pricelot {

/// A plan, and the sheet from which it was made.
struct DocumentPlan {
    SheetData sheet;
    SheetPlan plan;

    [[nodiscard]] Units units() const { return {qText(plan.summary.currency), qText(plan.summary.timeUnit)}; }
    [[nodiscard]] QString nameOf(std::size_t row) const {
        return qText(sheet.layout.text(sheet.entries[row]->cells, {Role::Name})).simplified();
    }
};

/// Keeps a plan of the document. Where its rows share something, each change is planned anew in the background.
class Planning : public QObject {
    Q_OBJECT

public:
    Planning(const Document& document, QObject* parent);

    /// The last plan that was finished; null if there is none for the rows as they now stand.
    [[nodiscard]] std::shared_ptr<const DocumentPlan> latest();
    [[nodiscard]] bool isUpToDate() const { return isUpToDate_; }
    /// Null unless this row shares something in the last plan.
    [[nodiscard]] const PlannedRow* linkedRow(std::size_t row) const;

    LatestJob& job() { return job_; }
    void start();

signals:
    /// A plan has come, or the last one has gone out of date.
    void changed();

private:
    void outdate();

    const Document& document_;
    LatestJob job_{this};
    QTimer pause_;
    std::shared_ptr<const DocumentPlan> latest_;
    int revision_ = 0;
    int shape_ = 0;
    bool isUpToDate_ = false;
};

/// Sets a value that some rows share, on each of them that gives it, or else on the first. It is one undo step.
void setShared(Document& document, Parameter parameter, const std::vector<std::size_t>& rows, const QString& typed);

} // namespace pricelot
