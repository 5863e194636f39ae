#include "ui/pages/summary_page.h"

#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/common/text_table.h"
#include "ui/document/summary_texts.h"
#include "ui/text/number_format.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>

namespace pricelot {
namespace {

TextCell nameCell(const SheetData& items, std::size_t row) {
    constexpr qsizetype longestShown = 36;
    const QString name = qText(items.layout.text(items.entries[row]->cells, {Role::Name})).simplified();
    if (name.size() > longestShown) {
        return {.text = name.left(longestShown - 1) + "…", .tip = name};
    }
    return {name};
}

Units unitsOfRow(const SheetData& items, std::size_t row) { return Units::ofRow(items.layout, *items.entries[row]); }

QString concentrationSentence(const CatalogueSummary& summary) {
    const std::vector<Contribution>& all = summary.contributions;
    if (all.empty()) {
        return Text::tr("No item makes a profit.");
    }
    if (summary.totals.groups.size() > 1) {
        return Text::tr("Shares are among the items of one currency and time unit.");
    }
    constexpr double most = 0.8;
    const auto last = std::ranges::lower_bound(all, most, {}, &Contribution::shareSoFar);
    const auto count = static_cast<int>(last - all.begin() + 1);
    return (summary.ranksGains ? Text::tr("%Ln item(s) (holds|hold) %1 of the gain.", nullptr, count)
                               : Text::tr("%Ln item(s) (earns|earn) %1 of the profit.", nullptr, count))
        .arg(percentText(last->shareSoFar));
}

QString priceChangeSentence(const CatalogueSummary& summary) {
    if (summary.pricedItems == 0) {
        return Text::tr("Give today's price to see it against the best one.");
    }
    const std::vector<PriceChange>& changes = summary.priceChanges;
    if (changes.empty()) {
        return Text::tr("No price changes. To find better ones, use File → Fit from sales history.");
    }
    const auto rises = std::ranges::count_if(changes, [](const PriceChange& each) { return each.best > each.today; });
    return Text::tr("%L1 up, %L2 down, %L3 unchanged.", "counts of prices")
        .arg(rises)
        .arg(std::ssize(changes) - rises)
        .arg(summary.pricedItems - changes.size());
}

QString summaryHeadline(const CatalogueSummary& summary) {
    const Totals& totals = summary.totals;
    if (totals.groups.empty()) {
        return Text::tr("No item has an answer yet.");
    }
    if (totals.groups.size() > 1) {
        return Text::tr("The items differ in currency or time unit, so each kind has its own total.");
    }
    const Total& total = totals.groups.front();
    const Units units{qText(total.currency).simplified(), qText(total.timeUnit).simplified()};
    if (const double gain = total.gain.value_or(0) - total.doubtfulGain; summary.ranksGains && gain > 0) {
        return Text::tr("The best prices and orders gain %1 over today's.")
            .arg(units.amount(gain, Dimension::MoneyRate));
    }
    return (total.profit < 0 ? Text::tr("At their best, these items lose %1.")
                             : Text::tr("At their best, these items earn %1."))
        .arg(units.amount(std::abs(total.profit), Dimension::MoneyRate));
}

} // namespace

SummaryPage::SummaryPage(Document& document, Exploration& exploration)
    : Page(document, exploration, Need::Nothing), headline_(named((new Label)->emphasised(1.4, true), tr("Summary"))),
      totals_(named(new Label, tr("Totals"))), exportPrices_(new QPushButton(tr("Export the new prices…"))),
      contributions_(paneNamed(tr("Where the gain is"), 1,
                               [this](std::size_t line) { return summary_->contributions.at(line).row; })),
      prices_(
          paneNamed(tr("Price changes"), 1, [this](std::size_t line) { return summary_->priceChanges.at(line).row; })),
      attention_(
          paneNamed(tr("Needs attention"), 2, [this](std::size_t line) { return summary_->attention.at(line).row; })) {
    connect(exportPrices_, &QPushButton::clicked, this,
            [this] { exportTable(this, tr("new prices", "a file's name"), priceChangeTable(*summary_)); });
    QBoxLayout* lists = row({{contributions_.layout(), 1}, {prices_.layout(), 1}});
    lists->setSpacing(16);
    setBody(column({row({{headline_, 1}, exportPrices_}), totals_, {lists, 1}, attention_.layout()}));
    contributions_.table->showBarsIn(1);
    attention_.table->horizontalHeader()->hide();
    attention_.table->horizontalHeader()->setStretchLastSection(true);
    // A long note is cut short, and whole in its tooltip.
    attention_.table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&document, &Document::rowEdited, this, &SummaryPage::scheduleRefresh);
}

QLayout* SummaryPage::Pane::layout() const {
    QBoxLayout* lines = column({title, sentence, {table, 1}});
    lines->setSpacing(2);
    lines->setContentsMargins(0, 8, 0, 0);
    return lines;
}

