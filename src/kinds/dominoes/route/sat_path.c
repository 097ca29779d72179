/* A path of a given length, by SAT. Its length says how many squares of each colour it misses, so a
 * few tight corners can refute it however wide the grid is. The clauses allow loops beside the
 * path; each is forbidden once it turns up. */
#include "core/numbers.h"
#include "kinds/dominoes/route/paths.h"
#include "solve/sat/cardinality.h"
#include "solve/sat/engine.h"

/* The variables of a square. The solver tries each as false first. */
enum { MISSED, IS_LAST, LINKS_RIGHT, LINKS_DOWN, VARIABLES };
enum { CONFLICTS_PER_RUN = 20, TICKS_TO_JOIN_LOOPS = 20000 };
enum { MOST_SQUARES = 1 << 13, BYTES_PER_SQUARE = 32 << 10 };

static Literal fact(int32_t square, int32_t variable) {
    return literal_true(square * VARIABLES + variable);
}

static Literal is_used(int32_t square) {
    return literal_not(fact(square, MISSED));
}

static Literal link(const PaddedGrid *grid, int32_t square, Direction way) {
    return fact(smaller(square, square + grid->step[way]),
                way == RIGHT || way == LEFT ? LINKS_RIGHT : LINKS_DOWN);
}

/* Being last counts as a link, so that every square of the path but the first has two. */
static void write_square(const PaddedGrid *grid, int32_t square, Formula *formula) {
    Literal links[DIRECTION_COUNT + 1] = {[DIRECTION_COUNT] = fact(square, IS_LAST)};
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        links[way] = link(grid, square, way);
        if (!grid->open[square + grid->step[way]])
            FORMULA_ADD(formula, literal_not(links[way]));
    }
    const int32_t wanted = square == grid->start ? 1 : 2;
    const Span all = {links, LENGTH(links)};
    for (int32_t i = 0; i < all.count; i++)
        FORMULA_ADD(formula, literal_not(links[i]), is_used(square));
    require_between(formula, all, 0, wanted);
    formula->condition = is_used(square);
    require_between(formula, all, wanted, all.count);
    formula->condition = LITERAL_ALWAYS;
}

static void write_path(const PaddedGrid *grid, int32_t squares, Formula *formula) {
    LiteralList used[2] = {0}; /* of the start's colour, and of the other */
    LiteralList lasts = {0};
    for (int32_t square = 0; square < grid->size; square++) {
        if (!grid->open[square]) {
            FORMULA_ADD(formula, fact(square, MISSED));
            continue;
        }
        write_square(grid, square, formula);
        const int32_t other = padded_colour(grid, square) != padded_colour(grid, grid->start);
        LIST_PUSH(&used[other], is_used(square));
        if (other == (squares - 1) % 2)
            LIST_PUSH(&lasts, fact(square, IS_LAST));
        else
            FORMULA_ADD(formula, literal_not(fact(square, IS_LAST)));
    }
    FORMULA_ADD(formula, is_used(grid->start));
    require_between(formula, span_of(&lasts), 1, 1);
    for (int32_t other = 0; other < 2; other++) {
        require_between(formula, span_of(&used[other]), (squares + 1 - other) / 2, INT32_MAX);
        LIST_FREE(&used[other]);
    }
    LIST_FREE(&lasts);
}

/* Lists the squares that are linked to `square`, in order, and marks them in `pieces`. */
static void follow(const PaddedGrid *grid, const Value *values, int32_t square, int32_t *pieces,
                   IntList *piece) {
    const int32_t first = square;
    for (piece->count = 0; pieces[square] == 0;) {
        pieces[square] = first;
        LIST_PUSH(piece, square);
        for (Direction way = RIGHT; way < DIRECTION_COUNT && pieces[square] != 0; way++)
            if (values[link(grid, square, way)] == VALUE_TRUE &&
                pieces[square + grid->step[way]] == 0)
                square += grid->step[way];
    }
}

/* Subtour elimination: the start is not on the loop, so a path that uses any of its squares comes
 * to them from outside. */
static void forbid_loop(const PaddedGrid *grid, const IntList *loop, const int32_t *pieces,
                        Formula *formula) {
    LiteralList ways_in = {0};
    for (int32_t i = 0; i < loop->count; i++)
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
            if (pieces[loop->at[i] + grid->step[way]] != loop->at[0])
                LIST_PUSH(&ways_in, link(grid, loop->at[i], way));
    const Literal entered = formula_any(formula, span_of(&ways_in));
    for (int32_t i = 0; i < loop->count; i++)
        FORMULA_ADD(formula, fact(loop->at[i], MISSED), entered);
    LIST_FREE(&ways_in);
}

/* Forbids the loops as well. */
static void read_path(const PaddedGrid *grid, Sat *sat, IntList *path) {
    const Value *values = sat_values(sat);
    int32_t *pieces = NEW(int32_t, grid->size); /* by square: the first of its path or loop */
    IntList loop = {0};
    follow(grid, values, grid->start, pieces, path);
    for (int32_t square = 0; square < grid->size; square++) {
        if (values[is_used(square)] == VALUE_TRUE && pieces[square] == 0) {
            follow(grid, values, square, pieces, &loop);
            forbid_loop(grid, &loop, pieces, sat_formula(sat));
        }
    }
    LIST_FREE(&loop);
    free(pieces);
}

Outcome path_by_sat(PaddedGrid *grid, int32_t squares, int32_t conflicts, Control *control,
                    IntList *best) {
    if (grid->start == NO_CELL || grid->size > MOST_SQUARES ||
        (size_t)grid->size * BYTES_PER_SQUARE > control->memory_limit)
        return OUTCOME_STOPPED;
    Sat *sat = sat_new(grid->size * VARIABLES, (Encoding){0}, control);
    write_path(grid, squares, sat_formula(sat));
    IntList path = {0};
    Outcome outcome = OUTCOME_SOLVED;
    while (outcome == OUTCOME_SOLVED && path.count < squares) {
        conflicts -= CONFLICTS_PER_RUN;
        const int32_t left = conflicts - (int32_t)sat_conflicts(sat);
        sat_limit_conflicts(sat, left);
        outcome = left > 0 ? sat_run(sat, (Span){0}) : OUTCOME_STOPPED;
        if (outcome == OUTCOME_SOLVED) {
            read_path(grid, sat, &path);
            path_by_local_search(grid, squares, TICKS_TO_JOIN_LOOPS, control, &path);
        }
    }
    if (outcome == OUTCOME_SOLVED)
        SWAP(*best, path);
    LIST_FREE(&path);
    sat_free(sat);
    return outcome;
}
