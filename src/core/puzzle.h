/* A puzzle of any kind, with the player's position in it. */
#pragma once

#include "core/goal.h"
#include "core/grid.h"

typedef struct Kind Kind;

enum { PUZZLE_AMOUNTS = 32, CAPTION_LENGTH = 512 };

typedef struct Puzzle {
    const Kind *kind;
    Grid board;     /* as designed: walls, clues and givens, on cells or on vertices */
    Grid position;  /* always on cells: the board's own, and the player's pieces and marks */
    uint8_t *notes; /* the player's, which no rule sees: see puzzle_note(). NULL until the first */
    Goal goal;
    int32_t amounts[PUZZLE_AMOUNTS]; /* the kind's own numbers: pieces to place, stones to lay */
    Difficulty difficulty;           /* as claimed by the file */
    char title[CAPTION_LENGTH];      /* these three hold clean UTF-8 (utf8_copy_clean) */
    char author[CAPTION_LENGTH];
    char source[CAPTION_LENGTH];
} Puzzle;

/* Refuses, naming the limit, a size in cells that the kind does not allow. */
bool puzzle_size_allowed(const Kind *kind, int64_t width, int64_t height, Error *error);
/* An empty board of an allowed size, with the kind's default goal and amounts. */
Puzzle puzzle_new(const Kind *kind, int32_t width, int32_t height);
Puzzle puzzle_copy(const Puzzle *puzzle);
/* A copy with a clear position. */
Puzzle puzzle_cleared(const Puzzle *puzzle);
/* The puzzle as it would be with this position. It borrows from both, and is not to be freed. */
Puzzle puzzle_with(const Puzzle *puzzle, const Grid *position);
/* Also safe on a zeroed Puzzle. */
void puzzle_free(Puzzle *puzzle);

/* Sets `goal`, `title`, `author`, `source`, `difficulty` or one of the kind's own keys. A kind's
 * key may reset the goal, so set `goal` after those; then call puzzle_validate(). */
bool puzzle_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error);
/* Do the board, the keys and the goal make sense together? (Not: is there a solution?) */
bool puzzle_validate(const Puzzle *puzzle, Error *error);

/* Takes back everything the player did. Call it after writing to `board`. */
void puzzle_clear_position(Puzzle *puzzle);
/* Has the player placed or marked anything? */
bool puzzle_has_progress(const Puzzle *puzzle);
/* What the player has noted on a cell: a byte whose meaning is the kind's, and 0 for nothing. */
static inline uint8_t puzzle_note(const Puzzle *puzzle, int32_t cell) {
    return puzzle->notes != NULL ? puzzle->notes[cell] : 0;
}
void puzzle_set_note(Puzzle *puzzle, int32_t cell, uint8_t note);
/* A wall or a given, which the player cannot change. A clue that is no wall can be covered. */
bool puzzle_cell_is_fixed(const Puzzle *puzzle, int32_t cell);
/* Where an index into `board` lies. */
Site puzzle_board_site(const Puzzle *puzzle, int32_t index);
/* The same for two puzzles that differ only in position, captions and claimed difficulty. It names
 * stored files, so it must never change. */
uint64_t puzzle_fingerprint(const Puzzle *puzzle);
