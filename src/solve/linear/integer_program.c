#include "solve/linear/integer_program.h"

/* Where two longer lines cross, lifting gains next to nothing and spreads the relaxation's solution
 * over every cell: rooks on 30x30 with seven walls take 0.9 s with it, and 0.1 s without. */
enum { LONG_LINE = 14 };

/* Marks each literal that cannot hold beside `member`. Returns one that had the mark before this.
 */
static Literal mark_rivals(const Model *model, Literal member, int32_t mark, int32_t *marks) {
    Literal twice = NO_LITERAL;
    const Span constraints = model_occurrences(model, member);
    for (int32_t i = 0; i < constraints.count; i++) {
        const Constraint *constraint = &model->constraints.at[constraints.at[i]];
        const Span others = model_literals(model, constraint);
        for (int32_t j = 0; constraint->high == 1 && j < others.count; j++) {
            if (others.at[j] == member)
                continue;
            if (marks[others.at[j]] == mark - 1)
                twice = others.at[j];
            marks[others.at[j]] = mark;
        }
    }
    return twice;
}

static bool is_in_long_line(const Model *model, Literal literal) {
    const Span constraints = model_occurrences(model, literal);
    for (int32_t i = 0; i < constraints.count; i++)
        if (model->constraints.at[constraints.at[i]].size > LONG_LINE)
            return true;
    return false;
}

/* Clique lifting. A literal that is at odds with both of an at-most-one pair may join it: no
 * solution is lost, and the relaxation is tighter. The fewest rooks on 25x25 with 12% walls take
 * 0.04 s with it, and 1.3 s without. `mark` and the next are new to `rivals`. */
static void lift_pair(const Model *model, LiteralList *pair, int32_t mark, int32_t *rivals) {
    if (is_in_long_line(model, pair->at[0]) && is_in_long_line(model, pair->at[1]))
        return;
    mark_rivals(model, pair->at[0], mark, rivals);
    const Literal third = mark_rivals(model, pair->at[1], mark + 1, rivals);
    if (third != NO_LITERAL)
        LIST_PUSH(pair, third);
}

IntegerProgram integer_program_new(const Model *model, Goal goal) {
    const int32_t literals = 2 * model->variables.count;
    IntegerProgram program = {.costly = NEW(bool, literals)};
    Model *own = &program.model;
    for (int32_t i = 0; i < model->variables.count; i++)
        LIST_PUSH(&own->variables, model->variables.at[i]);
    for (int32_t i = 0; i < model->objective.count; i++) {
        const Literal costly = model->objective.at[i] ^ (goal.kind == GOAL_MOST);
        LIST_PUSH(&own->objective, costly);
        program.costly[costly] = true;
    }
    if (model->edges != NULL)
        own->edges = COPY(Edge, model->edges, literals);
    own->vertex_count = model->vertex_count;
    int32_t *rivals = NEW(int32_t, literals);
    LiteralList row = {0};
    for (int32_t index = 0; index < model->constraints.count; index++) {
        const Constraint *constraint = &model->constraints.at[index];
        const Span members = model_literals(model, constraint);
        row.count = 0;
        for (int32_t i = 0; i < members.count; i++)
            LIST_PUSH(&row, members.at[i]);
        if (row.count == 2 && constraint->low == 0 && constraint->high == 1)
            lift_pair(model, &row, 2 * index + 2, rivals);
        model_add_constraint(own, *constraint, &row);
    }
    LIST_FREE(&row);
    free(rivals);
    model_index(own);
    return program;
}

void integer_program_free(IntegerProgram *program) {
    model_free(&program->model);
    free(program->costly);
    LIST_FREE(&program->images);
}
