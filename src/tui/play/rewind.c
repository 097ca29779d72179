#include "tui/play/rewind.h"

enum { NO_POSITION = -1 };

typedef struct {
    Game game; /* a copy, with the moves played so far */
    Grid witness;
    Control *control;
    bool knows_best;
    int32_t best;
    bool stopped;
    int32_t found; /* a value of `played`, or NO_POSITION */
} RewindSearch;

static void free_rewind(void *data) {
    RewindSearch *rewind = data;
    game_free(&rewind->game);
    grid_free(&rewind->witness);
    free(rewind);
}

static bool solve(RewindSearch *rewind, const Puzzle *puzzle, int32_t *value) {
    Control quiet = control_child(rewind->control);
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){.as_played = true}, &quiet);
    const Outcome outcome = answer.outcome;
    *value = answer.value;
    answer_free(&answer);
    rewind->stopped |= outcome == OUTCOME_STOPPED;
    return outcome == OUTCOME_SOLVED;
}

static bool can_be_completed(RewindSearch *rewind, int32_t played) {
    const Puzzle *puzzle = &rewind->game.puzzle;
    game_go_to(&rewind->game, played);
    control_report(rewind->control, -1, "at move %d of %d", played, rewind->game.moves.count);
    int32_t value = 0;
    return position_leads_to(&puzzle->position, &rewind->witness) ||
           (!rewind->stopped && solve(rewind, puzzle, &value) &&
            (!goal_optimises(puzzle->goal) || value == rewind->best));
}

static bool only_adds(const Move *move) {
    for (int32_t i = 0; i < move->count; i++)
        if (move->at[i].layer == LAYER_POSITION && move->at[i].before != SYMBOL_EMPTY)
            return false;
    return true;
}

/* Adding to a position never rescues it, so a run of such moves can be bisected. */
static int32_t search_back(RewindSearch *rewind) {
    for (int32_t last = rewind->game.moves.count; last >= 0 && !rewind->stopped;) {
        int32_t good = last;
        while (good > 0 && only_adds(&rewind->game.moves.at[good - 1]))
            good--;
        if (!can_be_completed(rewind, good)) {
            last = good - 1;
            continue;
        }
        for (int32_t bad = last + 1; bad - good > 1;) {
            const int32_t middle = (good + bad) / 2;
            *(can_be_completed(rewind, middle) ? &good : &bad) = middle;
        }
        return good;
    }
    return NO_POSITION;
}

static void run_rewind(void *data, Control *control) {
    RewindSearch *rewind = data;
    rewind->control = control;
    if (goal_optimises(rewind->game.puzzle.goal) && !rewind->knows_best) {
        Puzzle whole = puzzle_cleared(&rewind->game.puzzle);
        control_report(control, -1, "finding the best of the whole puzzle");
        solve(rewind, &whole, &rewind->best);
        puzzle_free(&whole);
    }
    rewind->found = search_back(rewind);
}

bool rewind_take(const void *data, App *app, Game *game) {
    const RewindSearch *rewind = data;
    const int32_t moves = game->played - rewind->found;

    if (rewind->stopped) {
        app_say(app, PAINT_WARNING, "The solver could not tell where the game went wrong.");
    } else if (rewind->found == NO_POSITION) {
        app_say(app, PAINT_WARNING,
                "No position of this game can be completed, not even the first.");
    } else if (moves == 0) {
        app_say(app, PAINT_GOOD, "Nothing to take back: this position can be completed.");
    } else {
        game_go_to(game, rewind->found);
        app_say(app, PAINT_TEXT, "Took back %d move%s. From here it can be completed.", moves,
                plural(moves));
        return true;
    }
    return false;
}

Job rewind_job(const Game *game, const Judge *judge) {
    RewindSearch *rewind = NEW(RewindSearch, 1);
    rewind->game = game_new(puzzle_copy(&game->puzzle));
    for (int32_t i = 0; i < game->played; i++)
        LIST_PUSH(&rewind->game.moves, move_copy(&game->moves.at[i]));
    rewind->game.played = game->played;
    if (judge->witness.at != NULL)
        rewind->witness = grid_copy(&judge->witness);
    rewind->knows_best = judge_knows_best(judge);
    rewind->best = judge->best.answer.value;
    return (Job){run_rewind, free_rewind, rewind};
}
