#include "ui/shop/pages/prices_page.h"

#include "core/lists/price_report.h"
#include "core/table/files.h"
#include "core/table/sheet_error.h"
#include "ui/charts/stock_ahead_chart.h"
#include "ui/common/job_status.h"
#include "ui/common/label.h"
#include "ui/common/layouts.h"
#include "ui/common/prompts.h"
#include "ui/plots/plot_view.h"
#include "ui/shop/pages/item_detail.h"
#include "ui/shop/shop_columns.h"
#include "ui/shop/shop_texts.h"
#include "ui/text/clauses.h"
#include "ui/text/number_format.h"

#include <QBoxLayout>
#include <QFileDevice>
#include <QFileInfo>
#include <QPushButton>

#include <cmath>
#include <numeric>
#include <set>

namespace pricelot {
namespace {

constexpr std::size_t mostTrials = 5;

/// A markdown's gain is in all, and any other's in a period.
double weeksIn(const ShopWeek& week, const PriceAdvice& advice, std::size_t row) {
    return advice.markdown ? 1 : week.stock.lineOf(row)->periodDays / 7;
}

/// The largest and surest first, then the markdowns that are still to come, and then the trials of the items that
/// sell most. What was rejected in the last four weeks is left out.
std::vector<std::size_t> rowsWorthShowing(const ShopWeek& week, std::span<const PriceAdvice> advice) {
    std::set<std::string_view> rejected;
    for (const PriceRecord& record : week.contents.prices) {
        if (record.kind == PriceRecord::Kind::Rejected && record.day > plusDays(week.stock.today(), -28)) {
            rejected.insert(record.item);
        }
    }
    std::vector<std::size_t> changes;
    std::vector<std::size_t> later;
    std::vector<std::size_t> trials;
    for (const std::size_t row : week.stock.rowOfLine) {
        const std::optional<double> price = week.stock.lineOf(row)->item.currentPrice;
        if (!price || rejected.contains(week.stock.list.name(row))) {
            continue;
        }
        if (advice[row].price != price) {
            changes.push_back(row);
        } else if (advice[row].markdown && advice[row].markdown->nextOn) {
            later.push_back(row);
        } else if (advice[row].trial) {
            trials.push_back(row);
        }
    }
    std::ranges::stable_sort(changes, std::greater(),
                             [&](std::size_t row) { return advice[row].gainLow / weeksIn(week, advice[row], row); });
    std::ranges::stable_sort(trials, std::greater(), [&](std::size_t row) {
        return week.outlooks[row].weeklySales * advice[row].price.value_or(0);
    });
    trials.resize(std::min(trials.size(), mostTrials));
    changes.insert(changes.end(), later.begin(), later.end());
    changes.insert(changes.end(), trials.begin(), trials.end());
    return changes;
}

QString laterMarkdownText(const Markdown& markdown, Day today) {
    const Day day = markdown.nextOn.value();
    const auto step = std::ranges::upper_bound(markdown.path, day, {}, &MarkdownStep::from) - 1;
    return Text::tr("Mark down to %1 on %2").arg(moneyText(step->price, ""), dayText(day, today));
}

} // namespace

PricesPage::PricesPage(ShopSession& session)
    : ShopPage(session), summary_(named((new Label)->emphasised(1.1, true), tr("Prices summary"))),
      changes_(new RowTable(tr("Price changes"), 2)), reason_(named((new Label)->wrapped(3), tr("Reason"))),
      prices_(new PlotView(tr("Prices ahead"))), stock_(new PlotView(tr("Stock ahead"))),
      accept_(new QPushButton(tr("Accept"))), reject_(new QPushButton(tr("Reject"))),
      export_(new QPushButton(tr("Put them into an export…"))), outcomes_(new RowTable(tr("What changes brought"), 2)),
      past_(panelOf(column(
          {(new Label(tr("What your changes brought, against the forecast at the old price")))->emphasised(1, true),
           {outcomes_, 1}}))) {
    auto* status = new JobStatus(job_);
    export_->setToolTip(plainTip(tr("Writes a copy of your till's or web shop's export with the accepted prices, and "
                                    "nothing else changed, to import there.")));
    accept_->setToolTip(plainTip(
        tr("Only an accepted price moves the forecast and the orders. Type over the new price to change it first.")));
    setContents(this,
                column({row({{summary_, 1}, status, export_}),
                        {changes_, 3},
                        row({{reason_, 1}, reject_, accept_}),
                        row({{prices_, 1}, {stock_, 1}}),
                        {past_, 2}}),
                6);
    for (PlotView* plot : {prices_, stock_}) {
        plot->setMinimumHeight(150);
        plot->hide();
    }
    past_->hide();
    changes_->setEditedColumn(3, [this](std::size_t row, const QString& text) {
        typed_.erase(itemAt(row));
        if (const std::optional<double> price = parseTypedNumber(text.trimmed().toStdString(), localMark());
            price > 0 && price < 1e12) {
            typed_[itemAt(row)] = *price;
        } else if (!text.trimmed().isEmpty()) {
            showError(this, tr("The price stays as it was."), tr("%1 is no number above 0.").arg('"' + text + '"'));
        }
        changes_->viewport()->update();
        showReason();
    });
    connect(changes_, &RowTable::currentIdChanged, this, &PricesPage::showReason);
    connect(accept_, &QPushButton::clicked, this, [this] { decide(PriceRecord::Kind::Accepted); });
    connect(reject_, &QPushButton::clicked, this, [this] { decide(PriceRecord::Kind::Rejected); });
    connect(export_, &QPushButton::clicked, this, &PricesPage::exportPrices);
    connect(&session, &ShopSession::changed, this, [this] {
        if (!this->session().week()) {
            typed_.clear();
        }
    });
    connect(status, &JobStatus::resumed, this, &PricesPage::refresh);
}

void PricesPage::refresh() {
    summary_->setText(tr("Looking for better prices…"));
    for (QWidget* part : std::initializer_list<QWidget*>{changes_, accept_, reject_}) {
        part->setEnabled(false);
    }
    export_->setEnabled(!week()->acceptedPrices.empty());
    job_.request(
        [week = week()](Progress& progress) {
            return std::make_shared<const Advised>(
                Advised{week, priceRows(week->stock, progress), priceOutcomes(week->contents, week->stock, progress)});
        },
        [this](std::shared_ptr<const Advised> advised) {
            changes_->setRows({}, {});
            advised_ = std::move(advised);
            changes_->setEnabled(advised_->week == week());
            listChanges();
            listOutcomes();
        });
}

std::string PricesPage::itemAt(std::size_t row) const { return std::string(advised_->week->stock.list.name(row)); }

double PricesPage::priceOf(std::size_t row) const {
    const PriceAdvice& advice = advised_->advice[row];
    if (isTyped(row)) {
        return typed_.at(itemAt(row));
    }
    return advice.trial ? advice.trial->price : advice.price.value_or(0);
}

void PricesPage::listChanges() {
    const ShopWeek& shop = *advised_->week;
    const ShopColumns shared{advised_->week};
    const auto adviceOn = [this](std::size_t row) -> const PriceAdvice& { return advised_->advice[row]; };
    const auto isChange = [&shop, adviceOn](std::size_t row) {
        return adviceOn(row).price != shop.stock.lineOf(row)->item.currentPrice;
    };
    const auto gainOf = [&shop, adviceOn](std::size_t row, double PriceAdvice::*figure) {
        return adviceOn(row).*figure / weeksIn(shop, adviceOn(row), row);
    };
    const auto money = [&shop](std::size_t row, double value) {
        return moneyText(value, shop.stock.list.text(row, Field{Role::Currency}));
    };
    const TableColumn kind{
        tr("Advice"), [=, &shop](std::size_t row) {
            const PriceAdvice& advice = adviceOn(row);
            if (advice.trial) {
                return TextCell{tr("Try it for %n week(s)", nullptr, advice.trial->weeks), Ink::Muted};
            }
            if (!isChange(row)) {
                return TextCell{laterMarkdownText(advice.markdown.value(), shop.stock.today()), Ink::Muted};
            }
            if (advice.markdown) {
                return TextCell{tr("Mark down")};
            }
            return TextCell{advice.price > shop.stock.lineOf(row)->item.currentPrice ? tr("Raise") : tr("Lower")};
        }};
    const TableColumn price{tr("New price"),
                            [=, this](std::size_t row) {
                                const bool isNew = isChange(row) || adviceOn(row).trial || isTyped(row);
                                return TextCell{isNew ? moneyText(priceOf(row), "") : QString(),
                                                isTyped(row) ? Ink::WhatIf : Ink::Text, true,
                                                tr("Type over it to change it.")};
                            },
                            [this](std::size_t row) { return priceOf(row); }};
    const TableColumn gain{tr("Gain"),
                           [=, this](std::size_t row) {
                               const QString amount = money(row, gainOf(row, &PriceAdvice::gain));
                               if (adviceOn(row).trial || isTyped(row)) {
                                   return TextCell();
                               }
                               return TextCell{adviceOn(row).markdown ? tr("%1 in all").arg(amount)
                                                                      : tr("%1 a week").arg(amount),
                                               Ink::Gain};
                           },
                           [=](std::size_t row) { return gainOf(row, &PriceAdvice::gain); }};
    const TableColumn range{tr("9 times in 10"),
                            [=, this](std::size_t row) {
                                const bool hasRange = adviceOn(row).gainLow < adviceOn(row).gainHigh && !isTyped(row);
                                return TextCell{hasRange ? tr("%1 to %2")
                                                               .arg(money(row, gainOf(row, &PriceAdvice::gainLow)),
                                                                    money(row, gainOf(row, &PriceAdvice::gainHigh)))
                                                         : QString(),
                                                Ink::Muted};
                            },
                            [=](std::size_t row) { return gainOf(row, &PriceAdvice::gainLow); }};
    const std::vector<std::size_t> rows = rowsWorthShowing(shop, advised_->advice);
    const auto count = static_cast<int>(std::ranges::count_if(rows, isChange));
    QString summary = count > 0 ? tr("%n price(s) (is|are) worth changing.", nullptr, count)
                                : tr("No price is worth changing: your sales show no likely gain.");
    if (!shop.acceptedPrices.empty()) {
        summary += ' ' + tr("%n accepted (is|are) not in your list yet.", nullptr,
                            static_cast<int>(shop.acceptedPrices.size()));
    }
    summary_->setText(summary);
    changes_->setRows({shared.item(), kind, shared.money(tr("Price"), Parameter::CurrentPrice), price, gain, range},
                      rows);
}

void PricesPage::listOutcomes() {
    const auto at = [advised = advised_](std::size_t i) -> const PriceOutcome& { return advised->outcomes[i]; };
    const auto text = [at](const QString& header, auto of) {
        return TableColumn{header, [=](std::size_t i) { return TextCell{of(at(i))}; }};
    };
    const Day today = advised_->week->stock.today();
    std::vector<std::size_t> places(advised_->outcomes.size());
    std::iota(places.begin(), places.end(), 0);
    past_->setVisible(!places.empty());
    outcomes_->setRows(
        {text(tr("Item"),
              [week = advised_->week](const PriceOutcome& each) {
                  return lineText(week->stock.list.title(week->rowNamed(each.change.item).value()));
              }),
         text(tr("Change"),
              [today](const PriceOutcome& each) {
                  return tr("%1 to %2 on %3")
                      .arg(moneyText(each.change.oldPrice, ""), moneyText(each.change.newPrice, ""),
                           dayText(each.change.day, today));
              }),
         text(tr("Sold since"), [](const PriceOutcome& each) { return quantityText(std::round(each.sold)); }),
         text(tr("At the old price"), [](const PriceOutcome& each) { return quantityText(std::round(each.expected)); }),
         {tr("Gain"),
          [at](std::size_t i) {
              return TextCell{moneyText(at(i).gain, ""), at(i).gain < 0 ? Ink::Loss : Ink::Gain};
          },
          [at](std::size_t i) { return at(i).gain; }},
         text(tr("9 times in 10"),
              [](const PriceOutcome& each) {
                  return tr("%1 to %2").arg(moneyText(each.gainLow, ""), moneyText(each.gainHigh, ""));
              })},
        places);
}

void PricesPage::showReason() {
    const std::optional<std::size_t> row = changes_->currentId();
    const bool isOpen = row && advised_->week == week();
    reject_->setEnabled(isOpen);
    accept_->setEnabled(isOpen && priceOf(*row) != week()->stock.lineOf(*row)->item.currentPrice);
    reason_->setText(row ? reasonText(advised_->advice[*row].reason, unitsOfRow(advised_->week->stock, *row))
                         : QString());
    const std::optional<Markdown> markdown = row ? advised_->advice[*row].markdown : std::nullopt;
    for (PlotView* plot : {prices_, stock_}) {
        plot->setVisible(markdown.has_value());
        if (markdown) {
            plot->forgetRanges();
            plot->setChart(plot == prices_ ? markdownPricesChart(*markdown) : markdownStockChart(*markdown));
        }
    }
}

void PricesPage::decide(PriceRecord::Kind kind) {
    const std::size_t row = changes_->currentId().value();
    const Stocktake& stock = advised_->week->stock;
    const std::array record{
        PriceRecord{itemAt(row), stock.today(), stock.lineOf(row)->item.currentPrice.value(), priceOf(row), kind}};
    if (session().change([&](Shop& shop) { shop.record(record); })) {
        typed_.erase(record.front().item);
    }
}

void PricesPage::exportPrices() {
    const std::map<std::string, double> prices = week()->acceptedPrices;
    const std::optional<QString> source = askOpenPath(this, tr("Choose your till's or web shop's export"));
    if (!source) {
        return;
    }
    const QString suffix =
        source->endsWith(".csv", Qt::CaseInsensitive) || source->endsWith(".txt", Qt::CaseInsensitive) ? "csv" : "xlsx";
    std::vector<std::string> missing;
    try {
        exportFile(this, freshPathBeside(*source, suffix), sheetFile, [&](const QString& path, Progress&) {
            missing = writePricesInto(openToRead(*source)->readAll(), {}, prices, path);
        });
    } catch (const SheetError& error) {
        showError(this, tr("Nothing was exported."), sentenceOf(error.notice()));
    }
    if (!missing.empty()) {
        showError(this, tr("%n price(s) (is|are) not in the copy.", nullptr, static_cast<int>(missing.size())),
                  tr("That export has no price for %1.").arg(lineText(missing.front())));
    }
}

} // namespace pricelot
