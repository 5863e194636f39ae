#include "core/items/layout.h"
