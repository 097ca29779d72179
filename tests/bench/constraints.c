#include "bench/constraints.h"

#include "formats/load.h"
#include "solve/model.h"

#include <assert.h>

typedef void (*ModelWriter)(const Model *model, Goal goal, FILE *out);

static bool write_with(const char *argument, ModelWriter write, FILE *out) {
    Game game = {0};
    Error error = {0};
    if (!load_game(argument, NULL, &game, &error))
        return false;
    assert(goal_optimises(game.puzzle.goal));
    Model model = model_new(&game.puzzle);
    write(&model, game.puzzle.goal, out);
    model_free(&model);
    game_free(&game);
    return true;
}

static void write_terms(Span literals, const char *before, const char *after, FILE *out) {
    for (int32_t i = 0; i < literals.count; i++) {
        assert(!literal_is_negated(literals.at[i]));
        (void)fprintf(out, "%s%d%s", before, literal_variable(literals.at[i]), after);
    }
}

static void write_rows(const Model *model, Goal goal, FILE *out) {
    (void)fputs("Minimize\n value:", out);
    write_terms((Span){model->objective.at, model->objective.count},
                goal.kind == GOAL_FEWEST ? " + x" : " - x", "\n", out);
    (void)fputs("Subject To\n", out);
    for (int32_t i = 0; i < model->constraints.count; i++) {
        const Constraint *row = &model->constraints.at[i];
        if (!row->rule->implied && row->low > 0) {
            write_terms(model_literals(model, row), " + x", "\n", out);
            (void)fprintf(out, " >= %d\n", row->low);
        }
        if (!row->rule->implied && row->high < row->size) {
            write_terms(model_literals(model, row), " + x", "\n", out);
            (void)fprintf(out, " <= %d\n", row->high);
        }
    }
    (void)fputs("Binary\n", out);
    for (int32_t i = 0; i < model->variables.count; i++)
        (void)fprintf(out, " x%d\n", i);
    (void)fputs("End\n", out);
}

static void write_rules(const Model *model, Goal goal, FILE *out) {
    (void)fprintf(out, "{ x(0..%d) }.\n", model->variables.count - 1);
    for (int32_t i = 0; i < model->constraints.count; i++) {
        const Constraint *row = &model->constraints.at[i];
        if (row->rule->implied)
            continue;
        (void)fprintf(out, ":- not %d { ", row->low);
        write_terms(model_literals(model, row), "x(", "); ", out);
        (void)fprintf(out, "#false } %d.\n", row->high);
    }
    write_terms((Span){model->objective.at, model->objective.count}, "counted(", ").\n", out);
    (void)fprintf(out, "#minimize { %d, V : counted(V), x(V) }.\n",
                  goal.kind == GOAL_FEWEST ? 1 : -1);
}

bool write_integer_program(const char *argument, FILE *out) {
    return write_with(argument, write_rows, out);
}

bool write_logic_program(const char *argument, FILE *out) {
    return write_with(argument, write_rules, out);
}
