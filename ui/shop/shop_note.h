#pragma once

#include "ui/shop/shop_session.h"

#include <QWidget>

namespace pricelot {

class Document;
class Label;

/// Under the workbench's answer for an item of the shop: today's order beside that steady policy.
class ShopNote : public QWidget {
    Q_OBJECT

public:
    ShopNote(const Document& document, const ShopSession& session);

private:
    void refresh();

    const Document& document_;
    const ShopSession& session_;
    Label* note_;
};

} // namespace pricelot
