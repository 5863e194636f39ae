#include "core/items/catalogue/shared_values.h"
