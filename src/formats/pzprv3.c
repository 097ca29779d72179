#include "formats/pzprv3.h"

#include "formats/write.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"

#include <string.h>

/* The tokens of a block of rows, and the symbols that they stand for. */
typedef struct {
    const char *tokens;
    const char *symbols;
} Code;

/* Light Up has no open clue, so one is written as a plain wall. */
static const Code LIGHT_UP_CELLS = {".-01234#+-", ".#01234Rx?"};
static const Code LIGHT_UP_TICKS = {".-", ".."};
static const Code SLANT_VERTICES = {".01234-", ".01234?"};
static const Code SLANT_CELLS = {".12", ".\\/"};

/* Lines, or the parts of one between slashes. */
typedef struct {
    Lines lines;
    Slice line;
} Rows;

const Kind *pzpr_find_kind(Slice name, Error *error) {
    if (slice_is_one_of(name, "akari lightup bijutsukan"))
        return &ROOKS;
    if (slice_is(name, "gokigen"))
        return &SLANT;
    error_set(error, 0,
              "'%.*s' is another type of puzzle; of puzz.link's, Rookery plays akari and gokigen",
              QUOTED(name));
    return NULL;
}

bool pzpr_check_rules(Slice field, Error *error) {
    return !slice_starts(field, "v:") ||
           FAIL(error, "'%.*s' marks a variant with other rules, which Rookery does not know",
                QUOTED(field));
}

/* False at the end, and at the JSON blocks that may follow the grids. */
static bool next_row(Rows *rows, Slice *row) {
    do {
        if (rows->line.length == 0 && !lines_next(&rows->lines, &rows->line))
            return false;
        *row = slice_trim(slice_cut(&rows->line, '/'));
    } while (row->length == 0);
    return !slice_starts(*row, "info:") && !slice_starts(*row, "history:");
}

static bool has_more(Rows rows) {
    Slice row;
    return next_row(&rows, &row);
}

static bool read_header_row(Rows *rows, const char *what, Slice *row, Error *error) {
    return next_row(rows, row) ? pzpr_check_rules(*row, error)
                               : FAIL(error, "the file ends before its %s", what);
}

static bool read_side(Rows *rows, const char *what, int64_t *side, Error *error) {
    Slice row;
    return read_header_row(rows, what, &row, error) &&
           (slice_is_number(row, side) ||
            FAIL(error, "expected the %s, not '%.*s'", what, QUOTED(row)));
}

static bool read_header(Rows *rows, Game *game, Error *error) {
    Slice row;
    if (!read_header_row(rows, "header", &row, error) ||
        !read_header_row(rows, "type", &row, error))
        return false;
    const Kind *kind = pzpr_find_kind(row, error);
    int64_t width = 0;
    int64_t height = 0;
    return kind != NULL && read_side(rows, "height", &height, error) &&
           read_side(rows, "width", &width, error) &&
           reader_begin(game, kind, width, height, 0, error);
}

static bool read_block(Rows *rows, Code code, Grid *grid, Error *error) {
    for (int32_t done = 0; done < grid->height; done++) {
        Slice row;
        if (!next_row(rows, &row))
            return FAIL(error, "a grid ends after %d of its %d rows", done, grid->height);
        if (!pzpr_check_rules(row, error))
            return false;
        if (slice_count_symbols(row) != grid->width)
            return FAIL(error, "this row has %d symbols, not %d: '%.*s'", slice_count_symbols(row),
                        grid->width, QUOTED(row));
        for (int32_t column = 0; column < grid->width; column++) {
            const Slice token = slice_symbol(&row);
            const char *known = strchr(code.tokens, token.at[0]);
            if (known == NULL)
                return FAIL(error, "'%.*s' is none of the symbols %s", QUOTED(token), code.tokens);
            grid->at[done * grid->width + column] = code.symbols[known - code.tokens];
        }
    }
    return true;
}

static bool read_light_up(Rows *rows, Puzzle *puzzle, Error *error) {
    if (!read_block(rows, LIGHT_UP_CELLS, &puzzle->position, error))
        return false;
    for (int32_t cell = 0; cell < grid_area(&puzzle->board); cell++)
        if (symbol_is_wall(puzzle->position.at[cell]))
            puzzle->board.at[cell] = puzzle->position.at[cell];
    Grid ticks = grid_new(puzzle->board.width, puzzle->board.height);
    const bool read = !has_more(*rows) || read_block(rows, LIGHT_UP_TICKS, &ticks, error) ||
                      FAIL(error, "there are more rows than the height, %d", ticks.height);
    grid_free(&ticks);
    return read;
}

static bool read_slant(Rows *rows, Puzzle *puzzle, Error *error) {
    return read_block(rows, SLANT_VERTICES, &puzzle->board, error) &&
           (!has_more(*rows) || read_block(rows, SLANT_CELLS, &puzzle->position, error));
}

static bool read_rows(Rows *rows, Game *game, Error *error) {
    if (!read_header(rows, game, error))
        return false;
    if (!(game->puzzle.kind == &ROOKS ? read_light_up : read_slant)(rows, &game->puzzle, error))
        return false;
    Slice row;
    return !next_row(rows, &row) || FAIL(error, "'%.*s' follows the last grid", QUOTED(row));
}

static bool read_file(Slice text, Reading *reading, Game *game, Error *error) {
    if (slice_find(text, "info:") >= 0 || slice_find(text, "history:") >= 0)
        reading_warn(reading, "the file's info and history are left out");
    Rows rows = {.lines = lines_of(text)};
    return read_rows(&rows, game, error) || blame_line(error, rows.lines.number);
}

static bool recognise(Slice text) {
    Rows rows = {.lines = lines_of(text)};
    Slice row;
    if (!next_row(&rows, &row) || (slice_starts(row, "v:") && !next_row(&rows, &row)))
        return false;
    int64_t revision = 0;
    return slice_skip(&row, "pzprv3") &&
           (row.length == 0 || (slice_skip(&row, ".") && slice_is_number(row, &revision)));
}

static bool begins_file(Slice line) {
    return slice_starts(line, "pzprv3");
}

static const char *find_end(Slice text) {
    if (slice_starts(first_line(text), "v:") && !slice_has(first_line(text), '/'))
        slice_cut(&text, '\n');
    return end_before_next(text, begins_file);
}

const Reader PZPRV3_READER = {.recognise = recognise, .read = read_file, .find_end = find_end};

static void write_block(const Grid *grid, Code code, Text *out) {
    for (int32_t i = 0; i < grid_area(grid); i++)
        text_format(out, "%c %s", code.tokens[strchr(code.symbols, grid->at[i]) - code.symbols],
                    (i + 1) % grid->width == 0 ? "\n" : "");
}

bool pzprv3_write(const Puzzle *puzzle, const WriteOptions *options, Written *out, Error *error) {
    (void)options;
    const bool slant = puzzle->kind == &SLANT;
    if (!slant && puzzle->kind != &ROOKS)
        return FAIL(error, "pzprv3 files can hold rooks and slant, but not %s", puzzle->kind->name);
    text_format(&out->text, "pzprv3\n%s\n%d\n%d\n", slant ? "gokigen" : "lightup",
                puzzle->position.height, puzzle->position.width);
    if (slant)
        write_block(&puzzle->board, SLANT_VERTICES, &out->text);
    write_block(&puzzle->position, slant ? SLANT_CELLS : LIGHT_UP_CELLS, &out->text);
    describe_dropped(puzzle,
                     PART_CAPTIONS | PART_GOAL | PART_GIVENNESS | (slant ? 0U : PART_OPEN_CLUES),
                     &out->dropped);
    return true;
}
