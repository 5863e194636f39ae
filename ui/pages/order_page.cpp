#include "ui/pages/order_page.h"

#include "core/lists/list_reader.h"
#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/document/document.h"
#include "ui/shop/orders/orders_page.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/clauses.h"

#include <QBoxLayout>

namespace pricelot {

OrderPage::OrderPage(Document& document, Exploration& exploration)
    : Page(document, exploration, Need::Nothing),
      state_(named((new Label({}, Ink::Muted))->wrapped(2), tr("Order summary"))), orders_(new OrdersPage(session_)) {
    auto* status = new JobStatus(session_.job());
    setBody(column({{orders_, 1}, row({{state_, 1}, status})}));
    connect(status, &JobStatus::resumed, &session_, &ShopSession::reload);
    connect(&session_, &ShopSession::changed, this, &OrderPage::showState);
    connect(orders_, &OrdersPage::itemRequested, this,
            [this](std::size_t row) { goToItem(std::min(row, this->document().size() - 1)); });
}

OrderPage::~OrderPage() { delete orders_; } // It refers to the session.

void OrderPage::refresh() {
    if (const SheetData& sheet = document().data(); sheet.entries != shown_) {
        shown_ = sheet.entries;
        // A sheet's own dates of batches are no last days.
        session_.showList([sheet] {
            ListOptions options;
            if (std::ranges::count(sheet.layout.columns, describe(Attribute::SellBy).column, &Column::header) == 0) {
                options.columns[Attribute::SellBy] = "";
            }
            return readStockList(QByteArray::fromStdString(sheetText(sheet, {})), options);
        });
    }
}

void OrderPage::stopWork() {
    if (!session_.isUpToDate()) {
        session_.job().cancel();
        shown_.clear();
    }
}

void OrderPage::print() { orders_->print(); }

void OrderPage::showState() {
    QStringList sentences{session_.failure()};
    if (const std::shared_ptr<const ShopWeek>& week = session_.week()) {
        const std::vector<ListedItem>& items = week->stock.items;
        if (const auto first = std::ranges::find(items, Standing::Invalid, &ListedItem::standing);
            first != items.end()) {
            const auto count = static_cast<int>(std::ranges::count(items, Standing::Invalid, &ListedItem::standing));
            sentences << tr("%n item(s) (gets|get) no advice, such as %1: %2", nullptr, count)
                             .arg(lineText(week->stock.list.name(static_cast<std::size_t>(first - items.begin()))),
                                  sentencesOf(first->remarks));
        }
        std::ranges::transform(week->stock.notices, std::back_inserter(sentences),
                               [](const Notice& each) { return sentenceOf(each); });
    }
    state_->setText(sentences.join(' ').trimmed());
}

} // namespace pricelot
