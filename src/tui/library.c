#include "tui/library.h"

#include "formats/library.h"
#include "formats/slice.h"

static bool is_of_kind(int32_t index, const Kind *kind) {
    Text name = {0};
    library_name(index, &name);
    Slice rest = slice_of(text_string(&name));
    const bool matches = slice_is(slice_cut(&rest, '/'), kind->name);
    text_free(&name);
    return matches;
}

static bool has_walls_or_clues(const Puzzle *puzzle) {
    for (int32_t i = 0; i < grid_area(&puzzle->board); i++)
        if (symbol_acts(puzzle->kind, puzzle->board.at[i], AS_WALL | AS_CLUE))
            return true;
    return false;
}

LibraryList library_of_kind(const Kind *kind) {
    LibraryList list = {0};
    LibraryList classics = {0};
    for (int32_t index = 0; index < library_size(); index++) {
        Puzzle puzzle;
        Error error;
        if (!is_of_kind(index, kind) || !library_open(index, &puzzle, &error))
            continue;
        LibraryList *into =
            kind->menu_density > 0 && !has_walls_or_clues(&puzzle) ? &classics : &list;
        LIST_PUSH(into, puzzle);
    }
    for (int32_t i = 0; i < classics.count; i++)
        LIST_PUSH(&list, classics.at[i]);
    LIST_FREE(&classics);
    return list;
}

void library_list_free(LibraryList *list) {
    for (int32_t i = 0; i < list->count; i++)
        puzzle_free(&list->at[i]);
    LIST_FREE(list);
}
