#include "bench/latency.h"

#include "bench/table.h"
#include "core/clock.h"
#include "core/random.h"
#include "formats/load.h"
#include "solve/design.h"
#include "solve/hint.h"

#include <math.h>
#include <sys/resource.h>

#define BUDGET_SECONDS 0.1
#define TRIAL_SECONDS 30

/* Returns the seconds that the slowest request took, or a negative number if one failed. */
typedef double (*Trial)(Puzzle *puzzle, Control *control);

/* Follows the hints from the start to the end, asking afresh for each. */
static double slowest_hint(Puzzle *puzzle, Control *control) {
    double slowest = 0;
    for (StepKind last = STEP_DEDUCTION; last != STEP_DONE;) {
        Step step = {0};
        const double started = clock_seconds();
        if (!find_hint_with_notes(puzzle, control, &step) || step.kind == STEP_MISTAKE)
            return -1;
        slowest = fmax(slowest, clock_seconds() - started);
        move_apply_all(&step.move, puzzle);
        last = step.kind;
        step_free(&step);
    }
    return slowest;
}

/* Removes the clues in random order until none is left, judging the board after each. */
static double slowest_verdict(Puzzle *puzzle, Control *control) {
    IntList clues = {0};
    list_clues(puzzle, &clues);
    Random random = random_seeded(1, 0);
    random_shuffle(&random, clues.at, clues.count);
    double slowest = 0;
    for (int32_t i = 0; i <= clues.count && slowest >= 0; i++) {
        Grid solution = {0};
        const double started = clock_seconds();
        const Verdict verdict = judge_puzzle(puzzle, control, &solution);
        const bool right = verdict == VERDICT_UNIQUE || (i > 0 && verdict == VERDICT_SEVERAL);
        slowest = right ? fmax(slowest, clock_seconds() - started) : -1;
        grid_free(&solution);
        if (i < clues.count)
            remove_clues(puzzle, &(IntList){.at = &clues.at[i], .count = 1});
    }
    LIST_FREE(&clues);
    return slowest;
}

static Measure run_trial(const char *file, Trial trial) {
    Game game = {0};
    Error error = {0};
    if (!load_game(file, NULL, &game, &error))
        return (Measure){0};
    Control control = control_new();
    control.deadline = clock_seconds() + TRIAL_SECONDS;
    const double seconds = trial(&game.puzzle, &control);
    game_free(&game);
    struct rusage usage = {0};
    getrusage(RUSAGE_SELF, &usage);
    return (Measure){
        .valid = seconds >= 0, .seconds = seconds, .megabytes = (double)usage.ru_maxrss / 1024};
}

bool time_latency(bool csv) {
    static const struct {
        const char *job;
        const char *file;
        Trial trial;
    } TRIALS[] = {
        {"slowest hint, expert rooks 25x25", "instances/expert-rooks.puzzle", slowest_hint},
        {"slowest hint, expert slant 25x25", "instances/expert-slant.puzzle", slowest_hint},
        {"slowest hint, queens 25x25", "instances/unique-queens.puzzle", slowest_hint},
        {"slowest hint, crowded 25x25", "instances/unique-crowded.puzzle", slowest_hint},
        {"slowest hint, expert dominoes 25x25", "instances/expert-dominoes.puzzle", slowest_hint},
        {"slowest verdict, rooks 25x25", "instances/expert-rooks.puzzle", slowest_verdict},
        {"slowest verdict, slant 25x25", "instances/expert-slant.puzzle", slowest_verdict},
        {"slowest hint, walled queens 12x12", "queens/028", slowest_hint},
        {"slowest hint, walled dominoes 12x12", "instances/walled-dominoes.puzzle", slowest_hint},
        {"slowest verdict, walled queens 12x12", "queens/028", slowest_verdict},
        {"slowest verdict, crowded 12x12", "instances/small-crowded.puzzle", slowest_verdict},
        {"slowest verdict, walled dominoes 12x12", "instances/walled-dominoes.puzzle",
         slowest_verdict},
    };
    bool sound = true;
    for (int32_t i = 0; i < LENGTH(TRIALS); i++) {
        const Row row = {.job = TRIALS[i].job,
                         .ours = run_trial(TRIALS[i].file, TRIALS[i].trial),
                         .peer = "budget",
                         .theirs = {.valid = true, .seconds = BUDGET_SECONDS},
                         .wanted = 1};
        sound = print_row(&row, csv) && sound;
    }
    return sound;
}
