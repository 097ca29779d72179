/* A grid as a program has it: a list of quoted rows, or of lists of quoted cells. */
#include "core/numbers.h"
#include "formats/grids/heading.h"
#include "formats/reader.h"

#include <string.h>

static bool is_quote(char character) {
    return character == '"' || character == '\'';
}

/* A quoted row of several cells, and a comma. */
static bool is_list_item(Slice line) {
    const Slice item = without_empty_fields(line);
    const Slice row = slice_unquote(item);
    return item.length + 1 == line.length && row.length > 1 && row.length < item.length &&
           !slice_has(row, item.at[0]) && !is_heading(row);
}

/* What follows "grid = [" or just the bracket, which may be missing; else empty. */
static Slice inside_list(Slice text) {
    const Slice line = first_line(text);
    Slice rest = slice_trim(text);
    if (slice_has(line, '='))
        slice_cut(&rest, '=');
    rest = slice_trim(rest);
    const bool opens = slice_skip(&rest, "[") || slice_skip(&rest, "(") || slice_skip(&rest, "{");
    return opens || is_list_item(line) ? rest : slice_before(rest, 0);
}

static bool recognise_quoted(Slice text) {
    Slice rest = slice_trim(inside_list(text));
    slice_skip(&rest, "[");
    rest = slice_trim(rest);
    return rest.length > 0 && is_quote(rest.at[0]) && !slice_has(first_line(rest), ':');
}

/* Writes the rows plainly, each on the line where it stood if that is free. In a list of lists,
 * each string is a cell. */
static bool unquote_rows(Slice text, Text *rows, Error *error) {
    Slice rest = inside_list(text);
    const bool nested = slice_starts(slice_trim(rest), "[");
    for (int32_t line = line_at(text, rest.at); line > 1; line--)
        text_add_char(rows, '\n');
    for (bool row_ended = false; rest.length > 0;) {
        const Slice character = slice_character(&rest);
        if (is_quote(character.at[0])) {
            const Slice string = slice_cut(&rest, character.at[0]);
            text_format(rows, "%s%.*s%s", row_ended ? "\n" : "", string.length, string.at,
                        nested ? "," : "");
            row_ended = !nested;
        } else if (slice_is(character, "]") && nested && !row_ended && rows->length > 0) {
            rows->length -= rows->bytes[rows->length - 1] == ',';
            row_ended = true;
        } else if (slice_is_one_of(character, "\n # /")) {
            if (!slice_is(character, "\n"))
                slice_cut(&rest, '\n');
            text_add_char(rows, '\n');
            row_ended = false;
        } else if (slice_trim(character).length > 0 && strchr(",;[])}", character.at[0]) == NULL) {
            return FAIL_AT(error, line_at(text, character.at), "expected a quoted row, not '%.*s'",
                           QUOTED(character));
        }
    }
    text_add(rows, "");
    return true;
}

static bool read_quoted(Slice text, Reading *reading, Game *game, Error *error) {
    Text rows = {0};
    const bool read = unquote_rows(text, &rows, error) &&
                      BARE_GRID_READER.read(text_slice(&rows), reading, game, error);
    text_free(&rows);
    return read || blame_line(error, smaller(error->line, line_at(text, slice_end(text) - 1)));
}

/* Without brackets, the list ends after its first row without a comma. */
static const char *end_of_list(Slice text) {
    if (!is_list_item(first_line(text)))
        return end_of_brackets(text);
    Lines lines = lines_of(text);
    for (Slice line; lines_next(&lines, &line) && is_list_item(line);) {
    }
    return lines.rest.at;
}

const Reader QUOTED_ROWS_READER = {
    .recognise = recognise_quoted, .read = read_quoted, .find_end = end_of_list};
