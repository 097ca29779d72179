#include "tui/watch/reel.h"

enum { MOST_MOMENTS = 1 << 16, MOST_BYTES = 24 << 20 };

Reel reel_new(const Puzzle *puzzle) {
    return (Reel){.shown = puzzle_copy(puzzle), .ring = NEW(Moment *, MOST_MOMENTS), .oldest = 1};
}

static void forget_oldest(Reel *reel) {
    Moment *moment = reel->ring[reel->oldest++ % MOST_MOMENTS];
    reel->bytes -= moment->size;
    moment_free(moment);
}

void reel_free(Reel *reel) {
    while (reel->oldest <= reel->newest)
        forget_oldest(reel);
    free(reel->ring);
    puzzle_free(&reel->shown);
}

const Moment *reel_moment(const Reel *reel, int64_t number) {
    const bool kept = number >= reel->oldest && number <= reel->newest;
    return kept ? reel->ring[number % MOST_MOMENTS] : NULL;
}

static Twig *twig_for(const Moment *moment, const Moment *before) {
    Twig *latest = before != NULL ? before->twig : NULL;
    if (moment->kind == EVENT_DECISION && moment->depth > 0)
        return twig_grow(latest, moment->depth, moment->statistics.nodes, moment_site(moment),
                         moment->label);
    if (moment->kind == EVENT_SOLUTION)
        twig_bear_fruit(twig_at_depth(latest, moment->depth));
    return twig_hold(twig_at_depth(latest, moment->depth + 1));
}

void reel_add(Reel *reel, Moment *moment) {
    moment->twig = twig_for(moment, reel_moment(reel, reel->newest));
    while (reel->oldest < reel->newest &&
           (reel->newest - reel->oldest + 1 == MOST_MOMENTS || reel->bytes > MOST_BYTES))
        forget_oldest(reel);
    reel->ring[++reel->newest % MOST_MOMENTS] = moment;
    reel->bytes += moment->size;
}

bool reel_forward(Reel *reel) {
    if (reel->current == reel->newest)
        return false;
    move_apply(&reel_moment(reel, ++reel->current)->move, &reel->shown.position);
    return true;
}

/* The oldest moment stays on show, unless there was none before it. */
bool reel_back(Reel *reel) {
    if (reel->current == (reel->oldest > 1 ? reel->oldest : 0))
        return false;
    move_revert(&reel_moment(reel, reel->current--)->move, &reel->shown.position);
    return true;
}
