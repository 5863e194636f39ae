#include "ui/document/catalogue_summary.h"

#include "core/analysis/ordering.h"
#include "ui/common/format.h"
#include "ui/document/item_columns.h"

#include <map>

namespace pricelot {
namespace {

/// Less than this is the solver's rounding, and nothing to act on.
double noiseIn(const Entry& entry) {
    const std::optional<Outcome>& best = entry.advice.solution.best;
    return best ? 1e-6 * best->cash.revenue : 0;
}

double trustedGainOf(const Entry& entry) {
    const std::optional<Comparison>& today = entry.advice.today;
    if (today && entry.fitWarning.empty() && today->gain > noiseIn(entry)) {
        return today->gain;
    }
    return 0;
}

double profitOfEntry(const Entry& entry) { return valueOf(entry.advice.solution, Result::Profit).value_or(0); }

std::vector<Contribution> contributionsTo(const SheetData& items, double (*amountOf)(const Entry&)) {
    std::map<QString, std::vector<Contribution>> groups;
    for (std::size_t row = 0; row < items.entries.size(); ++row) {
        if (const double amount = amountOf(*items.entries[row]); amount > 0) {
            const Units units = Units::ofRow(items.layout, *items.entries[row]);
            groups[units.currency + '\n' + units.time].push_back({row, amount});
        }
    }
    std::vector<Contribution> all;
    for (auto& [units, group] : groups) {
        std::ranges::stable_sort(group, std::greater{}, &Contribution::amount);
        double whole = 0;
        for (const Contribution& each : group) {
            whole += each.amount;
        }
        double soFar = 0;
        for (const Contribution& each : group) {
            soFar += each.amount;
            all.push_back({each.row, each.amount, each.amount / whole, soFar / whole});
        }
    }
    return all;
}

std::optional<Concern> concernAbout(const Entry& entry) {
    const Advice& advice = entry.advice;
    if (!isAnswered(advice.solution.status)) {
        return Concern::NoAnswer;
    }
    if (const std::optional<OrderToday> order = orderToday(entry.item, advice); order && order->runsOutFirst) {
        return Concern::RunsOut;
    }
    if (advice.solution.status != Status::Optimal) {
        return Concern::DoesNotPay;
    }
    if (!entry.fitWarning.empty()) {
        return Concern::DoubtfulFit;
    }
    if (advice.today && advice.today->gain < -noiseIn(entry)) {
        return Concern::BreaksRules;
    }
    if (entry.isAtEdgeOfData) {
        return Concern::AtEdgeOfData;
    }
    return std::nullopt;
}

bool hasSharedInputs(const Layout& layout) {
    return std::ranges::any_of(layout.columns, [](const Column& column) {
        return !column.isSpare && column.field.role == Role::Input &&
               describe(column.field.parameter).group == ParameterGroup::Shared;
    });
}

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

CatalogueSummary summarise(SheetData items) {
    CatalogueSummary summary{std::move(items)};
    for (std::size_t row = 0; row < summary.items.entries.size(); ++row) {
        const Entry& entry = *summary.items.entries[row];
        summary.totals.add(summary.items.layout, entry);
        if (const std::optional<Concern> concern = concernAbout(entry)) {
            summary.attention.push_back({row, *concern});
        }
        if (const std::optional<Outcome>& best = entry.advice.solution.best; best && entry.item.currentPrice > 0) {
            ++summary.pricedItems;
            const PriceChange change{row, *entry.item.currentPrice, best->policy.price};
            if (Units::rounded(change.today, Dimension::Price) != Units::rounded(change.best, Dimension::Price)) {
                summary.priceChanges.push_back(change);
            }
        }
    }
    std::ranges::stable_sort(summary.attention, {}, &Attention::concern);
    std::ranges::stable_sort(summary.priceChanges, std::greater{},
                             [](const PriceChange& change) { return std::abs(change.share()); });
    summary.contributions = contributionsTo(summary.items, trustedGainOf);
    summary.ranksGains = !summary.contributions.empty();
    if (!summary.ranksGains) {
        summary.contributions = contributionsTo(summary.items, profitOfEntry);
    }
    return summary;
}

Table priceChangeTable(const CatalogueSummary& summary) {
    Table table;
    for (const QString& header : {Text::tr("Item"), Text::tr("Today's price"), Text::tr("New price"),
                                  Text::tr("Change (%)"), Text::tr("Note")}) {
        table.headers.push_back(header.toStdString());
    }
    for (const PriceChange& change : summary.priceChanges) {
        const Entry& entry = *summary.items.entries[change.row];
        table.rows.push_back({std::string(summary.items.layout.text(entry.cells, {Role::Name})), change.today,
                              Units::rounded(change.best, Dimension::Price), std::round(1000 * change.share()) / 10,
                              fitWarningText(entry.fitWarning).toStdString()});
    }
    return table;
}

QString concernText(const Entry& entry, Concern concern) {
    switch (concern) {
    case Concern::RunsOut:
        if (entry.item.onOrder > 0) {
            return asSentence(Text::tr("Runs out unless the open order comes soon"));
        }
        return asSentence(Text::tr("Runs out before a delivery can come"));
    case Concern::DoubtfulFit:
        return fitWarningText(entry.fitWarning);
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
    if (hasSharedInputs(layout)) {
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
