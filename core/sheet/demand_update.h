#include "core/items/fitted/demand_update.h"
