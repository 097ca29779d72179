#include "kinds/dominoes/stones.h"

#include "core/numbers.h"

int32_t stone_sort(Stone stone) {
    const int32_t low = smaller(stone.near, stone.far);
    return low * (2 * PIPS - 1 - low) / 2 + larger(stone.near, stone.far);
}

Stone stone_of_sort(int32_t sort) {
    int32_t low = 0;
    for (; sort >= PIPS - low; low++)
        sort -= PIPS - low;
    return (Stone){low, low + sort};
}

Name stone_name(Stone stone) {
    return name_format("%d-%d", stone.near, stone.far);
}

int32_t stones_total(const Puzzle *puzzle) {
    int32_t total = 0;
    for (int32_t sort = 0; sort < SORTS; sort++)
        total += puzzle->amounts[sort];
    return total;
}

/* The amounts after the origin belong to other keys. */
void stones_clear(Puzzle *puzzle) {
    memset(puzzle->amounts, 0, (AMOUNT_ORIGIN + 1) * sizeof(int32_t));
}

bool stones_add(Puzzle *puzzle, int64_t a, int64_t b, int64_t copies, Error *error) {
    if (a < 0 || a >= PIPS || b < 0 || b >= PIPS)
        return FAIL(error, "a stone's pips are past the limit: they run from 0 to %d", PIPS - 1);
    if (copies < 0)
        return FAIL(error, "the number of copies of a stone cannot be negative");
    if (copies > MOST_STONES - stones_total(puzzle))
        return FAIL(error, "there are too many stones: the limit is 2,000,000");
    puzzle->amounts[stone_sort((Stone){(int32_t)a, (int32_t)b})] += (int32_t)copies;
    return true;
}

void stones_give_set(Puzzle *puzzle, int32_t highest) {
    stones_clear(puzzle);
    for (int32_t sort = 0; sort < SORTS; sort++)
        puzzle->amounts[sort] = stone_of_sort(sort).far <= highest;
}

void stones_give_random(Puzzle *puzzle, int32_t count, Random *random) {
    stones_clear(puzzle);
    for (int32_t i = 0; i < count; i++)
        puzzle->amounts[random_below(random, SORTS)]++;
}

bool is_empty_board(const Puzzle *puzzle) {
    return (puzzle->amounts[AMOUNT_QUESTION] & ASKS_MODEL) == 0 && grid_is_empty(&puzzle->board);
}

bool has_board_model(const Puzzle *puzzle) {
    return grid_area(&puzzle->board) <= LARGEST_MODELLED_BOARD && !is_empty_board(puzzle);
}