SummaryPage::Pane SummaryPage::paneNamed(const QString& name, int textColumns,
                                         std::function<std::size_t(std::size_t line)> rowOf) {
    const Pane pane{(new Label(name))->emphasised(1.1, true),
                    named(new Label({}, Ink::Muted), tr("%1, in short").arg(name)), new TextTable(name, textColumns)};
    pane.table->setSelectionBehavior(QAbstractItemView::SelectRows);
    pane.table->viewport()->setCursor(Qt::PointingHandCursor);
    const auto go = [this, rowOf = std::move(rowOf)](const QModelIndex& index) {
        // With Shift or Ctrl, a click selects lines to copy.
        if (QGuiApplication::keyboardModifiers() == Qt::NoModifier) {
            goToItem(rowOf(static_cast<std::size_t>(index.row())));
        }
    };
    connect(pane.table, &TextTable::clicked, this, go);
    connect(pane.table, &TextTable::activated, this, go);
    return pane;
}

void SummaryPage::refresh() {
    summary_ = std::make_shared<const SheetSummary>(summarise(document().data()));
    showTotals();
    showContributions();
    showPriceChanges();
    showAttention();
}

void SummaryPage::showTotals() {
    const QStringList lines = totalsLines(summary_->totals, summary_->items.layout);
    headline_->setText(summaryHeadline(*summary_));
    totals_->wrapped(static_cast<int>(std::min<qsizetype>(lines.size(), 6)))->setText(lines.join('\n'));
}

void SummaryPage::showContributions() {
    const bool ranksGains = summary_->ranksGains;
    contributions_.title->setText(ranksGains ? tr("Where the gain is") : tr("Where the profit is"));
    contributions_.sentence->setText(concentrationSentence(*summary_));
    double largest = 0;
    for (const Contribution& each : summary_->contributions) {
        largest = std::max(largest, each.share);
    }
    contributions_.table->setContents(
        {tr("Item"), ranksGains ? tr("Gain") : tr("Profit"), tr("Share"), tr("Running share")},
        static_cast<int>(summary_->contributions.size()), [summary = summary_, largest](int line, int column) {
            const Contribution& each = summary->contributions.at(static_cast<std::size_t>(line));
            const std::array cells{
                nameCell(summary->items, each.row),
                TextCell{.text = unitsOfRow(summary->items, each.row).amount(each.amount, Dimension::MoneyRate),
                         .bar = each.share / largest},
                TextCell{percentText(each.share)}, TextCell{percentText(each.shareSoFar), Ink::Muted}};
            return cells.at(static_cast<std::size_t>(column));
        });
}

void SummaryPage::showPriceChanges() {
    exportPrices_->setEnabled(!summary_->priceChanges.empty());
    prices_.sentence->setText(priceChangeSentence(*summary_));
    prices_.table->setContents(
        {tr("Item"), tr("Today"), tr("Best"), tr("Change")}, static_cast<int>(summary_->priceChanges.size()),
        [summary = summary_](int line, int column) {
            const PriceChange& each = summary->priceChanges.at(static_cast<std::size_t>(line));
            const Units units = unitsOfRow(summary->items, each.row);
            TextCell best{units.amount(each.best, Dimension::Price), Ink::Text, true};
            if (const std::vector<Phrase>& doubt = summary->items.entries[each.row]->fitDoubts; !doubt.empty()) {
                best = {"⚠ " + best.text, Ink::Caution, false, doubtsText(doubt)};
            }
            const std::array cells{nameCell(summary->items, each.row),
                                   TextCell{units.amount(each.today, Dimension::Price)}, best,
                                   TextCell{.text = (each.share() > 0 ? "+" : "") + percentText(each.share()),
                                            .ink = each.share() > 0 ? Ink::Best : Ink::Backlog}};
            return cells.at(static_cast<std::size_t>(column));
        });
}

void SummaryPage::showAttention() {
    constexpr int mostLines = 6;
    const auto count = static_cast<int>(summary_->attention.size());
    attention_.sentence->setText(count == 0 ? tr("Nothing.")
                                            : tr("%Ln item(s), the most pressing first.", nullptr, count));
    attention_.table->setContents({tr("Item"), tr("Note")}, count, [summary = summary_](int line, int column) {
        const Attention& each = summary->attention.at(static_cast<std::size_t>(line));
        if (column == 0) {
            return nameCell(summary->items, each.row);
        }
        const QString text = concernText(*summary->items.entries[each.row], each.concern);
        return TextCell{text, each.concern <= Concern::DoesNotPay ? Ink::Loss : Ink::Caution, false, text};
    });
    attention_.table->setVisible(count > 0);
    attention_.table->setFixedHeight(std::min(count, mostLines) * attention_.table->rowHeight(0) +
                                     2 * attention_.table->frameWidth());
}

} // namespace pricelot
