#include "ui/document/background_solver.h"
#include "core/platform/platform.h"

namespace pricelot {

BackgroundSolver::BackgroundSolver() {
    // Each answer redraws the page, so more than one in a frame would only slow a drag.
    poll_.setInterval(16);
    poll_.setTimerType(Qt::PreciseTimer);
    connect(&poll_, &QTimer::timeout, this, [this] {
        if (endsWithin({})) {
            poll_.stop();
            emit finished(running_.get());
        }
    });
}

bool BackgroundSolver::endsWithin(std::chrono::milliseconds patience) const {
    return running_.wait_for(patience) != std::future_status::timeout;
}

EntryPtr BackgroundSolver::solve(const Layout& layout, const Record& cells, Cause cause) {
    using namespace std::chrono_literals;
    if (running_.valid()) {
        return nullptr;
    }
    running_ = std::async(std::launch::async | std::launch::deferred, [layout, cells, cause] {
        if (cause == Cause::Drag) {
            platform::lowerThreadPriority();
        }
        return std::make_shared<const Entry>(solveRow(layout, cells));
    });
    if (endsWithin(cause == Cause::Edit ? 100ms : 1ms)) {
        return running_.get();
    }
    poll_.start();
    return nullptr;
}

} // namespace pricelot
