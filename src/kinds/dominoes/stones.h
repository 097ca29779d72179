/* The stones that a puzzle gives. They live in Puzzle.amounts, one number for each sort. */
#pragma once

#include "core/puzzle.h"
#include "core/random.h"

enum { PIPS = 7, NO_PIPS = -1, SORTS = 28, MOST_STONES = 2000000 };

/* The amounts past the sorts say where the stones came from, which steers the generator. */
enum { AMOUNT_ORIGIN = SORTS, AMOUNT_QUESTION };
typedef enum { ORIGIN_LIST, ORIGIN_SET, ORIGIN_RANDOM } Origin;

/* Bits of AMOUNT_QUESTION, which is 0 but in the copies that a job makes for itself. */
enum {
    ASKS_NOTES = 1 << 0, /* a solution must agree with the notes */
    ASKS_MODEL = 1 << 1, /* an empty board is treated like any other */
};

enum { LARGEST_MODELLED_BOARD = 4096 }; /* cells */

/* As it is laid: `near` touches the chain, and `far` becomes its open end. */
typedef struct {
    int32_t near;
    int32_t far;
} Stone;

static inline Stone stone_reversed(Stone stone) {
    return (Stone){stone.far, stone.near};
}

/* With the fewer pips near, as the tray shows it. */
static inline Stone stone_upright(Stone stone) {
    return stone.near > stone.far ? stone_reversed(stone) : stone;
}

/* Sorts are numbered 0-0, 0-1 ... 0-6, 1-1 ... 6-6, whichever way round the stone is. */
int32_t stone_sort(Stone stone);
/* Upright. */
Stone stone_of_sort(int32_t sort);
/* "2-5". */
Name stone_name(Stone stone);

int32_t stones_total(const Puzzle *puzzle);
/* A new puzzle has stones already, so a reader begins with this. */
void stones_clear(Puzzle *puzzle);
/* Adds copies of the stone a-b. Refuses pips outside 0 to 6, and stones past the limit. */
bool stones_add(Puzzle *puzzle, int64_t a, int64_t b, int64_t copies, Error *error);
/* These two replace the stones. */
void stones_give_set(Puzzle *puzzle, int32_t highest);
void stones_give_random(Puzzle *puzzle, int32_t count, Random *random);

/* Without walls and printed pips, a solution is its pips alone. With any, its route counts too. */
bool is_empty_board(const Puzzle *puzzle);
/* Then stones lie anywhere, as in board/pieces.h. Otherwise they are one chain, as in chain.h. */
bool has_board_model(const Puzzle *puzzle);
