#pragma once

#include "core/numeric/parallel.h"

#include <QElapsedTimer>
#include <QObject>

#include <memory>
#include <mutex>

namespace pricelot {

/// Runs work off the UI thread, one request at a time. A new request replaces any that is waiting, so the result of
/// the last one is always the last delivered. Quick work may finish first, which keeps a view moving during a drag.
class LatestJob : public QObject {
    Q_OBJECT

public:
    explicit LatestJob(QObject* parent = nullptr);
    ~LatestJob() override;

    /// `work` takes a `Progress&` and must own all that it reads. `deliver` gets its result on the UI thread.
    template <typename Work, typename Deliver> void request(Work work, Deliver deliver) {
        enqueue([work, deliver](Progress& progress) -> Delivery {
            return [deliver, result = std::make_shared<decltype(work(progress))>(work(progress))] {
                deliver(std::move(*result));
            };
        });
    }

    /// For the work to call with a part of its result, which is shown only if the work is slow and still wanted.
    void deliverEarly(std::function<void()> deliver);

    /// Nothing requested so far will be delivered.
    void cancel();
    [[nodiscard]] bool isBusy() const { return running_.valid(); }
    [[nodiscard]] double fraction() const { return isBusy() ? progress_->fraction() : 0; }

signals:
    void started();
    void becameIdle();
    /// From the worker thread.
    void workEnded(QPrivateSignal);
    void partReady(QPrivateSignal);

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(Progress&)>;

    void enqueue(Task task);
    void startWaiting();
    void takePart();
    void finish();

    std::mutex earlyGuard_;
    Delivery early_; ///< Only the latest part is worth showing.
    Task waiting_;
    std::shared_ptr<Progress> progress_;
    std::future<Delivery> running_;
    QElapsedTimer age_;
};

} // namespace pricelot
