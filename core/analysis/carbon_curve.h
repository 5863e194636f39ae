#include "core/studies/carbon_curve.h"
