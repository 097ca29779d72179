/* The piece placement of Forsyth-Edwards Notation, for queens and crowded: "Q3/2Q1/4/4". */
#pragma once

#include "formats/reader.h"
#include "formats/write.h"

extern const Reader FEN_READER;

Writer fen_write;
