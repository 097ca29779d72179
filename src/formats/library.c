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

static Slice name_in(Slice path) {
    slice_skip(&path, FOLDER);
    const int32_t stem = path.length - (int32_t)strlen(EXTENSION);
    if (stem > 0 && slice_is(slice_after(path, stem), EXTENSION))
        path.length = stem;
    return path;
}

int32_t library_size(void) {
    int32_t count = 0;
    assets_under(FOLDER, &count);
    return count;
}

void library_name(int32_t index, Text *name) {
    const Slice slice = name_in(slice_of(asset_at(index)->path));
    text_add_bytes(name, slice.at, (size_t)slice.length);
}

/* "rooks/01-first-light" also answers without its type, its number or both, and to "rooks/01". */
static bool answers_to(Slice full, const char *name) {
    Slice wanted = slice_of(name);
    const Slice type = slice_cut(&full, '/');
    const bool typed = slice_has(wanted, '/');
    if (typed && !slice_equal(slice_cut(&wanted, '/'), type))
        return false;
    Slice words = full;
    const Slice digits = slice_cut(&words, '-');
    int64_t number = 0;
    return slice_equal(full, wanted) ||
           (slice_is_number(digits, &number) &&
            (slice_equal(words, wanted) || (typed && slice_equal(digits, wanted))));
}

int32_t library_find(const char *name) {
    int32_t count = 0;
    const Asset *assets = assets_under(FOLDER, &count);
    int32_t found = -1;
    int32_t matches = 0;
    for (int32_t i = 0; i < count; i++) {
        const Slice full = name_in(slice_of(assets[i].path));
        if (slice_is(full, name))
            return i;
        if (answers_to(full, name)) {
            found = i;
            matches++;
        }
    }
    return matches == 1 ? found : -1;
}

const char *library_text(int32_t index) {
    return asset_at(index)->text;
}

bool library_open(int32_t index, Puzzle *puzzle, Error *error) {
    Game game = {0};
    const bool read =
        NATIVE_READER.read(slice_of(library_text(index)), &(Reading){0}, &game, error);
    if (read)
        *puzzle = puzzle_copy(&game.puzzle);
    game_free(&game);
    return read;
}
