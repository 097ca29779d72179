#include "formats/reader.h"

bool reader_begin(Game *game, const Kind *kind, int64_t width, int64_t height, int32_t line,
                  Error *error) {
    if (!puzzle_size_allowed(kind, width, height, error)) {
        error->line = line;
        return false;
    }
    *game = game_new(puzzle_new(kind, (int32_t)width, (int32_t)height));
    return true;
}

bool size_parse(Span text, int64_t *width, int64_t *height, Error *error) {
    Span rest = span_trim(text);
    bool valid = span_number(&rest, width);
    *height = *width;
    rest = span_trim(rest);
    if (span_skip(&rest, "x") || span_skip(&rest, "×"))
        valid = valid && span_is_number(span_trim(rest), height);
    else
        valid = valid && rest.length == 0;
    return valid ||
           FAIL(error, "the size must be a number or WIDTHxHEIGHT, not '%.*s'", QUOTED(text));
}
