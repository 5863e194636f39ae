#include "core/studies/what_if.h"
