#include "core/sales/recognition.h"

#include "core/sales/detail/columns/headers.h"
#include "core/table/detail/text.h"

#include <algorithm>

namespace pricelot {
namespace {

bool namesInput(std::string_view header, Parameter input) {
    const ParameterInfo& info = describe(input);
    return std::ranges::any_of(
        std::array{info.column, info.label, info.symbol, info.spelledSymbol},
        [&](std::string_view name) { return !name.empty() && detail::keyOf(name) == detail::keyOf(header); });
}

bool listsDemand(const Record& header) {
    for (std::size_t i = 0; i < header.size(); ++i) {
        for (const Parameter input : {Parameter::BaseDemand, Parameter::CurrentDemand, Parameter::OrderCost}) {
            if (namesInput(header[i], input)) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

bool isSalesHeader(std::string_view header) {
    // A title or a product's name may hold the same words, but is longer or has a figure in it.
    constexpr std::size_t longest = 40;
    if (header.size() > longest || header.find_first_of("0123456789") != std::string_view::npos) {
        return false;
    }
    const detail::Keywords words(header);
    return std::ranges::any_of(salesFields(),
                               [&](const SalesFieldInfo& field) { return rankOf(words, field.id).has_value(); });
}

SalesColumns guessSalesColumns(const Record& header) {
    SalesColumns columns;
    std::vector<bool> isTaken(header.size());
    for (const SalesFieldInfo& field : salesFields()) {
        std::map<int, std::vector<std::size_t>> byRank;
        for (std::size_t cell = 0; cell < header.size(); ++cell) {
            const detail::Keywords words(header[cell]);
            std::optional<int> rank = rankOf(words, field.id);
            if (field.id == SalesField::Units && words.has("=sales")) {
                rank = std::numeric_limits<int>::max();
            }
            if (rank && !isTaken[cell]) {
                byRank[*rank].push_back(cell);
            }
        }
        if (!byRank.empty() && byRank.begin()->second.size() == 1) {
            const std::size_t cell = byRank.begin()->second.front();
            columns[field.id] = header[cell];
            isTaken[cell] = true;
        }
    }
    return columns;
}

bool isSalesHistory(const Record& header) {
    bool hasDate = false;
    for (std::size_t i = 0; i < header.size(); ++i) {
        hasDate = hasDate || rankOf(detail::Keywords(header[i]), SalesField::Date);
    }
    const SalesColumns columns = guessSalesColumns(header);
    const std::size_t figures =
        columns.count(SalesField::Price) + columns.count(SalesField::Units) + columns.count(SalesField::Revenue);
    return hasDate && figures >= 2 && !listsDemand(header);
}

bool isPeriodHeader(std::string_view header) {
    const std::string_view date = detail::dateInHeader(header);
    const bool hasLetter =
        std::ranges::any_of(date, [](char each) { return (each | 0x20) >= 'a' && (each | 0x20) <= 'z'; });
    return date.size() < 40 && (detail::isClearlyADate(date) || (hasLetter && detail::mayBeADate(date)));
}

bool hasDatesAcross(const Record& header) {
    std::size_t periods = 0;
    std::size_t dateColumns = 0;
    for (std::size_t i = 0; i < header.size(); ++i) {
        // A spreadsheet may have lost the format of its dates.
        const std::optional<detail::DateReading> counted = detail::parseDate(header[i], {});
        if (isPeriodHeader(header[i]) || (counted && counted->unit != detail::DateUnit::Number)) {
            ++periods;
        } else if (rankOf(detail::Keywords(header[i]), SalesField::Date) == 0) {
            ++dateColumns;
        }
    }
    return dateColumns == 0 && (periods > 2 || (periods > 0 && header.size() <= periods + 2));
}

bool isDatedSales(const Record& header) {
    if (isSalesHistory(header) || hasDatesAcross(header)) {
        return true;
    }
    const SalesColumns columns = guessSalesColumns(header);
    return columns.contains(SalesField::Date) && columns.contains(SalesField::Units) && !listsDemand(header);
}

} // namespace pricelot
