/* When the next layer does not fit in memory, half of the present one waits while the other goes on
 * to the end. The halves no longer merge with each other, so that trades time for memory. */
#include "solve/frontier/dp.h"

#include "solve/frontier/layer.h"

/* Slices that keep outgrowing memory would never end, so there is a limit to how thin they get. */
enum { MOST_SLICES = 1 << 10 };
enum { SMALLEST_TO_HALVE = 4 * MOST_SHARDS, STATES_BETWEEN_NOTICES = 1 << 12 };

typedef struct {
    DpProblem problem;
    DpLimits limits;
    Histogram *histogram;
    DpLayer pair[2];
    DpLayer *present;
    DpLayer *spare;
    LIST(DpLayer) waiting;
    double done;      /* the shares of the slices that have reached the end */
    size_t unnoticed; /* states since the observer was last told */
} DpRun;

static bool put_half_aside(DpRun *run) {
    layer_free(run->spare);
    if (run->limits.most_states > 0 || layer_size(run->present) < SMALLEST_TO_HALVE ||
        run->present->share * MOST_SLICES <= 1 || control_stopped(run->limits.control))
        return false;
    LIST_PUSH(&run->waiting, layer_new(run->limits.control));
    return layer_halve(run->present, &run->waiting.at[run->waiting.count - 1]);
}

static bool may_go_on(DpRun *run) {
    const DpLayer *layer = run->present;
    if (run->limits.most_states > 0 && layer_size(layer) > run->limits.most_states)
        return false;
    run->unnoticed += layer_size(layer) * (size_t)layer->limbs + 1;
    if (run->unnoticed < STATES_BETWEEN_NOTICES)
        return true;
    run->unnoticed = 0;
    const double fraction = run->done + layer->share * layer->step / run->problem.automaton->steps;
    return !control_stopped(run->limits.control) &&
           observer_notice(run->limits.observer, fraction, run->histogram);
}

static bool finish_slice(DpRun *run) {
    while (run->present->step < run->problem.automaton->steps && layer_size(run->present) > 0) {
        if (!may_go_on(run))
            return false;
        if (layer_advance(&run->problem, run->present, run->spare))
            SWAP(run->present, run->spare);
        else if (!put_half_aside(run))
            return false;
    }
    layer_collect(&run->problem, run->present, run->histogram);
    run->done += run->present->share;
    return true;
}

bool frontier_dp(const Automaton *automaton, DpLimits limits, Histogram *histogram) {
    DpRun run = {.problem = {automaton, histogram->query, limits.control},
                 .limits = limits,
                 .histogram = histogram,
                 .unnoticed = STATES_BETWEEN_NOTICES,
                 .pair = {layer_new(limits.control), layer_new(limits.control)}};
    run.present = &run.pair[0];
    run.spare = &run.pair[1];
    bool complete = layer_start(&run.problem, run.present) && finish_slice(&run);
    while (run.waiting.count > 0) {
        layer_free(run.present);
        *run.present = run.waiting.at[--run.waiting.count];
        complete = complete && finish_slice(&run);
    }
    layer_free(&run.pair[0]);
    layer_free(&run.pair[1]);
    LIST_FREE(&run.waiting);
    return complete;
}
