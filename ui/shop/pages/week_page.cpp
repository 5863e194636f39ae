#include "ui/shop/pages/week_page.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/shop/shop_columns.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/clauses.h"

#include <QBoxLayout>
#include <QGridLayout>

#include <numeric>
#include <ranges>

namespace pricelot {
namespace {

template <typename Test> std::vector<std::size_t> placesWhere(std::size_t count, Test test) {
    std::vector<std::size_t> places(count);
    std::iota(places.begin(), places.end(), 0);
    std::erase_if(places, std::not_fn(test));
    return places;
}

} // namespace

WeekPage::WeekPage(ShopSession& session)
    : ShopPage(session), warnings_(named(new Label({}, Ink::Caution), tr("Warnings"))),
      defaults_(named((new Label({}, Ink::Muted))->wrapped(2), tr("What was assumed"))),
      orders_(addCard(tr("Orders that are due"), 2,
                      [this](std::size_t place) {
                          const std::vector<std::size_t>& rows = due_.at(place).rows;
                          emit orderRequested(*std::ranges::max_element(
                              rows, {}, [this](std::size_t row) { return this->session().quantityOf(row) > 0; }));
                      })),
      shortages_(addCard(tr("Runs out first"), 2, [this](std::size_t row) { emit orderRequested(row); })),
      deliveries_(
          addCard(tr("Deliveries"), 2,
                  [this](std::size_t place) { emit sentOrderRequested(week()->contents.orders.at(place).number); })),
      overstock_(addCard(tr("Overstock"), 1, [this](std::size_t row) { emit itemRequested(row); })) {
    auto* grid = new QGridLayout;
    for (int place = 0; const Card& card : {orders_, shortages_, deliveries_, overstock_}) {
        grid->addLayout(column({card.title, {card.table, 1}}), place / 2, place % 2);
        ++place;
    }
    grid->setSpacing(12);
    setContents(this, column({warnings_, {grid, 1}, defaults_}), 10);
    connect(&session, &ShopSession::quantityChanged, this, [this] {
        if (this->session().week() == week()) {
            listDueOrders();
        }
    });
}

WeekPage::Card WeekPage::addCard(const QString& name, int textColumns, const std::function<void(std::size_t)>& lead) {
    const Card card{named((new Label)->emphasised(1.1, true), tr("Heading: %1").arg(name)),
                    new RowTable(name, textColumns)};
    card.table->setSelectionMode(QAbstractItemView::NoSelection);
    card.table->viewport()->setCursor(Qt::PointingHandCursor);
    connect(card.table, &RowTable::idActivated, this, lead);
    connect(card.table, &QAbstractItemView::clicked, this, [card, lead] { lead(card.table->currentId().value()); });
    return card;
}

void WeekPage::refresh() {
    showWarnings();
    listDueOrders();
    listShortages();
    listDeliveries();
    listOverstock();
}

void WeekPage::showWarnings() {
    const Stocktake& stock = week()->stock;
    QStringList warnings;
    if (!week()->countedOn) {
        warnings << tr("Now add your stock list: drop it here, or use Add this week's files.");
    } else if (!stock.forecast && std::ranges::all_of(stock.assortment.lines, [](const StockLine& line) {
                   return line.demand.periods.empty();
               })) {
        warnings << tr("Now add a sales export: drop it here, or use Add this week's files.");
    }
    std::ranges::transform(week()->warnings, std::back_inserter(warnings),
                           [](const Notice& each) { return sentenceOf(each); });
    if (const auto invalid = std::ranges::count(stock.items, Standing::Invalid, &ListedItem::standing);
        invalid > 0 && week()->countedOn) {
        warnings << tr("%n item(s) (has|have) a fault, and (is|are) not ordered; Items lists those first.", nullptr,
                       static_cast<int>(invalid));
    }
    warnings_->setText(warnings.join(' '));
    warnings_->wrapped(std::clamp(warnings_->linesNeeded(width() - 20), 1, 3))->setVisible(!warnings.isEmpty());
    QStringList assumed;
    for (const Notice& notice : stock.notices | std::views::reverse) {
        assumed << sentenceOf(notice);
    }
    defaults_->setText(assumed.join(' '));
}

void WeekPage::listDueOrders() {
    const Day today = week()->stock.today();
    due_ = dueOrdersOf(*week());
    std::vector<DueTotal> totals;
    std::ranges::transform(due_, std::back_inserter(totals),
                           [&](const DueOrder& order) { return totalOf(order, session()); });
    const std::vector<std::size_t> places = placesWhere(
        due_.size(), [&](std::size_t i) { return totals[i].lines > 0 && due_[i].placedOn < plusDays(today, 7); });
    const auto now =
        static_cast<int>(std::ranges::count_if(places, [&](std::size_t i) { return due_[i].placedOn == today; }));
    orders_.title->setText(now > 0 ? tr("%n order(s) (is|are) due today", nullptr, now) : tr("No order is due today"));
    orders_.table->setRows(
        {{tr("Supplier"),
          [due = due_, today](std::size_t i) {
              return TextCell{supplierText(due[i].supplier).left(40), Ink::Text, due[i].placedOn == today};
          }},
         {tr("When"), [due = due_, today](std::size_t i) { return TextCell{dayText(due[i].placedOn, today)}; },
          [](std::size_t i) { return static_cast<double>(i); }},
         {tr("Lines"), [totals](std::size_t i) { return TextCell{quantityText(static_cast<double>(totals[i].lines))}; },
          [totals](std::size_t i) { return static_cast<double>(totals[i].lines); }},
         {tr("Amount"), [totals](std::size_t i) { return TextCell{totals[i].text}; },
          [totals](std::size_t i) { return totals[i].value; }}},
        places);
}

void WeekPage::listShortages() {
    const ShopColumns shared{week()};
    const TableColumn lasts = shared.lasts();
    std::vector<std::size_t> rows = placesWhere(week()->outlooks.size(), [&](std::size_t row) {
        return week()->stock.items[row].standing == Standing::Ordered &&
               (lasts.key(row) < 14 || runsOutFirst(*week(), row));
    });
    std::ranges::stable_sort(rows, {}, lasts.key);
    const auto urgent =
        static_cast<int>(std::ranges::count_if(rows, [&](std::size_t row) { return runsOutFirst(*week(), row); }));
    shortages_.title->setText(urgent > 0 ? tr("%n item(s) (runs|run) out before a delivery can come", nullptr, urgent)
                                         : tr("Nothing runs out before a delivery can come"));
    shortages_.table->setRows({shared.item(), shared.supplier(), shared.inStock(), lasts}, std::move(rows));
}

void WeekPage::listDeliveries() {
    const Day today = week()->stock.today();
    const auto orderAt = [week = week()](std::size_t i) -> const PurchaseOrder& { return week->contents.orders[i]; };
    const auto dueAt = [orderAt](std::size_t i) { return momentOf(orderAt(i).due()); };
    std::vector<std::size_t> places =
        placesWhere(week()->contents.orders.size(), [&](std::size_t i) { return orderAt(i).isOpen(); });
    std::ranges::stable_sort(places, {}, dueAt);
    const auto late =
        static_cast<int>(std::ranges::count_if(places, [&](std::size_t i) { return orderAt(i).due() < today; }));
    deliveries_.title->setText(late > 0 ? tr("%n (delivery is|deliveries are) late", nullptr, late)
                                        : tr("No delivery is late"));
    deliveries_.table->setRows(
        {{tr("On the way"), [orderAt](std::size_t i) { return TextCell{sentOrderName(orderAt(i)).left(50)}; }},
         {tr("When"),
          [orderAt, today](std::size_t i) {
              return TextCell{sentOrderState(orderAt(i), today), orderAt(i).due() < today ? Ink::Loss : Ink::Text};
          },
          dueAt}},
        std::move(places));
}

void WeekPage::listOverstock() {
    const ShopColumns shared{week()};
    const TableColumn value = shared.overstock();
    std::vector<std::size_t> rows =
        placesWhere(week()->outlooks.size(), [&](std::size_t row) { return value.key(row) > 0; });
    std::ranges::stable_sort(rows, std::greater(), [&](std::size_t row) { return overstockValue(*week(), row); });
    double total = 0;
    std::ranges::for_each(rows, [&](std::size_t row) { total += overstockValue(*week(), row); });
    const bool hasLastDay =
        std::ranges::any_of(rows, [&](std::size_t row) { return week()->stock.lineOf(row)->sellBy.has_value(); });
    const QString heading = hasLastDay ? tr("%1 is in stock that will not sell in time")
                                       : tr("%1 is in stock that will not sell in 26 weeks");
    overstock_.title->setText(
        rows.empty() ? tr("No money is in overstock")
                     : heading.arg(moneyText(total, week()->stock.list.text(rows.front(), Field{Role::Currency}))));
    overstock_.table->setRows({shared.item(), shared.inStock(), shared.weeklySales(), value}, std::move(rows));
}

} // namespace pricelot
