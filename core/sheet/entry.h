#include "core/items/entry.h"
