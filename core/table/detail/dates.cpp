#include "core/table/detail/dates.h"

#include "core/table/detail/glossary.h"
#include "core/table/detail/text.h"

#include <QDate>

#include <array>
#include <charconv>

namespace pricelot::detail {
namespace {

/// A run of digits, or a word that is the name of a month or stands for "week" or "quarter".
struct Token {
    enum class Kind { Number, Month, Week, Quarter };
    Kind kind = Kind::Number;
    int value = 0;
    std::size_t digits = 0;

    [[nodiscard]] bool isYear() const { return digits == 4; }
    [[nodiscard]] int year() const {
        if (digits > 2) {
            return value;
        }
        return value + (value < 70 ? 2000 : 1900);
    }
};

bool isLetter(char character) { return (character | 0x20) >= 'a' && (character | 0x20) <= 'z'; }

/// False for a word that has no place in a date.
bool addWord(std::string word, std::vector<Token>& tokens) {
    static constexpr auto fillers =
        std::to_array<std::string_view>({"st", "nd", "rd", "th", "of", "t", "fy", "m", "de", "del", "er"});
    std::ranges::transform(word, word.begin(), [](char each) { return static_cast<char>(each | 0x20); });
    if (const std::optional<int> month = monthNamed(word)) {
        tokens.push_back({Token::Kind::Month, *month});
    } else if (word == "w" || word == "wk" || word == "week" || word == "kw" || word == "cw" || word == "woche" ||
               word == "semana" || word == "semaine" || word == "sem") {
        tokens.push_back({Token::Kind::Week});
    } else if (word == "q" || word == "qtr" || word == "quarter") {
        tokens.push_back({Token::Kind::Quarter});
    } else {
        return weekdayNamed(word) || std::ranges::count(fillers, word) > 0;
    }
    return true;
}

std::vector<Token> tokensOf(std::string_view text) {
    std::string plain;
    if (std::ranges::any_of(text, [](char each) { return (each & 0x80) != 0; })) {
        text = plain = plainLetters(text);
    }
    std::vector<Token> tokens;
    while (!text.empty()) {
        const bool isNumber = isDigit(text.front());
        const std::string_view run(text.begin(), std::ranges::find_if_not(text, isNumber ? isDigit : isLetter));
        Token number{.digits = run.size()};
        if (run.empty()) {
            if (std::string_view("-/., '_").find(text.front()) == std::string_view::npos) {
                return {};
            }
        } else if (isNumber && std::from_chars(run.data(), run.data() + run.size(), number.value).ec == std::errc()) {
            tokens.push_back(number);
        } else if (!addWord(std::string(run), tokens)) {
            return {};
        }
        text.remove_prefix(std::max<std::size_t>(run.size(), 1));
    }
    return tokens;
}

/// The year or the month that stands in a cell of its own.
std::optional<Token> onlyTokenOf(std::string_view cell) {
    const std::vector<Token> tokens = tokensOf(cell);
    if (tokens.size() == 1) {
        return tokens.front();
    }
    return std::nullopt;
}

std::optional<DateReading> dayOf(int year, int month, int day) {
    const QDate date(year, month, day);
    if (!date.isValid() || year < 1900 || year > 2200) {
        return std::nullopt;
    }
    return DateReading{DateUnit::Day, static_cast<std::int32_t>(date.toJulianDay())};
}

/// The numbered day, week, month or quarter of a year; `month` is that of a day.
std::optional<DateReading> inYear(std::optional<int> written, DateUnit unit, int number, const DateContext& context,
                                  int month = 0) {
    if (const std::optional<Token> beside = onlyTokenOf(context.year); beside && !written) {
        written = beside->year();
    }
    const int year = written.value_or(context.standInYear);
    std::optional<DateReading> reading;
    if (unit == DateUnit::Day) {
        reading = dayOf(year, month, number);
    } else if (unit == DateUnit::Month) {
        reading = dayOf(year, number, 15);
    } else if (unit == DateUnit::Quarter && number <= 4) {
        reading = dayOf(year, 3 * number - 1, 15);
    } else if (unit == DateUnit::Week && !written && number < 10'000) {
        reading = {.day = 7 * number};
    } else if (unit == DateUnit::Week && number <= 53 && dayOf(year, 1, 1)) {
        reading = {.day = mondayOf(year, number), .weekYear = year};
    }
    if (reading) {
        reading->unit = unit;
        reading->hasYear = written.has_value();
    }
    return reading;
}

/// What the 03 in 2025-03 counts.
DateUnit unitBesideYear(const DateContext& context) {
    if (context.named == DateUnit::Week || context.named == DateUnit::Quarter) {
        return *context.named;
    }
    return DateUnit::Month;
}

std::optional<DateReading> fromNumber(int number, const DateContext& context) {
    if (const auto day = dayOf(number / 10000, number / 100 % 100, number % 100)) {
        return day;
    }
    if (dayOf(number / 100, 1, 1) && context.named != DateUnit::Day) {
        return inYear(number / 100, unitBesideYear(context), number % 100, context);
    }
    if (const std::optional<Token> month = onlyTokenOf(context.month)) {
        return inYear({}, DateUnit::Day, number, context, month->value);
    }
    // A spreadsheet that has lost a date's format shows the days since 30 December 1899.
    constexpr std::int32_t spreadsheetEpoch = 2415019;
    if (number > 25000 && number < 75000) {
        return DateReading{DateUnit::Day, spreadsheetEpoch + number};
    }
    if (number > 900'000'000) {
        return DateReading{DateUnit::Day, julianDayOf1970 + number / 86400};
    }
    const std::optional<Token> year = onlyTokenOf(context.year);
    if (year && context.named == DateUnit::Day) {
        std::optional<DateReading> reading = dayOf(year->year(), 1, 1);
        if (reading) {
            reading->day += number - 1;
        }
        return reading;
    }
    if (year && context.named) {
        return inYear({}, *context.named, number, context);
    }
    if (year && number < 100 && dayOf(year->year(), 1, 1)) {
        return DateReading{DateUnit::Number, 100 * year->year() + number};
    }
    return DateReading{DateUnit::Number, number, false};
}

std::optional<DateReading> fromNumbers(const std::vector<Token>& parts, const DateContext& context) {
    const Token& first = parts.front();
    const Token& last = parts.back();
    if (parts.size() == 1 || (parts.size() == 2 && first.digits == 5)) {
        return fromNumber(first.value, context);
    }
    if (parts.size() == 2 && last.isYear()) {
        return inYear(last.value, unitBesideYear(context), first.value, context);
    }
    if (first.isYear() || (context.order == DateOrder::YearFirst && first.digits == 2)) {
        if (parts.size() == 2) {
            return inYear(first.year(), unitBesideYear(context), last.value, context);
        }
        if (last.digits <= 2) {
            return dayOf(first.year(), parts[1].value, last.value);
        }
    }
    if (context.order == DateOrder::YearFirst) {
        return std::nullopt;
    }
    const std::size_t day = context.order == DateOrder::DayFirst ? 0 : 1;
    if (parts.size() == 3) {
        return dayOf(last.year(), parts[1 - day].value, parts[day].value);
    }
    return inYear({}, DateUnit::Day, parts[day].value, context, parts[1 - day].value);
}

std::optional<DateReading> fromMonthName(int month, const std::vector<Token>& numbers, const DateContext& context) {
    if (numbers.empty()) {
        return inYear({}, DateUnit::Month, month, context);
    }
    const Token& first = numbers.front();
    const bool startsWithYear =
        first.digits > 2 || first.value > 31 || (context.order == DateOrder::YearFirst && first.digits == 2);
    if (numbers.size() == 1) {
        if (startsWithYear) {
            return inYear(first.year(), DateUnit::Month, month, context);
        }
        return inYear({}, DateUnit::Day, first.value, context, month);
    }
    if (startsWithYear && !numbers[1].isYear()) {
        return dayOf(first.year(), month, numbers[1].value);
    }
    return dayOf(numbers[1].year(), month, first.value);
}

} // namespace

std::optional<DateReading> parseDate(std::string_view cell, const DateContext& context) {
    std::vector<Token> parts = tokensOf(withoutTime(trimmed(cell)));
    if (parts.empty() || parts.size() > 3 || trimmed(cell).starts_with('-')) {
        return std::nullopt;
    }
    const auto isWord = [](const Token& token) { return token.kind != Token::Kind::Number; };
    const auto found = std::ranges::find_if(parts, isWord);
    if (found == parts.end()) {
        return fromNumbers(parts, context);
    }
    const Token word = *found;
    const bool followsNumber = found != parts.begin();
    parts.erase(found);
    if (std::ranges::any_of(parts, isWord)) {
        return std::nullopt;
    }
    if (word.kind == Token::Kind::Month) {
        return fromMonthName(word.value, parts, context);
    }
    const DateUnit unit = word.kind == Token::Kind::Week ? DateUnit::Week : DateUnit::Quarter;
    if (parts.size() < 2) {
        if (parts.empty()) {
            return std::nullopt;
        }
        return inYear({}, unit, parts[0].value, context);
    }
    const std::size_t year = parts[0].isYear() || (followsNumber && parts[0].digits == 2 && !parts[1].isYear()) ? 0 : 1;
    return inYear(parts[year].year(), unit, parts[1 - year].value, context);
}

std::string_view withoutTime(std::string_view cell) {
    if (const std::size_t colon = cell.find(':'); colon != std::string_view::npos) {
        return cell.substr(0, cell.find_last_of(" T", colon));
    }
    // 20250303T1015, 20250303101500, and Unix time in milliseconds.
    const auto digits = std::ranges::find_if_not(cell, isDigit) - cell.begin();
    if (digits == 12 || digits == 14 || (digits == 8 && cell.size() > 8)) {
        return cell.substr(0, 8);
    }
    if (digits == 13) {
        return cell.substr(0, 10);
    }
    return cell;
}

std::optional<int> minuteOfDay(std::string_view cell) {
    const std::size_t colon = cell.find(':');
    if (colon == std::string_view::npos || colon == 0) {
        return std::nullopt;
    }
    const auto twoDigits = [&](std::size_t start) {
        int value = 0;
        for (const char each : cell.substr(start, 2)) {
            value = isDigit(each) ? 10 * value + each - '0' : value;
        }
        return value;
    };
    return 60 * twoDigits(colon - std::min<std::size_t>(colon, 2)) + twoDigits(colon + 1);
}

bool mayBeADate(std::string_view cell) {
    using enum DateOrder;
    return std::ranges::any_of(std::array{DayFirst, MonthFirst, YearFirst},
                               [&](DateOrder order) { return parseDate(cell, {.order = order}).has_value(); }) ||
           parseDate(cell, {.named = DateUnit::Week});
}

bool isClearlyADate(std::string_view cell) {
    const std::vector<Token> parts = tokensOf(withoutTime(trimmed(cell)));
    if (parts.size() == 1) {
        return parts[0].digits == 8 && dayOf(parts[0].value / 10000, parts[0].value / 100 % 100, parts[0].value % 100);
    }
    const bool hasYearOrMonth = std::ranges::any_of(
        parts, [](const Token& token) { return token.isYear() || token.kind == Token::Kind::Month; });
    return (parts.size() == 3 || hasYearOrMonth) && !parseTypedNumber(cell, DecimalMark::Point) && mayBeADate(cell);
}

std::int32_t mondayOf(int year, int week) {
    // 4 January is always in the first ISO week, and Julian day 0 was a Monday.
    const auto fourth = static_cast<std::int32_t>(QDate(year, 1, 4).toJulianDay());
    return fourth - fourth % 7 + 7 * (week - 1);
}

std::optional<int> yearBeyondLimits(std::string_view cell) {
    const std::vector<Token> parts = tokensOf(withoutTime(trimmed(cell)));
    const auto year = std::ranges::find_if(parts, &Token::isYear);
    if (parts.size() > 1 && year != parts.end() && (year->value < 1900 || year->value > 2200)) {
        return year->value;
    }
    return std::nullopt;
}

} // namespace pricelot::detail
