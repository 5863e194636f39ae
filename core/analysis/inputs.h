#include "core/studies/inputs.h"
