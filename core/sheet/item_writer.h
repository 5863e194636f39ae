#include "core/items/item_writer.h"
#include "core/table/table.h"
