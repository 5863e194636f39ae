#pragma once

#include "ui/document/order_list.h"
#include "ui/pages/page.h"

class QPushButton;

namespace pricelot {

class Label;
class TextTable;

/// What to order today, for the whole sheet.
class OrderPage : public Page {
    Q_OBJECT

public:
    OrderPage(Document& document, Exploration& exploration);

protected:
    void refresh() override;

private:
    void print();

    Label* summary_;
    QPushButton* export_;
    QPushButton* print_;
    TextTable* table_;
    std::shared_ptr<const std::vector<OrderLine>> lines_;
};

} // namespace pricelot
