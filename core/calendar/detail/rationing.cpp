#include "core/calendar/detail/joint_orders.h"
#include "core/calendar/stock_ahead.h"
#include "core/plan/ordering.h"

#include <map>
#include <utility>

namespace pricelot::detail {
namespace {

/// What an order takes of the two limits.
struct Usage {
    double money = 0;
    double space = 0;

    [[nodiscard]] bool fits(const Usage& left) const {
        return money <= left.money * (1 + 1e-12) && (space <= left.space * (1 + 1e-12) || space == 0);
    }
};

/// An order that a line could be cut to, and what it saves over none.
struct Cut {
    double quantity = 0;
    double gain = 0;
    double risk = 0;
};

/// From one cut of a line to a larger one.
struct Raise {
    std::size_t line = 0;
    std::size_t group = 0;
    std::size_t cut = 0;
    double yield = 0; ///< The gain for what it takes.
};

Usage usageOf(const StockLine& line, double quantity) {
    return {orderValue(line.item, quantity), line.item.unitSpace.value_or(0) * quantity};
}

/// Beside the stock that will be there when today's orders arrive.
double freeSpace(const Assortment& assortment) {
    double space = assortment.limits.space;
    for (const StockLine& line : assortment.lines) {
        if (line.item.unitSpace > 0 && space < infinity) {
            const std::vector<StockDay> days =
                stockAhead(line, assortment.today, plusDays(line.arrivalOf(assortment.today), 1));
            space -= days.empty() ? 0 : *line.item.unitSpace * std::max(days.back().opening, 0.0);
        }
    }
    return std::max(space, 0.0);
}

std::vector<Cut> cutsOf(const StockLine& line, Day today, Outlook outlook, double wanted) {
    outlook.reach = wanted;
    const OrderCosts costs(line, today, outlook);
    std::vector<Cut> cuts{{0, 0, costs.risk(0)}};
    std::vector<double> quantities = costs.quantities();
    std::erase_if(quantities, [&](double quantity) { return quantity >= wanted; });
    quantities.push_back(wanted);
    for (const double quantity : quantities) {
        cuts.push_back({quantity, costs.of(0) - costs.of(quantity), costs.risk(quantity)});
    }
    return cuts;
}

class Rationing {
public:
    Rationing(const Assortment& assortment, std::span<const OrderGroup> groups, std::vector<std::vector<Cut>> cuts,
              Usage room, Usage weights)
        : lines_(assortment.lines), groups_(groups), cuts_(std::move(cuts)), chosen_(lines_.size()),
          isOpen_(groups.size()), left_(room), weights_(weights) {}

    void run() {
        std::vector<Raise> raises;
        std::vector<std::vector<Raise>> ofGroups(groups_.size());
        for (std::size_t group = 0; group < groups_.size(); ++group) {
            for (const std::size_t line : groups_[group].lines) {
                addRaises(line, group, ofGroups[group]);
            }
            std::ranges::stable_sort(ofGroups[group], std::greater(), &Raise::yield);
            // No part of a supplier's order can come before the part that meets its terms.
            const double opening = groups_[group].hasTerms() ? openingYield(ofGroups[group]) : infinity;
            for (const Raise& raise : ofGroups[group]) {
                raises.push_back({raise.line, group, raise.cut, std::min(raise.yield, opening)});
            }
        }
        std::ranges::stable_sort(raises, std::greater(), &Raise::yield);
        std::vector<bool> isTried(groups_.size());
        for (const Raise& raise : raises) {
            if (!isTried[raise.group]) {
                isTried[raise.group] = true;
                isOpen_[raise.group] = open(ofGroups[raise.group]);
            }
            if (isOpen_[raise.group] && raise.yield > 0) {
                take(raise);
            }
        }
    }

    [[nodiscard]] const Cut& cutOf(std::size_t line) const { return cuts_[line][chosen_[line]]; }

private:
    [[nodiscard]] Usage usageAt(std::size_t line, std::size_t cut) const {
        return usageOf(lines_[line], cuts_[line][cut].quantity);
    }

    [[nodiscard]] double sizeAt(std::size_t line, std::size_t cut) const {
        const Usage usage = usageAt(line, cut);
        return weights_.money * usage.money + weights_.space * usage.space;
    }

    /// Along the upper hull of the line's gains.
    void addRaises(std::size_t line, std::size_t group, std::vector<Raise>& raises) const {
        const std::vector<Cut>& cuts = cuts_[line];
        const auto yieldOf = [&](std::size_t from, std::size_t to) {
            return (cuts[to].gain - cuts[from].gain) / std::max(sizeAt(line, to) - sizeAt(line, from), 1e-15);
        };
        std::vector<std::size_t> hull{0};
        for (std::size_t cut = 1; cut < cuts.size(); ++cut) {
            while (hull.size() > 1 && yieldOf(hull[hull.size() - 2], hull.back()) <= yieldOf(hull.back(), cut)) {
                hull.pop_back();
            }
            hull.push_back(cut);
        }
        for (std::size_t i = 1; i < hull.size(); ++i) {
            raises.push_back({line, group, hull[i], yieldOf(hull[i - 1], hull[i])});
        }
    }

