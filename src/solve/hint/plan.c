/* Deletion-based minimisation. An argument is dropped only if all those after it can be found again
 * without it, so the plan is at all times a whole proof, with no step hidden. */
#include "solve/hint/plan.h"

#include "core/numbers.h"

#include <assert.h>

static bool puts_piece(const ProofState *proof, const Argument *taken) {
    return taken->first < taken->end && !literal_is_negated(proof->state.trail[taken->first]);
}

bool hint_plan_add(HintPlan *plan, Reasoner *reasoner, Argument *argument) {
    proof_take(&reasoner->proof, argument);
    LIST_PUSH(&plan->arguments, *argument);
    return argument->ground == BY_INFERENCE || puts_piece(&reasoner->proof, argument);
}

static bool infers(const Propagator *state, int32_t index) {
    const Constraint *constraint = &state->model->constraints.at[index];
    return state->holding[index] < state->possible[index] &&
           (state->holding[index] == constraint->high || state->possible[index] == constraint->low);
}

/* With less known a chain may grow, but not into a harder grade than the puzzle claims. */
static bool refute_again(ProofState *proof, const Argument *old, Argument *argument) {
    const bool is_expert = harder(old->difficulty, proof->puzzle.difficulty) == DIFFICULTY_EXPERT;
    const int32_t length = old->length == BARE_CHAIN ? BARE_CHAIN
                           : is_expert               ? larger(old->length, 2 * SHORT_CHAIN)
                                                     : SHORT_CHAIN;
    proof_allow(proof, PLAIN_TICKS / 100);
    return view_is_open(&proof->view, old->literal) &&
           refute(proof, literal_not(old->literal), (Reach){length, old->nests}, argument);
}

static bool find_again(Reasoner *reasoner, const Argument *old, Argument *argument) {
    if (old->ground == BY_PATTERN)
        return reasoner_try_pattern(reasoner, old->pattern, old->anchor, argument);
    if (old->ground == BY_SUPPOSITION)
        return refute_again(&reasoner->proof, old, argument);
    *argument = *old;
    return old->inference.reason >= 0 && infers(&reasoner->proof.state, old->inference.reason);
}

/* The arguments before `index` are in force. */
static void try_without(ArgumentList *arguments, int32_t index, Reasoner *reasoner) {
    ProofState *proof = &reasoner->proof;
    propagator_undo(&proof->state, arguments->at[index].first);
    ArgumentList rest = {0};
    Argument argument;
    while (index + 1 + rest.count < arguments->count &&
           find_again(reasoner, &arguments->at[index + 1 + rest.count], &argument)) {
        proof_take(proof, &argument);
        LIST_PUSH(&rest, argument);
    }
    if (index + 1 + rest.count == arguments->count) {
        arguments_shorten(arguments, index);
        for (int32_t i = 0; i < rest.count; i++)
            LIST_PUSH(arguments, rest.at[i]);
    } else {
        arguments_shorten(&rest, 0);
    }
    LIST_FREE(&rest);
}

void hint_plan_finish(HintPlan *plan, Reasoner *reasoner, bool keep) {
    ArgumentList *arguments = &plan->arguments;
    if (arguments->count == 0)
        return;
    const int32_t start = arguments->at[0].first;
    for (int32_t i = arguments->count - 2; keep && i >= 0; i--)
        try_without(arguments, i, reasoner);
    reasoner_undo(reasoner, start);
    if (!keep)
        arguments_shorten(arguments, 0);
}

bool hint_plan_next(HintPlan *plan, Reasoner *reasoner, Argument *argument) {
    if (plan->given == plan->arguments.count) {
        plan->given = plan->arguments.count = 0;
        return false;
    }
    Argument *planned = &plan->arguments.at[plan->given++];
    *argument = *planned;
    *planned = (Argument){0};
    /* A pattern's insight was only lent. */
    const bool holds =
        argument->ground != BY_PATTERN ||
        reasoner_try_pattern(reasoner, argument->pattern, argument->anchor, argument);
    assert(holds);
    return true;
}

void hint_plan_free(HintPlan *plan) {
    arguments_shorten(&plan->arguments, 0);
    LIST_FREE(&plan->arguments);
}
