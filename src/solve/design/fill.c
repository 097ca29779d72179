#include "solve/design/fill.h"

#include "solve/budget.h"
#include "solve/design/oracle.h"
#include "solve/design/refinement.h"

enum { ANNEALING_TURN = 60 * TICKS_PER_MILLISECOND, REFINING_TURN = 20 * TICKS_PER_MILLISECOND };
enum { TICKS_TO_JUDGE_A_CELL = 200 };

typedef struct {
    const Puzzle *layout;
    const FillOptions *options;
    Control *control;
    Control quiet; /* for the work that would report its own progress */
    Puzzle solved; /* the layout, with a goal that does not optimise, and the latest candidate */
    int32_t candidates;
    Puzzle filled;
} FillSearch;

static bool take_candidate(FillSearch *search, int64_t *ticks) {
    Puzzle *filled = &search->filled;
    const FillOptions *options = search->options;
    *filled = puzzle_copy(search->layout);
    for (int32_t index = 0; index < grid_area(&filled->board); index++)
        if (filled->board.at[index] == SYMBOL_OPEN_CLUE)
            filled->board.at[index] = filled->kind->true_clue(&search->solved, index);
    puzzle_clear_position(filled);
    search->candidates++;
    *ticks -= (int64_t)TICKS_TO_JUDGE_A_CELL * grid_area(&filled->board);
    if (options->is_wanted == NULL || options->is_wanted(options->context, filled, &search->quiet))
        return true;
    puzzle_free(filled);
    return false;
}

static FillOutcome take_turn(FillSearch *search, Annealer *annealer, Refiner *refiner) {
    Grid *position = &search->solved.position;
    for (int64_t ticks = ANNEALING_TURN; annealer_next(annealer, &ticks, position);)
        if (take_candidate(search, &ticks))
            return FILL_FOUND;
    Outcome outcome;
    for (int64_t ticks = REFINING_TURN;
         (outcome = refiner_next(refiner, &ticks, position)) == OUTCOME_SOLVED;)
        if (take_candidate(search, &ticks))
            return FILL_FOUND;
    if (control_stopped(search->control))
        return FILL_STOPPED;
    if (outcome == OUTCOME_STOPPED)
        return FILL_GAVE_UP;
    return search->candidates > 0 ? FILL_NO_WANTED : FILL_NO_UNIQUE;
}

static FillOutcome take_turns(FillSearch *search, const Grid *start, Random random) {
    Refiner *refiner =
        refiner_new(&search->solved, 2 + random_below(&random, INT16_MAX), &search->quiet);
    Annealer *annealer =
        annealer_new(&search->solved, start, search->options->range, random, &search->quiet);
    FillOutcome outcome = FILL_GAVE_UP;
    for (int64_t spent = 0; outcome == FILL_GAVE_UP && spent < search->options->ticks;
         spent += ANNEALING_TURN + REFINING_TURN) {
        outcome = take_turn(search, annealer, refiner);
        const int32_t best = annealer_best(annealer);
        if (search->candidates > 0)
            control_report(search->control, -1, "%d unique fillings so far, but none as asked",
                           search->candidates);
        else
            control_report(search->control, -1, "the best numbers so far leave %d cell%s open",
                           best, plural(best));
    }
    annealer_free(annealer);
    refiner_free(refiner);
    return outcome;
}

/* Under a fewest or most goal only the layout's best solutions are tried: their numbers keep them
 * best. Other numbers might make a worse one the best, so failure is then no proof. */
FillOutcome fill_layout(const Puzzle *layout, FillOptions options, Control *control,
                        Puzzle *filled) {
    FillSearch search = {
        .layout = layout, .options = &options, .control = control, .solved = puzzle_copy(layout)};
    search.quiet = control_child(control);
    search.quiet.threads = 1;
    Oracle *oracle = oracle_new(layout, false, &search.quiet);
    Grid start = {0};
    const Outcome first = oracle_pick(oracle, &options.random, &start);
    oracle_free(oracle);
    FillOutcome outcome = first == OUTCOME_STOPPED ? FILL_STOPPED : FILL_UNSOLVABLE;
    if (first == OUTCOME_SOLVED) {
        if (goal_optimises(layout->goal))
            search.solved.goal = goal_exactly(solution_value(layout, &start));
        outcome = take_turns(&search, &start, options.random);
    }
    if (outcome == FILL_FOUND)
        *filled = search.filled;
    grid_free(&start);
    puzzle_free(&search.solved);
    const bool is_proof = outcome == FILL_NO_UNIQUE || outcome == FILL_NO_WANTED;
    return is_proof && goal_optimises(layout->goal) ? FILL_GAVE_UP : outcome;
}
