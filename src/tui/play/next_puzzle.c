#include "tui/play/next_puzzle.h"

#include "tui/library.h"

/* Looks on from `present`, and round to the beginning. */
static const Puzzle *next_unsolved(const PuzzleList *library, int32_t present,
                                   const Records *records) {
    for (int32_t step = 1; step < library->count + (present < 0); step++) {
        const Puzzle *puzzle = &library->at[(present + step) % library->count];
        if (!records_solved(records, puzzle))
            return puzzle;
    }
    return NULL;
}

static bool next_in_library(const App *app, const Puzzle *present, bool lesson, Puzzle *next) {
    PuzzleList library = library_of_kind(present->kind);
    const int32_t index = lesson ? -1 : puzzles_find(&library, present);
    const Puzzle *found =
        lesson || index >= 0 ? next_unsolved(&library, index, &app->records) : NULL;
    if (found != NULL)
        *next = puzzle_copy(found);
    puzzles_free(&library);
    return found != NULL;
}

void next_puzzle_fetch(App *app, const Puzzle *present, bool lesson, GameReceiver receiver) {
    Puzzle next;
    if (app->navigator->next_listed(app, present, &next) ||
        next_in_library(app, present, lesson, &next)) {
        Game game = game_new(next);
        receiver.receive(receiver.context, &game);
    } else {
        const PuzzleChoice choice = lesson ? choice_usual(present->kind) : choice_like(present);
        generate_similar(app, &choice, receiver);
    }
}
