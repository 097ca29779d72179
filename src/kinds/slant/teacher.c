#include "kinds/slant/slant.h"

#include "solve/hint.h"

const Teacher SLANT_TEACHER = {0};
