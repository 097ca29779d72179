#include "kinds/dominoes/keys.h"

#include "core/numbers.h"
#include "kinds/dominoes/chain.h"
#include "kinds/dominoes/words.h"

#include <string.h>

const KindKey DOMINO_KEYS[DOMINO_KEY_COUNT] = {
    {"stones", "a list such as 0-1 1-1 2-4*3, where *3 gives three copies", KEY_PUZZLE},
    {"set", "0 to 6: one of each stone with up to that many pips", KEY_SHORTHAND},
    {"random", "how many stones to draw at random", KEY_RECIPE},
    {"chain", "the first cell, then stones and turns: a1 3r5 r 5d2 l 2l2", KEY_PROGRESS},
    {"marks", "cells that the chain must not use: c4 d4", KEY_PROGRESS},
};

static const char WAYS[] = {[RIGHT] = 'r', [DOWN] = 'd', [LEFT] = 'l', [UP] = 'u'};

static bool read_set(Puzzle *puzzle, const char *value, Error *error) {
    int64_t highest = 0;
    if (!parse_number(value, &highest) || highest >= PIPS)
        return FAIL(error, "the set must be a number from 0 to the limit of %d, not '%.40s'",
                    PIPS - 1, value);
    stones_give_set(puzzle, (int32_t)highest);
    puzzle->amounts[AMOUNT_ORIGIN] = ORIGIN_SET;
    return true;
}

static bool read_random(Puzzle *puzzle, const char *value, Error *error) {
    int64_t count = 0;
    if (!parse_number(value, &count) || count > MOST_STONES)
        return FAIL(error,
                    "random must be a number of stones, up to the limit of 2,000,000, not '%.40s'",
                    value);
    Random random = random_seeded(0, 0);
    stones_give_random(puzzle, (int32_t)count, &random);
    puzzle->amounts[AMOUNT_ORIGIN] = ORIGIN_RANDOM;
    return true;
}

/* NOWHERE if the letter is none of WAYS. */
static Direction way_of(char letter) {
    Direction way = RIGHT;
    while (way < NOWHERE && WAYS[way] != (letter | ('a' - 'A')))
        way++;
    return way;
}

static bool is_pips(char digit) {
    return digit >= '0' && digit < '0' + PIPS;
}

static bool read_cell(const Grid *position, const char **cursor, int32_t *cell, Error *error) {
    const char *word = *cursor;
    *cell = scan_cell_name(position, cursor);
    return (*cell != NO_CELL && at_word_end(*cursor)) ||
           FAIL(error, "'%s' is not a cell of this board", quote_word(word).text);
}

static bool require_free(const Grid *position, int32_t cell, Error *error) {
    return position->at[cell] == SYMBOL_EMPTY ||
           FAIL(error, "%s holds a stone or a mark already", site_name(position, cell).text);
}

static bool step_from(const Grid *position, int32_t from, Direction way, int32_t *to,
                      Error *error) {
    *to = grid_neighbour(position, from, way);
    return *to != NO_CELL ||
           FAIL(error, "the chain leaves the board at %s", site_name(position, from).text);
}

/* Lays the stone that `word` begins with from the cell `near`, and moves `end` to its far half. */
static bool read_stone(Grid *position, const char *word, int32_t near, int32_t *end, Error *error) {
    if (!is_pips(word[0]) || way_of(word[1]) == NOWHERE || !is_pips(word[2]) ||
        !at_word_end(&word[3]))
        return FAIL(error, "the chain needs a stone such as 3r5 at %s, not '%s'",
                    site_name(position, near).text, quote_word(word).text);
    int32_t far = NO_CELL;
    if (!step_from(position, near, way_of(word[1]), &far, error) ||
        !require_free(position, near, error) || !require_free(position, far, error))
        return false;
    put_half(position, *end, near, word[0] - '0');
    put_half(position, near, far, word[2] - '0');
    *end = far;
    return true;
}

static bool read_turn(const Grid *position, const char **cursor, int32_t end, int32_t *near,
                      Error *error) {
    const char *word = (*cursor)++;
    if (way_of(word[0]) == NOWHERE || !at_word_end(&word[1]))
        return FAIL(error, "the chain needs r, d, l or u after the stone at %s, not '%s'",
                    site_name(position, end).text, quote_word(word).text);
    return step_from(position, end, way_of(word[0]), near, error);
}

static bool read_chain(Grid *position, const char *cursor, Error *error) {
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (position->at[cell] != SYMBOL_MARK)
            position->at[cell] = SYMBOL_EMPTY;
    for (int32_t end = NO_CELL; find_word(&cursor); cursor += strlen("3r5")) {
        int32_t near = NO_CELL;
        if (end == NO_CELL ? !read_cell(position, &cursor, &near, error)
                           : !read_turn(position, &cursor, end, &near, error))
            return false;
        find_word(&cursor);
        if (!read_stone(position, cursor, near, &end, error))
            return false;
    }
    return true;
}

static bool read_marks(Grid *position, const char *cursor, Error *error) {
    grid_replace(position, SYMBOL_MARK, SYMBOL_EMPTY);
    while (find_word(&cursor)) {
        int32_t cell = NO_CELL;
        if (!read_cell(position, &cursor, &cell, error) || !require_free(position, cell, error))
            return false;
        position->at[cell] = SYMBOL_MARK;
    }
    return true;
}

bool dominoes_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error) {
    if (strcmp(key, "stones") == 0)
        return stones_read(puzzle, value, error);
    if (strcmp(key, "set") == 0)
        return read_set(puzzle, value, error);
    if (strcmp(key, "random") == 0)
        return read_random(puzzle, value, error);
    if (strcmp(key, "chain") == 0)
        return read_chain(&puzzle->position, value, error);
    return read_marks(&puzzle->position, value, error);
}

static void write_chain(const Grid *position, Text *out) {
    Chain chain = chain_read(position);
    if (chain.cells.count > 0)
        text_format(out, "%s ", site_name(position, chain.cells.at[0]).text);
    for (int32_t i = 0; i < chain.cells.count; i++) {
        const Half half = half_of(position->at[chain.cells.at[i]]);
        text_add_char(out, (char)('0' + half.pips));
        if (i % 2 == 0)
            text_add_char(out, WAYS[half.leads]);
        else if (i + 1 < chain.cells.count)
            text_add_bytes(out, (char[]){' ', WAYS[half.leads], ' '}, 3);
    }
    chain_free(&chain);
}

static void write_marks(const Grid *position, Text *out) {
    const char *gap = "";
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (position->at[cell] == SYMBOL_MARK) {
            text_format(out, "%s%s", gap, site_name(position, cell).text);
            gap = " ";
        }
    }
}

void dominoes_get_key(const Puzzle *puzzle, const char *key, Text *value) {
    if (strcmp(key, "stones") == 0)
        stones_write(puzzle, value);
    else if (strcmp(key, "chain") == 0)
        write_chain(&puzzle->position, value);
    else if (strcmp(key, "marks") == 0)
        write_marks(&puzzle->position, value);
}
