#pragma once

#include "ui/shop/shop_page.h"

class QLineEdit;
class QPushButton;

namespace pricelot {

class ItemDetail;
class RowTable;

/// All of the shop's items in one table.
class StockPage : public ShopPage {
    Q_OBJECT

public:
    explicit StockPage(ShopSession& session);

    void showRow(std::size_t row);

signals:
    void workbenchRequested(const std::vector<std::size_t>& rows);

protected:
    void refresh() override;

private:
    void showDetail();
    void editCurrent(std::string_view focus);

    QLineEdit* search_;
    RowTable* table_;
    ItemDetail* detail_;
    QPushButton* clear_;
};

} // namespace pricelot
