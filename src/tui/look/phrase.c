#include "tui/look/phrase.h"

#include "core/kind.h"
#include "store/folders.h"

#include <stdio.h>
#include <string.h>

Phrase phrase_from_list(const char *format, va_list arguments) {
    Phrase made;
    (void)vsnprintf(made.text, sizeof made.text, format, arguments);
    return made;
}

Phrase phrase(const char *format, ...) {
    FORMATTED(made, format);
    return made;
}

/* Frees the text. */
static Phrase phrase_of(Text *text) {
    const Phrase made = phrase("%s", text_string(text));
    text_free(text);
    return made;
}

Phrase capitalised(const char *word) {
    Phrase made = phrase("%s", word);
    made.text[0] = upper_case(*word);
    return made;
}

Phrase duration_phrase(int64_t milliseconds) {
    const long long seconds = milliseconds / 1000;
    return seconds < 3600
               ? phrase("%lld:%02lld", seconds / 60, seconds % 60)
               : phrase("%lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

Phrase puzzle_phrase(const Look *look, const Puzzle *puzzle) {
    const Phrase sized = phrase("%s %d%s%d", puzzle->kind->name, puzzle->position.width,
                                look_glyph(look, GLYPH_TIMES), puzzle->position.height);
    return puzzle->difficulty == DIFFICULTY_UNKNOWN
               ? sized
               : phrase("%s, %s", sized.text, difficulty_name(puzzle->difficulty));
}

Phrase pieces_phrase(const Puzzle *puzzle, int32_t count) {
    return phrase("%d %s%s", count, puzzle->kind->piece_name(puzzle), plural(count));
}

Phrase path_phrase(const char *path) {
    Text shown = {0};
    path_abbreviate(path, &shown);
    return phrase_of(&shown);
}

Phrase file_error_phrase(const Error *error, const char *path) {
    Text shown = {0};
    error_describe(error, path_phrase(path).text, &shown);
    return phrase_of(&shown);
}

Phrase grouped(const char *digits) {
    Text number = {0};
    for (size_t left = strlen(digits); left > 0; left--)
        text_format(&number, "%c%s", *digits++, left > 1 && left % 3 == 1 ? "," : "");
    return phrase_of(&number);
}
