#include "ui/shop/shop_note.h"

#include "core/calendar/order_reason.h"
#include "core/lists/order_report.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/text_table.h"
#include "ui/document/document.h"
#include "ui/shop/pages/item_detail.h"
#include "ui/shop/shop_texts.h"

#include <QBoxLayout>

namespace pricelot {

ShopNote::ShopNote(const Document& document, const ShopSession& session)
    : document_(document), session_(session), note_(named(new Label({}, Ink::Muted), tr("Steady policy"))),
      table_(new TextTable(tr("Steady policy and today's order"), 1)) {
    QBoxLayout* lines = column({note_, table_});
    lines->setSpacing(2);
    lines->setContentsMargins(6, 0, 6, 4);
    setLayout(lines);
    connect(&document, &Document::currentChanged, this, &ShopNote::refresh);
    connect(&session, &ShopSession::changed, this, &ShopNote::refresh);
    connect(&session, &ShopSession::quantityChanged, this, &ShopNote::refresh);
    hide();
}

void ShopNote::refresh() {
    const Entry& entry = document_.current();
    const std::optional<Outcome>& steady = entry.advice.solution.best;
    const std::shared_ptr<const ShopWeek>& week = session_.week();
    const std::optional<std::size_t> row = week ? week->rowNamed(document_.currentName().toStdString()) : std::nullopt;
    const bool isOfShop = steady && row && week->orderOf(*row) != nullptr;
    setVisible(isOfShop || (steady && entry.item.stockOnHand));
    note_->setText(tr("This is the steady policy, for sales that never change. Today's order also knows the stock, the "
                      "season and the dates."));
    table_->setVisible(isOfShop);
    if (isOfShop) {
        compare(*week, *row, *steady);
    }
}

void ShopNote::compare(const ShopWeek& week, std::size_t row, const Outcome& steady) {
    const Units units = document_.currentUnits();
    const StockLine& line = *week.stock.lineOf(row);
    const Day today = session_.today().day;
    const Day placed = week.orderOf(row)->placedOn;
    const double comingSales = line.demand.over(momentOf(today), momentOf(today) + line.periodDays).mean;
    const QString reason = reasonText(factsOf(week.stock, week.orders, row).reason, unitsOfRow(week.stock, row));
    table_->setContents({"", tr("Order"), tr("When"), tr("Expected sales"), tr("Price")},
                        {{{tr("Steady policy")},
                          {units.goods(steady.orderQuantity)},
                          {tr("every %1").arg(units.amount(steady.policy.timing.cycle, Dimension::Time))},
                          {units.amount(roundedUnits(steady.demand), Dimension::GoodsRate)},
                          {units.amount(steady.policy.price, Dimension::Price)}},
                         {{tr("The shop's next order")},
                          {.text = quantityText(session_.quantityOf(row)), .tip = reason},
                          {dayText(placed, today)},
                          {units.amount(roundedUnits(comingSales), Dimension::GoodsRate)},
                          {line.item.currentPrice ? units.amount(*line.item.currentPrice, Dimension::Price) : ""}}});
    table_->setFixedHeight(table_->fullHeight());
}

} // namespace pricelot
