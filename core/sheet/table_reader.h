#include "core/table/table_reader.h"
