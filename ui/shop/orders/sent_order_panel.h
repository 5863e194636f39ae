#pragma once

#include "ui/shop/shop_session.h"

#include <QWidget>

class QPushButton;

namespace pricelot {

class Label;
class RowTable;

/// An order that has been sent: to receive in full or in part, or to cancel.
class SentOrderPanel : public QWidget {
    Q_OBJECT

public:
    explicit SentOrderPanel(ShopSession& session);

    void showOrder(PurchaseOrder order);
    [[nodiscard]] const PurchaseOrder& order() const { return order_; }

private:
    /// What was typed, or else all that is outstanding.
    [[nodiscard]] double arriving(std::size_t line) const;
    void takeArrival(std::size_t line, const QString& text);
    void receive();
    void cancel();

    ShopSession& session_;
    PurchaseOrder order_;
    std::map<std::int64_t, std::map<std::size_t, double>> typed_; ///< By order and line.
    Label* title_;
    Label* hint_;
    RowTable* table_;
    QPushButton* receive_;
    QPushButton* cancel_;
};

} // namespace pricelot
