#include "core/studies/curves.h"
