#include "core/items/catalogue/sheet_plan.h"
