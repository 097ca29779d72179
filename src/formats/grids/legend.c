#include "formats/grids/legend.h"

#include "kinds/chess/pieces.h"
#include "kinds/crowded/crowded.h"
#include "kinds/queens/queens.h"
#include "kinds/rooks/rooks.h"
#include "solve/check.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

#define WALLS "#XxB5b"
#define LIGHTS "LlOo"
#define PIECES "QqKkNnRr" /* and B, which is more often a wall */

typedef struct {
    const Table *table;
    Puzzle *puzzle;
    Reading *reading;
    int32_t count[UCHAR_MAX + 1];
    char meaning[UCHAR_MAX + 1]; /* a symbol of the kind, or 0 if it has none */
    bool played[UCHAR_MAX + 1];  /* it belongs to the position, not to the board */
} Legend;

bool legend_knows(char field) {
    return is_written_blank(field) || is_digit(field) ||
           (field != 0 && strchr(WALLS "LoQRNK?", field) != NULL);
}

static char field_at(const Table *table, int32_t index) {
    const int32_t width = table->rows.at[0].length;
    return table->fields.bytes[table->rows.at[index / width].start + index % width];
}

static Legend legend_of(const Table *table) {
    Legend legend = {.table = table};
    for (int32_t row = 0; row < table->rows.count; row++)
        for (int32_t i = 0; i < table->rows.at[row].length; i++)
            legend.count[(uint8_t)table->fields.bytes[table->rows.at[row].start + i]]++;
    return legend;
}

static bool has(const Legend *legend, char field) {
    return legend->count[(uint8_t)field] > 0;
}

/* The commonest of these that the grid has, leaving one aside; 0 if it has none. */
static char commonest(const Legend *legend, const char *fields, char aside) {
    char best = 0;
    for (; *fields != '\0'; fields++)
        if (*fields != aside && legend->count[(uint8_t)*fields] > legend->count[(uint8_t)best])
            best = *fields;
    return best;
}

/* A grid has one blank symbol. An empty field needs none. */
static char find_blank(const Legend *legend) {
    const char usual = commonest(legend, ".-_", 0);
    if (usual != 0 || has(legend, EMPTY_FIELD))
        return usual;
    return (char)(has(legend, '*') ? '*' : has(legend, 'b') ? 'b' : 0);
}

/* The one sort of chess piece in the grid; NO_PIECE for none, and PIECE_COUNT for several. */
static Piece find_piece(const Legend *legend, const char *letters) {
    Piece found = NO_PIECE;
    for (; *letters != '\0'; letters++) {
        const Piece piece = piece_for_name((char[]){*letters, '\0'});
        if (has(legend, *letters) && piece != found)
            found = found == NO_PIECE ? piece : PIECE_COUNT;
    }
    return found;
}

const Kind *legend_guess_kind(const Table *table) {
    const Legend legend = legend_of(table);
    if (commonest(&legend, "QqKN", 0) != 0)
        return find_piece(&legend, PIECES "Bb") == PIECE_COUNT ? &CROWDED : &QUEENS;
    return commonest(&legend, WALLS LIGHTS, 0) != 0 ? &ROOKS : NULL;
}

static void define(Legend *legend, char field, char symbol, bool played) {
    legend->meaning[(uint8_t)field] = symbol;
    legend->played[(uint8_t)field] = played;
}

static void guess(Legend *legend, char field, char symbol, bool played, const char *name) {
    define(legend, field, symbol, played);
    if (has(legend, field))
        reading_warn(legend->reading, "'%c' is read as %s", field, name);
}

/* Returns the index of the first field that has no meaning, or -1. */
static int32_t apply(const Legend *legend) {
    Puzzle *puzzle = legend->puzzle;
    int32_t unknown = -1;
    for (int32_t i = grid_area(&puzzle->board) - 1; i >= 0; i--) {
        const uint8_t field = (uint8_t)field_at(legend->table, i);
        const bool on_board = legend->meaning[field] != 0 && !legend->played[field];
        puzzle->board.at[i] = (char)(on_board ? legend->meaning[field] : SYMBOL_EMPTY);
        unknown = legend->meaning[field] == 0 ? i : unknown;
    }
    puzzle_clear_position(puzzle);
    for (int32_t i = 0; i < grid_area(&puzzle->board); i++)
        if (legend->played[(uint8_t)field_at(legend->table, i)])
            puzzle->position.at[i] = legend->meaning[(uint8_t)field_at(legend->table, i)];
    return unknown;
}

static Standing standing_as_lights(Legend legend, char field) {
    define(&legend, field, SYMBOL_ROOK, true);
    apply(&legend);
    Report report = check_position(legend.puzzle);
    report_free(&report);
    return report.standing;
}

/* Walls placed at random seldom keep the rules that lights do, and hardly ever solve the puzzle. */
static void decide_wall_or_light(Legend *legend, char field, char blank) {
    if (!has(legend, field) || field == blank)
        return;
    const bool other_wall = commonest(legend, field == '*' ? WALLS : "#XxB5", field) != 0;
    const bool other_light = commonest(legend, LIGHTS "Rr", 0) != 0;
    if (field == 'B' && !other_wall)
        return;
    const Standing standing = other_light ? STANDING_BROKEN : standing_as_lights(*legend, field);
    const bool has_clue = commonest(legend, "1234", 0) != 0;
    if ((standing == STANDING_COMPLETE && has_clue) || (standing != STANDING_BROKEN && other_wall))
        guess(legend, field, SYMBOL_ROOK, true, "a light, since the rules bear that out");
    else if (!other_wall || field != '*')
        guess(legend, field, SYMBOL_WALL, false, "a wall");
}

