/* The one table of puzzle kinds. */
#pragma once

#include "core/kind.h"

extern const Kind *const KINDS[];
extern const int32_t KIND_COUNT;

/* By name or alias, in any case. On NULL the error lists the kinds there are. */
const Kind *kind_find(const char *name, Error *error);
