#include "core/table/translation.h"
