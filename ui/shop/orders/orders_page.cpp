#include "ui/shop/orders/orders_page.h"

#include "ui/common/layouts.h"
#include "ui/common/printing.h"
#include "ui/common/theme.h"
#include "ui/shop/orders/due_order_panel.h"
#include "ui/shop/orders/order_document.h"
#include "ui/shop/orders/sent_order_panel.h"
#include "ui/shop/shop_texts.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QStackedWidget>

#include <QPrinter>
#include <ranges>

namespace pricelot {

OrdersPage::OrdersPage(ShopSession& session)
    : ShopPage(session), list_(named(new QListWidget, tr("Orders"))), panels_(new QStackedWidget),
      due_(new DueOrderPanel(session)), sent_(new SentOrderPanel(session)) {
    list_->setFixedWidth(31 * fontMetrics().averageCharWidth());
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSpacing(2);
    panels_->addWidget(due_);
    panels_->addWidget(sent_);
    setContents(this, row({list_, {panels_, 1}}), 6);
    connect(list_, &QListWidget::currentRowChanged, this, &OrdersPage::showCurrent);
    connect(due_, &DueOrderPanel::itemRequested, this, &OrdersPage::itemRequested);
    connect(&session, &ShopSession::quantityChanged, this, &OrdersPage::describeOrders);
}

OrdersPage::ListedOrder OrdersPage::currentOrder() const {
    return list_->currentRow() >= 0 ? orders_.at(static_cast<std::size_t>(list_->currentRow())) : ListedOrder();
}

void OrdersPage::refresh() {
    const Day today = week()->stock.today();
    const ListedOrder before = currentOrder();
    orders_.clear();
    std::vector<DueOrder> due = dueOrdersOf(*week());
    std::ranges::stable_partition(due, [&](const DueOrder& order) { return totalOf(order, session()).lines > 0; });
    std::ranges::transform(due, std::back_inserter(orders_),
                           [](DueOrder& order) { return ListedOrder{std::move(order)}; });
    std::vector<PurchaseOrder> sent;
    std::ranges::copy_if(
        week()->contents.orders | std::views::reverse, std::back_inserter(sent),
        [&](const PurchaseOrder& order) { return order.isOpen() || order.sentOn > plusDays(today, -60); });
    std::ranges::stable_partition(sent, &PurchaseOrder::isOpen);
    if (!sent.empty()) {
        orders_.emplace_back();
    }
    std::ranges::transform(sent, std::back_inserter(orders_), [](PurchaseOrder& order) {
        return ListedOrder{{}, std::move(order)};
    });

    const auto same = std::ranges::find_if(orders_, [&](const ListedOrder& each) {
        return (each.due && before.due && each.due->supplier == before.due->supplier &&
                each.due->placedOn == before.due->placedOn) ||
               (each.sent && before.sent && each.sent->number == before.sent->number);
    });
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
        list_->addItems(QStringList(std::ssize(orders_), {}));
        describeOrders();
        list_->setCurrentRow(same == orders_.end() ? 0 : static_cast<int>(same - orders_.begin()));
    }
    showCurrent();
}

void OrdersPage::describeOrders() {
    for (int row = 0; row < list_->count() && session().week() == week(); ++row) {
        const ListedOrder& order = orders_.at(static_cast<std::size_t>(row));
        const Day today = week()->stock.today();
        QListWidgetItem& entry = *list_->item(row);
        QFont font;
        if (order.due) {
            const DueTotal total = totalOf(*order.due, session());
            const QString sum =
                total.text.isEmpty() ? tr("%n line(s)", nullptr, static_cast<int>(total.lines)) : total.text;
            font.setBold(total.lines > 0 && order.due->placedOn == today);
            entry.setText(
                supplierText(order.due->supplier) + '\n' +
                (total.lines == 0 ? tr("nothing to order") : dayText(order.due->placedOn, today) + " · " + sum));
        } else if (order.sent) {
            entry.setText(sentOrderName(*order.sent) + '\n' + sentOrderState(*order.sent, today));
            if (order.sent->isOpen() && order.sent->due() < today) {
                entry.setForeground(colourOf(Ink::Loss, palette()));
            }
        } else {
            entry.setText('\n' + tr("Sent"));
            entry.setFlags(Qt::NoItemFlags);
        }
        entry.setFont(font);
    }
}

void OrdersPage::showCurrent() {
    const ListedOrder order = currentOrder();
    if (session().week() != week()) {
        return;
    }
    if (order.sent) {
        sent_->showOrder(*order.sent);
    } else {
        due_->showOrder(order.due.value_or(DueOrder()));
    }
    panels_->setCurrentIndex(static_cast<int>(order.sent.has_value()));
}

void OrdersPage::showRow(std::size_t row) {
    const auto found = std::ranges::find_if(
        orders_, [&](const ListedOrder& each) { return each.due && std::ranges::count(each.due->rows, row) > 0; });
    if (found != orders_.end()) {
        list_->setCurrentRow(static_cast<int>(found - orders_.begin()));
        due_->showRow(row);
    }
}

void OrdersPage::showSent(std::int64_t number) {
    const auto found = std::ranges::find_if(
        orders_, [&](const ListedOrder& each) { return each.sent && each.sent->number == number; });
    list_->setCurrentRow(static_cast<int>(found - orders_.begin()));
}

void OrdersPage::print() {
    const std::shared_ptr<const ShopWeek> shown = week();
    const std::vector<PurchaseOrder> orders =
        panels_->currentWidget() == sent_ ? std::vector{sent_->order()} : due_->purchaseOrders();
    if (!orders.empty()) {
        printWith(this, [&](QPrinter& printer) { printOrders(orders, shown->contents, printer); });
    }
}

} // namespace pricelot
