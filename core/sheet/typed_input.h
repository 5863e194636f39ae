#include "core/items/item_reader.h"
#include "core/items/typed_input.h"
