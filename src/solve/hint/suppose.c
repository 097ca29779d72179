#include "solve/hint/suppose.h"

#include "core/numbers.h"

enum {
    INNER_MARGIN = 3, /* cells around those that a supposition has settled, to try inner ones on */
    DEEPEST_NESTING = 2,
    TICKS_TO_SHORTEN = 40 * TICKS_PER_MILLISECOND,
};

/* Where a supposition began, and how far it has been followed. */
typedef struct {
    int32_t assigned;
    int32_t taken;
    int32_t next_pending;
    Literal next_inner;
} Supposition;

typedef struct {
    int32_t top;
    int32_t bottom;
    int32_t left;
    int32_t right;
} Box;

bool proof_is_spent(const ProofState *proof) {
    return proof->visits_left <= 0 || control_stopped(proof->control);
}

static Supposition supposition_here(const ProofState *proof) {
    return (Supposition){.assigned = proof->state.assigned,
                         .taken = proof->taken.count,
                         .next_pending = proof->state.pending.count};
}

static void take_wave(ProofState *proof, Supposition *supposition) {
    const Propagator *state = &proof->state;
    const int32_t end = state->pending.count;
    while (supposition->next_pending < end && !state->failed) {
        Argument link = {.difficulty = DIFFICULTY_EASY,
                         .inference = state->pending.at[supposition->next_pending++],
                         .length = 1};
        proof_take(proof, &link);
        if (link.end > link.first)
            LIST_PUSH(&proof->taken, link);
    }
}

static Box box_around(const ProofState *proof, const Supposition *supposition) {
    Box box = {.top = INT32_MAX, .left = INT32_MAX};
    for (int32_t place = supposition->assigned; place < proof->state.assigned; place++) {
        const int32_t cell = model_cell(&proof->model, proof->state.trail[place]);
        const int32_t row = cell / proof->model.width;
        const int32_t column = cell % proof->model.width;
        box = (Box){smaller(box.top, row - INNER_MARGIN), larger(box.bottom, row + INNER_MARGIN),
                    smaller(box.left, column - INNER_MARGIN),
                    larger(box.right, column + INNER_MARGIN)};
    }
    return box;
}

static bool box_holds(Box box, const Model *model, Literal literal) {
    const int32_t row = model_cell(model, literal) / model->width;
    const int32_t column = model_cell(model, literal) % model->width;
    return row >= box.top && row <= box.bottom && column >= box.left && column <= box.right;
}

/* Goes on round the literals from the last inner supposition, and takes the first that works. */
static bool take_inner(ProofState *proof, Supposition *supposition, Reach reach) {
    const int32_t literals = 2 * proof->model.variables.count;
    const Box box = box_around(proof, supposition);
    proof->visits_left -= literals;
    for (int32_t tried = 0; tried < literals; tried++) {
        const Literal literal = supposition->next_inner;
        supposition->next_inner = (literal + 1) % literals;
        if (!view_is_open(&proof->view, literal) || !box_holds(box, &proof->model, literal))
            continue;
        if (proof_is_spent(proof))
            return false;
        Argument inner;
        if (refute(proof, literal, reach, &inner)) {
            proof_take(proof, &inner);
            LIST_PUSH(&proof->taken, inner);
            return true;
        }
    }
    return false;
}

/* Each wave adds at least one step to any chain that ends in it. */
static bool reach_contradiction(ProofState *proof, Supposition *supposition, Reach reach) {
    for (int32_t length = BARE_CHAIN; !proof_is_refuted(proof, false); length++) {
        if (length >= reach.length)
            return false;
        if (supposition->next_pending < proof->state.pending.count)
            take_wave(proof, supposition);
        else if (reach.nesting == 0 ||
                 !take_inner(proof, supposition, (Reach){reach.length, reach.nesting - 1}))
            return false;
    }
    return true;
}

