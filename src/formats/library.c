#include "formats/library.h"

#include "core/assets.h"
#include "formats/native.h"

#include <string.h>

#define FOLDER "puzzles/"
#define EXTENSION ".puzzle"

static const Asset *asset_at(int32_t index) {
    int32_t count = 0;
    return assets_under(FOLDER, &count) + index;
}

static Span name_in(Span path) {
    span_skip(&path, FOLDER);
    const int32_t stem = path.length - (int32_t)strlen(EXTENSION);
    if (stem > 0 && span_is(span_after(path, stem), EXTENSION))
        path.length = stem;
    return path;
}

int32_t library_size(void) {
    int32_t count = 0;
    assets_under(FOLDER, &count);
    return count;
}

void library_name(int32_t index, Text *name) {
    const Span span = name_in(span_of(asset_at(index)->path));
    text_add_bytes(name, span.at, (size_t)span.length);
}

/* "rooks/01-first-light" also answers to "01-first-light", "first-light" and "rooks/01". */
static bool answers_to(Span full, const char *name) {
    Span last = full;
    span_cut(&last, '/');
    Span words = last;
    int64_t number = 0;
    if (!span_is_number(span_cut(&words, '-'), &number))
        return span_is(last, name);
    const Span numbered = {.at = full.at, .length = (int32_t)(words.at - full.at) - 1};
    return span_is(last, name) || span_is(words, name) || span_is(numbered, name);
}

int32_t library_find(const char *name) {
    int32_t count = 0;
    const Asset *assets = assets_under(FOLDER, &count);
    int32_t found = -1;
    int32_t matches = 0;
    for (int32_t i = 0; i < count; i++) {
        const Span full = name_in(span_of(assets[i].path));
        if (span_is(full, name))
            return i;
        if (answers_to(full, name)) {
            found = i;
            matches++;
        }
    }
    return matches == 1 ? found : -1;
}

bool library_open(int32_t index, Puzzle *puzzle, Error *error) {
    Game game = {0};
    const bool read = NATIVE_READER.read(span_of(asset_at(index)->text), NULL, &game, error);
    if (read)
        *puzzle = puzzle_copy(&game.puzzle);
    game_free(&game);
    return read;
}
