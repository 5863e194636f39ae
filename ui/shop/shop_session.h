#pragma once

#include "core/shop/shop.h"
#include "core/shop/shop_week.h"
#include "ui/common/latest_job.h"
#include <QDateTime>

namespace pricelot {

/// The open shop and its week, which is worked out anew in the background after each change. It may instead show a
/// stock list that has no file.
class ShopSession : public QObject {
    Q_OBJECT

public:
    explicit ShopSession(QWidget* window);

    void open(const QString& path);
    /// `read` is called off the UI thread, and may throw `SheetError`.
    void showList(std::function<StockList()> read);
    void close();
    void reload();
    /// If the day has changed, or another program has changed the file.
    void reloadIfOutdated();
    void setToday(Today today);

    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] bool hasFile() const { return !path_.isEmpty(); }
    [[nodiscard]] Today today() const { return today_.value_or(Today::bySystem()); }
    /// Null until the first has been worked out.
    [[nodiscard]] const std::shared_ptr<const ShopWeek>& week() const { return week_; }
    [[nodiscard]] const QString& failure() const { return failure_; }
    [[nodiscard]] bool isUpToDate() const { return isUpToDate_; }
    /// What Undo would take back; empty if there is nothing.
    [[nodiscard]] QString lastChange() const { return lastChange_; }
    LatestJob& job() { return job_; }

    /// Off the UI thread. A failure is shown, and gives false.
    bool change(const std::function<void(Shop&)>& work);
    void undo();
    bool set(const std::vector<Setting>& settings);

    [[nodiscard]] const Drafts& drafts() const { return drafts_; }
    /// The buyer's own, or else the suggestion.
    [[nodiscard]] double quantityOf(std::size_t row) const;
    /// Empty for the suggestion.
    void setQuantity(std::size_t row, std::optional<double> quantity);

signals:
    /// A week has come, or the last one has gone out of date.
    void changed();
    void quantityChanged();
    /// What a change has to say.
    void noticed(const QString& text);

private:
    bool write(const std::function<void(Shop&)>& work);

    QWidget* window_;
    QString path_;
    std::function<StockList()> readList_;
    std::optional<Today> today_;
    LatestJob job_{this};
    std::shared_ptr<const ShopWeek> week_;
    Drafts drafts_;
    QString failure_;
    QString lastChange_;
    QDateTime lastWritten_;
    Day loadedOn_{};
    bool isUpToDate_ = false;
};

} // namespace pricelot
