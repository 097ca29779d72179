#include "solve/check.h"

#include "solve/solver.h"
#include "solve/wording.h"

struct Checker {
    Model model; /* empty for a kind without one */
};

/* One position held against the model. Nothing is deduced: it says what a player can see. */
typedef struct {
    const Puzzle *puzzle;
    const Model *model;
    Value *values;    /* by literal */
    int32_t *holding; /* by constraint */
    Report report;
} Inspection;

void problem_add(ProblemList *problems, Text *message, SiteList *sites) {
    LIST_PUSH(problems, (Problem){.message = text_take(message), .sites = *sites});
    *sites = (SiteList){0};
}

static void report_stranger(Inspection *look, int32_t cell) {
    const Grid *position = &look->puzzle->position;
    Text message = {0};
    SiteList sites = {0};
    text_format(&message, "This puzzle has no %ss, but one stands at %s.",
                symbol_name(look->puzzle->kind, position->at[cell]),
                site_name(position, cell).text);
    LIST_PUSH(&sites, cell);
    problem_add(&look->report.broken, &message, &sites);
}

static void read_position(Inspection *look) {
    const Grid *position = &look->puzzle->position;
    LiteralList literals = {0};
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const char symbol = position->at[cell];
        if (!symbol_acts(look->puzzle->kind, symbol, AS_PIECE | AS_NOTE))
            continue;
        if (symbol != SYMBOL_MARK && model_literal(look->model, cell, symbol) == NO_LITERAL)
            report_stranger(look, cell);
        else
            model_read_cell(look->model, cell, symbol, &literals);
    }
    for (int32_t i = 0; i < literals.count; i++) {
        set_literal(look->values, literals.at[i]);
        const Span constraints = model_occurrences(look->model, literals.at[i]);
        for (int32_t j = 0; j < constraints.count; j++)
            look->holding[constraints.at[j]]++;
    }
    LIST_FREE(&literals);
}

/* Rules out whatever would overfill a constraint: under the obvious rules, or under the rest. */
static void block(Inspection *look, bool obvious) {
    for (int32_t index = 0; index < look->model->constraints.count; index++) {
        const Constraint *constraint = &look->model->constraints.at[index];
        if (constraint->rule->implied || constraint->rule->obvious != obvious ||
            look->holding[index] < constraint->high)
            continue;
        const Span literals = model_literals(look->model, constraint);
        for (int32_t i = 0; i < literals.count; i++)
            if (look->values[literals.at[i]] == VALUE_UNKNOWN)
                set_literal(look->values, literal_not(literals.at[i]));
    }
}

static bool is_out_of_reach(const Inspection *look, const Constraint *constraint) {
    const Span literals = model_literals(look->model, constraint);
    return literals.count - count_values(literals, look->values, VALUE_FALSE) < constraint->low;
}

static void report_finding(const Inspection *look, const Constraint *constraint, Finding finding,
                           ProblemList *problems) {
    const Span literals = model_literals(look->model, constraint);
    SiteList sites = {0};
    for (int32_t i = 0; i < literals.count; i++)
        if (finding != FINDING_TOO_MANY || look->values[literals.at[i]] == VALUE_TRUE)
            LIST_PUSH(&sites, model_cell(look->model, literals.at[i]));
    Text message = {0};
    say_finding(&(Subject){look->puzzle, look->model, constraint, &sites}, finding, &message);
    /* Pieces that are missing are in no cell in particular: point at what lacks them. */
    if (finding != FINDING_TOO_MANY)
        sites.count = 0;
    if (constraint->site != NO_SITE)
        LIST_PUSH(&sites, constraint->site);
    problem_add(problems, &message, &sites);
}

static void find_broken_constraints(Inspection *look) {
    for (int32_t index = 0; index < look->model->constraints.count; index++) {
        const Constraint *constraint = &look->model->constraints.at[index];
        if (constraint->rule->implied)
            continue;
        if (look->holding[index] > constraint->high)
            report_finding(look, constraint, FINDING_TOO_MANY, &look->report.broken);
        else if (constraint->rule->strict && is_out_of_reach(look, constraint))
            report_finding(look, constraint, FINDING_TOO_FEW, &look->report.broken);
    }
}

