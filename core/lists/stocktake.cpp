#include "core/lists/stocktake.h"

#include "core/forecast/review.h"
#include "core/lists/detail/item_matching.h"
#include "core/lists/detail/line_builder.h"
#include "core/lists/detail/row_lines.h"
#include "core/model/effects.h"
#include "core/table/detail/text.h"
#include "core/table/translation.h"

#include <cmath>
#include <numeric>
#include <set>

namespace pricelot {
namespace {

using namespace detail;

double responseTo(double priceRatio, const Item& item, const ItemForecast& forecast) {
    return std::min(std::pow(priceRatio, -item.elasticity.value_or(forecast.response.elasticity)), 10.0);
}

/// The price at which a history's forecast holds may be a mean of discounts, or be without tax, or be for another unit.
double priceFactorOf(const Item& item, const ItemSales& sales, const ItemForecast& forecast) {
    const bool isSteady = sales.prices.size() > 1 && sales.prices.back() == sales.prices.rbegin()[1];
    if (!isSteady || !forecast.price || !(item.currentPrice > 0)) {
        return 1;
    }
    const double ratio = *item.currentPrice / *forecast.price;
    const bool isTax = std::abs(ratio * netShare(item) - 1) < 0.01;
    return isTax || ratio < 0.25 || ratio > 1.5 || std::abs(ratio - 1) < 1e-5 ? 1 : responseTo(ratio, item, forecast);
}

class Stocktaker {
public:
    Stocktaker(StockList list, Evidence evidence)
        : evidence_(std::move(evidence)), rows_(readRowLines(list, evidence_.today, evidence_.lastOrders)),
          items_(rowsByItem(list)), demands_(items_.size()), open_(items_.size()) {
        result_.list = std::move(list);
        result_.assortment.today = evidence_.today;
        result_.items.resize(rows_.size());
    }

    Stocktake run(Progress& progress) && {
        gatherSharedTerms(list(), rows_, result_.assortment, result_.notices);
        if (evidence_.sales) {
            takeSales(progress);
        }
        if (progress.isCancelled()) {
            return {};
        }
        if (evidence_.forecast) {
            takeForecastFile();
        }
        takeLikenesses();
        takeOpenOrders();
        LineBuilder builder(result_.list, rows_, result_.assortment, result_.items, result_.rowOfLine);
        for (std::size_t item = 0; item < items_.size(); ++item) {
            builder.add({items_[item], std::move(demands_[item]), std::move(open_[item]), longOut_.contains(item)},
                        evidence_.needsStock);
        }
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (const auto change = evidence_.lastPriceChanges.find(list().name(row));
                change != evidence_.lastPriceChanges.end()) {
                result_.items[row].lastPriceChange = change->second;
            }
        }
        noticeDefaults(result_.assortment, result_.notices);
        noticeLackOfDemand();
        return std::move(result_);
    }

private:
    [[nodiscard]] const StockList& list() const { return result_.list; }

    [[nodiscard]] bool hasNoneOnHand(std::size_t item) const {
        return std::ranges::all_of(items_[item], [&](std::size_t row) {
            return rows_[row].line.item.stockOnHand && freeStock(rows_[row].line.item) <= 0;
        });
    }

    void noticeUnmatched(const std::string& what, std::vector<std::string> names,
                         std::span<const std::optional<std::size_t>> matches) {
        for (const std::optional<std::size_t> match : matches) {
            if (match) {
                names[*match].clear();
            }
        }
        std::erase(names, "");
        noticeNames(what, names, result_.notices);
    }

    void takeSales(Progress& progress) {
        ShopSales& sales = evidence_.sales.value().sales;
        std::vector<std::optional<std::size_t>> matches = matchItems(list(), items_, ItemFinder(sales));
        if (sales.items.size() == 1 && sales.items.front().name.empty() && items_.size() == 1) {
            matches.front() = 0;
        }
        std::vector<std::string> names;
        std::ranges::transform(sales.items, std::back_inserter(names), &ItemSales::name);
        noticeUnmatched(say("sold, but not in the list"), std::move(names), matches);
        for (std::size_t item = 0; item < items_.size(); ++item) {
            if (matches[item]) {
                takeStockIntoHistory(item, sales.items[*matches[item]], sales.grid.days);
            }
        }
        result_.forecast = std::make_shared<const ShopForecast>(std::move(evidence_.sales.value()), progress);
        for (std::size_t item = 0; item < items_.size() && !progress.isCancelled(); ++item) {
            for (const std::size_t row : items_[item]) {
                result_.items[row].history = matches[item];
            }
            if (matches[item]) {
                const ItemForecast& forecast = result_.forecast->items[*matches[item]];
                demands_[item] = forecast.demand;
                const std::size_t row = items_[item].front();
                const ItemSales& sales = result_.forecast->history.sales.items[*matches[item]];
                const Item& now = rows_[row].line.item;
                const auto earlier = evidence_.earlierPrices.find(list().name(row));
                demands_[item]->scale(
                    earlier != evidence_.earlierPrices.end() && now.currentPrice > 0
                        ? priceFactorOf(with(now, Parameter::CurrentPrice, earlier->second), sales, forecast) *
                              responseTo(*now.currentPrice / earlier->second, now, forecast)
                        : priceFactorOf(now, sales, forecast));
            }
        }
    }

