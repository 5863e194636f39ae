#include "core/sheet/detail/dates.h"

#include "core/sheet/detail/text.h"

#include <QDate>

#include <array>
#include <charconv>

namespace pricelot::detail {
namespace {

/// A run of digits, or a word that is the name of a month or stands for "week".
struct Token {
    enum class Kind { Number, Month, Week };
    Kind kind = Kind::Number;
    int value = 0;
    std::size_t digits = 0;

    [[nodiscard]] bool isYear() const { return digits == 4; }
    [[nodiscard]] int year() const { return digits > 2 ? value : value + (value < 70 ? 2000 : 1900); }
};

bool isLetter(char character) { return (character | 0x20) >= 'a' && (character | 0x20) <= 'z'; }

/// False for a word that has no place in a date.
bool addWord(std::string word, std::vector<Token>& tokens) {
    static constexpr auto months =
        std::to_array<std::string_view>({"january", "february", "march", "april", "may", "june", "july", "august",
                                         "september", "october", "november", "december"});
    static constexpr auto weekdays =
        std::to_array<std::string_view>({"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"});
    static constexpr auto fillers = std::to_array<std::string_view>({"st", "nd", "rd", "th", "of", "t"});
    std::ranges::transform(word, word.begin(), [](char each) { return static_cast<char>(each | 0x20); });
    const auto isShortFor = [&](std::string_view name) { return word.size() >= 3 && name.starts_with(word); };
    if (const auto* month = std::ranges::find_if(months, isShortFor); month != months.end()) {
        tokens.push_back({Token::Kind::Month, static_cast<int>(month - months.begin()) + 1});
    } else if (word == "w" || word == "wk" || word == "week" || word == "kw" || word == "cw") {
        tokens.push_back({Token::Kind::Week});
    } else {
        return std::ranges::any_of(weekdays, isShortFor) || std::ranges::count(fillers, word) > 0;
    }
    return true;
}

std::vector<Token> tokensOf(std::string_view text) {
    if (const std::size_t colon = text.find(':'); colon != std::string_view::npos) {
        text = text.substr(0, text.find_last_of(" T", colon));
    }
    std::vector<Token> tokens;
    tokens.reserve(4);
    while (!text.empty()) {
        const bool isNumber = isDigit(text.front());
        const std::string_view run(text.begin(), std::ranges::find_if_not(text, isNumber ? isDigit : isLetter));
        Token number{.digits = run.size()};
        if (isNumber && std::from_chars(run.data(), run.data() + run.size(), number.value).ec == std::errc()) {
            tokens.push_back(number);
        } else if (run.empty() ? std::string_view("-/., '").find(text.front()) == std::string_view::npos
                               : !addWord(std::string(run), tokens)) {
            return {};
        }
        text.remove_prefix(std::max<std::size_t>(run.size(), 1));
    }
    return tokens;
}

std::optional<std::int32_t> dayOf(int year, int month, int day) {
    const QDate date(year, month, day);
    return date.isValid() && year >= 1900 && year < 2200 ? std::optional(static_cast<std::int32_t>(date.toJulianDay()))
                                                         : std::nullopt;
}

std::optional<DateReading> certain(DateUnit unit, std::optional<std::int32_t> value) {
    return value ? std::optional(DateReading{unit, value, value}) : std::nullopt;
}

std::optional<DateReading> weekOf(int year, int week) {
    // 4 January is always in the first ISO week, and Julian day 0 was a Monday.
    const std::optional<std::int32_t> fourth = dayOf(year, 1, 4);
    return fourth && week >= 0 && week <= 53 ? certain(DateUnit::Week, *fourth - *fourth % 7 + 7 * (week - 1))
                                             : std::nullopt;
}

std::optional<DateReading> fromNumbers(const std::vector<Token>& parts) {
    if (parts.size() == 1) {
        return certain(DateUnit::Number, parts[0].value);
    }
    if (parts.size() == 2) {
        const bool yearFirst = parts[0].isYear();
        return certain(DateUnit::Month, dayOf(parts[yearFirst ? 0 : 1].value, parts[yearFirst ? 1 : 0].value, 1));
    }
    if (parts[0].isYear()) {
        return certain(DateUnit::Day, dayOf(parts[0].value, parts[1].value, parts[2].value));
    }
    const DateReading reading{DateUnit::Day, dayOf(parts[2].year(), parts[1].value, parts[0].value),
                              dayOf(parts[2].year(), parts[0].value, parts[1].value)};
    return reading.dayFirst || reading.monthFirst ? std::optional(reading) : std::nullopt;
}

} // namespace

std::optional<DateReading> parseDate(std::string_view cell) {
    std::vector<Token> parts = tokensOf(trimmed(cell));
    if (parts.empty() || parts.size() > 3 || trimmed(cell).starts_with('-')) {
        return std::nullopt;
    }
    const auto isWord = [](const Token& token) { return token.kind != Token::Kind::Number; };
    const auto found = std::ranges::find_if(parts, isWord);
    if (found == parts.end()) {
        return fromNumbers(parts);
    }
    const Token word = *found;
    parts.erase(found);
    if (parts.empty() || std::ranges::any_of(parts, isWord)) {
        return std::nullopt;
    }
    if (parts.size() == 1) {
        return word.kind == Token::Kind::Week
                   ? certain(DateUnit::Week, parts[0].digits <= 4 ? std::optional(7 * parts[0].value) : std::nullopt)
                   : certain(DateUnit::Month, dayOf(parts[0].year(), word.value, 1));
    }
    const int year = parts[parts[0].isYear() ? 0 : 1].year();
    const int other = parts[parts[0].isYear() ? 1 : 0].value;
    return word.kind == Token::Kind::Week ? weekOf(year, other)
                                          : certain(DateUnit::Day, dayOf(year, word.value, other));
}

std::optional<DateReading> interpretNumber(std::int32_t number, std::optional<Period> named, std::optional<int> year) {
    if (const auto day = dayOf(number / 10000, number / 100 % 100, number % 100)) {
        return certain(DateUnit::Day, day);
    }
    if (dayOf(number / 100, 1, 1)) {
        year = number / 100;
        number %= 100;
    }
    if (year && named != Period::Day) {
        return named == Period::Week ? weekOf(*year, number) : certain(DateUnit::Month, dayOf(*year, number, 1));
    }
    // A spreadsheet that has lost a date's format shows the days since 30 December 1899.
    constexpr std::int32_t spreadsheetEpoch = 2415019;
    const bool isSerial = number > 25000 && number < 75000;
    return isSerial ? certain(DateUnit::Day, spreadsheetEpoch + number) : certain(DateUnit::Number, number);
}

std::int64_t periodOf(std::int32_t day, Period period, std::int32_t weekStart) {
    if (period == Period::Month) {
        const QDate date = QDate::fromJulianDay(day);
        return std::int64_t{12} * date.year() + date.month();
    }
    return period == Period::Day ? day : (std::int64_t{day} + 7 - weekStart % 7) / 7;
}

} // namespace pricelot::detail
