#pragma once

#include "core/table/record.h"

namespace pricelot::detail {

/// The place of a header that the user named. Throws if the file has none such.
std::size_t findHeader(const Record& header, std::string_view wanted);

/// The headers, as a list for a message.
std::string headersInWords(const Record& header);

} // namespace pricelot::detail
