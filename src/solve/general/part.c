/* One part of a sweep: the solutions whose first choices, each with a random weight, add up to the
 * part's number. The sum joins the state only while the states are still few. */
#include "solve/general.h"

#include "core/numbers.h"
#include "solve/general/decomposition.h"
#include "solve/general/frontier.h"

enum { SPARE_CHOICES = 20, MOST_CHOICES = 30 };

typedef struct {
    Machine inner;
    int32_t choices; /* how many count towards the sum */
    uint64_t part;   /* from 0 */
    uint64_t parts;
} Sieve;

static Gain advance(const void *rules, int32_t step, bool choice, Word *state) {
    const Sieve *sieve = rules;
    Word *sum = &state[sieve->inner.words];
    if (choice && step < sieve->choices)
        *sum = (*sum + scramble((uint64_t)step + 1) % sieve->parts) % sieve->parts;
    if (step == sieve->choices - 1) {
        if (*sum != sieve->part)
            return (Gain){0};
        *sum = 0;
    }
    return sieve->inner.advance(sieve->inner.rules, step, choice, state);
}

static bool report(void *control, double fraction, const Census *so_far) {
    (void)so_far;
    control_report(control, fraction, "sweeping");
    return true;
}

static bool sweep_part(const SweepPlan *plan, int32_t part, int32_t parts, Control *control,
                       Census *census) {
    Sieve sieve = {sweep_plan_machine(plan), 0, (uint64_t)part - 1, (uint64_t)parts};
    const int32_t wanted = SPARE_CHOICES + 32 - __builtin_clz((uint32_t)parts);
    sieve.choices = smaller(sieve.inner.steps, smaller(wanted, MOST_CHOICES));
    const Machine machine = {sieve.inner.steps, sieve.inner.words + 1, 1, advance, &sieve};
    const Watcher watcher = {report, control};
    return sweep(&machine, (SweepLimits){.watcher = &watcher, .control = control}, census);
}

static void count_rest(const Split *rest, const SweepPlan *plan, const Puzzle *puzzle, int32_t part,
                       int32_t parts, Control *control, Count *count) {
    const Goal goal = {puzzle->goal.kind, puzzle->goal.pieces - rest->pieces};
    Census census = {.question.goal = goal};
    bool complete = true;
    if (rest->regions.count > 0)
        complete = sweep_part(plan, part, parts, control, &census);
    else
        census_add_small(&census, 0, rest->possible && part == 1);
    if (!complete && !control_stopped(control))
        control_give_up_for_memory(control);
    count->status = complete ? COUNT_EXACT : COUNT_STOPPED;
    census_total(&census, count->total);
    count->value = rest->pieces + census.fewest;
    census_free(&census);
}

bool general_count_part(const Puzzle *puzzle, int32_t part, int32_t parts, Control *control,
                        Count *count) {
    Dissection job = dissect(puzzle, TRANSFORM_NONE, control);
    Split rest = job.split.possible ? split_join(&job.whole, &job.split, control) : (Split){0};
    SweepPlan plan = {0};
    const bool narrow =
        rest.regions.count == 0 || (plan_region(&rest.regions.at[0], EFFORT_FAIR, control, &plan) &&
                                    plan.words < MOST_STATE_WORDS);
    /* Stopped, it may have settled less, or found another order, and so would cut other parts. */
    if (narrow && count != NULL && !control_stopped(control))
        count_rest(&rest, &plan, puzzle, part, parts, control, count);
    sweep_plan_free(&plan);
    split_free(&rest);
    dissection_free(&job);
    return narrow;
}
