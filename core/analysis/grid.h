#include "core/numeric/grid.h"
