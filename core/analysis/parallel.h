#include "core/numeric/parallel.h"
