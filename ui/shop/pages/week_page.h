#pragma once

#include "ui/shop/orders/due_orders.h"
#include "ui/shop/shop_page.h"

namespace pricelot {

class Label;
class RowTable;

/// What needs doing. A click on a row leads to where that is done.
class WeekPage : public ShopPage {
    Q_OBJECT

public:
    explicit WeekPage(ShopSession& session);

signals:
    void orderRequested(std::size_t row);
    void sentOrderRequested(std::int64_t number);
    void itemRequested(std::size_t row);

protected:
    void refresh() override;

private:
    struct Card {
        Label* title;
        RowTable* table;
    };

    Card addCard(const QString& name, int textColumns, const std::function<void(std::size_t)>& lead);
    void listDueOrders();
    void listShortages();
    void listDeliveries();
    void listOverstock();
    void showWarnings();

    std::vector<DueOrder> due_;
    Label* warnings_;
    Label* defaults_;
    Card orders_;
    Card shortages_;
    Card deliveries_;
    Card overstock_;
};

} // namespace pricelot
