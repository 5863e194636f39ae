#include "core/studies/sweep.h"
