#include "solve/linear/subtree.h"

#include "core/numbers.h"
#include "solve/linear/certificate.h"

#include <assert.h>
#include <math.h>

enum { VARIABLES_PER_TICK = 4 };
/* Tableaux of fewer columns are always saved; with 200, the fewest knights take a third longer. */
enum { SMALL_TABLEAU = 300 };

/* The objective must pass the target by this much, for the certificate to pass it at all. */
static const float MARGIN = 0.01F;
/* An objective this far above its certificate shows that rounding has spoilt the tableau. */
static const float DRIFT = 0.1F;

Subtree *subtree_new(const IntegerProgram *program, const Relaxation *root,
                     const Pseudocost *shared, Control *control) {
    const int32_t variables = program->model.variables.count;
    Subtree *search = NEW(Subtree, 1);
    *search =
        (Subtree){.state = propagator_new(&program->model, true),
                  .relaxer = {.program = program,
                              .state = &search->state,
                              .control = control,
                              .budget = budget_of(control, UNLIMITED_TICKS),
                              .levels = NEW(float, 2 * variables),
                              .places = NEW(int32_t, variables)},
                  .pseudocosts = {.shared = shared, .own = NEW(Pseudocost, 2 * variables + 2)},
                  .root = root,
                  .weights = NEW(int64_t, 2 * variables),
                  .path = NEW(SubtreeNode, variables + 1)};
    return search;
}

void subtree_free(Subtree *search) {
    assert(search->found.count == 0);
    for (int32_t depth = 0; depth <= search->statistics.deepest; depth++)
        relaxation_free(&search->relaxer, &search->path[depth].checkpoint);
    relaxation_free(&search->relaxer, &search->relaxation);
    propagator_free(&search->state);
    free(search->relaxer.levels);
    free(search->relaxer.places);
    free(search->pseudocosts.own);
    free(search->weights);
    free(search->path);
    LIST_FREE(&search->found);
    free(search);
}

void subtree_start(Subtree *search) {
    propagator_undo(&search->state, 0);
    search->busy = propagator_start_with(&search->state, (Span){0});
    search->depth = 0;
    search->relaxed_depth = INT32_MAX;
}

static void descend(Subtree *search) {
    propagator_choose(&search->state, search->path[search->depth++].decision);
    search->statistics.deepest = larger(search->statistics.deepest, search->depth);
}

static void take_second_branch(Subtree *search) {
    SubtreeNode *node = &search->path[search->depth];
    propagator_undo(&search->state, node->assigned);
    node->decision = literal_not(node->decision);
    node->level = 1 - node->level;
    node->second = true;
    node->open = false;
    if (search->relaxed_depth > search->depth)
        search->relaxed_depth = INT32_MAX;
    descend(search);
}

void subtree_steal(Subtree *search, Subtree *from) {
    const int32_t depth = search->depth = subtree_shallowest(from);
    assert(!search->busy && depth < from->depth);
    for (int32_t i = 0; i <= depth; i++) {
        const Relaxation own = search->path[i].checkpoint;
        search->path[i] = from->path[i];
        search->path[i].checkpoint = own;
        search->path[i].has_checkpoint = false;
    }
    from->path[depth].open = false;
    search->relaxed_depth = INT32_MAX;
    propagator_undo(&search->state, 0);
    for (int32_t i = 0; i < search->path[depth].assigned; i++)
        propagator_assign(&search->state, from->state.trail[i], REASON_CHOSEN);
    search->busy = propagator_run(&search->state);
    assert(search->busy && search->state.assigned == search->path[depth].assigned);

    take_second_branch(search);
}

/* Symmetry breaking during search. Suppose that a symmetry takes a solution to one that meets the
 * first-branch decisions down to some second branch, but not that one. Then that image, which costs
 * the same, lies further left in the tree. So the leftmost of a solution's images is never cut. */
