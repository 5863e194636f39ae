#pragma once

#include "core/forecast/shop_sales.h"

#include <span>

namespace pricelot::detail::forecasting {

/// A bucket of another year, and how much of it stands for the same time of year.
struct Counterpart {
    std::size_t bucket = 0;
    float weight = 0;
};

/// The periods in which the forecast is made, past and coming: weeks for daily sales, and otherwise the history's own.
class Timeline {
public:
    Timeline(const ShopSales& sales, Day until);

    [[nodiscard]] const PeriodGrid& grid() const { return grid_; }
    [[nodiscard]] std::size_t past() const { return past_; }
    [[nodiscard]] std::size_t size() const { return lengths_.size(); }
    /// The bucket of one of the history's periods.
    [[nodiscard]] std::size_t bucketOf(std::size_t period) const { return (period + daysBefore_) / periodsInBucket_; }
    [[nodiscard]] std::size_t periodsInBucket() const { return periodsInBucket_; }
    /// As a share of the mean length.
    [[nodiscard]] float lengthOf(std::size_t bucket) const { return lengths_[bucket]; }
    /// The whole number of buckets, at least 1, that is nearest to so many days.
    [[nodiscard]] std::size_t bucketsIn(double days) const;
    [[nodiscard]] std::size_t year() const { return bucketsIn(meanYearDays); }
    /// The buckets whose sum past forecasts are judged on: about a month, and at least two.
    [[nodiscard]] std::size_t span() const { return std::max<std::size_t>(bucketsIn(28), 2); }
    /// What is left of a weight after one bucket.
    [[nodiscard]] float discount(double halfLifeDays) const;
    /// The same for a half-life that suits weeks. Longer buckets get a longer one, as they have fewer figures in it.
    [[nodiscard]] float scaledDiscount(double halfLifeDays) const;

    /// Where the same time of year falls in the other years of the history. Around Easter, that moves with it.
    [[nodiscard]] std::span<const Counterpart> otherYears(std::size_t bucket) const { return counterparts_[bucket]; }

private:
    void addCounterparts(std::size_t bucket, int years);

    PeriodGrid grid_;
    std::size_t periodsInBucket_ = 1;
    std::size_t daysBefore_ = 0;
    std::size_t past_ = 0;
    std::vector<float> lengths_;
    std::vector<std::vector<Counterpart>> counterparts_;
};

Day easterOf(int year);

} // namespace pricelot::detail::forecasting
