#include "core/demand/fit.h"
#include "core/items/catalogue/plan_report.h"
#include "core/sales/sales_reader.h"
#include "core/table/row_writer.h"
