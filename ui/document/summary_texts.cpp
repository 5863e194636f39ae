#include "ui/document/summary_texts.h"

#include "core/items/catalogue/order_list.h"
#include "ui/common/language.h"
#include "ui/document/item_columns.h"
#include "ui/text/clauses.h"
#include "ui/text/units.h"

namespace pricelot {
namespace {

QString lineOfTotal(const Total& total) {
    const Units units{qText(total.currency).simplified(), qText(total.timeUnit).simplified()};
    const auto rate = [&](double value) { return units.amount(value, Dimension::MoneyRate); };
    QStringList parts{Text::tr("profit %1").arg(rate(total.profit)),
                      Text::tr("purchases %1").arg(rate(total.purchases))};
    if (total.gain.value_or(0) != 0) {
        parts << Text::tr("gain over today %1").arg(rate(*total.gain - total.doubtfulGain));
    }
    if (total.gain.value_or(0) != 0 && total.doubtfulItems > 0) {
        parts << Text::tr("and %1 more from %2 with a doubtful fit")
                     .arg(rate(total.doubtfulGain), countOfItems(total.doubtfulItems));
    }
    return countOfItems(total.items) + ": " + parts.join(", ") + '.';
}

} // namespace

SheetSummary summarise(SheetData items) {
    const auto shown = [](double price) { return Units::rounded(price, Dimension::Price); };
    return {summarise(items.layout, items.entries, shown), std::move(items)};
}

Table priceChangeTable(const SheetSummary& summary) {
    Table table;
    for (const QString& header : {Text::tr("Item"), Text::tr("Today's price"), Text::tr("New price"),
                                  Text::tr("Change (%)"), Text::tr("Note")}) {
        table.headers.push_back(header.toStdString());
    }
    for (const PriceChange& change : summary.priceChanges) {
        const Entry& entry = *summary.items.entries[change.row];
        table.rows.push_back({std::string(summary.items.layout.text(entry.cells, {Role::Name})), change.today,
                              Units::rounded(change.best, Dimension::Price), std::round(1000 * change.share()) / 10,
                              doubtsText(entry.fitDoubts).toStdString()});
    }
    return table;
}

QString concernText(const Entry& entry, Concern concern) {
    switch (concern) {
    case Concern::RunsOut:
        return sentenceOf(shortageWarning(entry.item, orderToday(entry.item, entry.advice)).value());
    case Concern::DoubtfulFit:
        return doubtsText(entry.fitDoubts);
    case Concern::BreaksRules:
        return Text::tr("Today's price or order breaks a rule, and obeying it earns less.");
    case Concern::AtEdgeOfData:
        return Text::tr("The best price is at the edge of the prices seen. A better one may lie beyond them.");
    case Concern::NoAnswer:
    case Concern::DoesNotPay:
        break;
    }
    return problemOf(entry);
}

QStringList totalsLines(const Totals& totals, const Layout& layout) {
    QStringList notes;
    if (totals.unanswered > 0) {
        notes << Text::tr("No answer for %1.").arg(countOfItems(totals.unanswered));
    }
    if (totals.ungrouped > 0) {
        notes << Text::tr("Too many different units to total %1.").arg(countOfItems(totals.ungrouped));
    }
    if (mayLinkRows(layout)) {
        notes << Text::tr("These figures are for each item alone. The Plan page allows for suppliers and limits.");
    }
    QStringList lines;
    std::ranges::transform(totals.groups, std::back_inserter(lines), lineOfTotal);
    if (!notes.isEmpty()) {
        lines << notes.join(' ');
    }
    return lines;
}

} // namespace pricelot
