#include "ui/shop/pages/item_detail.h"

#include "core/calendar/orders.h"
#include "core/forecast/review.h"
#include "core/lists/order_report.h"
#include "ui/charts/forecast_chart.h"
#include "ui/charts/stock_ahead_chart.h"
#include "ui/common/label.h"
#include "ui/common/language.h"
#include "ui/common/layouts.h"
#include "ui/plots/plot_view.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QBoxLayout>
#include <cmath>
#include <utility>

namespace pricelot {
namespace {

/// With the demand that the order rests on, which a new price or the buyer's own figure may have moved.
ItemForecast forecastBehind(const StockLine* line, ItemForecast forecast, Day today) {
    const auto comingSales = [&](const DemandAhead& demand) { return demand.over(today, plusDays(today, 28)).mean; };
    if (line != nullptr && !line->demand.periods.empty() && comingSales(line->demand) != comingSales(forecast.demand)) {
        forecast.demand = line->demand;
        forecast.price.reset();
    }
    return forecast;
}

} // namespace

Units unitsOfRow(const Stocktake& stock, std::size_t row) {
    return {lineText(stock.list.text(row, Field{Role::Currency}))};
}

QString reasonText(const std::vector<Phrase>& clauses, const Units& units) {
    QStringList parts;
    for (const Phrase& clause : clauses) {
        parts << wordsOf(clause, units);
    }
    return asSentence(parts.join("; "));
}

ItemDetail::ItemDetail()
    : reason_(named((new Label)->wrapped(2), tr("Reason"))),
      outlook_(named((new Label({}, Ink::Muted))->wrapped(3), tr("What is expected"))),
      forecast_(new PlotView(tr("Forecast"))), stock_(new PlotView(tr("Stock ahead"))) {
    QBoxLayout* all = column({reason_, {row({{forecast_, 3}, {stock_, 2}}), 1}, outlook_});
    all->setSpacing(2);
    setContents(this, all);
    clear();
}

void ItemDetail::clear() {
    reason_->clear();
    outlook_->clear();
    forecast_->hide();
    stock_->hide();
}

void ItemDetail::showRow(const ShopWeek& week, std::size_t row, double quantity) {
    const Stocktake& stock = week.stock;
    const ListedItem& item = stock.items[row];
    const StockLine* line = stock.lineOf(row);
    const Units units = unitsOfRow(stock, row);
    QString reason = reasonText(factsOf(stock, week.orders, row).reason, units);
    if (line != nullptr && quantity != week.orderOf(row)->quantity && !line->demand.periods.empty()) {
        reason = tr("With your %1, the chance of running short after it arrives is %2. Pricelot's suggestion: %3")
                     .arg(quantityText(quantity),
                          percentText(std::round(100 * stockoutRisk(*line, stock.today(), quantity)) / 100), reason);
    }
    reason_->setText(reason);
    reason_->setInk(item.standing == Standing::Invalid ? Ink::Loss : Ink::Text);
    if (const QString name = qText(stock.list.name(row)); std::exchange(shownItem_, name) != name) {
        forecast_->forgetRanges();
        stock_->forgetRanges();
    }
    QStringList outlook{item.standing == Standing::Invalid ? QString() : sentencesOf(item.remarks, units)};
    if (const std::string_view own = stock.list.text(row, Attribute::ExpectedSales); !own.empty()) {
        outlook << tr("You expect %1 a week, and the order follows that.").arg(qText(own));
    }
    forecast_->setVisible(item.history.has_value());
    if (item.history) {
        const ShopForecast& shop = *stock.forecast;
        const ItemForecast forecast = forecastBehind(line, shop.items[*item.history], stock.today());
        forecast_->setChart(forecastChart(shop.history, *item.history, forecast));
        outlook << forecastSentence(forecast, stock.today())
                << sentencesOf(
                       notesOn(shop.history.sales.items[*item.history], shop.history.sales, forecast, stock.today()),
                       units);
    }
    outlook_->setText(outlook.join(' ').trimmed());
    const bool hasStock = line != nullptr && !line->demand.periods.empty() && line->end() > momentOf(stock.today());
    stock_->setVisible(hasStock);
    if (hasStock) {
        stock_->setChart(stockAheadChart(*line, stock.today(), week.orderOf(row)->placedOn, quantity));
    }
}

} // namespace pricelot
