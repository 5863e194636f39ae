#include "ui/shop/shop_session.h"

#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "ui/common/language.h"
#include "ui/common/prompts.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/clauses.h"

#include <QWidget>

namespace pricelot {
namespace {

struct LoadedWeek {
    std::shared_ptr<const ShopWeek> week{};
    Drafts drafts{};
    QString failure{};
};

} // namespace

ShopSession::ShopSession(QWidget* window) : QObject(window), window_(window) {}

void ShopSession::open(const QString& path) {
    close();
    path_ = path;
    reload();
}

void ShopSession::showList(std::function<StockList()> read) {
    readList_ = std::move(read);
    reload();
}

void ShopSession::close() {
    job_.cancel();
    path_.clear();
    week_.reset();
    drafts_.clear();
    failure_.clear();
    lastChange_.clear();
    isUpToDate_ = false;
    emit changed();
}

void ShopSession::setToday(Today today) {
    today_ = today;
    reloadIfOutdated();
}

void ShopSession::reloadIfOutdated() {
    if (hasFile() && (loadedOn_ != today().day || lastWritten_ != lastChangeOf(path_))) {
        reload();
    }
}

void ShopSession::reload() {
    isUpToDate_ = false;
    loadedOn_ = today().day;
    lastWritten_ = lastChangeOf(path_);
    job_.request(
        [path = path_, read = readList_, today = today()](Progress& progress) {
            LoadedWeek loaded;
            try {
                loaded.week =
                    std::make_shared<const ShopWeek>(path.isEmpty() ? weekOf(read(), {today.day}, progress)
                                                                    : weekOf(Shop(path).contents(), today, progress));
                loaded.drafts = progress.isCancelled()
                                    ? Drafts()
                                    : draftsOf(loaded.week->contents, loaded.week->stock, loaded.week->orders);
            } catch (const SheetError& error) {
                loaded.failure = sentenceOf(error.notice());
            } catch (const ShopError& error) {
                loaded.failure = asSentence(error.what());
            }
            return loaded;
        },
        [this](LoadedWeek loaded) {
            week_ = std::move(loaded.week);
            drafts_ = std::move(loaded.drafts);
            failure_ = loaded.failure;
            lastChange_ = week_ ? coreText(week_->contents.lastChange) : QString();
            isUpToDate_ = !job_.isBusy();
            emit changed();
        });
    emit changed();
}

bool ShopSession::write(const std::function<void(Shop&)>& work) {
    try {
        // A change that has begun is seen through, so its outcome is known whatever Cancel says.
        bool isDone = false;
        runWithProgress(window_, tr("Saving…"), [&](Progress&) {
            Shop shop(path_);
            work(shop);
            isDone = true;
        });
        return isDone;
    } catch (const ShopError& error) {
        showError(window_, tr("The shop was not changed."), error.what());
    } catch (const WriteError& error) {
        showError(window_, tr("The shop was not changed."), error.what());
    }
    return false;
}

bool ShopSession::change(const std::function<void(Shop&)>& work) {
    const bool isDone = write(work);
    reload();
    return isDone;
}

void ShopSession::undo() {
    if (const QString undone = lastChange_; change([](Shop& shop) { shop.undo(); })) {
        emit noticed(tr("Undone: %1.").arg(undone));
    }
}

bool ShopSession::set(const std::vector<Setting>& settings) {
    std::vector<std::string> remarks;
    const bool isDone =
        settings.empty() || change([&, day = week_->stock.today()](Shop& shop) { remarks = shop.set(settings, day); });
    if (!remarks.empty()) {
        emit noticed(sentencesOfClauses(remarks).join(' '));
    }
    return isDone;
}

double ShopSession::quantityOf(std::size_t row) const {
    if (const auto draft = drafts_.find(row); draft != drafts_.end()) {
        return draft->second;
    }
    return week_->orderOf(row) != nullptr ? week_->orderOf(row)->quantity : 0;
}

void ShopSession::setQuantity(std::size_t row, std::optional<double> quantity) {
    const std::shared_ptr<const ShopWeek> week = week_;
    const std::array draft{draftSetting(week->stock, week->orders, row, quantity)};
    const bool wasCurrent = isUpToDate_ && lastWritten_ == lastChangeOf(path_);
    if (hasFile() && !write([&](Shop& shop) { shop.set(draft, week->stock.today()); })) {
        return;
    }
    if (hasFile() && !wasCurrent) {
        reload();
        return;
    }
    lastWritten_ = lastChangeOf(path_);
    lastChange_ = coreText("change a quantity");
    drafts_.erase(row);
    if (quantity) {
        drafts_[row] = *quantity;
    }
    emit quantityChanged();
}

} // namespace pricelot
