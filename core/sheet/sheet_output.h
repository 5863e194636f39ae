#include "core/table/sheet_output.h"
