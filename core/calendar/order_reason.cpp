#include "core/calendar/order_reason.h"

#include "core/calendar/stock_ahead.h"
#include "core/forecast/review.h"
#include "core/model/breaks.h"
#include "core/model/effects.h"
#include "core/model/wording.h"

#include <cmath>

namespace pricelot {
namespace {

double coveredUntil(const StockLine& line, const LineOrder& order) {
    return std::min(momentOf(line.chances.after(order.placedOn)) + line.leadDays(), line.end());
}

class Reason {
public:
    Reason(const StockLine& line, const LineOrder& order, Day today)
        : line_(line), order_(order), today_(today), arrival_(line.arrivalOf(order.placedOn)),
          until_(dayAt(coveredUntil(line, order) + 1e-6)), demand_(demandCovered(line, order, today)),
          days_(stockAhead(line, today, until_, Delivery{arrival_, order.quantity})) {}

    std::vector<Phrase> clauses() && {
        if (line_.demand.periods.empty()) {
            add(translatable("nothing is known of its sales"));
        } else {
            add(translatable("sells about %1 by %2"), {roundedUnits(demand_), date(plusDays(until_, -1))});
        }
        addStock();
        if (order_.quantity > 0) {
            addOrder();
            addWhySoMany();
        } else if (!line_.demand.periods.empty()) {
            addWhyNone();
        }
        return std::move(clauses_);
    }

private:
    void add(std::string_view pattern, std::vector<Phrase::Term> terms = {}) {
        clauses_.push_back({pattern, std::move(terms)});
    }

    [[nodiscard]] Phrase::Term date(Day day) const { return dateTerm(day, today_); }

    [[nodiscard]] double sum(double StockDay::*figure, Day until) const {
        double total = 0;
        for (const StockDay& day : days_) {
            total += day.day < until ? day.*figure : 0;
        }
        return total;
    }

    [[nodiscard]] double spare() const { return days_.empty() ? 0 : days_.back().closing; }
    [[nodiscard]] bool matters(double units) const {
        return units > std::max(line_.isWhole ? 0.5 : 0.0, 0.02 * demand_);
    }

    void addStock() {
        double inTime = 0;
        double overdue = 0;
        std::optional<Delivery> later;
        for (const Delivery& each : line_.open) {
            if (each.due < until_) {
                inTime += each.quantity;
                overdue += each.due < today_ && each.isDated ? each.quantity : 0;
            } else {
                later = {later ? std::min(later->due, each.due) : each.due,
                         later.value_or(Delivery()).quantity + each.quantity};
            }
        }
        const double stock = freeStock(line_.item);
        Phrase there{stock < 0 ? translatable("%1 owed to customers") : translatable("%1 in stock"),
                     {roundToDigits(std::abs(stock), 9)}};
        if (stock >= 0 && line_.item.reserved > 0) {
            there = {translatable("%1 in stock beside %2 reserved"), {roundToDigits(stock, 9), *line_.item.reserved}};
        }
        clauses_.push_back(inTime > 0 ? Phrase{translatable("%1 and %2 on the way"), {there.asTerm(), inTime}} : there);
        if (overdue > 0) {
            add(translatable("%1 of those are overdue"), {overdue});
        }
        if (later) {
            add(translatable("%1 more are not due until %2"), {later->quantity, date(later->due)});
        }
        if (const double lost = sum(&StockDay::lost, arrival_); matters(lost)) {
            add(translatable("about %1 of those sales will be missed before a delivery on %2"),
                {roundedUnits(lost), date(arrival_)});
        }
        if (const double wasted = sum(&StockDay::wasted, until_); matters(wasted)) {
            add(translatable("about %1 will not keep"), {roundedUnits(wasted)});
        }
    }

    void addOrder() {
        Phrase amount{"%1", {order_.quantity}};
        if (const double pack = line_.item.packSize.value_or(1); pack != 1) {
            const double packs = std::round(order_.quantity / pack);
            amount = {packs == 1 ? translatable("%1 pack of %2") : translatable("%1 packs of %2"), {packs, pack}};
        }
        add(order_.placedOn == today_ ? translatable("order %1")
                                      : translatable("its next order day is %2, so far for %1"),
            {amount.asTerm(), date(order_.placedOn)});
        if (line_.item.defectShare > 0) {
            add(translatable("about %1 of them will be defective"),
                {roundedUnits(*line_.item.defectShare * order_.quantity)});
        }
    }

