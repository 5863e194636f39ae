#include "core/demand/curve_fit.h"
#include "core/demand/fit.h"
