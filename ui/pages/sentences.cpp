#include "ui/pages/sentences.h"

#include "core/analysis/what_if.h"
#include "core/model/demand.h"
#include "core/model/uncertainty.h"
#include "core/model/wording.h"

namespace pricelot {
namespace {

QString rate(double value, const Units& units) { return units.amount(value, Dimension::MoneyRate); }

QString listed(const QStringList& parts) {
    std::vector<std::string> texts;
    for (const QString& part : parts) {
        texts.push_back(part.toStdString());
    }
    return qText(listInWords(texts));
}

/// "the order cost", but "today's sales".
QString withArticle(Parameter parameter) {
    if (parameter == Parameter::CurrentDemand) {
        return wordsFor(parameter);
    }
    return "the " + wordsFor(parameter);
}

QString profitSentence(const Outcome& best, const Units& units) {
    const double profit = best.cash.profit;
    return (profit < 0 ? "It loses " : "It earns ") + rate(std::abs(profit), units) + '.';
}

QString timingSentence(const Outcome& best, const Units& units) {
    const Timing& timing = best.policy.timing;
    if (timing.wait == 0) {
        return "Stock lasts the whole cycle, so no customer waits.";
    }
    const QString wait = units.amount(timing.wait, Dimension::Time);
    const QString shortage = best.backorderLevel > 0 ? "customers wait up to " + wait + " for the next delivery."
                                                     : "the shelf is empty for " + wait + '.';
    if (timing.stockout == 0) {
        return "Nothing is kept in stock: " + shortage;
    }
    return "Stock lasts " + units.amount(timing.stockout, Dimension::Time) + "; after that, " + shortage;
}

/// What to do under random demand, where the stock and not the calendar decides the order.
QString instructionFor(const Item& item, const Outcome& best, double reorderPoint, const Units& units) {
    if (isScheduled(item)) {
        return "Every " + units.amount(best.policy.timing.cycle, Dimension::Time) + ", order up to " +
               Units::figure(reorderPoint + best.orderQuantity, Dimension::Goods) + '.';
    }
    return "When stock and open orders fall to " + Units::figure(reorderPoint, Dimension::Goods) + ", order " +
           Units::figure(best.orderQuantity, Dimension::Goods) + '.';
}

QString serviceSentence(const Outcome& best) {
    return percentText(best.fillRate) + " of demand is served from the shelf, and " + percentText(best.serviceLevel) +
           " of deliveries come before the stock runs out.";
}

QString wasteSentence(const Outcome& best, const Units& units) {
    QStringList parts;
    if (best.spoiled > 0) {
        parts << percentText(best.spoiled * best.policy.timing.cycle / best.orderQuantity) + " of each order spoils";
    }
    if (best.lost > 0) {
        parts << "sales of " + units.amount(best.lost, Dimension::GoodsRate) + " are lost";
    }
    return sentenceOf(listed(parts).toStdString());
}

QString todaySentence(const Comparison& today, const Units& units) {
    const QString now = (today.profit < 0 ? "Today's policy would lose " : "Today's policy would earn ") +
                        units.amount(std::abs(today.profit), Dimension::Money);
    return now + (today.gain < 0 ? "." : ", so changing gains " + rate(today.gain, units) + '.');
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
            return "No single input can turn the profit into a loss.";
        }
        return "No single input can make the item pay.";
    }
    return QString("The item %1 if %2 %3 %4, to %5.")
        .arg(profit > 0 ? "stops paying" : "starts to pay", withArticle(nearest->parameter),
             value > nearest->value ? "rises" : "falls", percentText(std::abs(value / nearest->value - 1)),
             numberText(value));
}

} // namespace