static Argument trim_chain(ProofState *proof, const Supposition *supposition) {
    const Propagator *state = &proof->state;
    /* Working out a bound is a step in itself, as seeing a broken rule is not. */
    Argument argument = {.ground = BY_SUPPOSITION, .length = BARE_CHAIN + !state->failed};
    if (state->failed)
        propagator_explain_conflict(state, &argument.premises);
    else /* a bound does not say what it used */
        for (int32_t place = 0; place < state->assigned; place++)
            LIST_PUSH(&argument.premises, state->trail[place]);
    const int32_t count = proof->taken.count - supposition->taken;
    Argument *links = count > 0 ? &proof->taken.at[supposition->taken] : NULL;
    proof_trace(proof, links, count, supposition->assigned, &argument.premises);
    for (int32_t i = 0; i < count; i++) {
        if (links[i].used) {
            argument.nests |= links[i].ground == BY_SUPPOSITION;
            argument.length += links[i].length;
            LIST_PUSH(&argument.chain, links[i]);
            links[i] = (Argument){0};
        }
    }
    argument.difficulty = argument.nests || argument.length > SHORT_CHAIN ? DIFFICULTY_EXPERT
                          : argument.length > BARE_CHAIN                  ? DIFFICULTY_HARD
                                                                          : DIFFICULTY_MEDIUM;
    return argument;
}

static bool follow(ProofState *proof, Supposition supposition, Reach reach, Argument *argument) {
    bool refuted = reach_contradiction(proof, &supposition, reach);
    if (refuted) {
        *argument = trim_chain(proof, &supposition);
        refuted = argument->length <= reach.length;
        if (!refuted)
            argument_free(argument);
    }
    arguments_shorten(&proof->taken, supposition.taken);
    const Model *model = &proof->model;
    const int64_t visits_each = 1 + model->total_size / larger(1, model->variables.count);
    proof->visits_left -= visits_each * (proof->state.assigned - supposition.assigned);
    return refuted;
}

bool refute(ProofState *proof, Literal supposed, Reach reach, Argument *argument) {
    const Notation *notation = proof->model.notation;
    if (notation != NULL && !notation->shows(&proof->model, literal_not(supposed)))
        return false;
    Propagator *state = &proof->state;
    const Supposition supposition = supposition_here(proof);
    propagator_choose(state, supposed);
    const bool refuted = follow(proof, supposition, reach, argument);
    propagator_undo(state, supposition.assigned);
    state->pending.count = supposition.next_pending;
    argument->literal = literal_not(supposed);
    return refuted;
}

bool refute_position(ProofState *proof, Reach reach, Argument *argument) {
    Supposition supposition = supposition_here(proof);
    const bool broken = proof->state.failed;
    supposition.next_pending = 0;
    const bool refuted = follow(proof, supposition, reach, argument);
    if (!broken)
        propagator_undo(&proof->state, supposition.assigned);
    return refuted;
}

static bool find_shortest(ProofState *proof, const Grid *solution, Reach reach,
                          Argument *argument) {
    *argument = (Argument){0};
    for (Literal literal = 0; literal < 2 * proof->model.variables.count; literal++) {
        Argument shorter;
        if (view_is_open(&proof->view, literal) &&
            !literal_holds_in(&proof->model, literal, solution) && !proof_is_spent(proof) &&
            refute(proof, literal, reach, &shorter)) {
            argument_free(argument);
            *argument = shorter;
            reach.length = shorter.length - 1;
            if (proof->visits_left > (int64_t)PROOF_VISITS_PER_TICK * TICKS_TO_SHORTEN)
                proof_allow(proof, TICKS_TO_SHORTEN);
        }
    }
    return argument->ground == BY_SUPPOSITION;
}

bool find_nested(ProofState *proof, const Grid *solution, int32_t length, Argument *argument) {
    for (int32_t nesting = 1; nesting <= DEEPEST_NESTING; nesting++)
        if (find_shortest(proof, solution, (Reach){length, nesting}, argument))
            return true;
    return false;
}