static bool break_symmetries(Subtree *search) {
    const LiteralList *images = &search->relaxer.program->images;
    assert(!search->lists || images->count == 0);
    for (int32_t first = 0; first < images->count;
         first += 2 * search->state.model->variables.count) {
        for (const SubtreeNode *node = search->path; node < search->path + search->depth; node++) {
            const Literal image = images->at[first + node->decision];
            if (!node->second && (image == NO_LITERAL || search->state.values[image] != VALUE_TRUE))
                break;
            if (node->second && image != NO_LITERAL && !propagator_choose(&search->state, image))
                return false;
        }
    }
    return true;
}

/* Reduced-cost fixing: the heavier literal of a variable would raise the certificate's bound by the
 * difference, so it cannot hold if that is more than `gap`, the room below the target. */
static bool fix_by_weights(Subtree *search, int64_t gap) {
    Propagator *state = &search->state;
    for (Literal yes = 0; yes < 2 * state->model->variables.count; yes += 2) {
        const int64_t excess = search->weights[yes] - search->weights[literal_not(yes)];
        if (llabs(excess) > gap)
            propagator_assign(state, yes + (excess > 0), REASON_CHOSEN);
    }
    return propagator_run(state);
}

/* Where nothing is fractional: a piece of the relaxation's solution, or else any open variable. */
static Literal follow_levels(const Subtree *search) {
    Literal fallback = NO_LITERAL;
    for (Literal yes = 0; yes < 2 * search->state.model->variables.count; yes += 2) {
        if (search->state.values[yes] != VALUE_UNKNOWN)
            continue;
        if (search->relaxer.levels[yes] > 0.5F)
            return yes;
        fallback = literal_not(yes);
    }
    return fallback;
}

static void keep_solution(Subtree *search) {
    const int32_t cost = model_pieces(&search->relaxer.program->model, search->state.values);
    if (cost > search->target)
        return;
    LIST_PUSH(&search->found,
              COPY(Value, search->state.values, 2 * search->state.model->variables.count));
    search->target = search->lists ? search->target : cost - 1;
}

static const Relaxation *latest_checkpoint(const Subtree *search) {
    for (int32_t depth = search->depth - 1; depth >= 0; depth--)
        if (search->path[depth].has_checkpoint)
            return &search->path[depth].checkpoint;
    return search->root;
}

/* A second branch starts from the latest checkpoint. A large tableau is sparse, and costs more to
 * copy than to bring down a few nodes by pivots, so it is saved only once it has shrunk. */
static void save_checkpoint(Subtree *search, SubtreeNode *node) {
    const Tableau *tableau = &search->relaxation.tableau;
    relaxation_update(&search->relaxer, &search->relaxation);
    node->has_checkpoint =
        node->level < 1 &&
        (tableau->columns < SMALL_TABLEAU ||
         7 * tableau->columns < 6 * latest_checkpoint(search)->tableau.columns) &&
        relaxation_copy(&search->relaxer, &search->relaxation, &node->checkpoint);
}

static void learn(Subtree *search, float objective) {
    const SubtreeNode *parent = search->depth > 0 ? &search->path[search->depth - 1] : NULL;
    if (parent != NULL && parent->level > 0 && parent->level < 1)
        pseudocosts_learn(&search->pseudocosts, search->state.model, parent->decision,
                          parent->level, objective - parent->objective);
}

/* An empty line on an open board needs a piece in every line that crosses it, which would take the
 * simplex method hundreds of pivots to find: 30x30 with 1% walls takes 0.1 s, and not 2.5. */
static bool is_plainly_too_costly(Subtree *search) {
    budget_spend(&search->relaxer.budget, search->state.model->literals.count / 32);
    for (int32_t backwards = 0; backwards < 2; backwards++)
        if (disjoint_needs_bound(search->relaxer.program, &search->state, backwards,
                                 search->weights) > search->target)
            return true;
    return false;
}

/* Denies each helper that is plainly too costly. False if that leaves no solution. */
static bool probe_helpers(Subtree *search) {
    Propagator *state = &search->state;
    const Model *model = state->model;
    for (int32_t variable = model->variables.count - 1;
         variable >= 0 && variable_is_helper(model->variables.at[variable]); variable--) {
        const int32_t assigned = state->assigned;
        if (state->values[literal_true(variable)] != VALUE_UNKNOWN)
            continue;
        const bool fails =
            !propagator_choose(state, literal_true(variable)) || is_plainly_too_costly(search);
        propagator_undo(state, assigned);
        if (fails && !propagator_choose(state, literal_false(variable)))
            return false;
    }
    return true;
}

