/* Essence Prime parameters (.param): a rooks board, or the single integer of M-Queens. */
#pragma once

#include "formats/reader.h"

extern const Reader ESSENCE_READER;
