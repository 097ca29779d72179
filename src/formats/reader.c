#include "formats/reader.h"

#include <string.h>

bool reader_begin(Game *game, const Kind *kind, int64_t width, int64_t height, int32_t line,
                  Error *error) {
    if (!puzzle_size_allowed(kind, width, height, error))
        return blame_line(error, line);
    *game = game_new(puzzle_new(kind, (int32_t)width, (int32_t)height));
    return true;
}

bool reader_only_line(Slice text, Slice *line, int32_t *number, Error *error) {
    Lines lines = lines_of(text);
    *line = slice_unquote(first_line(text));
    Slice more;
    lines_next(&lines, &more);
    *number = lines.number;
    return !lines_next(&lines, &more) ||
           FAIL_AT(error, lines.number,
                   "'%.*s' follows a link or game ID; a file holds one, on a single line",
                   QUOTED(more));
}

char alphabet_symbol(Slice typed, const char *alphabet) {
    if (typed.length != 1)
        return 0;
    if (typed.at[0] == SYMBOL_EMPTY || strchr(alphabet, typed.at[0]) != NULL)
        return typed.at[0];
    while (*alphabet != '\0' && lower_case(*alphabet) != lower_case(typed.at[0]))
        alphabet++;
    return *alphabet;
}

bool size_parse(Slice text, int64_t *width, int64_t *height, Error *error) {
    Slice rest = slice_trim(text);
    bool valid = slice_number(&rest, width);
    *height = *width;
    rest = slice_trim(rest);
    if (slice_skip(&rest, "x") || slice_skip(&rest, "×"))
        valid = valid && slice_is_number(slice_trim(rest), height);
    else
        valid = valid && rest.length == 0;
    return valid ||
           FAIL(error, "the size must be a number or WIDTHxHEIGHT, not '%.*s'", QUOTED(text));
}
