#include "kinds/queens/queens.h"

#include "solve/hint.h"

const Teacher QUEENS_TEACHER = {0};
