#include "core/items/value_list.h"
