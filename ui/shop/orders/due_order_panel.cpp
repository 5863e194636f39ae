#include "ui/shop/orders/due_order_panel.h"

#include "core/lists/order_report.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/shop/orders/sending.h"
#include "ui/shop/pages/item_detail.h"
#include "ui/shop/shop_columns.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/number_format.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace pricelot {
namespace {

constexpr int quantityColumn = 5;

} // namespace

DueOrderPanel::DueOrderPanel(ShopSession& session)
    : session_(session), title_(named((new Label)->emphasised(1.15, true), tr("Order title"))),
      showsAll_(new QCheckBox(tr("Show all its items"))), table_(new RowTable(tr("Order lines"), 2)),
      detail_(new ItemDetail), total_(named(new Label, tr("Order total"))), send_(new QPushButton) {
    auto* search = named(new QLineEdit, tr("Search the order"));
    search->setPlaceholderText(tr("Search…"));
    search->setClearButtonEnabled(true);
    search->setMaximumWidth(24 * fontMetrics().averageCharWidth());
    showsAll_->setToolTip(tr("To add one, type its quantity."));
    auto* drop = new QPushButton(tr("Drop the line"));
    setContents(
        this,
        column({row({{title_, 1}, showsAll_, search}), {table_, 5}, {detail_, 6}, row({drop, {total_, 1}, send_})}));
    total_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    table_->setEditedColumn(quantityColumn, [this](std::size_t row, const QString& text) { takeQuantity(row, text); });
    connect(search, &QLineEdit::textChanged, table_, &RowTable::search);
    connect(showsAll_, &QCheckBox::toggled, this, &DueOrderPanel::listRows);
    connect(table_, &RowTable::currentIdChanged, this, [this] { showDetail(); });
    connect(table_, &RowTable::typing, this, [this](const QString& text) { showDetail(typedQuantity(text)); });
    connect(table_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this, [this] { showDetail(); });
    connect(table_, &RowTable::idActivated, this, &DueOrderPanel::itemRequested);
    connect(&session, &ShopSession::quantityChanged, this, [this] {
        table_->viewport()->update();
        showTotal();
        showDetail();
    });
    connect(drop, &QPushButton::clicked, this, [this] {
        if (const std::optional<std::size_t> row = table_->currentId()) {
            session_.setQuantity(*row, 0);
        }
    });
    connect(send_, &QPushButton::clicked, this, &DueOrderPanel::send);
}

void DueOrderPanel::showOrder(DueOrder order) {
    week_ = session_.week();
    order_ = std::move(order);
    const Day today = week_->stock.today();
    Day arrival = Day::max();
    std::ranges::for_each(order_.rows, [&](std::size_t row) {
        arrival = std::min(arrival, week_->stock.lineOf(row)->arrivalOf(order_.placedOn));
    });
    const QString supplier = supplierText(order_.supplier).left(40);
    if (order_.rows.empty()) {
        title_->setText(tr("No order can be worked out yet."));
    } else if (order_.placedOn == today) {
        title_->setText(tr("%1 · arrives %2").arg(supplier, dayText(arrival, today)));
    } else {
        title_->setText(tr("%1 · to be ordered on %2").arg(supplier, dayText(order_.placedOn, today)));
    }
    send_->setText(session_.hasFile() ? tr("Send order…") : tr("Export the order…"));
    listRows();
    showTotal();
}

void DueOrderPanel::showRow(std::size_t row) {
    showsAll_->setChecked(showsAll_->isChecked() || std::ranges::count(table_->shownIds(), row) == 0);
    table_->setCurrentId(row);
    table_->setFocus();
}

