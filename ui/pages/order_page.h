#pragma once

#include "core/items/entry.h"
#include "ui/pages/page.h"
#include "ui/shop/shop_session.h"

namespace pricelot {

class Label;
class OrdersPage;

/// Today's orders for the open sheet, as a shop of it would have them.
class OrderPage : public Page {
    Q_OBJECT

public:
    OrderPage(Document& document, Exploration& exploration);
    ~OrderPage() override;

    void print();

protected:
    void refresh() override;
    void stopWork() override;

private:
    void showState();

    ShopSession session_{this};
    std::vector<EntryPtr> shown_;
    Label* state_;
    OrdersPage* orders_;
};

} // namespace pricelot
