#include "core/items/catalogue/sheet_orders.h"
