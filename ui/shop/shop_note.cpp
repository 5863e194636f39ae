#include "ui/shop/shop_note.h"

#include "core/lists/order_report.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/document/document.h"
#include "ui/shop/pages/item_detail.h"
#include "ui/shop/shop_texts.h"

#include <QBoxLayout>

namespace pricelot {

ShopNote::ShopNote(const Document& document, const ShopSession& session)
    : document_(document), session_(session), note_(named((new Label)->wrapped(2), tr("Today's order"))) {
    setContents(this, row({note_}), 6);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    connect(&document, &Document::currentSwitched, this, &ShopNote::refresh);
    connect(&session, &ShopSession::changed, this, &ShopNote::refresh);
    connect(&session, &ShopSession::quantityChanged, this, &ShopNote::refresh);
    hide();
}

void ShopNote::refresh() {
    const std::shared_ptr<const ShopWeek>& week = session_.week();
    const std::optional<std::size_t> row = week ? week->rowNamed(document_.currentName().toStdString()) : std::nullopt;
    setVisible(row && week->orderOf(*row) != nullptr);
    if (row && week->orderOf(*row) != nullptr) {
        note_->setText(
            tr("Above is the steady policy, for sales that never change. The shop's next order also knows the stock, "
               "the season and the dates: it is %1. %2")
                .arg(quantityText(session_.quantityOf(*row)),
                     reasonText(factsOf(week->stock, week->orders, *row).reason, unitsOfRow(week->stock, *row))));
    }
}

} // namespace pricelot
