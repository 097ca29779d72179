#include "kinds/slant/slant.h"

#include "solve/generate.h"

const Maker SLANT_MAKER = {0};
