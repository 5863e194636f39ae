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
    // After any change, a number may be another order's, and less may be outstanding.
    connect(&session, &ShopSession::changed, this, [this] { typed_.clear(); });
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
    const auto units = [this](const QString& header, double PurchaseLine::*figure) {
        return TableColumn{header,
                           [=, this](std::size_t line) { return TextCell{quantityText(order_.lines[line].*figure)}; },
                           [=, this](std::size_t line) { return order_.lines[line].*figure; }};
    };
    std::vector<std::size_t> lines(order_.lines.size());
    std::iota(lines.begin(), lines.end(), 0);
    table_->setRows({{tr("Item"),
                      [this](std::size_t i) {
                          return TextCell{lineText(order_.lines[i].description.empty() ? order_.lines[i].item
                                                                                       : order_.lines[i].description)};
                      }},
                     {tr("Code"),
                      [this](std::size_t i) {
                          return TextCell{order_.lines[i].description.empty() ? QString()
                                                                              : lineText(order_.lines[i].item),
                                          Ink::Muted};
                      }},
                     units(tr("Ordered"), &PurchaseLine::quantity),
                     units(tr("Received"), &PurchaseLine::received),
                     {tr("Arrived now"),
                      [this](std::size_t i) {
                          return TextCell{order_.isOpen() ? quantityText(arriving(i)) : QString(),
                                          arriving(i) == order_.lines[i].outstanding() ? Ink::Text : Ink::WhatIf, true};
                      }}},
                    lines);
    for (QWidget* part : std::initializer_list<QWidget*>{receive_, cancel_, hint_}) {
        part->setEnabled(order_.isOpen());
    }
}

double SentOrderPanel::arriving(std::size_t line) const {
    const auto order = typed_.find(order_.number);
    return order != typed_.end() && order->second.contains(line) ? order->second.at(line)
                                                                 : order_.lines[line].outstanding();
}

void SentOrderPanel::takeArrival(std::size_t line, const QString& text) {
    const std::optional<double> units = text.trimmed().isEmpty() ? 0 : typedQuantity(text);
    if (units) {
        typed_[order_.number][line] = *units;
    } else {
        showError(this, tr("The quantity stays as it was."), tr("%1 is no number of 0 or more.").arg('"' + text + '"'));
    }
    table_->viewport()->update();
}

void SentOrderPanel::receive() {
    std::vector<Receipt> receipts;
    for (std::size_t i = 0; i < order_.lines.size(); ++i) {
        if (arriving(i) > 0) {
            receipts.push_back({order_.number, order_.lines[i].item, arriving(i), session_.week()->stock.today()});
        }
    }
    std::optional<std::string> remark;
    if (!receipts.empty()) {
        session_.change([&](Shop& shop) { remark = shop.receive(receipts); });
    }
    if (remark) {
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
