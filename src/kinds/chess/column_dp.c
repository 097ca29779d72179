/* Each class takes two steps: may the row's rook go to a column of it that owes none, or to one
 * that owes one? */
#include "kinds/chess/column_dp.h"

#include "kinds/chess/column_classes.h"
#include "kinds/chess/covering.h"
#include "solve/frontier/dp.h"
#include "solve/general.h"
#include "solve/thresholds.h"

#define ROW_HAS_ROOK ((Word)1 << (WORD_BITS - 1))

enum { COUNT_MASK = (1 << COUNT_BITS) - 1 };

/* Of a clue, only `held` is used: the rooks beside it. */
typedef struct {
    int32_t held;
    int32_t owing;
} ClassCounts;

static ClassCounts read_slot(const Word *state, int32_t slot) {
    const Word bits = state[slot / SLOTS_PER_WORD] >> slot % SLOTS_PER_WORD * 2 * COUNT_BITS;
    return (ClassCounts){(int32_t)(bits & COUNT_MASK), (int32_t)(bits >> COUNT_BITS & COUNT_MASK)};
}

/* The changes may be negative. */
static void add_to_slot(Word *state, int32_t slot, int32_t held, int32_t owing) {
    const Word change = (Word)(int64_t)(held + owing * (1 << COUNT_BITS));
    state[slot / SLOTS_PER_WORD] += change << slot % SLOTS_PER_WORD * 2 * COUNT_BITS;
}

static const ColumnClass *class_at(const ColumnClasses *classes, int32_t step) {
    return &classes->all.at[classes->all.count - 1 - step / 2];
}

/* Returns in how many ways. */
static int32_t place_rook(const ColumnClass *column_class, bool pays_debt, Word *state) {
    const ClassCounts slot = read_slot(state, column_class->slot);
    const int32_t ways = pays_debt ? slot.owing : column_class->size - slot.held - slot.owing;
    if (!column_class->placeable || ways == 0 || (state[0] & ROW_HAS_ROOK) != 0)
        return 0;
    state[0] |= ROW_HAS_ROOK;
    add_to_slot(state, column_class->slot, 1, -pays_debt);
    for (int32_t i = 0; i < column_class->clue_count; i++)
        add_to_slot(state, column_class->clues[i].slot, 1, 0);
    return ways;
}

static bool pass_clues(const ColumnClass *column_class, Word *state) {
    for (int32_t i = 0; i < column_class->clue_count; i++) {
        const ClueUse *clue = &column_class->clues[i];
        const int32_t rooks = read_slot(state, clue->slot).held;
        if (rooks > clue->needs || rooks + clue->remaining < clue->needs)
            return false;
        if (clue->remaining == 0)
            add_to_slot(state, clue->slot, -rooks, 0);
    }
    return true;
}

/* In the order of the DP, so that a class that hands on its slot is done before others join it.
 */
static bool pass_row(const ColumnClasses *classes, const ColumnClass *last, Word *state) {
    const bool empty = (state[0] & ROW_HAS_ROOK) == 0;
    state[0] &= ~ROW_HAS_ROOK;
    for (int32_t index = last->first; index >= last - classes->all.at; index--) {
        const ColumnClass *column_class = &classes->all.at[index];
        const ClassCounts slot = read_slot(state, column_class->slot);
        const int32_t owing = empty ? column_class->size - slot.held : slot.owing;
        if (owing > column_class->rows_after)
            return false;
        add_to_slot(state, column_class->slot, -slot.held, -slot.owing);
        if (column_class->joins != NO_CLASS)
            add_to_slot(state, classes->all.at[column_class->joins].slot, slot.held, owing);
    }
    return true;
}

static Transition advance(const void *rules, int32_t step, bool choice, Word *state) {
    const ColumnClass *column_class = class_at(rules, step);
    const bool second = step % 2 == 1;
    const int32_t ways = choice ? place_rook(column_class, second, state) : 1;
    if (second && (!pass_clues(column_class, state) ||
                   (column_class->last && !pass_row(rules, column_class, state))))
        return (Transition){0};
    return (Transition){(uint32_t)ways, choice};
}

typedef enum { COLUMN_FREE, COLUMN_OWING, COLUMN_HELD } ColumnStatus;

/* Makes the witness's choices with real columns: any of the class that fits will do. */
static Grid solution_of(const ColumnClasses *classes, const mpz_t witness) {
    const Segments *segments = &classes->segments;
    Grid solution = grid_copy(&classes->position);
    ColumnStatus *columns = NEW(ColumnStatus, segments->all.count);
    bool row_has_rook = false;
    for (int32_t step = 0; step < 2 * classes->all.count; step++) {
        const ColumnClass *column_class = class_at(classes, step);
        const Segment row = segments->all.at[segments->across[column_class->cell]];
        const bool places = mpz_tstbit(witness, (mp_bitcnt_t)step);
        const bool ends_row = step % 2 == 1 && column_class->last;
        for (int32_t cell = row.first; !row_has_rook && cell < row.first + row.length; cell++) {
            ColumnStatus *column = &columns[segments->down[cell]];
            if (places && classes->class_of[cell] == column_class - classes->all.at &&
                *column == (step % 2 == 1 ? COLUMN_OWING : COLUMN_FREE)) {
                *column = COLUMN_HELD;
                solution.at[cell] = SYMBOL_ROOK;
                row_has_rook = true;
            } else if (!places && ends_row && *column == COLUMN_FREE) {
                *column = COLUMN_OWING;
            }
        }
        row_has_rook &= !ends_row;
    }
    const Grid upright = transform_grid(classes->transform, &solution);
    grid_free(&solution);
    free(columns);
    return upright;
}

