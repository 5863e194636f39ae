#pragma once

#include "ui/common/latest_job.h"
#include "ui/document/document.h"

#include <QLockFile>
#include <QTimer>

namespace pricelot {

/// A copy of unsaved work in the user's data folder. A lock file shows whether its window is still alive.
class Draft {
public:
    /// Null if a living window holds it.
    static std::unique_ptr<Draft> claim(const QString& stem);
    /// One that a crashed window left behind, if there is any.
    static std::unique_ptr<Draft> findAbandoned();

    [[nodiscard]] QString sheetPath() const { return stem_ + ".csv"; }
    /// It holds the path of the file that was being edited.
    [[nodiscard]] QString notePath() const { return stem_ + ".txt"; }
    [[nodiscard]] QString originalPath() const;
    void discard() const;

private:
    explicit Draft(const QString& stem) : stem_(stem), lock_(stem + ".lock") {}

    QString stem_;
    QLockFile lock_;
};

/// Keeps a draft for as long as the document has unsaved changes.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    /// Continues with a draft whose contents are now in the document, so that there is never no copy.
    void adopt(std::unique_ptr<Draft> draft);

signals:
    void failed(const QString& why);

private:
    void update();
    void stopAndDiscard();

    Document& document_;
    std::unique_ptr<Draft> draft_;
    std::unique_ptr<LatestJob> job_ = std::make_unique<LatestJob>();
    QTimer pause_;
};

} // namespace pricelot
