/* Links to puzz.link, pzv.jp and their forerunners. The board is in the link itself. */
#pragma once

#include "formats/reader.h"

/* Not just any address, but one with a query in the shape of a puzzle. */
bool link_holds_puzzle(Slice link);
