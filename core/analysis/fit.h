#include "core/demand/fit.h"
