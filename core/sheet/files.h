#include "core/table/files.h"
