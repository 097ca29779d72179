/* A path that passes through a square which cuts the yard in two cannot come back. So it crosses
 * one line of blocks (the parts that no single square cuts), and within each it must change colour
 * at every step. Tarjan's search finds the blocks, farthest first. */
#include "kinds/dominoes/route/yard.h"

#include "core/numbers.h"

typedef struct {
    int32_t order;  /* of discovery, from 1 */
    int32_t low;    /* the earliest order that its subtree touches */
    int32_t beyond; /* a bound on the squares that follow it, in the blocks it leads into */
    Direction next;
} Visit;

typedef struct {
    const Yard *yard;
    Visit *visits;
    IntList path;
    IntList unplaced; /* visited, and in no block yet */
    int32_t discovered;
} Survey;

static void discover(Survey *survey, int32_t square) {
    survey->discovered++;
    survey->visits[square] = (Visit){.order = survey->discovered, .low = survey->discovered};
    LIST_PUSH(&survey->path, square);
    LIST_PUSH(&survey->unplaced, square);
}

/* The block is `entry` and the unplaced squares back to `first`. */
static void close_block(Survey *survey, int32_t entry, int32_t first) {
    int32_t squares[2] = {0}; /* of the entry's colour, and of the other */
    int32_t beyond[2] = {0};
    const int32_t entry_colour = yard_colour(survey->yard, entry);
    for (int32_t square = NO_CELL; square != first;) {
        square = survey->unplaced.at[--survey->unplaced.count];
        const int32_t other = yard_colour(survey->yard, square) != entry_colour;
        squares[other]++;
        beyond[other] = larger(beyond[other], survey->visits[square].beyond);
    }
    const int32_t even = 2 * smaller(squares[0], squares[1]) + beyond[0];
    const int32_t odd = 2 * smaller(squares[0], squares[1] - 1) + 1 + beyond[1];
    Visit *visit = &survey->visits[entry];
    visit->beyond = larger(visit->beyond, larger(even, odd));
}

static void step_back(Survey *survey) {
    const int32_t square = survey->path.at[--survey->path.count];
    if (survey->path.count == 0)
        return;
    const int32_t parent = survey->path.at[survey->path.count - 1];
    Visit *above = &survey->visits[parent];
    above->low = smaller(above->low, survey->visits[square].low);
    if (survey->visits[square].low >= above->order)
        close_block(survey, parent, square);
}

static int32_t bound_by_blocks(const Yard *yard) {
    Survey survey = {.yard = yard, .visits = NEW(Visit, yard->size)};
    discover(&survey, yard->start);
    while (survey.path.count > 0) {
        const int32_t square = survey.path.at[survey.path.count - 1];
        Visit *visit = &survey.visits[square];
        if (visit->next == DIRECTION_COUNT) {
            step_back(&survey);
            continue;
        }
        const int32_t next = square + yard->step[visit->next++];
        if (survey.visits[next].order > 0)
            visit->low = smaller(visit->low, survey.visits[next].order);
        else if (yard->open[next])
            discover(&survey, next);
    }
    const int32_t bound = 1 + survey.visits[yard->start].beyond;
    free(survey.visits);
    LIST_FREE(&survey.path);
    LIST_FREE(&survey.unplaced);
    return bound;
}

int32_t yard_bound(Yard *yard) {
    if (yard->start != NO_CELL)
        return bound_by_blocks(yard);
    int32_t bound = 0;
    yard_best_region(yard, &bound);
    return bound;
}

bool yard_rules_out(Yard *yard, int32_t squares, int32_t *tries, Control *control) {
    const int32_t start = yard->start;
    if (start == NO_CELL || squares <= 1 || --*tries < 0 || control_stopped(control))
        return false;
    if (bound_by_blocks(yard) < squares)
        return true;
    bool ruled_out = true;
    yard->open[start] = false;
    for (Direction way = RIGHT; ruled_out && way < DIRECTION_COUNT; way++) {
        yard->start = start + yard->step[way];
        ruled_out = !yard->open[yard->start] || yard_rules_out(yard, squares - 1, tries, control);
    }
    yard->start = start;
    yard->open[start] = true;
    return ruled_out;
}
