/* After a win, the next puzzle. */
#include "tui/play/state.h"

#include "formats/library.h"
#include "tui/screens.h"

/* The first of its kind in the library that is not solved, looking on from the present one. */
static bool find_next_puzzle(const Play *play, Puzzle *next) {
    const Puzzle *present = &play->game.puzzle;
    const uint64_t fingerprint = puzzle_fingerprint(present);
    bool passed = false;
    bool settled = false;
    *next = (Puzzle){0};
    for (int32_t index = 0; index < library_size() && !settled; index++) {
        Puzzle puzzle;
        Error error;
        if (!library_open(index, &puzzle, &error))
            continue;
        const Record *record = records_find(&play->app->records, &puzzle);
        const bool same = puzzle_fingerprint(&puzzle) == fingerprint;
        const bool open = puzzle.kind == present->kind && !same &&
                          (record == NULL || record->merit != MERIT_SOLVED);
        if (open && (passed || next->kind == NULL)) {
            puzzle_free(next);
            *next = puzzle_copy(&puzzle);
            settled = passed;
        }
        passed |= same;
        puzzle_free(&puzzle);
    }
    return next->kind != NULL;
}

void open_next_puzzle(Play *play) {
    Puzzle next;
    if (!find_next_puzzle(play, &next)) {
        app_say(play->app, PAINT_GOOD, "You have solved the library's %s. The menu makes new ones.",
                play->game.puzzle.kind->name);
        return;
    }
    Game game = game_new(next);
    app_close(play->app, play);
    play_open(play->app, &game);
}
