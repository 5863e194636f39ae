#include "core/items/item_reader.h"
