/* How many solutions there are, roughly, and where they differ: the complement of the backbone. */
#include "solve/design.h"

#include "core/numbers.h"
#include "core/symmetry.h"
#include "solve/design/oracle.h"
#include "solve/sat.h"
#include "solve/sat/lean.h"

enum { SAMPLE_SOLUTIONS = 16, CELLS_TO_SAMPLE_WITHOUT_MODEL = 1 << 20 };

static bool keep_first_of_two(void *context, const Grid *solution) {
    Grid *first = context;
    if (first->at != NULL)
        return false;
    *first = grid_copy(solution);
    return true;
}

/* Those that turn one solution into another; none where mirrored routes are one solution. */
static Symmetries solution_symmetries(const Puzzle *puzzle) {
    return kind_has_position_grid(puzzle->kind) ? puzzle_symmetries(puzzle)
                                                : (Symmetries){.count = 1};
}

static bool has_other_image(const Puzzle *puzzle, const Grid *solution) {
    Puzzle solved = *puzzle;
    solved.position = *solution;
    return solution_symmetries(&solved).count < solution_symmetries(puzzle).count;
}

static Verdict seek_second(const Puzzle *puzzle, const Answer *first, Control *control) {
    Puzzle eased = *puzzle;
    eased.goal = cheapest_goal(puzzle, &first->position);
    if (goal_optimises(puzzle->goal))
        control_report(control, -1, "the %s is %d; is there a second solution?",
                       goal_name(puzzle->goal).text, first->value);
    Control quiet;
    control_init_child(&quiet, control);
    Count count;
    count_init(&count);
    count_solutions(&eased, &(CountOptions){.limit = 2}, &quiet, &count);
    count_free(&count);
    control_free(&quiet);
    if (count.status == COUNT_STOPPED)
        return VERDICT_STOPPED;
    return count.status == COUNT_LIMIT ? VERDICT_SEVERAL : VERDICT_UNIQUE;
}

/* Solving is often far quicker than listing, and a mirror image may be the second solution. */
static Verdict judge_by_solving(const Puzzle *puzzle, Control *control, Grid *solution) {
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    Verdict verdict = answer.outcome == OUTCOME_STOPPED ? VERDICT_STOPPED : VERDICT_NONE;
    if (answer.outcome == OUTCOME_SOLVED) {
        *solution = grid_copy(&answer.position);
        verdict = has_other_image(puzzle, solution) ? VERDICT_SEVERAL
                                                    : seek_second(puzzle, &answer, control);
    }
    answer_free(&answer);
    return verdict;
}

Verdict judge_puzzle(const Puzzle *puzzle, Control *control, Grid *solution) {
    *solution = (Grid){0};
    if (kind_has_position_grid(puzzle->kind) &&
        (puzzle->goal.kind != GOAL_ANY || solution_symmetries(puzzle).count > 1))
        return judge_by_solving(puzzle, control, solution);
    const CountStatus status = list_solutions(puzzle, control, keep_first_of_two, solution);
    if (status == COUNT_EXACT)
        return solution->at != NULL ? VERDICT_UNIQUE : VERDICT_NONE;
    return status == COUNT_LIMIT ? VERDICT_SEVERAL : VERDICT_STOPPED;
}

typedef struct {
    const Grid *known;
    const Kind *kind;
    Symmetries symmetries;
    bool *differs; /* by cell */
    int32_t visits_left;
} SolutionComparison;

/* The mirror image of a solution is one too. */
static bool compare(void *context, const Grid *solution) {
    SolutionComparison *comparison = context;
    for (int32_t i = 0; i < comparison->symmetries.count; i++) {
        const Transform transform = comparison->symmetries.at[i];
        for (int32_t cell = 0; cell < grid_area(solution); cell++) {
            const int32_t image = transform_cell(transform, solution, cell);
            if (comparison->known->at[image] !=
                transform_symbol(comparison->kind, transform, solution->at[cell]))
                comparison->differs[image] = true;
        }
    }
    return --comparison->visits_left > 0;
}

typedef struct {
    Puzzle puzzle; /* with the goal that the oracle has */
    Oracle *oracle;
    int32_t best;
} BackboneProbe;

