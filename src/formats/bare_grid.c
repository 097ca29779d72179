#include "formats/bare_grid.h"

#include "formats/table.h"
#include "kinds/rooks/rooks.h"

#include <inttypes.h>
#include <string.h>

enum { SMALLEST_SUSPECT_GRID = 3, HIGHEST_CLUE = '4' };

/* From a first line "ROWS COLUMNS", "SIDE" or "WIDTHxHEIGHT". */
typedef struct {
    int64_t width;
    int64_t height;
    int32_t line; /* 0 if there is none */
} Size;

static bool is_written_wall(char field) {
    return field == SYMBOL_WALL || lower_case(field) == 'x' || lower_case(field) == 'b';
}

static bool is_separator(char character) {
    return character == ',' || character == ';';
}

static Slice without_empty_fields(Slice line) {
    while (line.length > 0 && is_separator(line.at[line.length - 1]))
        line = slice_trim(slice_before(line, line.length - 1));
    return line;
}

static bool is_foreign_letter(Slice symbol) {
    const char first = symbol.at[0];
    return (symbol.length > 1 || is_letter(first)) && !is_written_wall(first) &&
           strchr("QRNK", first) == NULL;
}

/* Two different letters that no grid uses, and more such letters than dots. */
static bool is_mostly_letters(Slice line) {
    Slice last_letter = {0};
    bool varied = false;
    int32_t lead = 0;
    while (line.length > 0) {
        const Slice symbol = slice_symbol(&line);
        if (is_foreign_letter(symbol)) {
            varied = varied || (last_letter.length > 0 && !slice_equal(symbol, last_letter));
            last_letter = symbol;
            lead++;
        }
        lead -= slice_is(symbol, ".");
    }
    return varied && lead > 0;
}

/* As "No. 5" has. A row with spaces in it has one between any two cells. */
static bool has_word_and_space(Slice line) {
    for (int32_t i = 1; i < line.length; i++)
        if (is_letter(line.at[i - 1]) && is_letter(line.at[i]) &&
            is_foreign_letter(slice_before(slice_after(line, i), 1)))
            return slice_has(line, ' ');
    return false;
}

Slice heading_in(Slice line) {
    if (!is_mostly_letters(line) && !has_word_and_space(line))
        return slice_before(line, 0);
    line = slice_unquote(without_empty_fields(line));
    while (slice_skip(&line, "#") || slice_skip(&line, ";") || slice_skip(&line, "//"))
        line = slice_trim(line);
    return line;
}

static bool parse_size(Slice line, Size *size) {
    line = without_empty_fields(line);
    Error unwanted;
    if (size_parse(line, &size->width, &size->height, &unwanted))
        return true;
    if (!slice_number(&line, &size->height))
        return false;
    if (is_separator(line.at[0]))
        line = slice_after(line, 1);
    return slice_is_number(slice_trim(line), &size->width);
}

static bool fits(const Size *size, const Table *table, int32_t rim) {
    return size->height == table->rows.count - rim && size->width == table->rows.at[0].length - rim;
}

/* Such as "3 4", "12" or "1,2,,": as long as the next row, and made of clues. */
static bool could_be_row(Lines lines) {
    Table table = {0};
    Error unwanted;
    bool could = table_read(lines, &table, &unwanted) && table.rows.count > 1 &&
                 table.rows.at[0].length == table.rows.at[1].length;
    for (int32_t i = 0; could && i < table.rows.at[0].length; i++)
        could = !is_digit(table.fields.bytes[i]) || table.fields.bytes[i] <= HIGHEST_CLUE;
    table_free(&table);
    return could;
}

/* A line that could be either is the size only if the rows below fit it. */
static bool read_table(Lines lines, Size *size, Table *table, Error *error) {
    Lines below = lines;
    Slice first;
    if (lines_next(&below, &first) && parse_size(first, size)) {
        const bool read = table_read(below, table, error);
        if ((read && (fits(size, table, 0) || fits(size, table, 1))) || !could_be_row(lines)) {
            size->line = below.number;
            return read;
        }
        table_free(table);
    }
    return table_read(lines, table, error);
}

static bool check_rows(const Table *table, Error *error) {
    const int32_t width = table->rows.at[0].length;
    for (int32_t i = 1; i < table->rows.count; i++)
        if (table->rows.at[i].length != width)
            return FAIL_AT(error, table->rows.at[i].line,
                           "this row has %d cell%s, but the first has %d", table->rows.at[i].length,
                           plural(table->rows.at[i].length), width);
    return true;
}

