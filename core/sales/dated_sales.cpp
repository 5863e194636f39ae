#include "core/sales/dated_sales.h"

#include <QDate>

namespace pricelot {

Today Today::bySystem() { return {plusDays({}, QDate(1970, 1, 1).daysTo(QDate::currentDate()))}; }

} // namespace pricelot
