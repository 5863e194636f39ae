#include "core/studies/service_costs.h"
