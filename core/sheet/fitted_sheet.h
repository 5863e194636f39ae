#include "core/demand/curve_fit.h"
#include "core/items/fitted/fitted_sheet.h"
#include "core/sales/sales_reader.h"