QString headlineOf(const Entry& entry, const Units& units) {
    const Solution& solution = entry.advice.solution;
    if (solution.best) {
        const Outcome& best = *solution.best;
        if (isRandom(entry.item)) {
            const QString price = "Sell at " + units.amount(best.policy.price, Dimension::Price) + ". ";
            return (keepsTodaysPrice(entry.item) ? "" : price) +
                   instructionFor(entry.item, best, entry.advice.reorderPoint.value(), units);
        }
        const QString verb = keepsTodaysPrice(entry.item) ? "Keep the price at " : "Sell at ";
        return verb + units.amount(best.policy.price, Dimension::Price) + ". Order " +
               Units::figure(best.orderQuantity, Dimension::Goods) + " every " +
               units.amount(best.policy.timing.cycle, Dimension::Time) + '.';
    }
    if (solution.status == Status::DoNotStock) {
        return "Do not stock this item.";
    }
    if (solution.status == Status::Infeasible) {
        return "No policy is possible.";
    }
    return "An input is missing or not allowed.";
}

QString remarksOn(const Entry& entry, const Units& units) {
    const Advice& advice = entry.advice;
    const QString doubt = entry.fitWarning.empty() ? "" : "⚠ " + sentenceOf(entry.fitWarning) + ' ';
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
        remarks << "Reorder when stock plus orders less backorders falls to " +
                       Units::figure(*advice.reorderPoint, Dimension::Goods) + '.';
    }
    remarks << sentencesOf(remarksOf(entry), units) << wasteSentence(best, units);
    remarks.removeAll(QString());
    if (remarks.size() < 2 && !isRandom(entry.item)) {
        remarks << timingSentence(best, units);
    }
    return doubt + profitSentence(best, units) + ' ' + remarks.join(' ');
}

QString verdictOn(const Item& item, const Outcome& outcome, const Outcome& best, const Units& units) {
    const Shortfall shortfall = shortfallOf(item, outcome, best);
    QString cause = "the margin on sales falls";
    if (const auto cost = std::ranges::find(inventoryCosts(), shortfall.cause, &CostInfo::part);
        cost != inventoryCosts().end()) {
        cause = "the cost of " + qText(cost->label).toLower() + " rises";
    }
    QString text = "It ";
    if (shortfall.profit > 0) {
        const QString share = best.cash.profit > 0 ? " (" + percentText(shortfall.profit / best.cash.profit) + ")" : "";
        text += "gives up " + rate(shortfall.profit, units) + share + ", mainly because " + cause + " by " +
                units.amount(shortfall.causeSize, Dimension::Money) + '.';
    } else {
        text += shortfall.brokenRules.empty() ? "is as good as the best."
                                              : "earns " + rate(-shortfall.profit, units) + " more.";
    }
    QStringList broken;
    for (const Parameter rule : shortfall.brokenRules) {
        if (rule == Parameter::UnitCost) {
            broken << "selling at cost or more";
        } else {
            broken << wordsFor(rule);
        }
    }
    if (broken.isEmpty()) {
        return text;
    }
    return text + " It breaks the rule on " + listed(broken) + '.';
}

QString summaryOf(std::vector<Lever> levers, double share, double profit, const Units& units) {
    // Today's price is a known fact. As a lever it would read as advice to charge more for the same sales.
    std::erase_if(levers, [](const Lever& lever) { return lever.parameter == Parameter::CurrentPrice; });
    if (levers.size() < 3) {
        return "The item has no answer, so there is nothing to vary.";
    }
    QStringList sentences;
    std::ranges::stable_sort(levers, std::greater{}, &Lever::largestChange);
    if (levers[0].largestChange() > 0) {
        const QString next = levers[2].largestChange() > 0 ? "; next come " + withArticle(levers[1].parameter) +
                                                                 " and " + withArticle(levers[2].parameter)
                                                           : "";
        sentences << "The strongest lever is " + withArticle(levers[0].parameter) + ": a change of " +
                         percentText(share) + " moves the profit by up to " + rate(levers[0].largestChange(), units) +
                         next + '.';
    }
    if (const Lever worst = std::ranges::max(levers, {}, &Lever::largestCostOfError); worst.largestCostOfError() > 0) {
        sentences << "The estimate that most deserves work is " + withArticle(worst.parameter) + ": if it is " +
                         percentText(share) + " off, keeping this policy costs up to " +
                         rate(worst.largestCostOfError(), units) + '.';
    }
    return (sentences << breakEvenSentence(levers, profit)).join(' ');
}

} // namespace pricelot
