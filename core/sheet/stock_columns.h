#include "core/demand/fit.h"
#include "core/items/stock_columns.h"
#include "core/sales/sales_reader.h"
