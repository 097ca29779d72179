#include "tui/watch/showcase.h"

#include "core/assets.h"
#include "formats/library.h"
#include "formats/slice.h"

#include <string.h>

static bool is_named(const Puzzle *puzzle, Slice name) {
    char *string = strndup(name.at, (size_t)name.length);
    const int32_t index = string != NULL ? library_find(string) : -1;
    free(string);
    Puzzle named = {0};
    Error error;
    const bool same = index >= 0 && library_open(index, &named, &error) &&
                      strcmp(named.title, puzzle->title) == 0 &&
                      puzzle_fingerprint(&named) == puzzle_fingerprint(puzzle);
    puzzle_free(&named);
    return same;
}

/* Each line is a name, then "reasoning", "search" or "all", and then the sentence. */
bool showcase_find(const Puzzle *puzzle, Text *introduction, WatchSetup *setup) {
    for (Slice rest = slice_of(asset_find("assets/help/showcases.txt")->text); rest.length > 0;) {
        Slice line = slice_cut(&rest, '\n');
        if (!is_named(puzzle, slice_cut(&line, ' ')))
            continue;
        const Slice mode = slice_cut(&line, ' ');
        setup->mode = slice_is(mode, "reasoning") ? WATCH_REASONING : WATCH_SEARCH;
        setup->search.all = slice_is(mode, "all");
        text_add_bytes(introduction, line.at, (size_t)line.length);
        return true;
    }
    return false;
}
