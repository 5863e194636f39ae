#include "core/table/sheet_error.h"
