#include "ui/pages/forecast_page.h"

#include "core/forecast/review.h"
#include "ui/charts/forecast_chart.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/plots/plot_view.h"
#include "ui/text/clauses.h"

#include <QComboBox>
#include <QPushButton>

namespace pricelot {

ForecastPage::ForecastPage(Document& document, Exploration& exploration, const OpenHistory& history)
    : Page(document, exploration, Need::Nothing), history_(history),
      item_(named(new QComboBox, tr("Item in the history"))),
      sentence_(named((new Label)->wrapped(2), tr("What is expected"))),
      notes_(named((new Label({}, Ink::Muted))->wrapped(2), tr("Forecast notes"))),
      plot_(new PlotView(tr("Forecast"))) {
    auto* open = new QPushButton(tr("Choose the sales…"));
    item_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    item_->setMinimumContentsLength(16);
    item_->setPlaceholderText(tr("Item in the history"));
    setBody(column({row({{sentence_, 1}, item_, open}), {plot_, 1}, notes_}));

    connect(open, &QPushButton::clicked, this, &ForecastPage::historyRequested);
    connect(&history, &OpenHistory::changed, this, &ForecastPage::listItems);
    connect(item_, &QComboBox::activated, this, [this] {
        plot_->forgetRanges();
        scheduleRefresh();
    });
    listItems();
}

void ForecastPage::listItems() {
    QStringList names;
    if (const auto& shop = history_.forecast()) {
        for (const ItemSales& item : shop->history.sales.items) {
            names << qText(item.name).simplified();
        }
    }
    item_->clear();
    item_->addItems(names);
    item_->setVisible(!names.isEmpty());
    startOver();
    scheduleRefresh();
}

void ForecastPage::startOver() {
    Page::startOver();
    followCurrentItem();
}

void ForecastPage::followCurrentItem() {
    const auto& shop = history_.forecast();
    if (!shop) {
        return;
    }
    const std::array keys{document().layout().text(document().current().cells, {Role::Name})};
    const std::optional<std::size_t> found = shop->finder.find(keys);
    // Beside a lone example, the history is all that there is to see.
    const int otherwise = document().size() == 1 && item_->count() > 0 ? 0 : -1;
    item_->setCurrentIndex(found ? static_cast<int>(*found) : otherwise);
}

void ForecastPage::refresh() {
    const auto& shop = history_.forecast();
    plot_->setEnabled(item_->currentIndex() >= 0);
    if (item_->currentIndex() < 0) {
        sentence_->setText(shop ? tr("%1 has no sales of this item.").arg(history_.fileName())
                                : tr("A forecast needs a sales history: an export with dates and units sold, or a "
                                     "table with the dates across the top."));
        notes_->clear();
        plot_->setChart({.title = tr("Forecast")});
        return;
    }
    const auto item = static_cast<std::size_t>(item_->currentIndex());
    const DatedSales& history = shop->history;
    sentence_->setText(item_->currentText() + ": " + forecastSentence(*shop, item));
    notes_->setText(sentencesOf(notesOn(history.sales.items[item], history.sales, shop->items[item], history.today)));
    plot_->setChart(forecastChart(*shop, item));
}

} // namespace pricelot
