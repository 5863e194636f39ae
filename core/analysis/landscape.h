#include "core/studies/landscape.h"
