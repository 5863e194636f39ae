#include "core/calendar/detail/markdown.h"

#include "core/calendar/detail/horizon.h"
#include "core/calendar/detail/price_words.h"
#include "core/calendar/order_reason.h"
#include "core/forecast/review.h"
#include "core/model/effects.h"
#include "core/model/rules.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace pricelot::detail {
namespace {

/// Today's price, and then the allowed ones below it, falling.
std::vector<double> markdownPricesOf(const PricedLine& priced) {
    const Item& item = priced.line->item;
    const std::optional<Ladder> ladder = priceLadder(with(item, Parameter::Elasticity, 1));
    std::vector<double> prices{priced.price};
    for (const double step : priced.markdownSteps) {
        const double exact = item.fullPrice.value_or(priced.price) * (1 - step);
        const double price = ladder ? ladder->nearest(exact) : toCents(exact);
        if (price < prices.back() * (1 - 1e-9) && price > 0 && price >= item.minPrice.value_or(0) &&
            priced.knowsResponse() && !item.fixedPrice) {
            prices.push_back(price);
        }
    }
    return prices;
}

class MarkdownProgramme {
public:
    MarkdownProgramme(const PricedLine& priced, Day today)
        : priced_(priced), line_(*priced.line), prices_(markdownPricesOf(priced)) {
        constexpr double mostSteps = 80;
        const double days =
            std::max(std::round(line_.chances.every), std::ceil((line_.end() - momentOf(today)) / mostSteps));
        double start = momentOf(today);
        // It may change only once in a step.
        if (priced.lastChange && momentOf(*priced.lastChange) + days > start) {
            isLocked_ = true;
            edges_.push_back(std::exchange(start, momentOf(*priced.lastChange) + days));
        }
        for (; start < line_.end(); start += days) {
            edges_.push_back(start);
        }
        edges_.push_back(line_.end());
        arriving_.resize(steps());
        arriving_.front() = freeStock(line_.item);
        for (const Arrival& arrival : arrivalsOf(line_, today)) {
            if (arrival.moment < line_.end()) {
                arriving_[static_cast<std::size_t>(std::ranges::upper_bound(edges_, arrival.moment) - edges_.begin()) -
                          1] += arrival.units;
            }
        }
        arriving_.front() = std::max(arriving_.front(), 0.0);
        const double stock = std::max(std::accumulate(arriving_.begin(), arriving_.end(), 0.0), 1e-6);
        const double cell = line_.isWhole ? std::ceil(stock / 600) : stock / 400;
        grid_ = {cell, 0, static_cast<std::size_t>(std::ceil(stock / cell)) + 2};
    }

    struct Outcome {
        double takings = 0;
        double leftover = 0;
    };

    /// Finds the best price for each step, stock and price so far.
    void solve() {
        const PriceResponse curve = priced_.curve();
        std::vector<StockCurve> next(prices_.size(),
                                     StockCurve::of(grid_, [&](double stock) { return salvage() * stock; }));
        choices_.assign(steps(), std::vector(prices_.size(), std::vector<std::uint8_t>(grid_.size)));
        for (std::size_t step = steps(); step-- > 0;) {
            const double coming = step + 1 < steps() ? arriving_[step + 1] : 0;
            for (std::size_t price = prices_.size(); price-- > 0;) {
                const double net = netShare(line_.item) * prices_[price];
                StockCurve takings = StockCurve::afterDemand(grid_, chancesOf(step, price, curve), [&](double left) {
                    return next[price](std::max(left, 0.0) + coming) - net * std::max(left, 0.0);
                });
                for (std::size_t i = 0; i < grid_.size; ++i) {
                    takings.values[i] += net * grid_.level(i);
                    const bool falls = price + 1 < prices_.size() && !(isLocked_ && step == 0) &&
                                       next[price + 1].values[i] > takings.values[i] * (1 + 1e-9);
                    takings.values[i] = falls ? next[price + 1].values[i] : takings.values[i];
                    choices_[step][price][i] = falls ? choices_[step][price + 1][i] : static_cast<std::uint8_t>(price);
                }
                next[price] = std::move(takings);
            }
        }
    }

    /// Under a curve that may not be the one that the prices were chosen for.
    [[nodiscard]] Outcome outcomeOf(const PriceResponse& curve, bool marksDown) const {
        std::vector<StockChances> states(prices_.size(), {grid_});
        states.front().add(arriving_.front(), 1);
        Outcome outcome;
        for (std::size_t step = 0; step < steps(); ++step) {
            std::vector<StockChances> after(prices_.size(), {grid_});
            std::vector<std::vector<double>> chances(prices_.size());
            const double coming = step + 1 < steps() ? arriving_[step + 1] : 0;
            for (std::size_t before = 0; before < prices_.size(); ++before) {
                states[before].forEach([&](double stock, double chance) {
                    const std::size_t price = marksDown ? choiceAt(step, before, stock) : 0;
                    if (chances[price].empty()) {
                        chances[price] = chancesOf(step, price, curve);
                    }
                    for (std::size_t i = 0; i < chances[price].size(); ++i) {
                        const double sold = std::min(stock, static_cast<double>(i) * grid_.cell);
                        outcome.takings += chance * chances[price][i] * sold * netShare(line_.item) * prices_[price];
                        after[price].add(stock - sold + coming, chance * chances[price][i]);
                    }
                });
            }
            states = std::move(after);
        }
        for (const StockChances& state : states) {
            state.forEach([&](double stock, double chance) { outcome.leftover += chance * stock; });
        }
        return {outcome.takings + salvage() * outcome.leftover, outcome.leftover};
    }

