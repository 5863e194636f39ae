#include "core/items/item_reader.h"
#include "core/items/sheet_reading.h"
