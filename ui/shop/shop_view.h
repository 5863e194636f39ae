#pragma once

#include "ui/shop/shop_commands.h"

#include <QWidget>

class QListWidget;
class QPushButton;
class QStackedWidget;
class QTabWidget;

namespace pricelot {

class Label;
class OrdersPage;
class StockPage;

/// The shop's side of the window: its state in a line, its pages at the left, and the page on show.
class ShopView : public QWidget {
    Q_OBJECT

public:
    ShopView(ShopSession& session, ShopCommands& commands);

    [[nodiscard]] QStringList titles() const;
    void showPage(int place);
    /// The order that is on show, if any is.
    bool printOrder();

signals:
    /// With these rows as its items; with none, as it is.
    void workbenchRequested(const std::vector<std::size_t>& rows);

private:
    void showState();

    ShopSession& session_;
    Label* state_;
    QListWidget* navigation_;
    QStackedWidget* pages_;
    OrdersPage* orders_;
    StockPage* items_;
    QTabWidget* itemTabs_;
    QPushButton* suppliers_;
};

} // namespace pricelot
