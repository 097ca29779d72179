#include "solve/design/annealing.h"

#include "core/numbers.h"
#include "solve/budget.h"
#include "solve/design/clues.h"

#include <assert.h>

enum {
    /* One that is too easy costs up to so much, and less the more it leaves to its hardest means.
     */
    TOO_EASY_COST = 12,
    /* A move that costs one more is taken with a chance of so many percent; and so on, by powers.
     */
    UPHILL_PERCENT = 45,
    FOCUS_PERCENT = 80,   /* of the moves start at a cell that is undecided */
    KEEP_PERCENT = 70,    /* of the variables near a move try their old value first */
    MOST_TO_SUPPOSE = 100 /* undecided variables; suppositions are dear, and seldom settle more */
};

/* One open clue in so many may stay a giveaway. A caller that refuses many fillings gets the later
 * ones as they come. */
enum { GIVEAWAY_SHARE = 6, POLISHING_TICKS = 80 * TICKS_PER_MILLISECOND, MOST_POLISHED = 4 };

struct Annealer {
    SkillRange range;
    Random random;
    Control *control;
    Model model;       /* of the layout */
    Propagator walker; /* on that model, for making solutions */
    int32_t walker_base;
    Reasoner *reasoner; /* has the same variables, and a constraint for each open clue */
    int32_t reasoner_base;
    IntList open; /* those constraints */

    Value *values; /* the present solution, by literal */
    int32_t cost;
    IntList undecided; /* its variables that reasoning left */
    IntList scratch;
    int32_t best;
    int32_t found; /* solutions that cost nothing */
};

static void hide_open_clues(Annealer *annealer) {
    for (int32_t i = 0; i < annealer->open.count; i++) {
        Constraint *clue = &annealer->reasoner->proof.model.constraints.at[annealer->open.at[i]];
        clue->low = 0;
        clue->high = HIDDEN_CLUE;
    }
}

static void number_open_clues(Annealer *annealer, const Value *values) {
    const Model *model = &annealer->reasoner->proof.model;
    for (int32_t i = 0; i < annealer->open.count; i++) {
        Constraint *clue = &model->constraints.at[annealer->open.at[i]];
        clue->low = clue->high = count_holding(model, clue, values);
        reasoner_revise(annealer->reasoner, annealer->open.at[i]);
    }
}

/* Leaves the undecided variables in `scratch`. */
static int32_t evaluate(Annealer *annealer, const Value *values, int64_t *ticks) {
    Reasoner *reasoner = annealer->reasoner;
    const SkillRange *range = &annealer->range;
    const Propagator *state = &reasoner->proof.state;
    const int32_t variables = annealer->model.variables.count;
    proof_allow(&reasoner->proof, PLAIN_TICKS);
    const int64_t visits = reasoner->proof.visits_left;
    number_open_clues(annealer, values);
    Skill lesser = range->lesser;
    lesser.longest_chain = 0;
    bool too_easy = reasoner_exhaust(reasoner, lesser);
    const int32_t left = variables - state->assigned;
    if (!too_easy && left <= larger(MOST_TO_SUPPOSE, variables / 4)) {
        too_easy = reasoner_exhaust(reasoner, range->lesser);
        /* The cells that shorter chains have failed on are worth another try. */
        if (!too_easy && range->lesser.longest_chain > 0)
            worklist_add_all(&reasoner->cells, state);
        reasoner_exhaust(reasoner, range->skill);
    } else {
        reasoner_exhaust(reasoner, (Skill){range->skill.patterns, 0});
    }
    assert(!state->failed);
    annealer->scratch.count = 0;
    for (int32_t variable = 0; variable < variables; variable++)
        if (state->values[literal_true(variable)] == VALUE_UNKNOWN)
            LIST_PUSH(&annealer->scratch, variable);
    *ticks -= (visits - reasoner->proof.visits_left) / 2 + 8 * (int64_t)variables;
    hide_open_clues(annealer);
    reasoner_undo(reasoner, annealer->reasoner_base);
    return too_easy && range->demanding ? larger(2, TOO_EASY_COST - left / 4)
                                        : annealer->scratch.count;
}

static void move_to(Annealer *annealer, const Value *values, int32_t cost) {
    SWAP(annealer->scratch, annealer->undecided);
    annealer->cost = cost;
    annealer->best = smaller(annealer->best, annealer->undecided.count);
    memcpy(annealer->values, values, 2 * sizeof(Value) * (size_t)annealer->model.variables.count);
}

/* Chooses the literal, or else its opposite. False if neither can hold. */
static bool prefer(Propagator *walker, Literal literal) {
    if (walker->values[literal] != VALUE_UNKNOWN)
        return true;
    const int32_t assigned = walker->assigned;
    if (propagator_choose(walker, literal))
        return true;
    propagator_undo(walker, assigned);
    return propagator_choose(walker, literal_not(literal));
}

/* Any variable, or more often one at or near a cell that is undecided. */
static int32_t choose_centre(Annealer *annealer) {
    Random *random = &annealer->random;
    const Model *model = &annealer->model;
    if (annealer->undecided.count == 0 || random_below(random, 100) >= FOCUS_PERCENT)
        return random_below(random, model->variables.count);
    const int32_t variable =
        annealer->undecided.at[random_below(random, annealer->undecided.count)];
    const int32_t cell = model->variables.at[variable].cell +
                         (random_below(random, 3) - 1) * model->width + random_below(random, 3) - 1;
    const bool usable = cell >= 0 && cell < model->width * model->height &&
                        model->first_variable[cell] < model->first_variable[cell + 1];
    return usable ? model->first_variable[cell] : variable;
}

