#include "ui/pages/sentences.h"

#include "core/analysis/what_if.h"
#include "core/model/wording.h"

#include <array>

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

QString profitSentence(const Outcome& best, const Units& units) {
    const double profit = best.cash.profit;
    return (profit < 0 ? "Even this best policy loses " : "It earns ") + rate(std::abs(profit), units) + '.';
}

QString timingSentence(const Outcome& best, const Units& units) {
    const Timing& timing = best.policy.timing;
    if (timing.wait == 0) {
        return "Stock lasts the whole cycle, so no customer waits.";
    }
    const QString waiting =
        "customers wait up to " + units.amount(timing.wait, Dimension::Time) + " for the next delivery.";
    return timing.stockout == 0
               ? "Nothing is kept in stock: " + waiting
               : "Stock lasts " + units.amount(timing.stockout, Dimension::Time) + "; after that, " + waiting;
}

QString rulesSentence(const std::vector<BindingRule>& rules, const Outcome& best, const Units& units) {
    QStringList parts;
    for (const BindingRule& binding : rules) {
        const QString cost = binding.isTriflingBeside(best) ? "next to nothing" : rate(binding.cost, units);
        parts << wordsFor(binding.rule) + (binding.cost == infinity ? "" : " (costs " + cost + ")");
    }
    return (rules.size() == 1 ? "One rule binds: " : "These rules bind: ") + listed(parts) + '.';
}

QString todaySentence(const Comparison& today, const Units& units) {
    const QString now = (today.profit < 0 ? "Today's policy would lose " : "Today's policy would earn ") +
                        units.amount(std::abs(today.profit), Dimension::Money);
    return now + (today.gain < 0 ? ", but only by breaking the rules."
                                 : ", so changing gains " + rate(today.gain, units) + '.');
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
        return profit > 0 ? "No single input can turn the profit into a loss."
                          : "No single input can make the item pay.";
    }
    return QString("The item %1 if the %2 %3 %4, to %5.")
        .arg(profit > 0 ? "stops paying" : "starts to pay", wordsFor(nearest->parameter),
             value > nearest->value ? "rises" : "falls", percentText(std::abs(value / nearest->value - 1)),
             numberText(value));
}

} // namespace

QString headlineOf(const Entry& entry, const Units& units) {
    const Solution& solution = entry.advice.solution;
    if (solution.best) {
        const Outcome& best = *solution.best;
        return "Sell at " + units.amount(best.policy.price, Dimension::Price) + ". Order " +
               Units::figure(best.orderQuantity, Dimension::Goods) + " every " +
               units.amount(best.policy.timing.cycle, Dimension::Time) + '.';
    }
    if (solution.status == Status::DoNotStock) {
        return "Do not stock this item.";
    }
    return solution.status == Status::Infeasible ? "No policy is possible." : "An input is missing or not allowed.";
}

QString remarksOn(const Entry& entry, const Units& units) {
    const Advice& advice = entry.advice;
    const QString doubt = entry.fitWarning.empty() ? "" : "⚠ " + sentenceOf(entry.fitWarning) + ' ';
    if (!advice.solution.best) {
        return doubt + sentencesOf(remarksOf(entry), units);
    }
    const Outcome& best = *advice.solution.best;
    QStringList remarks;
    if (isAtChokePrice(entry.item, advice.solution)) {
        remarks << "The price is held at α/β, where the base demand vanishes, so only the pattern demand is served.";
    }
    if (advice.today) {
        remarks << todaySentence(*advice.today, units);
    } else if (entry.item.currentPrice) {
        remarks << "Today's price is above α/β, where the model ends, so today's profit is unknown.";
    }
    if (entry.isAtEdgeOfData) {
        remarks << "The best price is at the edge of the prices seen; a better one may lie beyond them.";
    }
    if (advice.reorderPoint) {
        remarks << "Reorder when stock plus orders less backorders falls to " +
                       Units::figure(*advice.reorderPoint, Dimension::Goods) + '.';
    }
    if (!advice.bindingRules.empty()) {
        remarks << rulesSentence(advice.bindingRules, best, units);
    }
    if (!advice.solution.message.empty()) {
        remarks << sentenceOf(advice.solution.message);
    }
    if (remarks.size() < 2) {
        remarks << timingSentence(best, units);
    }
    return doubt + profitSentence(best, units) + ' ' + remarks.join(' ');
}

QString verdictOn(const Item& item, const Outcome& outcome, const Outcome& best, const Units& units) {
    const Shortfall shortfall = shortfallOf(item, outcome, best);
    static constexpr std::array causes{"the margin on sales falls", "ordering rises", "holding rises",
                                       "the cost of waiting rises"};
    QString text = "It ";
    if (shortfall.profit > 0) {
        const QString share = best.cash.profit > 0 ? " (" + percentText(shortfall.profit / best.cash.profit) + ")" : "";
        text += "gives up " + rate(shortfall.profit, units) + share + ", mainly because " +
                causes.at(static_cast<std::size_t>(shortfall.cause)) + " by " +
                units.amount(shortfall.causeSize, Dimension::Money) + '.';
    } else {
        text += shortfall.brokenRules.empty() ? "is as good as the best."
                                              : "earns " + rate(-shortfall.profit, units) + " more.";
    }
    QStringList broken;
    for (const Parameter rule : shortfall.brokenRules) {
        broken << (rule == Parameter::UnitCost ? "selling at cost or more" : wordsFor(rule));
    }
    return broken.isEmpty() ? text : text + " It breaks the rule on " + listed(broken) + '.';
}

QString summaryOf(std::vector<Lever> levers, double share, double profit, const Units& units) {
    if (levers.size() < 3) {
        return "The item has no answer, so there is nothing to vary.";
    }
    QStringList sentences;
    std::ranges::stable_sort(levers, std::greater{}, &Lever::largestChange);
    if (levers[0].largestChange() > 0) {
        const QString next = levers[2].largestChange() > 0 ? "; next come the " + wordsFor(levers[1].parameter) +
                                                                 " and the " + wordsFor(levers[2].parameter)
                                                           : "";
        sentences << "The strongest lever is the " + wordsFor(levers[0].parameter) + ": a change of " +
                         percentText(share) + " moves the profit by up to " + rate(levers[0].largestChange(), units) +
                         next + '.';
    }
    if (const Lever worst = std::ranges::max(levers, {}, &Lever::largestCostOfError); worst.largestCostOfError() > 0) {
        sentences << "The estimate that most deserves work is the " + wordsFor(worst.parameter) + ": if it is " +
                         percentText(share) + " off, keeping this policy costs up to " +
                         rate(worst.largestCostOfError(), units) + '.';
    }
    return (sentences << breakEvenSentence(levers, profit)).join(' ');
}

} // namespace pricelot
