/* A grid with no header but perhaps its size: packed, spaced out, or saved from a spreadsheet. */
#pragma once

#include "formats/reader.h"

extern const Reader BARE_GRID_READER;
