#include "core/table/detail/text.h"

#include <QString>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>
#include <vector>

namespace pricelot::detail {
namespace {

constexpr auto spaces = std::to_array<std::string_view>({" ", "\t", "\r", "\n", "\u00A0", "\u202F", "\u2009"});

bool isPlainAscii(char character) { return character > ' ' && character <= '~'; }

std::size_t trailingSpace(std::string_view text) {
    if (text.empty() || isPlainAscii(text.back())) {
        return 0;
    }
    const auto* space = std::ranges::find_if(spaces, [&](std::string_view each) { return text.ends_with(each); });
    return space == spaces.end() ? 0 : space->size();
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char character : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replace = diagonal + (character == b[j - 1] ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, replace}));
        }
    }
    return row.back();
}

/// "-5" or "-1,25e-3": a spreadsheet reads it as a number and runs nothing.
bool isNegativeNumber(std::string_view text) {
    const std::size_t exponent = text.find_first_not_of("0123456789.,", 1);
    if (text.size() < 2 || text[0] != '-' || !isDigit(text[1])) {
        return false;
    }
    if (exponent == std::string_view::npos) {
        return true;
    }
    std::string_view power = text.substr(exponent + 1);
    power.remove_prefix(power.starts_with('-') || power.starts_with('+') ? 1 : 0);
    return (text[exponent] == 'e' || text[exponent] == 'E') && !power.empty() && std::ranges::all_of(power, isDigit);
}

} // namespace

std::size_t leadingSpace(std::string_view text) {
    if (text.empty() || isPlainAscii(text.front())) {
        return 0;
    }
    const auto* space = std::ranges::find_if(spaces, [&](std::string_view each) { return text.starts_with(each); });
    return space == spaces.end() ? 0 : space->size();
}

std::string_view trimmed(std::string_view text) {
    while (const std::size_t length = leadingSpace(text)) {
        text.remove_prefix(length);
    }
    while (const std::size_t length = trailingSpace(text)) {
        text.remove_suffix(length);
    }
    return text;
}

std::string keyOf(std::string_view header) {
    QString key = QString::fromUtf8(header).normalized(QString::NormalizationForm_KC).toCaseFolded();
    key.removeIf([](QChar each) {
        return each.isSpace() || each.category() == QChar::Other_Format || QStringView(u"_-.'’").contains(each);
    });
    return key.toStdString();
}

std::string foldedName(std::string_view name) {
    return QString::fromUtf8(name).normalized(QString::NormalizationForm_C).simplified().toCaseFolded().toStdString();
}

bool isNearly(std::string_view key, std::string_view other) {
    constexpr std::size_t longestHeader = 60;
    const auto [shorter, longer] = std::minmax(key, other, [](auto a, auto b) { return a.size() < b.size(); });
    if (shorter.size() < 6 || longer.size() > longestHeader) {
        return false;
    }
    return longer.starts_with(shorter) || editDistance(key, other) <= 2;
}

std::string inQuotes(std::string_view text) {
    constexpr qsizetype longest = 60;
    QString shown = QString::fromUtf8(text.substr(0, 8 * longest));
    if (shown.size() > longest) {
        shown = shown.left(shown[longest].isLowSurrogate() ? longest - 1 : longest) + u'…';
    }
    std::ranges::replace_if(
        shown, [](QChar each) { return each.category() == QChar::Other_Control; }, u' ');
    return '"' + shown.toStdString() + '"';
}

bool needsApostrophe(std::string_view cell) {
    cell.remove_prefix(std::min(cell.find_first_not_of('\''), cell.size()));
    if (cell.starts_with('\t') || cell.starts_with('\r')) {
        return true;
    }
    cell = trimmed(cell);
    return !cell.empty() && std::string_view("=+-@").find(cell.front()) != std::string_view::npos &&
           !isNegativeNumber(cell);
}

} // namespace pricelot::detail
