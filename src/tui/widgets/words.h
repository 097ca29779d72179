/* Small phrases that several screens use. */
#pragma once

#include "core/puzzle.h"
#include "tui/look/look.h"

/* "4:07", or "1:04:07". */
Name duration_name(int64_t milliseconds);
/* Appends its kind, its size, and its difficulty if it has one. */
void add_puzzle_facts(const Look *look, const Puzzle *puzzle, Text *out);
/* Appends "5 stones": so many of what the goal counts. */
void add_pieces(const Puzzle *puzzle, int32_t count, Text *out);
/* Appends the word with a capital. */
void add_capitalised(const char *word, Text *out);
/* Appends a number in digits, with commas between the thousands. */
void add_grouped(const char *digits, Text *out);
