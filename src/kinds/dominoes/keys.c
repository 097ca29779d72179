/* The keys of a dominoes file. The position is written as
 *
 *     chain: a1 3r5 r 5d2 l 2l2
 *     marks: c4 d4
 *
 * The chain begins on a1. In 3r5 the 5 lies to the right of the 3, and a lone letter is the way
 * from one stone to the next: right, down, left or up. On a board with walls or printed pips, a
 * cell in place of that letter begins another piece of chain. */
#include "core/numbers.h"
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/parts.h"
#include "solve/generate/walls.h"

#include <strings.h>

const KindKey DOMINO_KEYS[DOMINO_KEY_COUNT] = {
    {"stones", "a list such as 0-1 1-1 2-4*3, where *3 gives three copies", KEY_PUZZLE},
    {"set", "0 to 6: one of each stone with up to that many pips", KEY_SHORTHAND},
    {"random", "how many stones to draw at random", KEY_RECIPE},
    {"chain", "the first cell, then stones and turns: a1 3r5 r 5d2 l 2l2", KEY_PROGRESS},
    {"marks", "cells that the chain must not use: c4 d4", KEY_PROGRESS},
    DENSITY_KEY,
    SYMMETRY_KEY,
};

static const char WAYS[] = {[RIGHT] = 'r', [DOWN] = 'd', [LEFT] = 'l', [UP] = 'u'};

static bool at_word_end(const char *cursor) {
    return strchr(" ,\t\n\r", *cursor) != NULL; /* which also finds the NUL */
}

/* Moves to the start of the next word; false if there is none. */
static bool find_word(const char **cursor) {
    while (**cursor != '\0' && at_word_end(*cursor))
        ++*cursor;
    return **cursor != '\0';
}

static bool skip_char(const char **cursor, char wanted) {
    if (**cursor != wanted)
        return false;
    ++*cursor;
    return true;
}

/* As much of the word as an error should repeat. */
static Name quote_word(const char *word) {
    Name name = {{0}};
    for (size_t i = 0; i + 1 < sizeof name.text && !at_word_end(&word[i]); i++)
        name.text[i] = word[i];
    return name;
}

/* The stones stay as they were unless the whole list is sound. */
static bool read_stones(Puzzle *puzzle, const char *cursor, Error *error) {
    Puzzle read = *puzzle;
    stones_clear(&read);
    for (const bool none = strcasecmp(cursor, "none") == 0; !none && find_word(&cursor);) {
        const char *word = cursor;
        int64_t a = 0;
        int64_t b = 0;
        int64_t copies = 1;
        if (!scan_number(&cursor, &a) || !skip_char(&cursor, '-') || !scan_number(&cursor, &b) ||
            (skip_char(&cursor, '*') && !scan_number(&cursor, &copies)) || !at_word_end(cursor))
            return FAIL(error, "'%s' is not a stone; write one as 2-4, or three as 2-4*3",
                        quote_word(word).text);
        if (!stones_add(&read, a, b, copies, error))
            return false;
    }
    *puzzle = read;
    return true;
}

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
    while (way < NOWHERE && WAYS[way] != lower_case(letter))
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
    const char symbol = position->at[cell];
    return symbol == SYMBOL_EMPTY || symbol_is_clue(symbol) ||
           FAIL(error,
                symbol == SYMBOL_WALL ? "%s is a wall" : "%s holds a stone or a mark already",
                site_name(position, cell).text);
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

/* Reads stones and turns, up to the end of the value or the cell that begins another piece. */
static bool read_piece(Puzzle *puzzle, const char **cursor, Error *error) {
    Grid *position = &puzzle->position;
    const bool pieces = has_board_model(puzzle);
    int32_t first = NO_CELL;
    if (!read_cell(position, cursor, &first, error))
        return false;
    for (int32_t near = first, end = NO_CELL;;) {
        find_word(cursor);
        if (!read_stone(position, *cursor, near, &end, error))
            return false;
        *cursor += strlen("3r5");
        if (!find_word(cursor) || (pieces && !at_word_end(*cursor + 1)))
            break;
        if (!read_turn(position, cursor, end, &near, error))
            return false;
    }
    if (pieces && !cell_is_dark(position, first))
        reverse_chain(position, first);
    return true;
}

static bool read_chain(Puzzle *puzzle, const char *cursor, Error *error) {
    for (int32_t cell = 0; cell < grid_area(&puzzle->position); cell++)
        if (puzzle->position.at[cell] != SYMBOL_MARK)
            puzzle->position.at[cell] = puzzle->board.at[cell];
    while (find_word(&cursor))
        if (!read_piece(puzzle, &cursor, error))
            return false;
    return true;
}

static bool read_marks(Grid *position, const char *cursor, Error *error) {
    grid_replace(position, SYMBOL_MARK, SYMBOL_EMPTY);
    while (find_word(&cursor)) {
        int32_t cell = NO_CELL;
        if (!read_cell(position, &cursor, &cell, error) || !require_free(position, cell, error))
            return false;
        if (position->at[cell] != SYMBOL_EMPTY)
            return FAIL(error, "%s has printed pips, so it cannot stay empty",
                        site_name(position, cell).text);
        position->at[cell] = SYMBOL_MARK;
    }
    return true;
}

bool dominoes_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error) {
    if (strcmp(key, "stones") == 0)
        return read_stones(puzzle, value, error);
    if (strcmp(key, "set") == 0)
        return read_set(puzzle, value, error);
    if (strcmp(key, "random") == 0)
        return read_random(puzzle, value, error);
    if (strcmp(key, "chain") == 0)
        return read_chain(puzzle, value, error);
    if (strcmp(key, "marks") == 0)
        return read_marks(&puzzle->position, value, error);
    return walls_set_key(puzzle, key, value, error);
}

static void write_stones(const Puzzle *puzzle, Text *list) {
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

static void write_piece(const Grid *position, int32_t near, Text *out) {
    text_format(out, "%s ", site_name(position, near).text);
    for (int32_t far; near != NO_CELL && (far = next_half(position, near)) != NO_CELL;) {
        const Half first = half_of(position->at[near]);
        const Half second = half_of(position->at[far]);
        text_add(out, (char[]){(char)('0' + first.pips), WAYS[first.leads],
                               (char)('0' + second.pips), 0});
        near = next_half(position, far);
        if (near != NO_CELL)
            text_add(out, (char[]){' ', WAYS[second.leads], ' ', 0});
    }
}

/* The symbols of a history may be any, and so may lead round a loop; such a piece is left out. */
static bool begins_piece(const Grid *position, int32_t cell) {
    return next_half(position, cell) != NO_CELL && previous_half(position, cell) == NO_CELL &&
           next_half(position, last_half(position, cell)) == NO_CELL;
}

static void write_chain(const Grid *position, Text *out) {
    const char *gap = "";
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        if (begins_piece(position, cell)) {
            text_add(out, gap);
            write_piece(position, cell, out);
            gap = ", ";
        }
    }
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
        write_stones(puzzle, value);
    else if (strcmp(key, "chain") == 0)
        write_chain(&puzzle->position, value);
    else if (strcmp(key, "marks") == 0)
        write_marks(&puzzle->position, value);
    else if (strcmp(key, "density") == 0 || strcmp(key, "symmetry") == 0)
        walls_get_key(puzzle, key, value);
}
