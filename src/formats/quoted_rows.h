/* A grid as a program has it: a list of quoted rows, or of lists of quoted cells. */
#pragma once

#include "formats/reader.h"

extern const Reader QUOTED_ROWS_READER;
