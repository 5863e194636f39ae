#pragma once

#include "core/table/detail/dates.h"
#include "core/table/notice.h"

#include <unordered_map>

namespace pricelot::detail {

/// The dates of a file, once all of them have been seen.
struct ResolvedDates {
    DateUnit unit = DateUnit::Number;
    std::vector<std::optional<std::int32_t>> days{}; ///< For each text; empty if it is no date, or of another kind.
    std::int32_t yearLength = 0; ///< Of dates that have no year, and so start again; 0 for all others.
    bool haveYears = false;
    std::vector<Notice> notices{};
};

/// Gathers the distinct texts of a date column, since what one means may depend on all the others.
class DateColumn {
public:
    struct Text {
        std::string date;
        std::string year;
        std::string month;
        std::size_t firstLine = 0;
        bool mayBeADate = false;
    };

    explicit DateColumn(std::optional<DateUnit> named) : named_(named) {}

    /// The place of the cell's date among `texts`.
    std::int32_t add(std::string_view cell, std::string_view year, std::string_view month, std::size_t line);

    [[nodiscard]] const std::vector<Text>& texts() const { return texts_; }
    /// By more than summer time would move a stamp that only stands for its day.
    [[nodiscard]] bool hasTimesOfDay() const { return hasTimesOfDay_; }

    /// Throws if the order of day, month and year is in doubt.
    [[nodiscard]] ResolvedDates resolve(std::optional<DateOrder> order) const;

private:
    std::optional<DateUnit> named_;
    std::vector<Text> texts_;
    std::unordered_map<std::string, std::int32_t> places_;
    std::string key_;
    std::string lastKey_; ///< Neighbouring rows mostly share a date.
    std::int32_t lastPlace_ = 0;
    std::optional<int> firstMinute_;
    bool hasTimesOfDay_ = false;
};

} // namespace pricelot::detail
