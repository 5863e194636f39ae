#include "core/table/numbers.h"
