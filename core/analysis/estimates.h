#include "core/studies/estimates.h"
