/* Warning of an export that does not have exactly one solution. */
#pragma once

#include "formats/write.h"

/* Appends a clause, unless the puzzle is unique and stays so in this format, or the format is not
 * one to publish in: "this puzzle has several solutions". Its effort is bounded. */
void describe_ambiguity(const Puzzle *puzzle, const Format *format, Control *control, Text *out);
