/* A grid with no header but perhaps its size: packed, spaced out, or saved from a spreadsheet. */
#include "formats/grids/heading.h"
#include "formats/grids/legend.h"

#include <inttypes.h>

enum { FEWEST_ROWS_APART = 3, HIGHEST_CLUE = '4' };

/* From a first line "ROWS COLUMNS", "SIDE" or "WIDTHxHEIGHT"; or ROWS and COLUMNS on a line each.
 */
typedef struct {
    int64_t width;
    int64_t height;
    int32_t line; /* 0 if there is none */
} Size;

static bool parse_size(Slice line, Size *size) {
    line = without_empty_fields(line);
    if (size_parse(line, &size->width, &size->height, &(Error){0}))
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

/* As cells, or as vertices. */
static bool fits_either_way(const Size *size, const Table *table) {
    return fits(size, table, 0) || fits(size, table, 1);
}

/* Such as "3 4", "12" or "1,2,,": as long as the next row, and made of clues. */
static bool could_be_row(Lines lines) {
    Table table = {0};
    bool could = table_read(lines, &table, &(Error){0}) && table.rows.count > 1 &&
                 table.rows.at[0].length == table.rows.at[1].length;
    for (int32_t i = 0; could && i < table.rows.at[0].length; i++)
        could = !is_digit(table.fields.bytes[i]) || table.fields.bytes[i] <= HIGHEST_CLUE;
    table_free(&table);
    return could;
}

static bool take_two_line_size(Lines *lines, Size *size) {
    Slice rows;
    Slice columns;
    return lines_next(lines, &rows) && slice_is_number(rows, &size->height) &&
           lines_next(lines, &columns) && slice_is_number(columns, &size->width);
}

/* As "3 3 0" above three packed rows of three. */
static bool is_size_and_more(Slice first, Lines below) {
    int64_t rows = 0;
    int64_t columns = 0;
    Slice row;
    if (!slice_is_number(slice_word(&first), &rows) ||
        !slice_is_number(slice_word(&first), &columns) || slice_trim(first).length == 0)
        return false;
    for (; lines_next(&below, &row); rows--)
        if (row.length != columns)
            return false;
    return rows == 0;
}

/* A line that could be either is the size only if the rows below fit it. */
static bool read_table(Lines lines, Size *size, Table *table, Error *error) {
    Lines below = lines;
    if (take_two_line_size(&below, size) && table_read(below, table, error) &&
        fits_either_way(size, table)) {
        size->line = below.number;
        return true;
    }
    table_free(table);
    below = lines;
    Slice first;
    if (lines_next(&below, &first) && parse_size(first, size)) {
        const bool read = table_read(below, table, error);
        if ((read && fits_either_way(size, table)) || !could_be_row(lines)) {
            size->line = below.number;
            return read;
        }
        table_free(table);
    } else if (below.number > lines.number && is_size_and_more(first, below)) {
        return FAIL_AT(error, below.number,
                       "'%.*s' looks like a size and something more; leave only ROWS COLUMNS",
                       QUOTED(first));
    }
    return table_read(lines, table, error);
}

/* Gaps that are left here did not clearly part two grids. Those between all rows mean nothing. */
static bool check_gaps(const Table *table, Reading *reading, Error *error) {
    int32_t height = 1;
    while (height < table->rows.count && !table->rows.at[height].after_gap)
        height++;
    if (height < FEWEST_ROWS_APART || table->rows.count - height < FEWEST_ROWS_APART)
        return true;
    bool even = table->rows.count % height == 0;
    for (int32_t i = 1; i < table->rows.count; i++)
        even = even && table->rows.at[i].after_gap == (i % height == 0);
    reading_warn(reading, "the rows before and after the gap are read as one grid");
    return !even ||
           FAIL_AT(error, table->rows.at[height].line,
                   "a second grid seems to begin here; part the two by a line with nothing "
                   "on it, or remove the gap if they are one");
}

static bool use_table(Table *table, const Size *size, Reading *reading, Game *game, Error *error) {
    const Kind *kind = reading->assumed != NULL ? reading->assumed : legend_guess_kind(table);
    if (kind == NULL)
        return FAIL_AT(error, table->rows.at[0].line,
                       "a grid without walls could be rooks or slant; " ASK_FOR_TYPE);
    const int32_t rim = kind->board_on_vertices;
    if (size->line == 0 || !fits(size, table, rim))
        table_crop(table);
    if (!table_check_rows(table, error) || (size->line == 0 && !check_gaps(table, reading, error)))
        return false;
    if (size->line > 0 && !fits(size, table, rim))
        return FAIL_AT(
            error, size->line,
            "this line gives %" PRId64 " rows of %" PRId64 " cells, but the grid has %d rows of %d",
            size->height, size->width, table->rows.count - rim, table->rows.at[0].length - rim);
    return legend_read(table, kind, reading, game, error);
}

static bool read_grid(Slice text, Reading *reading, Game *game, Error *error) {
    Table table = {0};
    Size size = {0};
    const bool read = read_table(lines_of(text), &size, &table, error) &&
                      use_table(&table, &size, reading, game, error);
    table_free(&table);
    return read;
}

static bool recognise(Slice text) {
    const Slice line = first_line(text);
    bool has_cell = false;
    for (int32_t i = 0; i < line.length && !has_cell; i++)
        has_cell = legend_knows(line.at[i]) || is_separator(line.at[i]);
    return has_cell && !is_heading(line);
}

/* The rows from here to the next gap or prose. */
typedef struct {
    int32_t rows;
    int32_t width; /* of the first */
} RowBlock;

/* A line of tabs is a row of empty fields, and no gap. */
static bool gap_follows(Slice rest) {
    const Slice line = slice_cut(&rest, '\n');
    return slice_trim(line).length == 0 && !slice_has(line, '\t');
}

/* Of a line of `text`, with the empty fields that trimming took from it. */
static int32_t row_length(Slice text, Slice line) {
    while (line.at > text.at && line.at[-1] != '\n')
        line.at--;
    Slice rest = slice_from(text, line.at);
    return table_row_length(slice_cut(&rest, '\n'));
}

static RowBlock measure_block(Slice text) {
    RowBlock block = {0};
    Lines lines = lines_of(text);
    for (Slice line; lines_next(&lines, &line) && !is_heading(line);) {
        block.width = block.rows++ == 0 ? row_length(text, line) : block.width;
        if (gap_follows(lines.rest))
            break;
    }
    return block;
}

/* Moves past a size that cannot be a row, and returns the rows that it gives; or 0. */
static int64_t take_plain_size(Lines *lines) {
    const Slice text = lines->rest;
    Size size = {0};
    Lines below = *lines;
    Slice first;
    if (!take_two_line_size(&below, &size) || slice_has(slice_up_to(text, below.rest.at), '\t') ||
        row_length(text, first_line(below.rest)) <= 2) {
        below = *lines;
        if (!lines_next(&below, &first) || !parse_size(first, &size))
            return 0;
        const Slice second = first_line(below.rest);
        if (row_length(text, first) == row_length(text, second) && !slice_has(first, 'x') &&
            slice_has(first, ' ') == slice_has(second, ' '))
            return 0;
    }
    *lines = below;
    return size.height;
}

/* What has been passed of a grid whose end is sought. */
typedef struct {
    int64_t wanted; /* rows, by its size; or 0 */
    int32_t rows;
    int32_t width;
    int32_t gaps;
    bool after_gap;
} GridSoFar;

/* A faulty row must not pass for the title of another grid, nor a stray gap for its border. */
static bool ends_before(const GridSoFar *grid, Slice line, Slice rest) {
    const bool whole = grid->wanted > 0 ? grid->rows >= grid->wanted : grid->rows > 1;
    const bool fits_in = row_length(rest, line) == grid->width;
    Size size;
    if (!whole)
        return grid->wanted > 0 && grid->rows > 0 && is_comment(line);
    if (is_heading(line))
        return is_comment(line) || grid->after_gap || grid->wanted > 0 || !fits_in ||
               (grid->rows >= FEWEST_ROWS_APART &&
                measure_block(slice_past(rest, line)).rows == grid->rows);
    if (slice_has(line, ':') || slice_has(line, '/'))
        return true;
    if (grid->wanted > 0 && slice_has(line, 'x') && parse_size(line, &size))
        return true;
    if (grid->wanted > 0)
        return !fits_in ? parse_size(line, &size) || grid->after_gap || line.at[0] == '#'
                        : grid->after_gap && grid->gaps == 0;
    if (!grid->after_gap || grid->gaps > 0 || grid->rows < FEWEST_ROWS_APART)
        return false;
    const RowBlock next = measure_block(rest);
    return next.rows >= FEWEST_ROWS_APART && (next.width != grid->width || next.rows == grid->rows);
}

static const char *find_end(Slice text) {
    Lines lines = lines_of(text);
    GridSoFar grid = {.wanted = take_plain_size(&lines)};
    for (Slice line, rest = lines.rest; lines_next(&lines, &line); rest = lines.rest) {
        if (grid.rows > 0 && ends_before(&grid, line, rest))
            return rest.at;
        grid.width = grid.rows++ == 0 ? row_length(text, line) : grid.width;
        grid.gaps += grid.after_gap;
        grid.after_gap = gap_follows(lines.rest);
    }
    return slice_end(text);
}

const Reader BARE_GRID_READER = {.recognise = recognise, .read = read_grid, .find_end = find_end};
