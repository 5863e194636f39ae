#pragma once

#include "ui/document/sheet_data.h"

#include <QTimer>

namespace pricelot {

/// Solves one row at a time off the UI thread, so that a slow solve never holds up the window.
class BackgroundSolver : public QObject {
    Q_OBJECT

public:
    BackgroundSolver();

    /// An edit may take a blink. A drag has frames to keep, so its solves give way to the drawing.
    enum class Cause { Edit, Drag };

    /// The solved row if it comes soon enough. Otherwise null, and `finished` follows: with this row, or with an
    /// earlier one if that was still being solved.
    EntryPtr solve(const Layout& layout, const Record& cells, Cause cause);
    [[nodiscard]] bool isBusy() const { return running_.valid(); }

signals:
    void finished(const pricelot::EntryPtr& entry);

private:
    [[nodiscard]] bool endsWithin(std::chrono::milliseconds patience) const;

    std::future<EntryPtr> running_;
    QTimer poll_;
};

} // namespace pricelot
