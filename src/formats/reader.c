#include "formats/reader.h"

#include "core/utf8.h"
#include "kinds/kinds.h"

#include <string.h>

bool reader_begin(Game *game, const Kind *kind, int64_t width, int64_t height, int32_t line,
                  Error *error) {
    if (!puzzle_size_allowed(kind, width, height, error))
        return blame_line(error, line);
    *game = game_new(puzzle_new(kind, (int32_t)width, (int32_t)height));
    return true;
}

bool reader_read_puzzle(const Reader *reader, const char *text, Puzzle *puzzle, Error *error) {
    Game game = {0};
    const bool read = reader->read(slice_of(text), &(Reading){0}, &game, error);
    if (read)
        *puzzle = puzzle_copy(&game.puzzle);
    game_free(&game);
    return read;
}

const Kind *reader_find_kind(Slice name, Error *error) {
    char *string = slice_copy(name);
    const Kind *kind = kind_find(string, error);
    free(string);
    return kind;
}

bool reader_set_key(Puzzle *puzzle, Slice key, Slice value, Error *error) {
    char *name = slice_copy(key);
    char *string = slice_copy(value);
    const bool set = puzzle_set_key(puzzle, name, string, error);
    free(name);
    free(string);
    return set;
}

void reading_warn(Reading *reading, const char *format, ...) {
    Text warning = {0};
    va_list arguments;
    va_start(arguments, format);
    text_format_list(&warning, format, arguments);
    va_end(arguments);
    utf8_add_clean(&reading->warnings, text_string(&warning));
    text_add_char(&reading->warnings, '\n');
    text_free(&warning);
    reading->partial = true;
}

void caption_copy(char caption[CAPTION_LENGTH], Slice text, Reading *reading) {
    char *string = slice_copy(text);
    utf8_copy_clean(caption, CAPTION_LENGTH, string);
    free(string);
    if (text.length >= CAPTION_LENGTH)
        reading_warn(reading, "'%.*s...' is cut to %d bytes", QUOTED(text), CAPTION_LENGTH - 1);
}

const char *end_before_next(Slice text, bool (*begins)(Slice line)) {
    Lines lines = lines_of(text);
    bool begun = false;
    for (Slice line; lines_next(&lines, &line);) {
        if (begun && begins(line))
            return line.at;
        begun = begun || line.at[0] != ';';
    }
    return slice_end(text);
}

/* One that is never closed ends before the next line that opens an object in its first column. */
const char *end_of_brackets(Slice text) {
    int32_t depth = 0;
    char quote = 0;
    for (int32_t i = 0; i < text.length; i++) {
        const char here = text.at[i];
        if (here == '\n' && (depth <= 0 || slice_starts(slice_after(text, i + 1), "{")))
            return text.at + i + 1;
        if (quote != 0 && here == '\\' && !slice_starts(slice_after(text, i + 1), "\n"))
            i++;
        else if (here == '\n' || here == quote)
            quote = 0;
        else if (quote == 0 && (here == '"' || here == '\''))
            quote = here;
        else if (quote == 0)
            depth += (strchr("[({", here) != NULL) - (strchr("])}", here) != NULL);
    }
    return slice_end(text);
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
    if (valid && rest.length > 0)
        valid = (slice_skip(&rest, "x") || slice_skip(&rest, "×")) &&
                slice_is_number(slice_trim(rest), height);
    return valid ||
           FAIL(error, "the size must be a number or WIDTHxHEIGHT, not '%.*s'", QUOTED(text));
}
