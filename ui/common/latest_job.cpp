#include "ui/common/latest_job.h"
#include "ui/common/prompts.h"

#include <QApplication>
#include <QScopeGuard>
#include <QTimer>

namespace pricelot {

namespace {

constexpr int quickMilliseconds = 120;

} // namespace

LatestJob::LatestJob(QObject* parent) : QObject(parent) {
    connect(this, &LatestJob::workEnded, this, &LatestJob::finish, Qt::QueuedConnection);
    connect(this, &LatestJob::partReady, this, &LatestJob::takePart, Qt::QueuedConnection);
}

LatestJob::~LatestJob() {
    cancel();
    if (isBusy()) {
        running_.wait();
    }
}

void LatestJob::deliverEarly(std::function<void()> deliver) {
    const std::scoped_lock lock(earlyGuard_);
    early_ = std::move(deliver);
    emit partReady({});
}

/// This comes before the end of the work that sent the part.
void LatestJob::takePart() {
    std::unique_lock lock(earlyGuard_);
    const Delivery deliver = std::exchange(early_, nullptr);
    lock.unlock();
    if (deliver && !progress_->isCancelled() && !waiting_ && age_.elapsed() > quickMilliseconds) {
        deliver();
    }
}

void LatestJob::cancel() {
    waiting_ = nullptr;
    if (isBusy()) {
        progress_->cancel();
    }
}

void LatestJob::enqueue(Task task) {
    waiting_ = std::move(task);
    if (!isBusy()) {
        startWaiting();
        return;
    }
    const int patience = std::max(0, quickMilliseconds - static_cast<int>(age_.elapsed()));
    QTimer::singleShot(patience, this, [outdated = std::weak_ptr(progress_)] {
        if (const auto progress = outdated.lock()) {
            progress->cancel();
        }
    });
}

void LatestJob::startWaiting() {
    progress_ = std::make_shared<Progress>();
    age_.start();
    try {
        running_ =
            std::async(std::launch::async, [this, task = std::exchange(waiting_, nullptr), progress = progress_.get()] {
                const auto announce = qScopeGuard([this] { emit workEnded({}); });
                return task(*progress);
            });
    } catch (const std::exception&) {
        // There is no memory for a thread.
        running_ = std::async(std::launch::deferred, []() -> Delivery { throw std::bad_alloc(); });
        emit workEnded({});
    }
    emit started();
}

void LatestJob::finish() {
    Delivery deliver;
    try {
        deliver = running_.get();
    } catch (const std::bad_alloc&) {
        deliver = [] { showLackOfMemory(QApplication::activeWindow()); };
    }
    const bool isWanted = !progress_->isCancelled();
    if (waiting_) {
        startWaiting();
    } else {
        emit becameIdle();
    }
    if (isWanted) {
        deliver();
    }
}

} // namespace pricelot
