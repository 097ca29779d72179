#include "solve/hint/suppose.h"

#include "core/numbers.h"

enum {
    INNER_MARGIN = 3, /* cells around those that a supposition has settled, to try inner ones on */
    DEEPEST_NESTING = 2,
    LONGEST_NESTED_CHAIN = 80, /* past this it is a search, and teaches nothing */
    ALLOWANCE_TO_SHORTEN = 8000000,
};

/* Where a supposition began, and how far it has been followed. */
typedef struct {
    int32_t assigned;
    int32_t taken;
    int32_t next_pending;
    Literal next_inner;
} Branch;

typedef struct {
    int32_t top;
    int32_t bottom;
    int32_t left;
    int32_t right;
} Box;

bool is_spent(const Inquiry *inquiry) {
    return inquiry->allowance <= 0 || control_stopped(inquiry->control);
}

static Branch branch_here(const Inquiry *inquiry) {
    return (Branch){.assigned = inquiry->state.assigned,
                    .taken = inquiry->taken.count,
                    .next_pending = inquiry->state.pending.count};
}

static void take_wave(Inquiry *inquiry, Branch *branch) {
    const Propagator *state = &inquiry->state;
    const int32_t end = state->pending.count;
    while (branch->next_pending < end && !state->failed) {
        Argument link = {.difficulty = DIFFICULTY_EASY,
                         .inference = state->pending.at[branch->next_pending++],
                         .length = 1};
        inquiry_take(inquiry, &link);
        if (link.end > link.first)
            LIST_PUSH(&inquiry->taken, link);
    }
}

static Box box_around(const Inquiry *inquiry, const Branch *branch) {
    Box box = {.top = INT32_MAX, .left = INT32_MAX};
    for (int32_t place = branch->assigned; place < inquiry->state.assigned; place++) {
        const int32_t cell = model_cell(&inquiry->model, inquiry->state.trail[place]);
        const int32_t row = cell / inquiry->model.width;
        const int32_t column = cell % inquiry->model.width;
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
static bool take_inner(Inquiry *inquiry, Branch *branch, Reach reach) {
    const int32_t literals = 2 * inquiry->model.variables.count;
    const Box box = box_around(inquiry, branch);
    inquiry->allowance -= literals;
    for (int32_t tried = 0; tried < literals; tried++) {
        const Literal literal = branch->next_inner;
        branch->next_inner = (literal + 1) % literals;
        if (!view_is_open(&inquiry->view, literal) || !box_holds(box, &inquiry->model, literal))
            continue;
        if (is_spent(inquiry))
            return false;
        Argument inner;
        if (refute(inquiry, literal, reach, &inner)) {
            inquiry_take(inquiry, &inner);
            LIST_PUSH(&inquiry->taken, inner);
            return true;
        }
    }
    return false;
}

/* Each wave adds at least one step to any chain that ends in it. */
static bool reach_contradiction(Inquiry *inquiry, Branch *branch, Reach reach) {
    for (int32_t length = BARE_CHAIN; !inquiry_is_refuted(inquiry, false); length++) {
        if (length >= reach.length)
            return false;
        if (branch->next_pending < inquiry->state.pending.count)
            take_wave(inquiry, branch);
        else if (reach.nesting == 0 ||
                 !take_inner(inquiry, branch, (Reach){reach.length, reach.nesting - 1}))
            return false;
    }
    return true;
}

static Argument trim_chain(Inquiry *inquiry, const Branch *branch) {
    const Propagator *state = &inquiry->state;
    /* Working out a bound is a step in itself, as seeing a broken rule is not. */
    Argument argument = {.ground = BY_SUPPOSITION, .length = BARE_CHAIN + !state->failed};
    if (state->failed)
        propagator_explain_conflict(state, &argument.premises);
    else /* a bound does not say what it used */
        for (int32_t place = 0; place < state->assigned; place++)
            LIST_PUSH(&argument.premises, state->trail[place]);
    const int32_t count = inquiry->taken.count - branch->taken;
    Argument *links = count > 0 ? &inquiry->taken.at[branch->taken] : NULL;
    inquiry_trace(inquiry, links, count, branch->assigned, &argument.premises);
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

static bool follow(Inquiry *inquiry, Branch branch, Reach reach, Argument *argument) {
    bool refuted = reach_contradiction(inquiry, &branch, reach);
    if (refuted) {
        *argument = trim_chain(inquiry, &branch);
        refuted = argument->length <= reach.length;
        if (!refuted)
            argument_free(argument);
    }
    arguments_shorten(&inquiry->taken, branch.taken);
    const Model *model = &inquiry->model;
    const int64_t visits_each = 1 + model->literals.count / larger(1, model->variables.count);
    inquiry->allowance -= visits_each * (inquiry->state.assigned - branch.assigned);
    return refuted;
}

bool refute(Inquiry *inquiry, Literal supposed, Reach reach, Argument *argument) {
    Propagator *state = &inquiry->state;
    const Branch branch = branch_here(inquiry);
    propagator_choose(state, supposed);
    const bool refuted = follow(inquiry, branch, reach, argument);
    propagator_undo(state, branch.assigned);
    state->pending.count = branch.next_pending;
    argument->literal = literal_not(supposed);
    return refuted;
}

bool refute_position(Inquiry *inquiry, Reach reach, Argument *argument) {
    Branch branch = branch_here(inquiry);
    const bool broken = inquiry->state.failed;
    branch.next_pending = 0;
    const bool refuted = follow(inquiry, branch, reach, argument);
    if (!broken)
        propagator_undo(&inquiry->state, branch.assigned);
    return refuted;
}

static bool holds_in(const Model *model, Literal literal, const Grid *solution) {
    const Variable variable = model->variables.at[literal_variable(literal)];
    return (solution->at[variable.cell] == variable.if_true) != literal_is_negated(literal);
}

static bool find_shortest(Inquiry *inquiry, const Grid *solution, Reach reach, Argument *argument) {
    *argument = (Argument){0};
    for (Literal literal = 0; literal < 2 * inquiry->model.variables.count; literal++) {
        Argument shorter;
        if (view_is_open(&inquiry->view, literal) &&
            !holds_in(&inquiry->model, literal, solution) && !is_spent(inquiry) &&
            refute(inquiry, literal, reach, &shorter)) {
            argument_free(argument);
            *argument = shorter;
            reach.length = shorter.length - 1;
            if (inquiry->allowance > ALLOWANCE_TO_SHORTEN)
                inquiry->allowance = ALLOWANCE_TO_SHORTEN;
        }
    }
    return argument->ground == BY_SUPPOSITION;
}

bool find_nested(Inquiry *inquiry, const Grid *solution, Argument *argument) {
    for (int32_t nesting = 1; nesting <= DEEPEST_NESTING; nesting++)
        if (find_shortest(inquiry, solution, (Reach){LONGEST_NESTED_CHAIN, nesting}, argument))
            return true;
    return false;
}
