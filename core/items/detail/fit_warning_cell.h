#pragma once

#include "core/demand/fit_result.h"
#include "core/model/phrase.h"

// A sheet's `fit_warning`, whose wording is part of the file format, as that of `status` is.
namespace pricelot::detail {

std::string fitWarningCell(const std::vector<FitWarning>& warnings);
/// One phrase for each warning. What a user has typed there stays as it is.
std::vector<Phrase> fitDoubtsIn(std::string_view cell);

} // namespace pricelot::detail