static bool report(void *control, double fraction, const Histogram *so_far) {
    (void)so_far;
    control_report(control, fraction, "dynamic programming");
    return true;
}

static bool suits_branch_and_bound(const SolverJob *job, double cost) {
    const double cells = grid_area(&job->puzzle->position);
    const bool wants_few =
        job->type == JOB_SOLVE || (job->count.limit != 0 && job->count.limit <= FEW_SOLUTIONS);
    return wants_few && job->puzzle->goal.kind != GOAL_ANY && cells < MOST_LP_VARIABLES &&
           cost * CUBED_CELLS_PER_COLUMN_COST > cells * cells * cells;
}

/* False, with nothing to free, if it cannot be done or another engine would be quicker. */
static bool plan(const SolverJob *job, ColumnClasses *classes) {
    if (!column_classes_plan(&job->puzzle->position, classes))
        return false;
    const bool pays = job->forced || classes->cost < BRIEF_COLUMN_COST ||
                      (!suits_branch_and_bound(job, classes->cost) &&
                       classes->cost < general_dp_cost(job->puzzle, job->control));
    if (!pays)
        column_classes_free(classes);
    return pays;
}

/* The histogram is of the rooks still to be placed. */
static bool run_dp(const SolverJob *job, const ColumnClasses *classes, Histogram *histogram) {
    const Goal goal = job->puzzle->goal;
    histogram->query.goal = (Goal){goal.kind, goal.pieces - classes->rooks};
    const Automaton automaton = {.steps = 2 * classes->all.count,
                                 .words = (classes->slots + SLOTS_PER_WORD - 1) / SLOTS_PER_WORD,
                                 .most_ways = (uint32_t)classes->position.width,
                                 .advance = advance,
                                 .rules = classes};
    const DpObserver observer = {report, job->control};
    return frontier_dp(&automaton, (DpLimits){.observer = &observer, .control = job->control},
                       histogram);
}

static bool solve(const SolverJob *job, Answer *answer) {
    ColumnClasses classes;
    if (!plan(job, &classes))
        return false;
    if (classes.cost >= BRIEF_COLUMN_COST && goal_optimises(job->puzzle->goal) &&
        !job->so_far->found) {
        /* The DP has nothing to show until it ends. */
        Puzzle any = *job->puzzle;
        any.goal = (Goal){.kind = GOAL_ANY};
        *answer = general_solve(&any, job->control);
        answer->outcome = OUTCOME_STOPPED;
    }
    Histogram histogram = {.query.witnesses = true};
    mpz_t witness;
    mpz_init(witness);
    if (run_dp(job, &classes, &histogram)) {
        histogram_total(&histogram, witness);
        answer->outcome = mpz_sgn(witness) != 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE;
    }
    if (answer->outcome == OUTCOME_SOLVED) {
        Grid solution = solution_of(&classes, witness);
        answer_keep(answer, &solution, grid_count(&solution, SYMBOL_ROOK));
        grid_free(&solution);
    }
    mpz_clear(witness);
    histogram_free(&histogram);
    column_classes_free(&classes);
    return answer->outcome != OUTCOME_STOPPED;
}

static bool count(const SolverJob *job, Count *result) {
    ColumnClasses classes;
    if (!plan(job, &classes))
        return false;
    Histogram histogram = {0};
    if (run_dp(job, &classes, &histogram)) {
        result->status = COUNT_EXACT;
        histogram_total(&histogram, result->total);
        result->has_value = goal_optimises(job->puzzle->goal) && histogram.count > 0;
        result->value = classes.rooks + histogram.fewest;
    }
    histogram_free(&histogram);
    column_classes_free(&classes);
    return result->status == COUNT_EXACT;
}

static bool applies(const Puzzle *puzzle) {
    return covering_piece(puzzle) == PIECE_ROOK && is_wide_open(&puzzle->position);
}

static bool pays(const SolverJob *job) {
    const uint64_t wanted = job->type == JOB_SOLVE ? 1 : job->count.limit;
    return job->puzzle->goal.kind != GOAL_ANY || wanted == 0 || wanted > FEW_OPEN_SOLUTIONS;
}

const Engine COLUMN_CLASSES_ENGINE = {.name = "column-classes",
                                      .applies = applies,
                                      .needs = "rooks, and at most three runs of walls to a line",
                                      .pays = pays,
                                      .takes = TAKES_OPTIMA,
                                      .solve = solve,
                                      .count = count};