/* Leaves in the walker a solution with one variable flipped, and the same far from it. */
static bool find_neighbour(Annealer *annealer) {
    Propagator *walker = &annealer->walker;
    const Model *model = &annealer->model;
    Random *random = &annealer->random;
    const int32_t centre = choose_centre(annealer);
    const int32_t radius = random_below(random, 3);
    propagator_undo(walker, annealer->walker_base);
    bool possible =
        propagator_choose(walker, literal_not(holding_literal(annealer->values, centre)));
    IntList *rest = &annealer->scratch;
    rest->count = 0;
    for (int32_t variable = 0; possible && variable < model->variables.count; variable++) {
        const Literal literal = holding_literal(annealer->values, variable);
        const bool shows = model->fills_every_cell || !literal_is_negated(literal);
        if (shows && taxicab_distance(model->width, model_cell(model, literal),
                                      model->variables.at[centre].cell) > radius)
            possible = prefer(walker, literal);
        else
            LIST_PUSH(rest, literal);
    }
    random_shuffle(random, rest->at, rest->count);
    for (int32_t i = 0; possible && i < rest->count; i++)
        possible = walker->values[rest->at[i]] != VALUE_UNKNOWN ||
                   prefer(walker, rest->at[i] ^ (random_below(random, 100) >= KEEP_PERCENT));
    return possible;
}

static bool accepts(Annealer *annealer, int32_t cost) {
    for (int32_t rise = cost - annealer->cost; rise > 0; rise--)
        if (random_below(&annealer->random, 100) >= UPHILL_PERCENT)
            return false;
    return true;
}

/* Open clues that would take none of their cells, or all: those leave nothing to work out. */
static int32_t count_giveaways(const Annealer *annealer, const Value *values) {
    const Model *model = &annealer->reasoner->proof.model;
    int32_t giveaways = 0;
    for (int32_t i = 0; i < annealer->open.count; i++) {
        const Constraint *clue = &model->constraints.at[annealer->open.at[i]];
        const int32_t number = count_holding(model, clue, values);
        giveaways += number == 0 || number == clue->size;
    }
    return giveaways;
}

/* Giveaways decide the most, so annealing is drawn to them. This trades some away at no cost. */
static void polish(Annealer *annealer) {
    int32_t giveaways = count_giveaways(annealer, annealer->values);
    for (int64_t ticks = POLISHING_TICKS;
         ticks > 0 && giveaways > annealer->open.count / GIVEAWAY_SHARE &&
         !control_stopped(annealer->control);
         ticks -= 2 * (int64_t)annealer->model.variables.count) {
        const Value *values = annealer->walker.values;
        const int32_t fewer =
            find_neighbour(annealer) ? count_giveaways(annealer, values) : INT32_MAX;
        if (fewer <= giveaways && evaluate(annealer, values, &ticks) == 0) {
            move_to(annealer, values, 0);
            giveaways = fewer;
        }
    }
}

bool annealer_next(Annealer *annealer, int64_t *ticks, Grid *position) {
    const int32_t variables = annealer->model.variables.count;
    while (variables > 0 && *ticks > 0 && !control_stopped(annealer->control)) {
        *ticks -= 2 * (int64_t)variables;
        if (!find_neighbour(annealer))
            continue;
        const int32_t cost = evaluate(annealer, annealer->walker.values, ticks);
        if (!accepts(annealer, cost))
            continue;
        move_to(annealer, annealer->walker.values, cost);
        if (cost == 0) {
            if (annealer->found++ < MOST_POLISHED)
                polish(annealer);
            model_write_solution(&annealer->model, annealer->values, position);
            return true;
        }
    }
    return false;
}

static void start_reasoner(Annealer *annealer, const Puzzle *layout) {
    Puzzle numbered = with_open_clues_zero(layout);
    Reasoner *reasoner = annealer->reasoner = reasoner_new(&numbered, annealer->control);
    puzzle_free(&numbered);
    assert(reasoner->proof.model.variables.count == annealer->model.variables.count);
    list_clue_constraints(layout, AS_OPEN_CLUE, &reasoner->proof.model, &annealer->open);
    hide_open_clues(annealer);
    reasoner_start(reasoner);
    reasoner_exhaust(reasoner, (Skill){0});
    annealer->reasoner_base = reasoner->proof.state.assigned;
}

Annealer *annealer_new(const Puzzle *layout, const Grid *solution, SkillRange range, Random random,
                       Control *control) {
    assert(!goal_optimises(layout->goal));
    Annealer *annealer = NEW(Annealer, 1);
    *annealer = (Annealer){.range = range,
                           .random = random,
                           .control = control,
                           .model = model_new(layout),
                           .best = INT32_MAX};
    annealer->values = NEW(Value, 2 * annealer->model.variables.count);
    Propagator *walker = &annealer->walker;
    *walker = propagator_new(&annealer->model, true);
    propagator_start(walker, &layout->position);
    annealer->walker_base = walker->assigned;
    for (int32_t variable = 0; variable < annealer->model.variables.count; variable++)
        prefer(walker, model_literal_in(&annealer->model, variable, solution));
    assert(!walker->failed);
    start_reasoner(annealer, layout);
    int64_t ticks = 0;
    move_to(annealer, walker->values, evaluate(annealer, walker->values, &ticks));
    return annealer;
}

void annealer_free(Annealer *annealer) {
    propagator_free(&annealer->walker);
    model_free(&annealer->model);
    reasoner_free(annealer->reasoner);
    LIST_FREE(&annealer->open);
    LIST_FREE(&annealer->undecided);
    LIST_FREE(&annealer->scratch);
    free(annealer->values);
    free(annealer);
}

int32_t annealer_best(const Annealer *annealer) {
    return annealer->best;
}
