/* A grid with no header but perhaps its size: packed, spaced out, saved from a spreadsheet, or as a
 * program's list of quoted rows. */
#pragma once

#include "formats/reader.h"

extern const Reader BARE_GRID_READER;
extern const Reader QUOTED_ROWS_READER;
