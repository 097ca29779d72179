#include "solve/sat.h"

enum { CLAUSES_BETWEEN_CHECKS = 1000, MOST_CLAUSES = 100000000 };

static void write_variable_map(const Puzzle *puzzle, const Model *model, Text *out) {
    text_format(out, "c rookery %s %dx%d, goal %s\n", puzzle->kind->name, model->width,
                model->height, goal_name(puzzle->goal).text);
    text_format(out,
                "c Each 'var' line gives a variable, its cell's name, row and column (from 0),\n"
                "c and %s. Later variables are\n"
                "c helpers: to count solutions, project onto those of the 'p show' line.\n",
                model->notation != NULL ? "what it says if it is true"
                                        : "the cell's symbol if it is true and if it is false");
    for (int32_t i = 0; i < model->variables.count; i++) {
        const Variable variable = model->variables.at[i];
        text_format(out, "c var %d %s %d %d ", i + 1,
                    site_name(&puzzle->position, variable.cell).text, variable.cell / model->width,
                    variable.cell % model->width);
        if (model->notation != NULL)
            model->notation->say(model, literal_true(i), out);
        else
            text_format(out, "%c %c", variable.if_true,
                        variable.if_false == SYMBOL_MARK ? SYMBOL_EMPTY : variable.if_false);
        text_add_char(out, '\n');
    }
    text_add(out, "c p show");
    for (int32_t i = 0; i < model->variables.count; i++)
        text_format(out, " %d", i + 1);
    text_add(out, " 0\n");
}

/* The header gives the size, so the puzzle is encoded twice: to count, and then to write. */
typedef struct {
    const Puzzle *puzzle;
    const Model *model;
    Encoding encoding;
    Control *control;
    Text *out; /* NULL while counting */
    int32_t variables;
    int32_t clauses;
} DimacsPass;

static bool take_clause(void *context, Span clause) {
    DimacsPass *pass = context;
    if (pass->out != NULL) {
        for (int32_t i = 0; i < clause.count; i++) {
            text_add_integer(pass->out, dimacs_literal(clause.at[i]));
            text_add_char(pass->out, ' ');
        }
        text_add(pass->out, "0\n");
    }
    if (++pass->clauses % CLAUSES_BETWEEN_CHECKS != 0)
        return true;
    return pass->clauses < MOST_CLAUSES && !control_stopped(pass->control) &&
           (pass->out == NULL || !text_is_closed(pass->out));
}

static bool run_pass(DimacsPass *pass) {
    Formula formula = {.encoding = pass->encoding,
                       .control = pass->control,
                       .variables = pass->model->variables.count,
                       .condition = LITERAL_ALWAYS,
                       .visit = take_clause,
                       .context = pass};
    const Encoder encoder = {.formula = &formula, .model = pass->model, .uses_implied = true};
    LiteralList position = {0};
    pass->clauses = 0;
    model_read_position(pass->model, &pass->puzzle->position, &position);
    for (int32_t i = 0; i < position.count; i++)
        FORMULA_ADD(&formula, position.at[i]);
    LIST_FREE(&position);
    encode_constraints(&encoder);
    if (pass->model->edges != NULL)
        encode_no_loops(&encoder);
    pass->variables = formula.variables;
    formula_free(&formula);
    return !formula.abandoned;
}

bool sat_write_dimacs(const Puzzle *puzzle, Encoding encoding, Control *control, Text *out,
                      Error *error) {
    if (!puzzle_has_model(puzzle))
        return FAIL(error,
                    "%s has no SAT encoding on this board, so it cannot be written as DIMACS",
                    puzzle->kind->name);
    if (goal_optimises(puzzle->goal))
        return FAIL(error,
                    "the goal '%s' has no SAT encoding, as DIMACS cannot ask for an optimum; "
                    "give a number or 'any' with --goal",
                    goal_name(puzzle->goal).text);
    Model model = model_new(puzzle);
    DimacsPass pass = {.puzzle = puzzle, .model = &model, .encoding = encoding, .control = control};
    bool complete = run_pass(&pass);
    if (complete) {
        write_variable_map(puzzle, &model, out);
        text_format(out, "p cnf %d %d\n", pass.variables, pass.clauses);
        pass.out = out;
        complete = run_pass(&pass);
    }
    model_free(&model);
    if (pass.clauses >= MOST_CLAUSES)
        return FAIL(error,
                    "this SAT encoding is past the limit of %d clauses; try another encoding",
                    MOST_CLAUSES);
    return complete || FAIL(error, "stopped before the formula was written");
}
