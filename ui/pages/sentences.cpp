#include "ui/pages/sentences.h"

#include "core/model/demand.h"
#include "core/model/effects.h"
#include "core/model/formulas.h"
#include "core/model/uncertainty.h"
#include "core/studies/what_if.h"
#include "ui/common/language.h"
#include "ui/text/clauses.h"
#include "ui/text/names.h"
#include "ui/text/number_format.h"

namespace pricelot {
namespace {

QString rate(double value, const Units& units) { return units.amount(value, Dimension::MoneyRate); }

QString emitted(double value, const Units& units) { return units.amount(value, Dimension::EmissionsRate); }

/// "the order cost", but "today's sales".
QString withArticle(Parameter parameter) {
    if (parameter == Parameter::CurrentDemand) {
        return Text::tr("%1", "an input's name that takes no article").arg(wordsFor(parameter));
    }
    return Text::tr("the %1", "an input's name").arg(wordsFor(parameter));
}

QStringList shortageFigures(const Outcome& best, const Units& units) {
    const Timing& timing = best.policy.timing;
    QStringList figures{Text::tr("no stock is kept")};
    if (timing.stockout > 0) {
        figures = {Text::tr("stock lasts %1").arg(units.amount(timing.stockout, Dimension::Time)),
                   Text::tr("peak stock %1").arg(units.goods(best.maxInventory))};
    }
    const QString wait = units.amount(best.idleShare * timing.wait, Dimension::Time);
    if (best.backorderLevel > 0) {
        return figures << Text::tr("%1 backorders wait up to %2").arg(units.goods(best.backorderLevel), wait);
    }
    return figures << Text::tr("the shelf is empty for %1").arg(wait);
}

/// What to do under random demand, where the stock and not the calendar decides the order.
QString instructionFor(const Item& item, const Outcome& best, double reorderPoint, const Units& units) {
    if (isScheduled(item)) {
        return Text::tr("Every %1, order up to %2.")
            .arg(units.amount(best.policy.timing.cycle, Dimension::Time),
                 units.goods(reorderPoint + soundShare(item) * best.orderQuantity));
    }
    return Text::tr("When stock and open orders fall to %1, order %2.")
        .arg(units.goods(reorderPoint), units.goods(best.orderQuantity));
}

QString serviceSentence(const Outcome& best) {
    return Text::tr("%1 of demand is served from the shelf, and %2 of deliveries come before the stock runs out.")
        .arg(percentText(best.fillRate), percentText(best.serviceLevel));
}

QString wasteSentence(const Outcome& best, const Units& units) {
    QStringList parts;
    if (best.spoiled > 0) {
        parts << Text::tr("%1 of each order spoils")
                     .arg(percentText(best.spoiled * best.policy.timing.cycle / best.orderQuantity));
    }
    if (best.defective > 0) {
        const double perOrder = best.defective * best.policy.timing.cycle;
        parts << Text::tr("defects leave %1 of each %2 to sell")
                     .arg(units.goods(best.orderQuantity - perOrder), units.goods(best.orderQuantity));
    }
    if (best.lost > 0) {
        parts << Text::tr("sales of %1 are lost").arg(units.amount(best.lost, Dimension::GoodsRate));
    }
    return asSentence(listed(parts));
}

QString advertisingSentence(const Item& item, const Outcome& best, const Units& units) {
    const double spend = best.policy.advertising;
    if (spend == 0) {
        return Text::tr("Spend nothing on advertising.");
    }
    return Text::tr("Spend %1 on advertising, for %2 more demand.")
        .arg(rate(spend, units), percentText(demandLift(item, spend) - 1));
}

QString warehouseSentence(const Outcome& best, const Units& units) {
    const double deliveries = best.policy.deliveries.value_or(1);
    if (deliveries == 1) {
        return Text::tr("The warehouse keeps no stock: each batch is one delivery.");
    }
    return Text::tr("The warehouse buys %1 at a time, for %2 deliveries.")
        .arg(units.goods(deliveries * best.orderQuantity), numberText(deliveries));
}

QString creditSentence(const Item& item, const Outcome& best, const Units& units) {
    const QString interest = rate(std::abs(best.cash.interest), units);
    if (!(item.creditPeriod > 0)) {
        return Text::tr("Interest on the stock costs %1.").arg(interest);
    }
    return (best.cash.interest < 0 ? Text::tr("With %1 to pay, interest earns a net %2.")
                                   : Text::tr("With %1 to pay, interest costs a net %2."))
        .arg(units.amount(*item.creditPeriod, Dimension::Time), interest);
}

QString carbonSentence(const Outcome& best, const Units& units) {
    if (best.cash.carbon > 0) {
        return Text::tr("Emissions are %1, which costs %2.")
            .arg(emitted(best.emissions, units), rate(best.cash.carbon, units));
    }
    return Text::tr("Emissions are %1.").arg(emitted(best.emissions, units));
}

/// The further decisions come first.
QStringList effectSentences(const Item& item, const Outcome& best, const Units& units) {
    QStringList sentences;
    if (hasAdvertising(item)) {
        sentences << advertisingSentence(item, best, units);
    }
    if (hasWarehouse(item)) {
        sentences << warehouseSentence(best, units);
    }
    if (item.productionRate) {
        sentences << Text::tr("Each production run takes %1, or %2 of the cycle.")
                         .arg(units.amount(peakTime(best), Dimension::Time), percentText(1 - best.idleShare));
    }
    if (hasCredit(item)) {
        sentences << creditSentence(item, best, units);
    }
    if (hasEmissions(item)) {
        sentences << carbonSentence(best, units);
    }
    return sentences;
}

QString todaySentence(const Comparison& today, const Units& units) {
    const QString now = units.amount(std::abs(today.profit), Dimension::Money);
    const bool loses = today.profit < 0;
    if (today.gain < 0) {
        return (loses ? Text::tr("Today's policy would lose %1.") : Text::tr("Today's policy would earn %1.")).arg(now);
    }
    return (loses ? Text::tr("Today's policy would lose %1, so changing gains %2.")
                  : Text::tr("Today's policy would earn %1, so changing gains %2."))
        .arg(now, rate(today.gain, units));
}

QString givenUpSentence(const Shortfall& shortfall, const Outcome& best, const Units& units) {
    QString amount = rate(shortfall.profit, units);
    if (best.cash.profit > 0) {
        amount += " (" + percentText(shortfall.profit / best.cash.profit) + ")";
    }
    const QString size = units.amount(shortfall.causeSize, Dimension::Money);
    const auto cost = std::ranges::find(inventoryCosts(), shortfall.cause, &CostInfo::part);
    if (cost == inventoryCosts().end()) {
        return Text::tr("It gives up %1, mainly because the margin on sales falls by %2.").arg(amount, size);
    }
    return Text::tr("It gives up %1, mainly because the cost of %2 rises by %3.")
        .arg(amount, coreText(cost->label).toLower(), size);
}

QString breakEvenSentence(const std::vector<Lever>& levers, double profit) {
    const Lever* nearest = nullptr;
    double value = 0;
    double distance = infinity;
    for (const Lever& lever : levers) {
        for (const std::optional<double> side : {lever.breakEven.below, lever.breakEven.above}) {
            if (side && lever.value > 0 && std::abs(*side / lever.value - 1) < distance) {
                distance = std::abs(*side / lever.value - 1);
                nearest = &lever;
                value = *side;
            }
        }
    }
    if (nearest == nullptr) {
        if (profit > 0) {
            return Text::tr("No single input can turn the profit into a loss.");
        }
        return Text::tr("No single input can make the item pay.");
    }
    const bool rises = value > nearest->value;
    QString pattern = rises ? Text::tr("The item starts to pay if %1 rises %2, to %3.")
                            : Text::tr("The item starts to pay if %1 falls %2, to %3.");
    if (profit > 0) {
        pattern = rises ? Text::tr("The item stops paying if %1 rises %2, to %3.")
                        : Text::tr("The item stops paying if %1 falls %2, to %3.");
    }
    return pattern.arg(withArticle(nearest->parameter), percentText(std::abs(value / nearest->value - 1)),
                       numberText(value));
}

} // namespace

QString headlineOf(const Entry& entry, const Units& units) {
    const Solution& solution = entry.advice.solution;
    if (solution.best) {
        const Outcome& best = *solution.best;
        const bool keepsPrice = keepsTodaysPrice(entry.item);
        const QString price = (keepsPrice ? Text::tr("Keep the price at %1.") : Text::tr("Sell at %1."))
                                  .arg(units.amount(best.policy.price, Dimension::Price));
        if (isRandom(entry.item)) {
            const QString instruction = instructionFor(entry.item, best, entry.advice.reorderPoint.value(), units);
            return keepsPrice ? instruction : price + ' ' + instruction;
        }
        return price + ' ' +
               (entry.item.productionRate ? Text::tr("Make %1 every %2.") : Text::tr("Order %1 every %2."))
                   .arg(units.goods(best.orderQuantity), units.amount(best.policy.timing.cycle, Dimension::Time));
    }
    if (solution.status == Status::DoNotStock) {
        return Text::tr("Do not stock this item.");
    }
    if (solution.status == Status::Infeasible) {
        return Text::tr("No policy is possible.");
    }
    return Text::tr("An input is missing or not allowed.");
}

QString figuresOf(const Entry& entry, const Units& units) {
    if (!entry.advice.solution.best) {
        return {};
    }
    const Outcome& best = *entry.advice.solution.best;
    const double profit = best.cash.profit;
    QStringList figures{(profit < 0 ? Text::tr("Loss %1") : Text::tr("Profit %1")).arg(rate(std::abs(profit), units))};
    if (isRandom(entry.item)) {
        if (!isScheduled(entry.item)) {
            figures << Text::tr("an order about every %1").arg(units.amount(best.policy.timing.cycle, Dimension::Time));
        }
        if (best.safetyStock > 0) {
            figures << Text::tr("safety stock %1").arg(units.goods(best.safetyStock));
        }
    } else if (best.policy.timing.wait > 0) {
        figures << shortageFigures(best, units);
    } else if (units.goods(best.maxInventory) != units.goods(best.orderQuantity)) {
        figures << Text::tr("peak stock %1").arg(units.goods(best.maxInventory));
    }
    return figures.join(" · ");
}

QString remarksOn(const Entry& entry, const Units& units) {
    const Advice& advice = entry.advice;
    const QString doubt = entry.fitDoubts.empty() ? "" : "⚠ " + doubtsText(entry.fitDoubts) + ' ';
    if (!advice.solution.best) {
        return doubt + sentencesOf(remarksOf(entry), units);
    }
    const Outcome& best = *advice.solution.best;
    QStringList remarks;
    if (advice.today && (!keepsTodaysPrice(entry.item) || entry.item.currentOrderQuantity)) {
        remarks << todaySentence(*advice.today, units);
    }
    if (isRandom(entry.item)) {
        remarks.prepend(serviceSentence(best));
    } else if (advice.reorderPoint) {
        remarks << Text::tr("Reorder when stock plus orders less backorders falls to %1.")
                       .arg(units.goods(*advice.reorderPoint));
    }
    remarks << sentencesOf(remarksOf(entry), units) << effectSentences(entry.item, best, units)
            << wasteSentence(best, units);
    remarks.removeAll(QString());
    return (doubt + remarks.join(' ')).trimmed();
}

QString verdictOn(const Item& item, const Outcome& outcome, const Outcome& best, const Units& units) {
    const Shortfall shortfall = shortfallOf(item, outcome, best);
    QString text = Text::tr("It is as good as the best.");
    if (shortfall.profit > 0) {
        text = givenUpSentence(shortfall, best, units);
    } else if (!shortfall.brokenRules.empty()) {
        text = Text::tr("It earns %1 more.").arg(rate(-shortfall.profit, units));
    }
    QStringList broken;
    for (const Parameter rule : shortfall.brokenRules) {
        if (rule == Parameter::UnitCost) {
            broken << Text::tr("selling at cost or more");
        } else {
            broken << wordsFor(rule);
        }
    }
    if (broken.isEmpty()) {
        return text;
    }
    return text + ' ' + Text::tr("It breaks the rule on %1.").arg(listed(broken));
}

QString summaryOf(std::vector<Lever> levers, double share, double profit, const Units& units) {
    // Today's price is a known fact. As a lever it would read as advice to charge more for the same sales.
    const bool hasPrice =
        std::erase_if(levers, [](const Lever& lever) { return lever.parameter == Parameter::CurrentPrice; }) > 0;
    if (levers.size() < 3) {
        return Text::tr("The item has no answer, so there is nothing to vary.");
    }
    QStringList sentences;
    if (hasPrice) {
        sentences << Text::tr("Take today's price as given.");
    }
    std::ranges::stable_sort(levers, std::greater{}, &Lever::largestChange);
    if (levers[0].largestChange() > 0) {
        sentences << Text::tr("The strongest lever is %1: a change of %2 moves the profit by up to %3.")
                         .arg(withArticle(levers[0].parameter), percentText(share),
                              rate(levers[0].largestChange(), units));
    }
    if (levers[2].largestChange() > 0) {
        sentences
            << Text::tr("Next come %1 and %2.").arg(withArticle(levers[1].parameter), withArticle(levers[2].parameter));
    }
    if (const Lever worst = std::ranges::max(levers, {}, &Lever::largestCostOfError); worst.largestCostOfError() > 0) {
        sentences
            << Text::tr(
                   "The estimate that most deserves work is %1: if it is %2 off, keeping this policy costs up to %3.")
                   .arg(withArticle(worst.parameter), percentText(share), rate(worst.largestCostOfError(), units));
    }
    return (sentences << breakEvenSentence(levers, profit)).join(' ');
}

QString carbonSummaryOf(const std::vector<Outcome>& curve, const std::optional<Outcome>& best, const Units& units) {
    if (curve.empty()) {
        return Text::tr("The item has no policy even without a cap or a carbon price.");
    }
    const Outcome& cleanest = curve.front();
    if (!best) {
        return Text::tr("The cleanest policy shown emits %1 and earns %2.")
            .arg(emitted(cleanest.emissions, units), rate(cleanest.cash.profit, units));
    }
    const auto cutOf = [&](const Outcome& other) { return 1 - other.emissions / best->emissions; };
    if (!(cutOf(cleanest) > 1e-5)) {
        return Text::tr("The other rules allow no policy that emits less than the best one.");
    }
    const auto sentenceOn = [&](const Outcome& other) {
        const double cost = std::max(0.0, best->cash.profit - other.cash.profit);
        return Text::tr("Emitting %1 less costs %2, or %3 for each kg avoided.")
            .arg(percentText(cutOf(other)), rate(cost, units),
                 units.amount(cost / (best->emissions - other.emissions), Dimension::Price));
    };
    // A cut of about a quarter of the way shows how cheap the first kilograms are.
    const Outcome& cheap = *std::ranges::min_element(
        curve, {}, [&](const Outcome& other) { return std::abs(cutOf(other) - cutOf(cleanest) / 4); });
    if (&cheap == &cleanest || !(cutOf(cheap) > 1e-5)) {
        return sentenceOn(cleanest);
    }
    return sentenceOn(cheap) + ' ' + sentenceOn(cleanest);
}

} // namespace pricelot
