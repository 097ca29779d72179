#include "kinds/dominoes/stones.h"

#include "core/numbers.h"
#include "kinds/dominoes/words.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

/* The amounts after these belong to other keys. */
#define STONE_AMOUNTS_SIZE ((AMOUNT_ORIGIN + 1) * sizeof(int32_t))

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
    Name name;
    (void)snprintf(name.text, sizeof name.text, "%d-%d", stone.near, stone.far);
    return name;
}

int32_t stones_total(const Puzzle *puzzle) {
    int32_t total = 0;
    for (int32_t sort = 0; sort < SORTS; sort++)
        total += puzzle->amounts[sort];
    return total;
}

void stones_clear(Puzzle *puzzle) {
    memset(puzzle->amounts, 0, STONE_AMOUNTS_SIZE);
}

static bool add_within(Puzzle *puzzle, int64_t a, int64_t b, int64_t copies, int32_t room,
                       Error *error) {
    if (a < 0 || a >= PIPS || b < 0 || b >= PIPS)
        return FAIL(error, "a stone's pips are past the limit: they run from 0 to %d", PIPS - 1);
    if (copies < 0)
        return FAIL(error, "the number of copies of a stone cannot be negative");
    if (copies > room)
        return FAIL(error, "there are too many stones: the limit is 2,000,000");
    puzzle->amounts[stone_sort((Stone){(int32_t)a, (int32_t)b})] += (int32_t)copies;
    return true;
}

bool stones_add(Puzzle *puzzle, int64_t a, int64_t b, int64_t copies, Error *error) {
    return add_within(puzzle, a, b, copies, MOST_STONES - stones_total(puzzle), error);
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

static bool scan_stone(const char **cursor, int64_t *a, int64_t *b, int64_t *copies) {
    *copies = 1;
    return scan_number(cursor, a) && skip_char(cursor, '-') && scan_number(cursor, b) &&
           (!skip_char(cursor, '*') || scan_number(cursor, copies)) && at_word_end(*cursor);
}

static bool read_list(Puzzle *puzzle, const char *cursor, Error *error) {
    int32_t room = MOST_STONES;
    while (find_word(&cursor)) {
        const char *word = cursor;
        int64_t a = 0;
        int64_t b = 0;
        int64_t copies = 0;
        if (!scan_stone(&cursor, &a, &b, &copies))
            return FAIL(error, "'%s' is not a stone; write one as 2-4, or three as 2-4*3",
                        quote_word(word).text);
        if (!add_within(puzzle, a, b, copies, room, error))
            return false;
        room -= (int32_t)copies;
    }
    return true;
}

bool stones_read(Puzzle *puzzle, const char *list, Error *error) {
    Puzzle read = {0};
    if (strcasecmp(list, "none") != 0 && !read_list(&read, list, error))
        return false;
    memcpy(puzzle->amounts, read.amounts, STONE_AMOUNTS_SIZE);
    return true;
}

void stones_write(const Puzzle *puzzle, Text *list) {
    const char *gap = "";
    for (int32_t sort = 0; sort < SORTS; sort++) {
        if (puzzle->amounts[sort] == 0)
            continue;
        text_format(list, "%s%s", gap, stone_name(stone_of_sort(sort)).text);
        if (puzzle->amounts[sort] > 1)
            text_format(list, "*%d", puzzle->amounts[sort]);
        gap = " ";
    }
    if (stones_total(puzzle) == 0)
        text_add(list, "none");
}

bool is_empty_board(const Puzzle *puzzle) {
    return (puzzle->amounts[AMOUNT_QUESTION] & ASKS_MODEL) == 0 &&
           grid_count(&puzzle->board, SYMBOL_EMPTY) == grid_area(&puzzle->board);
}

bool has_board_model(const Puzzle *puzzle) {
    return grid_area(&puzzle->board) <= LARGEST_MODELLED_BOARD && !is_empty_board(puzzle);
}
