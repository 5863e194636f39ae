#include "core/table/notice.h"
