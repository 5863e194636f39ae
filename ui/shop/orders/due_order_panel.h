#pragma once

#include "ui/shop/orders/due_orders.h"

#include <QWidget>

class QCheckBox;
class QPushButton;

namespace pricelot {

class ItemDetail;
class Label;
class RowTable;

/// An order that is still to be sent.
class DueOrderPanel : public QWidget {
    Q_OBJECT

public:
    explicit DueOrderPanel(ShopSession& session);

    void showOrder(DueOrder order);
    void showRow(std::size_t row);
    [[nodiscard]] std::vector<PurchaseOrder> purchaseOrders() const;

signals:
    void itemRequested(std::size_t row);

private:
    void listRows();
    void showTotal();
    void showDetail(std::optional<double> quantity = {});
    void takeQuantity(std::size_t row, const QString& text);
    void send();

    ShopSession& session_;
    std::shared_ptr<const ShopWeek> week_;
    DueOrder order_;
    Label* title_;
    QCheckBox* showsAll_;
    RowTable* table_;
    ItemDetail* detail_;
    Label* total_;
    QPushButton* send_;
};

} // namespace pricelot
