#include "core/plan/ordering.h"
