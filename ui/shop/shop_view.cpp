#include "ui/shop/shop_view.h"

#include "core/shop/settings.h"
#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/shop/orders/orders_page.h"
#include "ui/shop/pages/prices_page.h"
#include "ui/shop/pages/stock_page.h"
#include "ui/shop/pages/track_record_page.h"
#include "ui/shop/pages/week_page.h"
#include "ui/shop/settings_dialogs.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/number_format.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QListWidget>
#include <QPushButton>
#include <QStackedWidget>
#include <QTabWidget>

namespace pricelot {

ShopView::ShopView(ShopSession& session, ShopCommands& commands)
    : session_(session), state_(named(new Label, tr("The shop"))),
      navigation_(named(new QListWidget, tr("Pages of the shop"))), pages_(new QStackedWidget),
      orders_(new OrdersPage(session)), items_(new StockPage(session)), itemTabs_(new QTabWidget),
      suppliers_(new QPushButton(tr("Suppliers…"))) {
    auto* week = new WeekPage(session);
    itemTabs_->setDocumentMode(true);
    itemTabs_->addTab(items_, tr("All items"));
    itemTabs_->addTab(new TrackRecordPage(session), tr("Track record"));
    for (QWidget* page : std::initializer_list<QWidget*>{week, orders_, new PricesPage(session), itemTabs_}) {
        pages_->addWidget(page);
    }
    navigation_->addItems({tr("This week"), tr("Orders"), tr("Prices"), tr("Items")});
    navigation_->setSpacing(4);
    navigation_->setCurrentRow(0);
    auto* workbench = new QPushButton(tr("Workbench"));
    navigation_->setFixedWidth(std::max(navigation_->sizeHintForColumn(0) + 24, workbench->sizeHint().width()));
    auto* add = new QPushButton(tr("Add this week's files…"));
    auto* status = new JobStatus(session.job());
    setContents(this,
                column({row({{state_, 1}, status, suppliers_, add}),
                        {row({column({{navigation_, 1}, workbench}), {pages_, 1}}), 1}}),
                6);

    const auto showItem = [this](std::size_t row) {
        itemTabs_->setCurrentIndex(0);
        showPage(pages_->indexOf(itemTabs_));
        items_->showRow(row);
    };
    connect(navigation_, &QListWidget::currentRowChanged, pages_, &QStackedWidget::setCurrentIndex);
    connect(week, &WeekPage::itemRequested, this, showItem);
    connect(orders_, &OrdersPage::itemRequested, this, showItem);
    connect(week, &WeekPage::orderRequested, this, [this](std::size_t row) {
        showPage(pages_->indexOf(orders_));
        orders_->showRow(row);
    });
    connect(week, &WeekPage::sentOrderRequested, this, [this](std::int64_t number) {
        showPage(pages_->indexOf(orders_));
        orders_->showSent(number);
    });
    connect(items_, &StockPage::workbenchRequested, this, &ShopView::workbenchRequested);
    connect(workbench, &QPushButton::clicked, this, [this] { emit workbenchRequested({}); });
    connect(add, &QPushButton::clicked, &commands, &ShopCommands::askAndAddFiles);
    connect(suppliers_, &QPushButton::clicked, this, [this] { editSuppliers(this, session_); });
    connect(status, &JobStatus::resumed, &session, &ShopSession::reload);
    connect(&session, &ShopSession::changed, this, &ShopView::showState);
    showState();
}

QStringList ShopView::titles() const {
    QStringList all;
    for (int row = 0; row < navigation_->count(); ++row) {
        all << navigation_->item(row)->text();
    }
    return all;
}

void ShopView::showPage(int place) { navigation_->setCurrentRow(place); }

bool ShopView::printOrder() {
    if (orders_->isVisible()) {
        orders_->print();
    }
    return orders_->isVisible();
}

void ShopView::showState() {
    const std::shared_ptr<const ShopWeek>& week = session_.week();
    suppliers_->setEnabled(week && session_.isUpToDate());
    pages_->currentWidget()->setVisible(week != nullptr);
    state_->setInk(session_.failure().isEmpty() ? Ink::Text : Ink::Loss);
    if (!week) {
        state_->setText(session_.failure().isEmpty() ? tr("Forecasting and planning the orders…") : session_.failure());
        return;
    }
    const Day today = week->stock.today();
    const std::string name = week->contents.setting(Scope::Shop, "", nameSetting);
    state_->setText(QStringList{
        name.empty() ? QFileInfo(session_.path()).completeBaseName() : lineText(name), dateText(today),
        week->countedOn ? tr("counted %1").arg(dayText(*week->countedOn, today)) : tr("no stock list yet"),
        week->salesEnd ? tr("sales to %1").arg(dayText(plusDays(*week->salesEnd, -1), today)) : tr("no sales yet")}
                        .join(" · "));
}

} // namespace pricelot
