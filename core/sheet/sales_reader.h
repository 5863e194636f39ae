#include "core/demand/fit.h"
#include "core/sales/sales_reader.h"
