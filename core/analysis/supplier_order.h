#include "core/plan/supplier_order.h"
