/* Asks the kind first, then puts the question more simply, and last uses the general method. */
#include "solve/count.h"

#include "solve/count/reduce.h"
#include "solve/general.h"
#include "solve/solver.h"

#include <string.h>

enum { LONGEST_IN_FULL = 24, LEADING_DIGITS = 4 };

void count_init(Count *count) {
    *count = (Count){.status = COUNT_STOPPED};
    mpz_init(count->total);
}

void count_free(Count *count) {
    mpz_clear(count->total);
}

/* Digits are cut off, not rounded, so what it says is still a lower bound. */
void count_report(Control *control, double fraction, const mpz_t at_least) {
    char *digits = NEW(char, mpz_sizeinbase(at_least, 10) + 2);
    const size_t length = strlen(mpz_get_str(digits, 10, at_least));
    if (mpz_sgn(at_least) == 0)
        control_report(control, fraction, "counting");
    else if (length <= LONGEST_IN_FULL)
        control_report(control, fraction, "at least %s solution%s", digits,
                       mpz_cmp_ui(at_least, 1) == 0 ? "" : "s");
    else
        control_report(control, fraction, "at least %c.%.*se%zu solutions", digits[0],
                       LEADING_DIGITS - 1, digits + 1, length - 1);
    free(digits);
}

bool count_reaches(const mpz_t total, uint64_t limit) {
    return limit > 0 && mpz_cmp_ui(total, limit) >= 0;
}

void count_apply_limit(Count *count, uint64_t limit) {
    if (!count_reaches(count->total, limit))
        return;
    count->status = COUNT_LIMIT;
    mpz_set_ui(count->total, limit);
}

bool count_options_apply(const Puzzle *puzzle, const CountOptions *options, Error *error) {
    if (options->part > options->parts || options->part < (options->parts > 0))
        return FAIL(error, "a part is I/N, with I from 1 to N");
    return options->classes != CLASSES_LINES || puzzle->kind->solver->has_line_classes ||
           FAIL(error, "the symmetry 'lines' does not apply to %s; try 'board'",
                puzzle->kind->name);
}

bool fix_optimum(Puzzle *puzzle, Control *control, Count *count) {
    if (!goal_optimises(puzzle->goal))
        return true;
    Answer answer = solve_puzzle(puzzle, &(SolveOptions){0}, control);
    answer_free(&answer);
    count->status = answer.outcome == OUTCOME_UNSOLVABLE ? COUNT_EXACT : COUNT_STOPPED;
    count->has_value = answer.outcome == OUTCOME_SOLVED;
    count->value = answer.value;
    puzzle->goal = goal_exactly(answer.value);
    return count->has_value;
}

static void count_at_optimum(const Puzzle *puzzle, const CountOptions *options, Control *control,
                             Count *count) {
    Puzzle exact = *puzzle;
    if (!fix_optimum(&exact, control, count))
        return;
    count_solutions(&exact, options, control, count);
    count->has_value = true;
    count->value = exact.goal.pieces;
    /* Proving the optimum found one. */
    if (mpz_sgn(count->total) == 0)
        mpz_set_ui(count->total, 1);
}

static void count_in_simpler_terms(const Puzzle *puzzle, const CountOptions *options,
                                   Control *control, Count *count) {
    const Symmetries group =
        options->classes == CLASSES_NONE ? (Symmetries){.count = 1} : puzzle_symmetries(puzzle);
    if (options->parts > 1)
        count_part(puzzle, &group, options, control, count);
    else if (group.count > 1)
        count_classes(puzzle, &group, options->limit, control, count);
    else if (options->parts > 0 || options->classes != CLASSES_NONE)
        count_solutions(puzzle, &(CountOptions){.limit = options->limit}, control, count);
    else if (goal_optimises(puzzle->goal) && puzzle->kind->solver->solve != NULL)
        count_at_optimum(puzzle, options, control, count);
    else
        general_count(puzzle, options->limit, control, count);
}

void count_solutions(const Puzzle *puzzle, const CountOptions *options, Control *control,
                     Count *count) {
    const Solver *solver = puzzle->kind->solver;
    if (solver->count == NULL || !solver->count(puzzle, options, control, count))
        count_in_simpler_terms(puzzle, options, control, count);
    count_apply_limit(count, options->limit);
}

CountStatus list_solutions(const Puzzle *puzzle, Control *control, Visitor visit, void *context) {
    const Solver *solver = puzzle->kind->solver;
    CountStatus status = COUNT_STOPPED;
    if (solver->list != NULL && solver->list(puzzle, control, visit, context, &status))
        return status;
    if (solver->list == NULL || !goal_optimises(puzzle->goal))
        return general_list(puzzle, control, visit, context);
    Puzzle exact = *puzzle;
    Count optimum = {0};
    return fix_optimum(&exact, control, &optimum) ? list_solutions(&exact, control, visit, context)
                                                  : optimum.status;
}