    /// An improbable run of zeros up to an empty shelf was time out of stock.
    void takeStockIntoHistory(std::size_t item, ItemSales& sales, double periodDays) {
        if (const std::string_view category = list().text(items_[item].front(), Attribute::Category);
            !category.empty()) {
            sales.category = category;
        }
        if (const std::size_t zeros = hasNoneOnHand(item) ? improbableZerosOf(sales) : 0; zeros > 0) {
            sales.isOutOfStock.resize(sales.units.size());
            std::fill_n(sales.isOutOfStock.rbegin(), zeros, true);
            result_.items[items_[item].front()].inferredStockouts = zeros;
            if (static_cast<double>(zeros) * periodDays >= 91) {
                longOut_.insert(item);
            }
        }
    }

    void takeForecastFile() {
        const ForecastFile& file = evidence_.forecast.value();
        const std::vector<std::optional<std::size_t>> matches = matchItems(list(), items_, ItemFinder(file.names));
        noticeUnmatched(say("forecast, but not in the list"), file.names, matches);
        for (std::size_t item = 0; item < items_.size(); ++item) {
            if (!matches[item]) {
                continue;
            }
            demands_[item] = file.demands[*matches[item]];
            demands_[item]->isWhole = rows_[items_[item].front()].line.isWhole;
            longOut_.erase(item);
            for (const std::size_t row : file.problems[*matches[item]].empty() ? ItemRowPlaces() : items_[item]) {
                rows_[row].problems.push_back({translatable("in the forecast, %1"), {file.problems[*matches[item]]}});
            }
        }
    }

    void takeLikenesses() {
        if (list().find(Attribute::SellsLike) == nullptr) {
            return;
        }
        std::vector<std::string> names;
        std::ranges::transform(items_, std::back_inserter(names),
                               [&](const ItemRowPlaces& rows) { return std::string(list().name(rows.front())); });
        const ItemFinder finder(names);
        const std::vector<std::optional<DemandAhead>> own = demands_;
        for (std::size_t item = 0; item < items_.size(); ++item) {
            const std::size_t row = items_[item].front();
            const std::string_view name = list().text(row, Attribute::SellsLike);
            if (const std::optional<std::size_t> other = finder.find(std::array{name})) {
                demands_[item] = own[*other].value_or(rows_[items_[*other].front()].line.demand);
                longOut_.erase(item);
                result_.items[row].remarks.push_back(
                    {translatable("it is taken to sell like %1"), {std::string(name)}});
            } else if (!name.empty()) {
                rows_[row].problems.push_back(
                    {translatable("it is said to sell like %1, which is not in the list"), {inQuotes(name)}});
            }
        }
    }

    void takeOpenOrders() {
        std::map<std::string, std::vector<Delivery>> byName;
        for (const OpenOrder& order : evidence_.openOrders) {
            byName[order.item].push_back({order.due.value_or(evidence_.today), order.quantity, order.due.has_value()});
        }
        // One file may call an item by its code on one line, and by its barcode on another.
        for (bool isAnyFound = true; isAnyFound && !byName.empty();) {
            std::vector<std::string> names;
            std::ranges::transform(byName, std::back_inserter(names), [](const auto& each) { return each.first; });
            const std::vector<std::optional<std::size_t>> matches = matchItems(list(), items_, ItemFinder(names));
            isAnyFound = false;
            for (std::size_t item = 0; item < items_.size(); ++item) {
                if (matches[item]) {
                    std::ranges::copy(byName.extract(names[*matches[item]]).mapped(), std::back_inserter(open_[item]));
                    isAnyFound = true;
                }
            }
            if (!isAnyFound) {
                noticeNames(say("on order, but not in the list"), names, result_.notices);
            }
        }
    }

    void noticeLackOfDemand() {
        std::vector<std::string> unknown;
        std::vector<std::string> longOut;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            if (result_.items[row].standing == Standing::LongOutOfStock) {
                longOut.emplace_back(list().name(row));
            } else if (result_.items[row].standing == Standing::Ordered &&
                       result_.lineOf(row)->demand.periods.empty()) {
                unknown.emplace_back(list().name(row));
            }
        }
        if (!unknown.empty() && !evidence_.sales && !evidence_.forecast &&
            unknown.size() ==
                static_cast<std::size_t>(std::ranges::count(result_.items, Standing::Ordered, &ListedItem::standing))) {
            result_.notices.push_back({say("the list does not say what its items sell, so it needs a sales export"),
                                       "give one with --sales FILE"});
        } else {
            noticeNames(say("nothing is known of the sales of these"), unknown, result_.notices);
        }
        noticeNames(say("out of stock for 13 weeks or more, and left to you"), longOut, result_.notices);
    }

    Evidence evidence_;
    std::vector<RowLine> rows_;
    std::vector<ItemRowPlaces> items_;
    // For each item.
    std::vector<std::optional<DemandAhead>> demands_;
    std::vector<std::vector<Delivery>> open_;
    std::set<std::size_t> longOut_;
    Stocktake result_;
};

} // namespace

Stocktake takeStock(StockList list, Evidence evidence, Progress& progress) {
    return Stocktaker(std::move(list), std::move(evidence)).run(progress);
}

} // namespace pricelot