static void define_rooks(Legend *legend, char blank) {
    for (const char *wall = WALLS; *wall != '\0'; wall++)
        if (*wall != blank)
            define(legend, *wall, SYMBOL_WALL, false);
    const char light = commonest(legend, LIGHTS, 0);
    if (light != 0)
        define(legend, light, SYMBOL_ROOK, true);
    if (has(legend, '#') && commonest(legend, LIGHTS "R", 0) != 0)
        guess(legend, 'x', SYMBOL_MARK, true, "a cell marked empty, since '#' is the wall");
    else if (has(legend, '#'))
        guess(legend, 'x', SYMBOL_WALL, false, "a wall, like '#'");
    for (const char *doubtful = "Bb*"; *doubtful != '\0'; doubtful++)
        decide_wall_or_light(legend, *doubtful, blank);
    if (light != 0 && standing_as_lights(*legend, light) == STANDING_BROKEN)
        guess(legend, light, SYMBOL_ROOK, true, "a light, although that breaks a rule");
}

static bool choose_piece(Legend *legend, Error *error) {
    const Piece piece = find_piece(legend, find_blank(legend) == 'b' ? PIECES "B" : PIECES "Bb");
    if (piece == NO_PIECE || piece == PIECE_QUEEN || piece == PIECE_COUNT)
        return true;
    reading_warn(legend->reading, "the piece is taken to be the %s", piece_singular(piece));
    return puzzle_set_key(legend->puzzle, "piece", piece_singular(piece), error);
}

static void define_queens(Legend *legend, char blank) {
    const bool lettered = find_piece(legend, PIECES "Bb") != NO_PIECE;
    const int32_t digits = legend->count['0'] + legend->count['1'];
    if (digits == grid_area(&legend->puzzle->board)) {
        define(legend, '0', SYMBOL_EMPTY, false);
        guess(legend, '1', 'Q', false, "a queen, and '0' as an empty cell");
    } else if (!lettered && blank != '*') {
        guess(legend, '*', 'Q', false, "a queen");
    }
}

static bool refuse_field(const Legend *legend, int32_t index, char blank, Error *error) {
    const Puzzle *puzzle = legend->puzzle;
    const char field = field_at(legend->table, index);
    const int32_t line = legend->table->rows.at[index / puzzle->board.width].line;
    if (is_written_blank(field))
        return FAIL_AT(error, line,
                       "'%c' stands beside the blank '%c', and could mean several things; write "
                       "each cell as '.' or one of %s",
                       field, blank != 0 ? blank : EMPTY_FIELD,
                       puzzle->kind->alphabet(puzzle).board);
    return FAIL_AT(error, line, "'%c' cannot stand in a grid of %s, which takes '.' and %s", field,
                   puzzle->kind->name, puzzle->kind->alphabet(puzzle).board);
}

bool legend_read(const Table *table, const Kind *kind, Reading *reading, Game *game, Error *error) {
    assert(table->rows.count > 0);
    const TableRow *first = &table->rows.at[0];
    const int32_t rim = kind->board_on_vertices;
    Legend legend = legend_of(table);
    legend.puzzle = &game->puzzle;
    legend.reading = reading;
    if (!kind_has_position_grid(kind))
        return FAIL_AT(error, first->line, "a bare grid cannot hold a puzzle of %s", kind->name);
    if (!reader_begin(game, kind, first->length - rim, table->rows.count - rim, first->line,
                      error) ||
        (kind == &QUEENS && !choose_piece(&legend, error)))
        return false;
    const Alphabet alphabet = kind->alphabet(&game->puzzle);
    for (char field = '!'; field != '~' + 1; field++)
        if (has(&legend, field) && !is_written_blank(field))
            define(&legend, field, alphabet_symbol((Slice){&field, 1}, alphabet.board), false);
    const char blank = find_blank(&legend);
    define(&legend, EMPTY_FIELD, SYMBOL_EMPTY, false);
    if (blank == 'b' && kind == &ROOKS)
        guess(&legend, blank, SYMBOL_EMPTY, false, "an empty cell, since nothing else is one");
    else if (blank != 'b')
        define(&legend, blank, SYMBOL_EMPTY, false);
    if (kind == &ROOKS)
        define_rooks(&legend, blank);
    if (kind == &QUEENS)
        define_queens(&legend, blank);
    const int32_t unknown = apply(&legend);
    if (unknown >= 0)
        return refuse_field(&legend, unknown, blank, error);
    if (kind != &CROWDED && rim == 0 && table->separator == 0 && blank == 0 &&
        grid_count(&game->puzzle.position, SYMBOL_EMPTY) == 0 &&
        grid_area(&game->puzzle.board) > legend.count['Q'])
        return FAIL_AT(
            error, first->line,
            "the grid has no empty cell; write those as '.', since spaces only separate");
    if (reading->assumed == NULL && kind == &CROWDED)
        reading_warn(reading,
                     "pieces of several sorts are read as crowded, with its usual numbers");
    return puzzle_validate(&game->puzzle, error) || blame_line(error, first->line);
}
