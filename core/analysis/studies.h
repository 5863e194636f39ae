#include "core/studies/studies.h"
