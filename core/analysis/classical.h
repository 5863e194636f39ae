#include "core/studies/classical.h"
