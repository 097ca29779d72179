/* MiniZinc data (.dzn): `n`, and for dominoes `Stones` as a matrix of counts or a list. */
#pragma once

#include "formats/reader.h"

extern const Reader MINIZINC_READER;
