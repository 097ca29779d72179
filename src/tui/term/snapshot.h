/* Reads back the picture that the canvases have drawn. */
#pragma once

#include "core/text.h"

/* Appends one row as UTF-8 with ANSI colours, and leaves the colours reset. */
void snapshot_row(int32_t y, int32_t width, Text *out);
