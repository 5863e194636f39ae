#include "core/table/detail/mark_votes.h"

#include "core/model/wording.h"
#include "core/table/detail/text.h"
#include "core/table/detail/written_quantity.h"
#include "core/table/translation.h"

#include <algorithm>

namespace pricelot::detail {

void MarkVotes::count(std::string_view cell, std::size_t line) {
    if (cell.find("．") != std::string_view::npos || cell.find("，") != std::string_view::npos) {
        count(withPlainDigits(cell), line);
        return;
    }
    if (std::ranges::none_of(cell, [](char each) { return each == '.' || each == ','; })) {
        return;
    }
    std::optional<double> withPoint = parseNumber(cell, DecimalMark::Point);
    std::optional<double> withComma = parseNumber(cell, DecimalMark::Comma);
    if (!withPoint && !withComma) {
        if (const std::optional<WrittenQuantity> written = quantityIn(cell)) {
            withPoint = parseNumber(written->number, DecimalMark::Point);
            withComma = parseNumber(written->number, DecimalMark::Comma);
        }
    }
    const bool hasComma = cell.find(',') != std::string_view::npos;
    const bool isDollarsOrPounds = trimmed(cell).starts_with('$') || trimmed(cell).starts_with("£");
    if (withPoint && (!withComma || (hasComma && isDollarsOrPounds))) {
        ++points_;
    } else if (withComma && !withPoint) {
        ++commas_;
    } else if (withPoint && withComma && withPoint != withComma && (doubt_.empty() || (hasComma && !doubtsComma_))) {
        doubt_ = say("%1 on line %2 is ambiguous: it may mean %3 or %4", inQuotes(cell), line, exactText(*withPoint),
                     exactText(*withComma));
        doubtsComma_ = hasComma;
    }
}

std::optional<DecimalMark> MarkVotes::winner() const {
    if (points_ + commas_ == 0) {
        return std::nullopt;
    }
    const bool commaWins = commas_ == points_ ? delimiter_ == ';' : commas_ > points_;
    if (commaWins) {
        return DecimalMark::Comma;
    }
    return DecimalMark::Point;
}

} // namespace pricelot::detail