/* Asks for a solution with each other symbol on the cell. False if stopped. */
static bool probe_cell(const BackboneProbe *probe, int32_t cell, SolutionComparison *comparison) {
    const Alphabet alphabet = probe->puzzle.kind->alphabet(&probe->puzzle);
    const char known = comparison->known->at[cell];
    for (const char *other = alphabet.position; *other != 0 && !comparison->differs[cell];
         other++) {
        if (*other == (known == SYMBOL_EMPTY ? SYMBOL_MARK : known))
            continue;
        Grid found = {0};
        const Outcome outcome =
            oracle_find(probe->oracle, (OracleQuery){.cell = cell, .symbol = *other}, &found);
        if (outcome == OUTCOME_STOPPED)
            return false;
        /* The best with this symbol may fall short of the best of all. */
        if (outcome == OUTCOME_SOLVED && (!goal_optimises(probe->puzzle.goal) ||
                                          solution_value(&probe->puzzle, &found) == probe->best))
            compare(comparison, &found);
        grid_free(&found);
    }
    return true;
}

static bool probe_cells(const Puzzle *puzzle, Control *control, SolutionComparison *comparison) {
    BackboneProbe probe = {.puzzle = *puzzle, .best = solution_value(puzzle, comparison->known)};
    probe.puzzle.goal = cheapest_goal(puzzle, comparison->known);
    probe.oracle = oracle_new(&probe.puzzle, false, control);
    const int32_t area = grid_area(&puzzle->position);
    bool finished = true;
    for (int32_t cell = 0; finished && cell < area; cell++) {
        control_report(control, (double)cell / area, "comparing the solutions");
        if (!puzzle_cell_is_fixed(puzzle, cell))
            finished = probe_cell(&probe, cell, comparison);
    }
    oracle_free(probe.oracle);
    return finished;
}

/* For a model whose variables are not cells: asks again and again for a solution that flips some
 * variable that none has flipped yet. Every solution agrees with those found on the rest. */
static bool probe_variables(const Puzzle *puzzle, Control *control,
                            SolutionComparison *comparison) {
    Puzzle exact = *puzzle;
    exact.position = grid_copy(comparison->known);
    if (goal_optimises(puzzle->goal))
        exact.goal = goal_exactly(solution_value(puzzle, comparison->known));
    puzzle_clear_position(&exact);
    Model model = lean_model_new(&exact);
    Sat *sat = sat_for_model(&model, (Encoding){0}, control);
    LiteralList unseen = {0};
    for (Literal literal = 0; literal < 2 * model.variables.count; literal++)
        LIST_PUSH(&unseen, literal);
    Outcome outcome;
    while ((outcome = sat_run(sat, (Span){0})) == OUTCOME_SOLVED) {
        const Value *values = sat_values(sat);
        model_write_solution(&model, values, &exact.position);
        compare(comparison, &exact.position);
        const int32_t count = unseen.count;
        unseen.count = 0;
        for (int32_t i = 0; i < count; i++)
            if (values[unseen.at[i]] != VALUE_TRUE)
                unseen.at[unseen.count++] = unseen.at[i];
        formula_add(sat_formula(sat), span_of(&unseen));
        int32_t alike = 0;
        for (int32_t cell = 0; cell < grid_area(&exact.position); cell++)
            alike += !comparison->differs[cell] &&
                     !symbol_acts(puzzle->kind, exact.board.at[cell], AS_WALL);
        if (alike == 0)
            break;
    }
    LIST_FREE(&unseen);
    sat_free(sat);
    model_free(&model);
    grid_free(&exact.position);
    return outcome != OUTCOME_STOPPED;
}

bool find_differences(const Puzzle *puzzle, const Grid *solution, Control *control,
                      SiteList *cells) {
    const int32_t area = grid_area(solution);
    const bool has_model = puzzle_has_model(puzzle);
    SolutionComparison comparison = {
        .kind = puzzle->kind,
        .known = solution,
        .symmetries = solution_symmetries(puzzle),
        .differs = NEW(bool, area),
        .visits_left =
            larger(SAMPLE_SOLUTIONS, has_model ? 0 : CELLS_TO_SAMPLE_WITHOUT_MODEL / area)};
    compare(&comparison, solution);
    const bool by_cells = kind_has_position_grid(puzzle->kind);
    const CountStatus status = list_solutions(puzzle, control, compare, &comparison);
    const bool complete =
        status == COUNT_EXACT ||
        (status == COUNT_LIMIT && has_model &&
         (by_cells ? probe_cells : probe_variables)(puzzle, control, &comparison));
    for (int32_t cell = 0; cell < area; cell++)
        if (comparison.differs[cell])
            LIST_PUSH(cells, cell);
    free(comparison.differs);
    return complete;
}
