/* Domino chains as ASP facts: `#const n=4.` and `stone((0,1),7).` */
#pragma once

#include "formats/reader.h"

extern const Reader ASP_READER;
