#include "kinds/rooks/rooks.h"

#include "solve/hint.h"

const Teacher ROOKS_TEACHER = {0};