static void find_loops(Inspection *look) {
    const Model *model = look->model;
    LiteralList closing = {0};
    find_closing_edges(model, look->values, &closing);
    Incidence incidence = incidence_new(model);
    for (int32_t i = 0; i < closing.count; i++) {
        SiteList cells = {0};
        Text message = {0};
        LIST_PUSH(&cells, model_cell(model, closing.at[i]));
        add_loop_cells(model, &incidence, look->values, closing.at[i], &cells);
        say_loop(look->puzzle, model, &cells, &message);
        problem_add(&look->report.broken, &message, &cells);
    }
    incidence_free(&incidence);
    LIST_FREE(&closing);
}

static void find_gaps(Inspection *look) {
    const Grid *position = &look->puzzle->position;
    SiteList gaps = {0};
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (position->at[cell] == SYMBOL_EMPTY)
            LIST_PUSH(&gaps, cell);
    if (gaps.count == 0)
        return;
    Text message = {0};
    text_add_sites(&message, position, &gaps);
    text_add(&message, gaps.count == 1 ? " is still empty." : " are still empty.");
    problem_add(&look->report.missing, &message, &gaps);
}

/* Constraints of one sort are adjacent, so the last one reported tells whether a sort is new. */
static void find_unmet_constraints(Inspection *look) {
    const Constraint *reported = NULL;
    for (int32_t index = 0; index < look->model->constraints.count; index++) {
        const Constraint *constraint = &look->model->constraints.at[index];
        if (constraint->rule->implied || look->holding[index] >= constraint->low)
            continue;
        if (reported != NULL && reported->rule == constraint->rule &&
            reported->piece == constraint->piece)
            continue;
        const Finding finding = is_out_of_reach(look, constraint) ? FINDING_TOO_FEW : FINDING_UNMET;
        report_finding(look, constraint, finding, &look->report.missing);
        reported = constraint;
    }
}

static bool is_full(Inspection *look) {
    if (!look->model->fills_every_cell)
        block(look, false);
    for (int32_t variable = 0; variable < look->model->variables.count; variable++)
        if (look->values[literal_true(variable)] == VALUE_UNKNOWN)
            return false;
    return true;
}

static Report check_against(const Model *model, const Puzzle *puzzle) {
    Inspection look = {.puzzle = puzzle,
                       .model = model,
                       .values = NEW(Value, 2 * model->variables.count),
                       .holding = NEW(int32_t, model->constraints.count)};
    Report *report = &look.report;
    read_position(&look);
    block(&look, true);
    find_broken_constraints(&look);
    if (model->edges != NULL)
        find_loops(&look);
    if (model->fills_every_cell)
        find_gaps(&look);
    find_unmet_constraints(&look);
    report->value = model_pieces(model, look.values);
    report->full = is_full(&look);
    report->standing = report->missing.count > 0 ? STANDING_INCOMPLETE : STANDING_COMPLETE;
    if (report->broken.count > 0)
        report->standing = STANDING_BROKEN;
    free(look.values);
    free(look.holding);
    return look.report;
}

Checker *checker_new(const Puzzle *puzzle) {
    Checker *checker = NEW(Checker, 1);
    if (puzzle->kind->solver->check == NULL)
        checker->model = model_new(puzzle);
    return checker;
}

void checker_free(Checker *checker) {
    if (checker != NULL)
        model_free(&checker->model);
    free(checker);
}

Report checker_run(const Checker *checker, const Puzzle *puzzle) {
    if (puzzle->kind->solver->check != NULL)
        return puzzle->kind->solver->check(puzzle);
    return check_against(&checker->model, puzzle);
}

Report check_position(const Puzzle *puzzle) {
    Checker *checker = checker_new(puzzle);
    const Report report = checker_run(checker, puzzle);
    checker_free(checker);
    return report;
}

static void problems_free(ProblemList *problems) {
    for (int32_t i = 0; i < problems->count; i++) {
        free(problems->at[i].message);
        LIST_FREE(&problems->at[i].sites);
    }
    LIST_FREE(problems);
}

void report_free(Report *report) {
    problems_free(&report->broken);
    problems_free(&report->missing);
}