    /// The best yield of a group's first raises together, once they meet its terms.
    [[nodiscard]] double openingYield(std::span<const Raise> raises) const {
        std::map<std::size_t, std::size_t> reached;
        double best = -infinity;
        double gain = 0;
        double size = 1e-15;
        double value = 0;
        for (const Raise& raise : raises) {
            const SupplierRules& rules = groups_[raise.group].rules;
            const std::size_t from = std::exchange(reached[raise.line], raise.cut);
            gain += cuts_[raise.line][raise.cut].gain - cuts_[raise.line][from].gain;
            size += sizeAt(raise.line, raise.cut) - sizeAt(raise.line, from);
            value += usageAt(raise.line, raise.cut).money - usageAt(raise.line, from).money;
            best = value >= rules.minValue * (1 - 1e-9) ? std::max(best, (gain - rules.orderCost) / size) : best;
        }
        return best;
    }

    /// Takes a group's first raises until they meet its terms, or none if they cannot.
    bool open(std::span<const Raise> raises) {
        const OrderGroup& group = groups_[raises.front().group];
        if (!group.hasTerms()) {
            return true;
        }
        const Usage before = left_;
        double gain = 0;
        double value = 0;
        for (const Raise& raise : raises) {
            const std::size_t from = chosen_[raise.line];
            take(raise);
            gain += cutOf(raise.line).gain - cuts_[raise.line][from].gain;
            value += usageAt(raise.line, chosen_[raise.line]).money - usageAt(raise.line, from).money;
            if (value >= group.rules.minValue * (1 - 1e-9) && gain > group.rules.orderCost) {
                return true;
            }
        }
        left_ = before;
        std::ranges::for_each(group.lines, [&](std::size_t line) { chosen_[line] = 0; });
        return false;
    }

    /// Or as much of it as fits and pays.
    void take(const Raise& raise) {
        const std::size_t from = chosen_[raise.line];
        const Usage held = usageAt(raise.line, from);
        const Usage room{left_.money + held.money, left_.space + held.space};
        std::size_t best = from;
        for (std::size_t cut = raise.cut; cut > from && best != raise.cut; --cut) {
            const bool pays = cut == raise.cut || cuts_[raise.line][cut].gain > cuts_[raise.line][best].gain;
            best = pays && usageAt(raise.line, cut).fits(room) ? cut : best;
        }
        const Usage taken = usageAt(raise.line, best);
        left_ = {room.money - taken.money, room.space - taken.space};
        chosen_[raise.line] = best;
    }

    const std::vector<StockLine>& lines_;
    std::span<const OrderGroup> groups_;
    std::vector<std::vector<Cut>> cuts_;
    std::vector<std::size_t> chosen_;
    std::vector<bool> isOpen_;
    Usage left_;
    Usage weights_;
};

} // namespace

void ration(const Assortment& assortment, std::span<const OrderGroup> groups, std::span<const Outlook> outlooks,
            std::span<LineOrder> orders, Progress& progress) {
    const Usage room{assortment.limits.budget, freeSpace(assortment)};
    Usage wanted;
    for (std::size_t i = 0; i < orders.size(); ++i) {
        const Usage usage = usageOf(assortment.lines[i], orders[i].on(assortment.today));
        wanted = {wanted.money + usage.money, wanted.space + usage.space};
    }
    if (wanted.fits(room)) {
        return;
    }
    std::vector<std::vector<Cut>> cuts(orders.size(), {Cut()});
    parallelFor(orders.size(), progress, [&](std::size_t i) {
        if (orders[i].on(assortment.today) > 0) {
            cuts[i] = cutsOf(assortment.lines[i], assortment.today, outlooks[i], orders[i].quantity);
        }
    });
    // Each limit counts by how far it is overrun.
    const auto overrun = [](double used, double limit) { return used > limit ? 1 - limit / used : 0; };
    const Usage excess{overrun(wanted.money, room.money), overrun(wanted.space, room.space)};
    Rationing rationing(assortment, groups, std::move(cuts), room,
                        {excess.money / std::max(wanted.money, 1e-12), excess.space / std::max(wanted.space, 1e-12)});
    rationing.run();
    for (std::size_t i = 0; i < orders.size(); ++i) {
        if (const Cut& cut = rationing.cutOf(i); cut.quantity < orders[i].on(assortment.today)) {
            const bool isSpace =
                excess.space > excess.money && (excess.money == 0 || assortment.lines[i].item.unitSpace > 0);
            orders[i].quantity = cut.quantity;
            orders[i].risk = cut.risk;
            orders[i].adjustment = isSpace ? Adjustment::CutForSpace : Adjustment::CutForBudget;
        }
    }
}

} // namespace pricelot::detail
