#pragma once

#include "ui/shop/shop_session.h"

#include <QWidget>

namespace pricelot {

class Document;
class Label;
class TextTable;

/// Under the workbench's answer: how that steady policy differs from today's order. For an item of the shop, the two
/// stand side by side.
class ShopNote : public QWidget {
    Q_OBJECT

public:
    ShopNote(const Document& document, const ShopSession& session);

private:
    void refresh();
    void compare(const ShopWeek& week, std::size_t row, const Outcome& steady);

    const Document& document_;
    const ShopSession& session_;
    Label* note_;
    TextTable* table_;
};

} // namespace pricelot
