/* Essence Prime parameters (.param): a rooks board, the single integer of M-Queens, or n queens
 * with given or blocked cells. */
#pragma once

#include "formats/reader.h"

extern const Reader ESSENCE_READER;
