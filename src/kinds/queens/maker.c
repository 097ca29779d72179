#include "kinds/queens/queens.h"

#include "solve/generate.h"

const Maker QUEENS_MAKER = {0};
