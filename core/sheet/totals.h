#include "core/items/catalogue/totals.h"
