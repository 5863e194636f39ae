#include "core/table/row_writer.h"
#include "core/table/table.h"
