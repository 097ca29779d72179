#include "formats/library.h"

#include "core/assets.h"
#include "formats/reader.h"

#include <string.h>

#define FOLDER "puzzles/"

static const Asset *asset_at(int32_t index) {
    int32_t count = 0;
    return assets_under(FOLDER, &count) + index;
}

/* Without the folder and the extension. */
static Slice name_of(const Asset *asset) {
    return slice_up_to(slice_of(asset->path + strlen(FOLDER)), strrchr(asset->path, '.'));
}

int32_t library_size(void) {
    int32_t count = 0;
    assets_under(FOLDER, &count);
    return count;
}

void library_name(int32_t index, Text *name) {
    text_add_slice(name, name_of(asset_at(index)));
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
        const Slice full = name_of(&assets[i]);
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
    return reader_read_puzzle(&NATIVE_READER, library_text(index), puzzle, error);
}
