#include "core/table/record.h"
