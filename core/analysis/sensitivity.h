#include "core/studies/sensitivity.h"
