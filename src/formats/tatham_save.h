/* Save files of Simon Tatham's Light Up and Slant. Their moves become the undo history. */
#pragma once

#include "formats/reader.h"

extern const Reader TATHAM_SAVE_READER;
