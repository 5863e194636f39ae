#include "core/studies/cost_curves.h"
