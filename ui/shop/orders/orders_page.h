#pragma once

#include "ui/shop/orders/due_orders.h"
#include "ui/shop/shop_page.h"

class QListWidget;
class QStackedWidget;

namespace pricelot {

class DueOrderPanel;
class SentOrderPanel;

/// The orders to send, by supplier, and those that have been sent.
class OrdersPage : public ShopPage {
    Q_OBJECT

public:
    explicit OrdersPage(ShopSession& session);

    /// Shows the order that this row is on.
    void showRow(std::size_t row);
    void showSent(std::int64_t number);
    void print();

signals:
    void itemRequested(std::size_t row);

protected:
    void refresh() override;

private:
    struct ListedOrder {
        std::optional<DueOrder> due{};
        std::optional<PurchaseOrder> sent{};
    };

    [[nodiscard]] ListedOrder currentOrder() const;
    void describeOrders();
    void showCurrent();

    std::vector<ListedOrder> orders_; ///< For each row of the list. A heading has neither.
    QListWidget* list_;
    QStackedWidget* panels_;
    DueOrderPanel* due_;
    SentOrderPanel* sent_;
};

} // namespace pricelot
