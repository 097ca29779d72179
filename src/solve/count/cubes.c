/* The whole has a row of slots, each some part's. A position shares its slots equally among the
 * ways to meet one constraint, until it has just one. Many slots to a part even out the errors. */
#include "solve/count/cubes.h"

#include "solve/component.h"
#include "solve/propagator.h"

enum { SLOTS_PER_PART = 32 };

typedef struct {
    Puzzle cube;
    Propagator state;
    Part part;
    int64_t slots;
    Control *control;
    CubeVisitor visit;
    void *context;
} CubeDealer;

/* Way i: the ith literal is the first that holds. One more way: none does. */
typedef struct {
    LiteralList literals;
    bool exclusive; /* no two can hold, so one that does says it all */
} CubeCut;

static bool owns_any(const CubeDealer *dealer, int64_t first, int64_t slots) {
    for (int64_t run = first / dealer->part.count; run * dealer->part.count < first + slots;
         run++) {
        const int64_t slot = part_task(dealer->part, run);
        if (slot >= first && slot < first + slots)
            return true;
    }
    return false;
}

/* A position can deny one piece of a cell only by denying them all. */
static bool can_deny(const Model *model, const Constraint *constraint) {
    const int32_t cell = model_cell(model, model->literals.at[constraint->first]);
    return model->first_variable[cell + 1] - model->first_variable[cell] == 1;
}

static const Constraint *tightest_constraint(const Propagator *state, bool *exclusive) {
    const Model *model = state->model;
    const Constraint *tightest = NULL;
    int32_t fewest = INT32_MAX;
    for (int32_t i = 0; i < model->constraints.count; i++) {
        const Constraint *constraint = &model->constraints.at[i];
        const int32_t open = state->possible[i] - state->holding[i];
        const bool only_one = constraint->high - state->holding[i] == 1;
        if (open < fewest && constraint->low - state->holding[i] == 1 &&
            (only_one || can_deny(model, constraint))) {
            tightest = constraint;
            fewest = open;
            *exclusive = only_one;
        }
    }
    return tightest;
}

/* By a constraint if there is one to meet, or else by the first open cell. */
static CubeCut choose_cut(const Propagator *state) {
    const Model *model = state->model;
    CubeCut cut = {.exclusive = true};
    const Constraint *constraint = tightest_constraint(state, &cut.exclusive);
    for (int32_t i = 0; constraint != NULL && i < constraint->size; i++)
        if (state->values[model->literals.at[constraint->first + i]] == VALUE_UNKNOWN)
            LIST_PUSH(&cut.literals, model->literals.at[constraint->first + i]);
    for (int32_t cell = 0; cut.literals.count == 0 && cell < model->width * model->height; cell++)
        for (int32_t v = model->first_variable[cell]; v < model->first_variable[cell + 1]; v++)
            if (state->values[literal_true(v)] == VALUE_UNKNOWN)
                LIST_PUSH(&cut.literals, literal_true(v));
    return cut;
}

static bool take_way(Propagator *state, const CubeCut *cut, int32_t way) {
    for (int32_t i = 0; i < way; i++)
        if (!propagator_choose(state, literal_not(cut->literals.at[i])))
            return false;
    return way >= cut->literals.count || propagator_choose(state, cut->literals.at[way]);
}

/* False for a helper, which shows on the board only as the absence of the others. */
static bool write_literal(CubeDealer *dealer, Literal literal) {
    const Variable variable = dealer->state.model->variables.at[literal_variable(literal)];
    if (!variable_is_helper(variable))
        dealer->cube.position.at[variable.cell] = model_symbol(dealer->state.model, literal);
    return !variable_is_helper(variable);
}

static void write_way(CubeDealer *dealer, const CubeCut *cut, int32_t way) {
    const bool shown = way < cut->literals.count && write_literal(dealer, cut->literals.at[way]);
    for (int32_t i = 0; i < way && !(shown && cut->exclusive); i++)
        write_literal(dealer, literal_not(cut->literals.at[i]));
}

static bool deal(CubeDealer *dealer, int64_t first, int64_t slots);

static bool deal_ways(CubeDealer *dealer, const CubeCut *cut, int64_t first, int64_t slots) {
    const int32_t assigned = dealer->state.assigned;
    IntList ways = {0};
    for (int32_t way = 0; way <= cut->literals.count; way++) {
        if (take_way(&dealer->state, cut, way))
            LIST_PUSH(&ways, way);
        propagator_undo(&dealer->state, assigned);
    }
    Grid before = dealer->cube.position;
    bool going = true;
    for (int32_t i = 0; i < ways.count && going; i++) {
        const int64_t start = first + slots * i / ways.count;
        const int64_t end = first + slots * (i + 1) / ways.count;
        if (!owns_any(dealer, start, end > start ? end - start : 1))
            continue;
        dealer->cube.position = grid_copy(&before);
        take_way(&dealer->state, cut, ways.at[i]);
        write_way(dealer, cut, ways.at[i]);
        going = deal(dealer, start, end > start ? end - start : 1);
        propagator_undo(&dealer->state, assigned);
        grid_free(&dealer->cube.position);
    }
    dealer->cube.position = before;
    LIST_FREE(&ways);
    return going;
}

static bool deal(CubeDealer *dealer, int64_t first, int64_t slots) {
    if (control_stopped(dealer->control))
        return false;
    CubeCut cut = slots > 1 ? choose_cut(&dealer->state) : (CubeCut){0};
    if (cut.literals.at == NULL) {
        const double fraction = (double)first / (double)dealer->slots;
        return !owns_any(dealer, first, 1) ||
               dealer->visit(dealer->context, &dealer->cube, fraction);
    }
    const bool going = deal_ways(dealer, &cut, first, slots);
    LIST_FREE(&cut.literals);
    return going;
}

bool deal_cubes(const Puzzle *puzzle, Part part, Control *control, CubeVisitor visit,
                void *context) {
    LiteralList facts = {0};
    Component whole = component_of_puzzle(puzzle, TRANSFORM_NONE, &facts);
    if (puzzle->goal.kind == GOAL_EXACT)
        component_bound_pieces(&whole, puzzle->goal.pieces, puzzle->goal.pieces);
    CubeDealer dealer = {.cube = *puzzle,
                         .state = propagator_new(&whole.model, true),
                         .part = part,
                         .slots = (int64_t)part.count * SLOTS_PER_PART,
                         .control = control,
                         .visit = visit,
                         .context = context};
    const bool complete =
        !propagator_start_with(&dealer.state, span_of(&facts)) || deal(&dealer, 0, dealer.slots);
    propagator_free(&dealer.state);
    component_free(&whole);
    LIST_FREE(&facts);
    return complete;
}
