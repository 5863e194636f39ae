#include "ui/shop/pages/stock_page.h"

#include "ui/common/layouts.h"
#include "ui/shop/pages/item_detail.h"
#include "ui/shop/settings_dialogs.h"
#include "ui/shop/shop_columns.h"
#include "ui/shop/shop_texts.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QPushButton>

#include <numeric>

namespace pricelot {

StockPage::StockPage(ShopSession& session)
    : ShopPage(session), search_(named(new QLineEdit, tr("Search the items"))),
      table_(new RowTable(tr("Shop's items"), 4)), detail_(new ItemDetail),
      clear_(new QPushButton(tr("Clear it by a date…"))) {
    search_->setPlaceholderText(tr("Search…"));
    search_->setClearButtonEnabled(true);
    clear_->setToolTip(tr("Give it a last day on sale, and Prices plans its markdowns."));
    auto* edit = new QPushButton(tr("Correct…"));
    auto* one = new QPushButton(tr("Open in the workbench"));
    auto* all = new QPushButton(tr("Plan all"));
    edit->setToolTip(tr("Its forecast, its count, its supplier and its rules."));
    all->setToolTip(tr("Opens these items in the workbench, for their steady policies and a plan under a budget."));
    setContents(this, column({row({{search_, 1}, clear_, edit, one, all}), {table_, 1}, {detail_, 1}}), 6);
    connect(search_, &QLineEdit::textChanged, table_, &RowTable::search);
    connect(table_, &RowTable::currentIdChanged, this, &StockPage::showDetail);
    connect(table_, &RowTable::idActivated, this, [this] { editCurrent({}); });
    connect(edit, &QPushButton::clicked, this, [this] { editCurrent({}); });
    connect(clear_, &QPushButton::clicked, this, [this] { editCurrent(describe(Attribute::SellBy).column); });
    connect(one, &QPushButton::clicked, this, [this] {
        if (const std::optional<std::size_t> row = table_->currentId()) {
            emit workbenchRequested({*row});
        }
    });
    connect(all, &QPushButton::clicked, this, [this] { emit workbenchRequested(table_->shownIds()); });
    connect(&session, &ShopSession::quantityChanged, this, &StockPage::showDetail);
}

void StockPage::refresh() {
    const ShopColumns shared{week()};
    const auto quantityOf = [this](std::size_t row) {
        return session().week() == week() ? session().quantityOf(row) : 0;
    };
    const TableColumn order{tr("Order"),
                            [this, quantityOf](std::size_t row) {
                                const bool isOwn = session().drafts().contains(row);
                                return TextCell{quantityOf(row) > 0 || isOwn ? quantityText(quantityOf(row))
                                                                             : QString(),
                                                isOwn ? Ink::WhatIf : Ink::Text};
                            },
                            quantityOf};
    std::vector<std::size_t> rows(week()->stock.items.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_partition(rows, [&](std::size_t row) {
        const Standing standing = week()->stock.items[row].standing;
        return standing == Standing::Invalid || standing == Standing::LongOutOfStock;
    });
    table_->setRows({shared.item(), shared.code(), shared.supplier(), shared.category(), shared.inStock(),
                     shared.onTheWay(), shared.weeklySales(), shared.lasts(), order,
                     shared.money(tr("Price"), Parameter::CurrentPrice), shared.money(tr("Cost"), Parameter::UnitCost),
                     shared.overstock()},
                    std::move(rows));
}

void StockPage::showRow(std::size_t row) {
    search_->clear();
    table_->setCurrentId(row);
    table_->setFocus();
}

void StockPage::showDetail() {
    const std::optional<std::size_t> row = session().week() == week() ? table_->currentId() : std::nullopt;
    clear_->setVisible(row && overstockValue(*week(), *row) > 0 && !week()->stock.lineOf(*row)->sellBy);
    if (row) {
        detail_->showRow(*week(), *row, session().quantityOf(*row));
    } else {
        detail_->clear();
    }
}

void StockPage::editCurrent(std::string_view focus) {
    if (const std::optional<std::size_t> row = table_->currentId(); row && week()->countedOn) {
        editItem(this, session(), *row, focus);
    }
}

} // namespace pricelot
