#include "formats/ambiguity.h"

#include "formats/load.h"
#include "solve/budget.h"
#include "solve/design.h"

enum { JUDGING_TICKS = 300 * TICKS_PER_MILLISECOND, MOST_CELLS_TO_JUDGE = 128 * 128 };

static Verdict judge_briefly(const Puzzle *puzzle, Control *control) {
    if (grid_area(&puzzle->position) > MOST_CELLS_TO_JUDGE)
        return VERDICT_STOPPED;
    Control limited = control_limited(control, JUDGING_TICKS);
    Grid solution;
    const Verdict verdict = judge_puzzle(puzzle, &limited, &solution);
    grid_free(&solution);
    return verdict;
}

/* What is written is read back, so whatever a format loses is noticed. */
static Verdict judge_as_written(const Puzzle *puzzle, const Format *format, Control *control) {
    Written written = {0};
    Game game = {0};
    Error unwanted;
    Verdict verdict = VERDICT_UNIQUE;
    if (format->write(puzzle, &(WriteOptions){0}, &written, &unwanted) &&
        read_game(written.text.bytes, written.text.length, puzzle->kind, &game, &unwanted)) {
        puzzle_clear_position(&game.puzzle);
        if (puzzle_fingerprint(&game.puzzle) != puzzle_fingerprint(puzzle))
            verdict = judge_briefly(&game.puzzle, control);
        game_free(&game);
    }
    written_free(&written);
    return verdict;
}

void describe_ambiguity(const Puzzle *puzzle, const Format *format, Control *control, Text *out) {
    /* A bare chain of stones can always be laid along many routes. */
    const bool is_bare_chain =
        !kind_has_position_grid(puzzle->kind) && grid_is_empty(&puzzle->board);
    if (!format->publishes || is_bare_chain)
        return;
    Puzzle clear = puzzle_cleared(puzzle);
    const Verdict verdict = judge_briefly(&clear, control);
    if (verdict == VERDICT_STOPPED)
        text_add(out, "a quick look did not settle whether this puzzle is unique");
    else if (verdict != VERDICT_UNIQUE)
        text_format(out, "this puzzle is not unique: it has %s",
                    verdict == VERDICT_NONE ? "no solution" : "several solutions");
    const Verdict as_written = verdict == VERDICT_UNIQUE && format->readable
                                   ? judge_as_written(&clear, format, control)
                                   : VERDICT_UNIQUE;
    if (as_written != VERDICT_UNIQUE)
        text_format(out, "this puzzle is unique, but in the %s format it %s", format->name,
                    as_written == VERDICT_STOPPED ? "may not be"
                                                  : "is not: it has several solutions");
    puzzle_free(&clear);
}
