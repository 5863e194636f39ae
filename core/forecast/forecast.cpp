#include "core/forecast/forecast.h"

#include "core/forecast/detail/outliers.h"
#include "core/forecast/detail/responses.h"
#include "core/forecast/detail/spread.h"
#include "core/forecast/detail/weekdays.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace pricelot {
namespace {

using namespace detail::forecasting;

/// The items of each category. Those without one are a category too.
std::vector<std::vector<std::size_t>> categoriesOf(const ShopSales& sales) {
    std::map<std::string_view, std::vector<std::size_t>> byName;
    for (std::size_t i = 0; i < sales.items.size(); ++i) {
        byName[sales.items[i].category].push_back(i);
    }
    std::vector<std::vector<std::size_t>> categories;
    categories.reserve(byName.size());
    for (auto& [name, items] : byName) {
        categories.push_back(std::move(items));
    }
    return categories;
}

class Forecaster {
public:
    Forecaster(const ShopSales& sales, Day until, Progress& progress)
        : sales_(sales), timeline_(sales, until), progress_(progress), categories_(categoriesOf(sales)),
          forecasts_(sales.items.size()), series_(sales.items.size()), blended_(sales.items.size()) {}

    std::vector<ItemForecast> run() {
        const WeekdayWeights shopWeek = shopWeekdaysOf(sales_);
        forEachItem(
            [&](std::size_t i) { forecasts_[i].demand.weekdays = weekdaysOf(sales_.items[i], sales_, shopWeek); });
        if (std::ranges::any_of(sales_.items, hasPricesOrPromotions)) {
            // Responses and seasons each show better once the other is taken out.
            estimateResponses();
            blend();
            estimateResponses();
        }
        blend();
        conclude();
        return progress_.isCancelled() ? std::vector<ItemForecast>() : std::move(forecasts_);
    }

private:
    template <typename Work> void forEachItem(Work work) {
        Progress unwatched;
        parallelFor(sales_.items.size(), unwatched, [&](std::size_t i) {
            if (!progress_.isCancelled()) {
                work(i);
            }
        });
    }

    [[nodiscard]] Series periodsOfItem(std::size_t i) const {
        return periodsOf(sales_.items[i], sales_, timeline_, forecasts_[i].demand.weekdays);
    }

    void estimateResponses() {
        std::vector<ResponseEvidence> evidence(forecasts_.size());
        forEachItem([&](std::size_t i) {
            if (hasPricesOrPromotions(sales_.items[i])) {
                Series periods = periodsOfItem(i);
                takeOutSeasonsAndPeaks(periods, i);
                evidence[i] = evidenceOf(periods, sales_.items[i], sales_.grid.days);
            }
        });
        const std::vector<SalesResponse> responses = pooledResponses(evidence, categories_);
        forEachItem([&](std::size_t i) { forecasts_[i].response = responses[i]; });
    }

    /// As far as they are known yet.
    void takeOutSeasonsAndPeaks(Series& periods, std::size_t i) const {
        for (std::size_t place = 0; place < periods.size() && !blended_[i].seasons.empty(); ++place) {
            const std::size_t bucket = timeline_.bucketOf(periods.first + place);
            periods.exposure[place] *= blended_[i].seasons[bucket - series_[i].first];
            for (const HugeOrder& huge : forecasts_[i].hugeOrders) {
                if (timeline_.grid().periodOf(huge.start) == static_cast<std::int64_t>(bucket)) {
                    periods.exposure[place] = 0;
                }
            }
        }
    }

    [[nodiscard]] std::vector<const Series*> membersOf(std::span<const std::size_t> items) const {
        std::vector<const Series*> members;
        std::ranges::transform(items, std::back_inserter(members), [&](std::size_t i) { return &series_[i]; });
        return members;
    }