    [[nodiscard]] std::vector<MarkdownStep> meanPath() const {
        std::vector<MarkdownStep> path;
        double stock = 0;
        std::size_t price = 0;
        for (std::size_t step = 0; step < steps(); ++step) {
            stock += arriving_[step];
            price = choiceAt(step, price, stock);
            path.push_back({dayAt(edges_[step]), prices_[price], stock});
            stock = std::max(stock - demandOf(step, price, priced_.curve()).mean, 0.0);
        }
        path.push_back({dayAt(edges_.back()), prices_[price], stock});
        return path;
    }

private:
    [[nodiscard]] std::size_t steps() const { return edges_.size() - 1; }
    [[nodiscard]] double salvage() const { return line_.item.salvageValue.value_or(0); }

    [[nodiscard]] std::size_t choiceAt(std::size_t step, std::size_t price, double stock) const {
        return choices_[step][price]
                       [std::min(static_cast<std::size_t>(std::lround(grid_.placeOf(stock))), grid_.size - 1)];
    }

    [[nodiscard]] DemandDistribution demandOf(std::size_t step, std::size_t price, const PriceResponse& curve) const {
        return line_.demand.over(edges_[step], edges_[step + 1])
            .scaled(price == 0 ? 1 : std::min(curve.at(prices_[price]), 100.0));
    }

    /// Any demand beyond the grid sells all that there is.
    [[nodiscard]] std::vector<double> chancesOf(std::size_t step, std::size_t price, const PriceResponse& curve) const {
        DemandDistribution demand = demandOf(step, price, curve);
        if (demand.mean > 50 * grid_.top()) {
            demand = {grid_.top(), 0};
        }
        std::vector<double> chances = demand.onGrid(grid_.cell);
        if (chances.size() > grid_.size) {
            chances[grid_.size - 1] =
                std::accumulate(chances.begin() + static_cast<std::ptrdiff_t>(grid_.size) - 1, chances.end(), 0.0);
            chances.resize(grid_.size);
        }
        return chances;
    }

    const PricedLine& priced_;
    const StockLine& line_;
    std::vector<double> prices_;
    std::vector<double> edges_;
    std::vector<double> arriving_; ///< At the start of each step.
    bool isLocked_ = false;
    StockGrid grid_;
    std::vector<std::vector<std::vector<std::uint8_t>>> choices_; ///< By step, price so far and stock.
};

} // namespace

PriceAdvice markDown(const PricedLine& priced, Day today) {
    const StockLine& line = *priced.line;
    MarkdownProgramme programme(priced, today);
    programme.solve();
    const MarkdownProgramme::Outcome best = programme.outcomeOf(priced.curve(), true);
    const MarkdownProgramme::Outcome kept = programme.outcomeOf(priced.curve(), false);
    Markdown markdown{best.takings, best.leftover, {}, programme.meanPath()};
    const double price = markdown.path.front().price;
    const auto next = std::ranges::find_if(markdown.path, [&](const MarkdownStep& step) { return step.price < price; });
    markdown.nextOn = next == markdown.path.end() ? std::nullopt : std::optional(next->from);

    const auto gainAt = [&](double errors) {
        return (priced.elasticityError() > 0 ? programme.outcomeOf(priced.curve(errors), true) : best).takings -
               kept.takings;
    };
    PriceAdvice advice{price, best.takings - kept.takings, gainAt(-ninetyPercentErrors), gainAt(ninetyPercentErrors)};
    advice.gainLow = std::min(advice.gainLow, advice.gain);
    advice.gainHigh = std::max(advice.gainHigh, advice.gain);
    advice.reason.push_back(
        {translatable("at %1, about %2 of %3 would be left on %4"),
         {priceTerm(priced.price), roundedUnits(kept.leftover),
          roundedUnits(std::max(freeStock(line.item), 0.0) + line.onTheWay()), dateTerm(line.sellBy.value(), today)}});
    if (!priced.knowsResponse()) {
        advice.reason.push_back(unknownResponse());
    } else if (price < priced.price) {
        advice.reason.push_back({translatable("mark it down to %1, to take about %2 in all instead of %3"),
                                 {priceTerm(price), moneyTerm(best.takings), moneyTerm(kept.takings)}});
    } else {
        advice.reason.push_back({translatable("leave it for now")});
    }
    if (markdown.nextOn) {
        advice.reason.push_back({translatable("if it sells as forecast, it falls to %1 on %2"),
                                 {priceTerm(next->price), dateTerm(next->from, today)}});
    }
    advice.markdown = std::move(markdown);
    return advice;
}

} // namespace pricelot::detail
