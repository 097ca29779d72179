/* TYPE:SIZE[,key=value...], an empty board: "crowded:8,knights=21". */
#pragma once

#include "formats/reader.h"

/* On false nothing is left to free. */
bool spec_parse(const char *spec, Puzzle *puzzle, Error *error);