    void addWhySoMany() {
        const Item& item = line_.item;
        const double tier = tierOf(item, order_.quantity).quantity.low;
        const double deviation = line_.demand.over(today_, until_).deviation();
        if (order_.adjustment == Adjustment::ToppedUp) {
            add(translatable("%1 of them are to reach the supplier's minimum"),
                {roundToDigits(order_.quantity - order_.alone, 9)});
        } else if (order_.adjustment != Adjustment::None) {
            addCut();
        } else if (item.maxOrder && line_.orderable(*item.maxOrder) == order_.quantity) {
            add(translatable("that is the largest order allowed"));
        } else if (!matters(spare())) {
            return;
        } else if (order_.quantity > 1 && line_.orderable(1e-6) == order_.quantity) {
            add(translatable("that is the smallest order allowed"));
        } else if (tier > 0 && order_.quantity - spare() + 2 * deviation < tier) {
            add(translatable("that reaches the price break at %1"), {tier});
        } else if (spare() > 4 * deviation + line_.pack()) {
            add(translatable("about %1 are for later, which costs less than ordering them then"),
                {roundedUnits(spare())});
        } else if (deviation > 0 && order_.target) {
            add(translatable("about %1 are spare, for a target of %2%"),
                {roundedUnits(spare()), roundToDigits(100 * *order_.target, 6)});
        } else if (deviation > 0) {
            add(translatable("about %1 are spare, in case it sells more"), {roundedUnits(spare())});
        }
    }

    void addCut() {
        add(order_.adjustment == Adjustment::CutForBudget
                ? translatable("cut from %1, as other items earn more for the budget")
                : translatable("cut from %1, as other items earn more for the space"),
            {order_.alone});
    }

    void addWhyNone() {
        const Item& item = line_.item;
        const bool isShort = matters(sum(&StockDay::unserved, until_) - sum(&StockDay::unserved, arrival_));
        if (order_.adjustment == Adjustment::WaitsForOthers) {
            add(translatable("it waits, as an order from its supplier would not pay yet"));
        } else if (order_.adjustment != Adjustment::None) {
            addCut();
        } else if (momentOf(arrival_) >= line_.end()) {
            add(translatable("a delivery would come after its last day, %1"), {date(line_.sellBy.value())});
        } else if (line_.orderable(1e-6) == 0) {
            add(translatable("no order fits its %1, %2 and %3"),
                {Parameter::MinOrder, Parameter::MaxOrder, Parameter::PackSize});
        } else if (!isShort) {
            add(order_.placedOn == today_ ? translatable("that is enough for now")
                                          : translatable("that is enough for its next order day, %1"),
                {date(order_.placedOn)});
        } else if (item.currentPrice > 0 && netShare(item) * *item.currentPrice <= lowestUnitCost(item)) {
            add(translatable("it sells for no more than it costs"));
        } else if (item.shelfLife &&
                   line_.orderable(1e-6) >
                       line_.demand.over(momentOf(arrival_), momentOf(arrival_) + *item.shelfLife * line_.periodDays)
                           .mean) {
            add(translatable("too much of the smallest order, %1, would not keep"), {line_.orderable(1e-6)});
        } else {
            add(translatable("an order now would cost more than running short"));
        }
    }

    const StockLine& line_;
    const LineOrder& order_;
    Day today_;
    Day arrival_;
    Day until_;
    double demand_;
    std::vector<StockDay> days_;
    std::vector<Phrase> clauses_;
};

} // namespace

std::vector<Phrase> reasonFor(const StockLine& line, const LineOrder& order, Day today) {
    if (line.end() <= momentOf(today)) {
        return {{translatable("its last day was %1"), {dateTerm(line.sellBy.value(), today)}}};
    }
    return Reason(line, order, today).clauses();
}

double demandCovered(const StockLine& line, const LineOrder& order, Day today) {
    return line.demand.over(momentOf(today), coveredUntil(line, order)).mean;
}

double roundedUnits(double units) { return units >= 9.95 ? std::round(units) : std::round(10 * units) / 10; }

} // namespace pricelot