void DueOrderPanel::listRows() {
    // The session may have a later week by the time a cell is drawn.
    const auto quantityOf = [this](std::size_t row) { return session_.week() == week_ ? session_.quantityOf(row) : 0; };
    const auto valueOfRow = [this, quantityOf](std::size_t row) {
        return invoiceOf(*week_->stock.lineOf(row), quantityOf(row));
    };
    const TableColumn quantity{
        tr("Order"),
        [this, quantityOf](std::size_t row) {
            if (session_.drafts().contains(row)) {
                return TextCell{quantityText(quantityOf(row)), Ink::WhatIf, true,
                                tr("Your own figure. Pricelot suggests %1; clear the cell to go back to that.")
                                    .arg(quantityText(week_->orderOf(row)->quantity))};
            }
            return TextCell{quantityText(quantityOf(row)), Ink::Text, quantityOf(row) > 0,
                            tr("Type over it to change it.")};
        },
        quantityOf};
    const TableColumn packs{
        tr("Packs"),
        [this, quantityOf](std::size_t row) {
            const StockLine& line = *week_->stock.lineOf(row);
            const bool isAllowed = line.orderable(quantityOf(row)) == quantityOf(row);
            const QString text = packsText(quantityOf(row), line.item.packSize);
            return isAllowed
                       ? TextCell{text}
                       : TextCell{
                             "⚠ " + text, Ink::Caution, false,
                             tr("That is no whole number of packs, or outside the smallest and the largest order.")};
        },
        quantityOf};
    const TableColumn value{tr("Amount"),
                            [this, valueOfRow](std::size_t row) {
                                return TextCell{valueOfRow(row) > 0
                                                    ? moneyText(valueOfRow(row), invoiceCurrencyOf(week_->stock, row))
                                                    : QString()};
                            },
                            valueOfRow};
    const ShopColumns shared{week_};
    std::vector<std::size_t> rows = order_.rows;
    std::erase_if(rows, [&](std::size_t row) {
        return !showsAll_->isChecked() && quantityOf(row) == 0 && !session_.drafts().contains(row);
    });
    std::ranges::stable_sort(rows, {}, shared.lasts().key);
    table_->setRows(
        {shared.item(), shared.code(), shared.inStock(), shared.onTheWay(), shared.lasts(), quantity, packs, value},
        std::move(rows));
}

void DueOrderPanel::showTotal() {
    if (session_.week() != week_) {
        return;
    }
    const DueTotal total = totalOf(order_, session_);
    QStringList parts{tr("%n line(s)", nullptr, static_cast<int>(total.lines)), total.text};
    if (order_.minimum > 0) {
        const std::size_t first = order_.rows.front();
        const double rate = week_->stock.lineOf(first)->item.exchangeRate.value_or(1);
        const auto money = [&](double sum) { return moneyText(sum / rate, invoiceCurrencyOf(week_->stock, first)); };
        parts << (total.isUnderMinimum
                      ? tr("%1 under the minimum of %2").arg(money(order_.minimum - total.value), money(order_.minimum))
                      : tr("minimum %1").arg(money(order_.minimum)));
    }
    parts.removeAll("");
    total_->setText(parts.join(" · "));
    total_->setInk(total.isUnderMinimum ? Ink::Loss : Ink::Text);
    send_->setEnabled(total.lines > 0);
}

void DueOrderPanel::showDetail(std::optional<double> quantity) {
    if (const std::optional<std::size_t> row = table_->currentId(); row && session_.week() == week_) {
        detail_->showRow(*week_, *row, quantity.value_or(session_.quantityOf(*row)));
    } else {
        detail_->clear();
    }
}

void DueOrderPanel::takeQuantity(std::size_t row, const QString& text) {
    const std::optional<double> quantity = typedQuantity(text);
    if (!quantity && !text.trimmed().isEmpty()) {
        showError(this, tr("The quantity stays as it was."), tr("%1 is no number of 0 or more.").arg('"' + text + '"'));
    } else if (session_.week() == week_) {
        session_.setQuantity(row, quantity == week_->orderOf(row)->quantity ? std::nullopt : quantity);
    }
}

std::vector<PurchaseOrder> DueOrderPanel::purchaseOrders() const {
    return session_.week() == week_ && week_
               ? purchaseOrdersFor(week_->stock, week_->orders, session_.drafts(), order_.rows, week_->contents.changes)
               : std::vector<PurchaseOrder>();
}

void DueOrderPanel::send() {
    if (!totalOf(order_, session_).isUnderMinimum ||
        ask(this, tr("This order is under the supplier's minimum."), total_->text(), {tr("Send it all the same")})) {
        sendOrders(this, session_, purchaseOrders());
    }
}

} // namespace pricelot
