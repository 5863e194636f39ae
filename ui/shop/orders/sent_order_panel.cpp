#include "ui/shop/orders/sent_order_panel.h"

#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/shop/orders/due_orders.h"
#include "ui/shop/orders/sending.h"
#include "ui/shop/row_table.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QBoxLayout>
#include <QPushButton>

#include <numeric>

namespace pricelot {

SentOrderPanel::SentOrderPanel(ShopSession& session)
    : session_(session), title_(named((new Label)->emphasised(1.15, true), tr("Order title"))),
      hint_(new Label(tr("If only a part has come, type it under Arrived now. The rest stays on order."), Ink::Muted)),
      table_(new RowTable(tr("Sent lines"), 2)), receive_(new QPushButton(tr("Receive"))),
      cancel_(new QPushButton(tr("Cancel the rest"))) {
    auto* again = new QPushButton(tr("Save a copy…"));
    setContents(this, column({title_, {table_, 1}, hint_, row({cancel_, again, Part::space(), receive_})}));
    table_->setEditedColumn(4, [this](std::size_t line, const QString& text) { takeArrival(line, text); });
    connect(receive_, &QPushButton::clicked, this, &SentOrderPanel::receive);
    connect(cancel_, &QPushButton::clicked, this, &SentOrderPanel::cancel);
    connect(again, &QPushButton::clicked, this, [this] { sendOrders(this, session_, {order_}); });
}

void SentOrderPanel::showOrder(PurchaseOrder order) {
    table_->setRows({}, {});
    order_ = std::move(order);
    const Day today = session_.week()->stock.today();
    title_->setText(
        tr("%1 · sent %2 · %3")
            .arg(sentOrderName(order_).left(50), dayText(order_.sentOn, today), sentOrderState(order_, today)));
    arriving_.clear();
    std::ranges::transform(order_.lines, std::back_inserter(arriving_),
                           [&](const PurchaseLine& line) { return order_.isOpen() ? line.outstanding() : 0; });
    const auto units = [this](const QString& header, double PurchaseLine::*figure) {
        return TableColumn{header,
                           [=, this](std::size_t line) { return TextCell{quantityText(order_.lines[line].*figure)}; },
                           [=, this](std::size_t line) { return order_.lines[line].*figure; }};
    };
    std::vector<std::size_t> lines(order_.lines.size());
    std::iota(lines.begin(), lines.end(), 0);
    table_->setRows(
        {{tr("Item"),
          [this](std::size_t i) {
              return TextCell{
                  lineText(order_.lines[i].description.empty() ? order_.lines[i].item : order_.lines[i].description)};
          }},
         {tr("Code"),
          [this](std::size_t i) {
              return TextCell{order_.lines[i].description.empty() ? QString() : lineText(order_.lines[i].item),
                              Ink::Muted};
          }},
         units(tr("Ordered"), &PurchaseLine::quantity),
         units(tr("Received"), &PurchaseLine::received),
         {tr("Arrived now"),
          [this](std::size_t i) {
              return TextCell{order_.isOpen() ? quantityText(arriving_[i]) : QString(),
                              arriving_[i] == order_.lines[i].outstanding() ? Ink::Text : Ink::WhatIf, true};
          }}},
        lines);
    for (QWidget* part : std::initializer_list<QWidget*>{receive_, cancel_, hint_}) {
        part->setEnabled(order_.isOpen());
    }
}

void SentOrderPanel::takeArrival(std::size_t line, const QString& text) {
    const std::optional<double> units = text.trimmed().isEmpty() ? 0 : typedQuantity(text);
    if (units) {
        arriving_.at(line) = *units;
    } else {
        showError(this, tr("The quantity stays as it was."), tr("%1 is no number of 0 or more.").arg('"' + text + '"'));
    }
    table_->viewport()->update();
}

void SentOrderPanel::receive() {
    std::vector<Receipt> receipts;
    for (std::size_t i = 0; i < arriving_.size(); ++i) {
        if (arriving_[i] > 0) {
            receipts.push_back({order_.number, order_.lines[i].item, arriving_[i], session_.week()->stock.today()});
        }
    }
    std::optional<std::string> remark;
    if (!receipts.empty() && session_.change([&](Shop& shop) { remark = shop.receive(receipts); }) && remark) {
        emit session_.noticed(asSentence(qText(*remark)));
    }
}

void SentOrderPanel::cancel() {
    if (ask(this, tr("Cancel what is outstanding of this order?"),
            tr("It no longer counts as on order. You tell the supplier."), {tr("Stop waiting for it")})) {
        session_.change([number = order_.number](Shop& shop) { shop.cancel(number); });
    }
}

} // namespace pricelot
