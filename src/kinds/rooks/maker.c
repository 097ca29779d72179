#include "kinds/rooks/rooks.h"

#include "solve/generate.h"

const Maker ROOKS_MAKER = {0};
