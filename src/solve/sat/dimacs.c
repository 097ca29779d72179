#include "solve/sat.h"

static void write_variable_map(const Puzzle *puzzle, const Model *model, Text *out) {
    text_format(out, "c rookery %s %dx%d, goal %s\n", puzzle->kind->name, model->width,
                model->height, goal_name(puzzle->goal).text);
    text_add(out, "c Each 'var' line gives a variable, its cell's name, row and column (from 0),\n"
                  "c and the cell's symbol if it is true and if it is false. Later variables are\n"
                  "c helpers: to count solutions, project onto those of the 'p show' line.\n");
    for (int32_t i = 0; i < model->variables.count; i++) {
        const Variable variable = model->variables.at[i];
        text_format(out, "c var %d %s %d %d %c %c\n", i + 1,
                    site_name(&puzzle->position, variable.cell).text, variable.cell / model->width,
                    variable.cell % model->width, variable.if_true,
                    variable.if_false == SYMBOL_MARK ? SYMBOL_EMPTY : variable.if_false);
    }
    text_add(out, "c p show");
    for (int32_t i = 0; i < model->variables.count; i++)
        text_format(out, " %d", i + 1);
    text_add(out, " 0\n");
}

static void write_clauses(const Formula *formula, Text *out) {
    text_format(out, "p cnf %d %d\n", formula->variables, formula->clauses);
    for (int32_t i = 0; i < formula->pending.count; i++) {
        if (formula->pending.at[i] == END_OF_CLAUSE)
            text_add(out, "0\n");
        else
            text_format(out, "%d ", dimacs_literal(formula->pending.at[i]));
    }
}

static void encode_puzzle(const Puzzle *puzzle, const Encoder *encoder) {
    LiteralList position = {0};
    model_read_position(encoder->model, &puzzle->position, &position);
    for (int32_t i = 0; i < position.count; i++)
        FORMULA_ADD(encoder->formula, position.at[i]);
    LIST_FREE(&position);
    encode_constraints(encoder);
    if (encoder->model->edges != NULL)
        encode_no_loops(encoder);
}

bool sat_write_dimacs(const Puzzle *puzzle, Encoding encoding, Text *out, Error *error) {
    if (puzzle->kind->build_model == NULL)
        return FAIL(error, "%s has no SAT encoding, so it cannot be written as DIMACS",
                    puzzle->kind->name);
    if (goal_optimises(puzzle->goal))
        return FAIL(error,
                    "the goal '%s' has no SAT encoding, as DIMACS cannot ask for an optimum; "
                    "give a number or 'any' with --goal",
                    goal_name(puzzle->goal).text);
    Control control;
    control_init(&control);
    /* A formula is weighed as a solver would hold it, which is some five times its text. */
    control.memory_limit = 2 * DEFAULT_MEMORY_LIMIT - 1;
    Model model = model_new(puzzle);
    Formula formula = formula_new(model.variables.count, encoding, &control);
    encode_puzzle(puzzle, &(Encoder){.formula = &formula, .model = &model, .uses_implied = true});
    const bool complete = !formula.abandoned;
    if (complete) {
        write_variable_map(puzzle, &model, out);
        write_clauses(&formula, out);
    }
    formula_free(&formula);
    model_free(&model);
    control_free(&control);
    return complete || FAIL(error, "this SAT encoding is too large to write; try another encoding");
}
