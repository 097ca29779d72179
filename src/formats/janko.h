/* The text of the puzzles at janko.at: keys and blocks between "begin" and "end", or the same
 * between "[setup]" and "[end]". */
#pragma once

#include "formats/reader.h"

extern const Reader JANKO_READER;
