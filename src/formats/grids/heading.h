/* Tells the prose around puzzles from the rows of a grid, however faulty those are. */
#pragma once

#include "formats/slice.h"

/* Prose behind '#', ';', '%' or "//"; a line of '='; or the bracket of a list. */
bool is_comment(Slice line);
/* A comment, or a line that reads as a title. */
bool is_heading(Slice line);
/* Its words, without a comment's sign or a final colon. */
Slice heading_in(Slice line);
/* Without the separators that a spreadsheet leaves at its end. */
Slice without_empty_fields(Slice line);

static inline bool is_separator(char character) {
    return character == ',' || character == ';';
}