/* Blank lines mean nothing, unless they part the rows evenly into what look like several grids. */
static bool check_single(const Table *table, Error *error) {
    int32_t height = 1;
    while (height < table->rows.count && !table->rows.at[height].after_gap)
        height++;
    if (height < SMALLEST_SUSPECT_GRID || height == table->rows.count ||
        table->rows.count % height != 0)
        return true;
    for (int32_t i = 1; i < table->rows.count; i++)
        if (table->rows.at[i].after_gap != (i % height == 0))
            return true;
    return FAIL_AT(error, table->rows.at[height].line,
                   "a second grid seems to begin here; give each its own file, or remove the blank "
                   "line if they are one");
}

static bool choose_kind(const Table *table, const Kind **kind, Error *error) {
    for (size_t i = 0; *kind == NULL && i < table->fields.length; i++)
        if (is_written_wall(table->fields.bytes[i]))
            *kind = &ROOKS;
    const int32_t line = table->rows.at[0].line;
    if (*kind == NULL)
        return FAIL_AT(error, line, "a grid without walls could be rooks or slant; " ASK_FOR_TYPE);
    return kind_has_position_grid(*kind) ||
           FAIL_AT(error, line, "a bare grid cannot hold a puzzle of %s", (*kind)->name);
}

static char symbol_for(char field, const Alphabet *alphabet) {
    if (field == EMPTY_FIELD || is_written_blank(field))
        return SYMBOL_EMPTY;
    if (is_written_wall(field) && strchr(alphabet->board, SYMBOL_WALL) != NULL)
        return SYMBOL_WALL;
    return alphabet_symbol((Slice){.at = &field, .length = 1}, alphabet->board);
}

static bool fill_board(const Table *table, Puzzle *puzzle, Error *error) {
    const Alphabet alphabet = puzzle->kind->alphabet(puzzle);
    Grid *board = &puzzle->board;
    for (int32_t i = 0; i < grid_area(board); i++) {
        const TableRow *row = &table->rows.at[i / board->width];
        const char field = table->fields.bytes[row->start + i % board->width];
        board->at[i] = symbol_for(field, &alphabet);
        if (board->at[i] == 0)
            return FAIL_AT(error, row->line, "'%c' cannot stand in a grid of %s", field,
                           puzzle->kind->name);
    }
    puzzle_clear_position(puzzle);
    if (puzzle->kind == &ROOKS && table->separator == 0 && grid_count(board, SYMBOL_EMPTY) == 0)
        return FAIL_AT(
            error, table->rows.at[0].line,
            "the grid has no empty cell; write those as '.', since spaces only separate");
    return puzzle_validate(puzzle, error) || blame_line(error, table->rows.at[0].line);
}

static bool use_table(Table *table, const Size *size, const Kind *kind, Game *game, Error *error) {
    if (!choose_kind(table, &kind, error))
        return false;
    const int32_t rim = kind->board_on_vertices;
    if (size->line == 0 || !fits(size, table, rim))
        table_crop(table);
    if (!check_rows(table, error) || (size->line == 0 && !check_single(table, error)))
        return false;
    const TableRow *first = &table->rows.at[0];
    if (size->line > 0 && !fits(size, table, rim))
        return FAIL_AT(error, size->line,
                       "this line gives %" PRId64 " rows of %" PRId64
                       " cells, but the grid has %d rows of %d",
                       size->height, size->width, table->rows.count - rim, first->length - rim);
    return reader_begin(game, kind, first->length - rim, table->rows.count - rim, first->line,
                        error) &&
           fill_board(table, &game->puzzle, error);
}

static bool read_grid(Slice text, const Kind *assumed, Game *game, Error *error) {
    Table table = {0};
    Size size = {0};
    const bool read = read_table(lines_of(text), &size, &table, error) &&
                      use_table(&table, &size, assumed, game, error);
    table_free(&table);
    return read;
}

static bool recognise(Slice text) {
    const Slice line = first_line(text);
    bool has_cell = false;
    for (int32_t i = 0; i < line.length && !has_cell; i++)
        has_cell = is_written_blank(line.at[i]) || is_written_wall(line.at[i]) ||
                   is_digit(line.at[i]) || is_separator(line.at[i]);
    return has_cell && heading_in(line).length == 0;
}

const Reader BARE_GRID_READER = {.recognise = recognise, .read = read_grid};