    void prepareSeries(std::span<const Series* const> all) {
        forEachItem([&](std::size_t i) {
            const ItemSales& item = sales_.items[i];
            Series periods = periodsOfItem(i);
            if (hasPricesOrPromotions(item)) {
                allowForResponse(periods, item, forecasts_[i].response);
            }
            restoreLostDemand(periods, item, sales_.grid.days);
            series_[i] = inBuckets(std::move(periods), timeline_);
            allowForFirstWait(series_[i], item, timeline_);
        });
        const std::vector<float> shop = robustIndexOf(all, timeline_);
        std::vector<std::vector<float>> peaks(categories_.size(), shop);
        std::vector<std::size_t> categoryOf(series_.size());
        for (std::size_t category = 0; category < categories_.size() && categories_.size() > 1; ++category) {
            std::ranges::transform(robustIndexOf(membersOf(categories_[category]), timeline_), shop,
                                   peaks[category].begin(), std::ranges::max);
            for (const std::size_t i : categories_[category]) {
                categoryOf[i] = category;
            }
        }
        forEachItem([&](std::size_t i) {
            forecasts_[i].hugeOrders = cutHugeOrders(series_[i], peaks[categoryOf[i]], timeline_);
        });
    }

    void blend() {
        std::vector<std::size_t> everyItem(series_.size());
        std::iota(everyItem.begin(), everyItem.end(), 0);
        const std::vector<const Series*> all = membersOf(everyItem);
        prepareSeries(all);

        const GroupIndex shop = groupIndexOf(all, timeline_, nullptr);
        std::vector<GroupIndex> indexes(categories_.size());
        std::vector<const GroupIndex*> indexOf(series_.size(), &shop);
        for (std::size_t category = 0; category < categories_.size(); ++category) {
            const std::vector<std::size_t>& items = categories_[category];
            if (items.size() > 1 && !sales_.items[items.front()].category.empty() && categories_.size() > 1) {
                indexes[category] = groupIndexOf(membersOf(items), timeline_, &shop);
                for (const std::size_t i : items) {
                    indexOf[i] = &indexes[category];
                }
            }
        }
        const auto candidatesOf = [&](std::size_t i) { return Candidates(series_[i], shop, *indexOf[i], timeline_); };
        std::vector<TrackRecord> records(series_.size());
        forEachItem([&](std::size_t i) { records[i] = candidatesOf(i).trackRecord(); });
        const PerCandidate shopRecord = shopRecordOf(records);
        forEachItem([&](std::size_t i) { blended_[i] = candidatesOf(i).blend(records[i], shopRecord); });
    }

    void conclude() {
        removeBias(blended_);
        const Dispersion usual = usualDispersion(blended_);
        const auto edges = std::make_shared<std::vector<double>>();
        for (std::size_t bucket = timeline_.past(); bucket <= timeline_.size(); ++bucket) {
            edges->push_back(momentOf(timeline_.grid().startOf(static_cast<std::int64_t>(bucket))));
        }
        forEachItem([&](std::size_t i) {
            const ItemSales& item = sales_.items[i];
            const Blended blended = std::move(blended_[i]);
            ItemForecast& forecast = forecasts_[i];
            forecast.demand.edges = edges;
            forecast.demand.repeatsYear = edges->back() - edges->front() > meanYearDays + 1;
            forecast.demand.isWhole = std::ranges::none_of(
                item.units, [](float units) { return std::abs(units - std::round(units)) > 1e-3F; });
            setPeriods(forecast.demand, blended, usual, timeline_);
            forecast.price = item.regularPrice();
            forecast.knownDays = blended.knownBuckets * timeline_.grid().days;
            forecast.missDays = static_cast<double>(timeline_.span()) * timeline_.grid().days;
            if (blended.ofSpan.count > 3 && blended.ofSpan.sold > 0) {
                forecast.pastMiss = blended.ofSpan.absolute / blended.ofSpan.sold;
            }
            const auto coming = std::span(blended.seasons).subspan(series_[i].size());
            const auto soon = coming.first(std::min(coming.size(), timeline_.bucketsIn(28)));
            forecast.season = std::reduce(soon.begin(), soon.end(), 0.0) / static_cast<double>(soon.size());
        });
    }

    const ShopSales& sales_;
    Timeline timeline_;
    Progress& progress_;
    std::vector<std::vector<std::size_t>> categories_;
    std::vector<ItemForecast> forecasts_;
    std::vector<Series> series_;
    std::vector<Blended> blended_;
};

} // namespace

std::vector<ItemForecast> forecastShop(const ShopSales& sales, Day until, Progress& progress) {
    // The seasons of a third year ahead would be those of the second.
    return Forecaster(sales, std::clamp(until, plusDays(sales.end(), 62), plusDays(sales.end(), 731)), progress).run();
}

} // namespace pricelot
