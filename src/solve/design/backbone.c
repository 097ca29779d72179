/* Whether there is one solution or more, and where they differ: the complement of the backbone. */
#include "solve/design.h"

#include "core/numbers.h"
#include "core/symmetry.h"
#include "solve/design/oracle.h"
#include "solve/sat.h"
#include "solve/solver.h"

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

/* A symmetry of the puzzle that is none of the solution turns it into another solution. */
static bool has_other_image(const Puzzle *puzzle, const Grid *solution) {
    const Puzzle solved = puzzle_with(puzzle, solution);
    return solution_symmetries(&solved).count < solution_symmetries(puzzle).count;
}

static Verdict seek_second(const Puzzle *puzzle, const Answer *first, Control *control) {
    Puzzle eased = *puzzle;
    eased.goal = cheapest_goal(puzzle, &first->position);
    if (goal_optimises(puzzle->goal))
        control_report(control, -1, "the %s is %d; is there a second solution?",
                       goal_name(puzzle->goal).text, first->value);
    return count_to_two(&eased, control);
}

/* Solving is often far quicker than listing, and a mirror image may be the second solution:
 * queens:16 is judged in 0.02 s, against 1.3 s. */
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

/* Asks for a solution with each other symbol on each cell that is alike so far. False if stopped.
 * This can use the kind's own engines, and takes 0.005 s for twenty queens on 20x20, where
 * probe_variables() takes 0.34 s. */
static bool probe_cells(const Puzzle *puzzle, Control *control, SolutionComparison *comparison) {
    const Grid *known = comparison->known;
    const Alphabet alphabet = puzzle->kind->alphabet(puzzle);
    const int32_t best = solution_value(puzzle, known);
    Puzzle eased = *puzzle;
    eased.goal = cheapest_goal(puzzle, known);
    Oracle *oracle = oracle_new(&eased, false, control);
    Outcome outcome = OUTCOME_SOLVED;
    for (int32_t cell = 0; outcome != OUTCOME_STOPPED && cell < grid_area(known); cell++) {
        control_report(control, (double)cell / grid_area(known), "comparing the solutions");
        const int32_t present = known->at[cell] == SYMBOL_EMPTY ? SYMBOL_MARK : known->at[cell];
        for (const char *other = alphabet.position; *other != 0 && outcome != OUTCOME_STOPPED;
             other++) {
            if (*other == present || comparison->differs[cell] ||
                puzzle_cell_is_fixed(puzzle, cell))
                continue;
            Grid found = {0};
            outcome = oracle_find(oracle, (OracleQuery){.cell = cell, .symbol = *other}, &found);
            /* The best with this symbol may fall short of the best of all. */
            if (outcome == OUTCOME_SOLVED &&
                (!goal_optimises(eased.goal) || solution_value(&eased, &found) == best))
                compare(comparison, &found);
            grid_free(&found);
        }
    }
    oracle_free(oracle);
    return outcome != OUTCOME_STOPPED;
}

/* For a model whose variables are not cells: asks again and again for a solution that flips some
 * variable that none has flipped yet. Every solution agrees with those found on the rest. */
static bool probe_variables(const Puzzle *puzzle, Control *control,
                            SolutionComparison *comparison) {
    Puzzle exact = puzzle_cleared(puzzle);
    if (goal_optimises(puzzle->goal))
        exact.goal = goal_exactly(solution_value(puzzle, comparison->known));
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
    puzzle_free(&exact);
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
