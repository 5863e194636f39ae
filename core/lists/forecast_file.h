#pragma once

#include "core/forecast/demand_ahead.h"
#include "core/table/file_options.h"
#include "core/table/notice.h"

class QIODevice;

namespace pricelot {

/// A forecast that was made elsewhere. Its periods are independent, and the last repeats.
struct ForecastFile {
    std::vector<std::string> names{};
    std::vector<DemandAhead> demands{};
    std::vector<std::string> problems{}; ///< Why an item's forecast cannot be used; empty if it can.
    std::vector<Notice> notices{};
};

/// The columns are item, date, forecast and, if it is not Poisson's, forecast_sd. Throws `SheetError`.
ForecastFile readForecastFile(QIODevice& device, const FileOptions& options, std::optional<DateOrder> dateOrder);

} // namespace pricelot