static LpStatus relax(Subtree *search, float cutoff) {
    Relaxer *relaxer = &search->relaxer;
    Relaxation *relaxation = &search->relaxation;
    if (search->relaxed_depth == INT32_MAX &&
        !relaxation_copy(relaxer, latest_checkpoint(search), relaxation)) {
        search->short_of_memory = true;
        return LP_UNFINISHED;
    }
    search->relaxed_depth = search->depth;
    relaxation_update(relaxer, relaxation);
    const LpStatus status = relaxation_solve(relaxer, relaxation, cutoff);
    learn(search, fminf(relaxation->tableau.objective, cutoff));
    return status;
}

/* Bounds the present node and chooses its decision. False if there is no need to go below it. */
static bool branch(Subtree *search) {
    SubtreeNode *node = &search->path[search->depth];
    const Tableau *tableau = &search->relaxation.tableau;
    const float cutoff = (float)search->target + MARGIN;
    if ((search->depth == 0 && !probe_helpers(search)) || is_plainly_too_costly(search)) {
        learn(search, cutoff);
        return false;
    }
    const LpStatus status = relax(search, cutoff);
    if (search->short_of_memory)
        return false;
    const int64_t bound =
        certify_bound(search->relaxer.program, tableau, search->state.values, search->weights);
    const int64_t gap = (int64_t)search->target * COST_SCALE - bound;
    if (gap < 0 || !fix_by_weights(search, gap))
        return false;
    node->bound = bound > 0 ? (int32_t)((bound - 1) / COST_SCALE + 1) : 0;
    node->assigned = search->state.assigned;
    node->decision = follow_levels(search);
    node->level = 1;
    node->objective = tableau->objective;
    if (node->decision == NO_LITERAL) {
        keep_solution(search);
        return false;
    }
    const LpVariable *fractional = choose_fractional(&search->pseudocosts, &search->state, tableau);
    if (fractional != NULL) {
        node->decision = literal_true(fractional->name);
        node->level = fractional->value;
    }
    if (status == LP_CUT_OFF || !(tableau->objective < (float)bound / COST_SCALE + DRIFT))
        search->short_of_memory |= !relaxation_start(&search->relaxer, &search->relaxation);
    if (!search->short_of_memory)
        save_checkpoint(search, node);
    node->second = false;
    node->open = true;
    return true;
}

static void backtrack(Subtree *search) {
    while (--search->depth >= 0 && !(search->path[search->depth].open &&
                                     search->path[search->depth].bound <= search->target))
        continue;
    search->busy = search->depth >= 0;
    if (search->busy)
        take_second_branch(search);
    search->statistics.backtracks++;
}

void subtree_run(Subtree *search, int64_t ticks) {
    Budget *budget = &search->relaxer.budget;
    const int64_t end = budget->left - ticks;
    while (search->busy && !search->short_of_memory && budget->left > end &&
           budget_spend(budget, 1 + search->state.model->variables.count / VARIABLES_PER_TICK)) {
        search->statistics.nodes++;
        if (!search->state.failed && break_symmetries(search) && branch(search))
            descend(search);
        else if (!search->short_of_memory)
            backtrack(search);
    }
}

int32_t subtree_shallowest(const Subtree *search) {
    int32_t depth = 0;
    while (depth < search->depth && !search->path[depth].open)
        depth++;
    return depth;
}

/* All that is left lies below its shallowest open node, or else below the present node's parent. */
int32_t subtree_bound(const Subtree *search) {
    return search->depth == 0
               ? 0
               : search->path[smaller(subtree_shallowest(search), search->depth - 1)].bound;
}

double subtree_share(const Subtree *search) {
    double share = search->busy ? ldexp(1, -search->depth) : 0;
    for (int32_t depth = 0; depth < search->depth; depth++)
        share += search->path[depth].open ? ldexp(1, -depth - 1) : 0;
    return share;
}
