/* One self-contained HTML file for printing on A4 or Letter: the rules of each kind once, numbered
 * puzzles, and the answers at the back. */
#pragma once

#include "core/list.h"
#include "core/puzzle.h"

typedef struct {
    Puzzle puzzle; /* its position is clear */
    Grid answer;   /* zeroed if there is none to print */
} BookletEntry;

/* A zeroed Booklet is empty and ready for use. */
typedef struct {
    const char *title; /* lent; NULL for one made from the puzzles */
    LIST(BookletEntry) entries;
} Booklet;

/* Copies the puzzle without its position, and the answer, which may be NULL. */
void booklet_add(Booklet *booklet, const Puzzle *puzzle, const Grid *answer);
void booklet_write(const Booklet *booklet, Text *out);
void booklet_free(Booklet *booklet);
