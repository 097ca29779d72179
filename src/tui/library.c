#include "tui/library.h"

#include "formats/library.h"
#include "tui/look/phrase.h"

static bool is_of_kind(int32_t index, const Kind *kind) {
    Text name = {0};
    library_name(index, &name);
    const bool matches = starts_with(text_string(&name), phrase("%s/", kind->name).text);
    text_free(&name);
    return matches;
}

PuzzleList library_of_kind(const Kind *kind) {
    PuzzleList list = {0};
    for (int32_t index = 0; index < library_size(); index++) {
        Puzzle puzzle;
        Error error;
        if (is_of_kind(index, kind) && library_open(index, &puzzle, &error))
            LIST_PUSH(&list, puzzle);
    }
    return list;
}

int32_t puzzles_find(const PuzzleList *list, const Puzzle *puzzle) {
    const uint64_t fingerprint = puzzle_fingerprint(puzzle);
    int32_t index = list->count - 1;
    while (index >= 0 && puzzle_fingerprint(&list->at[index]) != fingerprint)
        index--;
    return index;
}

void puzzles_free(PuzzleList *list) {
    for (int32_t i = 0; i < list->count; i++)
        puzzle_free(&list->at[i]);
    LIST_FREE(list);
}

bool library_next_unsolved(const Records *records, const Puzzle *present, bool lesson,
                           Puzzle *next) {
    PuzzleList library = library_of_kind(present->kind);
    const int32_t index = lesson ? -1 : puzzles_find(&library, present);
    bool found = false;
    for (int32_t step = 1; !found && (lesson || index >= 0) && step < library.count + lesson;
         step++) {
        const Puzzle *puzzle = &library.at[(index + step) % library.count];
        found = !records_solved(records, puzzle);
        if (found)
            *next = puzzle_copy(puzzle);
    }
    puzzles_free(&library);
    return found;
}
