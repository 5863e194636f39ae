#include "core/demand/fit.h"
#include "core/simulation/simulation.h"
