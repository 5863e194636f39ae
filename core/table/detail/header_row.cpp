#include "core/table/detail/header_row.h"

#include "core/table/detail/text.h"
#include "core/table/sheet_error.h"
#include "core/table/translation.h"

namespace pricelot::detail {

std::size_t findHeader(const Record& header, std::string_view wanted) {
    for (const bool exactly : {true, false}) {
        for (std::size_t i = 0; i < header.size(); ++i) {
            if (exactly ? header[i] == wanted : keyOf(header[i]) == keyOf(wanted)) {
                return i;
            }
        }
    }
    throw SheetError(say("there is no column %1; the columns are %2", inQuotes(wanted), headersInWords(header)),
                     Remedy::Columns);
}

std::string headersInWords(const Record& header) {
    constexpr std::size_t mostListed = 30;
    std::vector<std::string> names;
    for (std::size_t i = 0; i < std::min(header.size(), mostListed); ++i) {
        names.push_back(inQuotes(header[i]));
    }
    if (header.size() > mostListed) {
        names.push_back(say("more"));
    }
    return sayList(names);
}

} // namespace pricelot::detail
