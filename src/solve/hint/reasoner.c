#include "solve/hint/reasoner.h"

enum {
    SMALL_BOARD =
        1024,   /* variables: up to this, the whole board is searched for each supposition */
    NEARBY = 2, /* cells: how far a change is taken to bear on suppositions */
    IRREFUTABLE = INT32_MAX,
    COST_OF_A_STEP = 4,
    TICKS_PER_VARIABLE = 200,
};

Reasoner *reasoner_new(const Puzzle *puzzle, Control *control) {
    Reasoner *reasoner = NEW(Reasoner, 1);
    proof_init(&reasoner->proof, puzzle, control);
    const Model *model = &reasoner->proof.model;
    const Teacher *teacher = reasoner->proof.teacher;
    reasoner->grade = DIFFICULTY_EASY;
    reasoner->anchors = NEW(Worklist, teacher->pattern_count);
    for (int32_t i = 0; i < teacher->pattern_count; i++)
        reasoner->anchors[i] = worklist_for_rule(model, teacher->patterns[i].rule);
    reasoner->cells = worklist_for_cells(model);
    reasoner->costs = NEW(int32_t, 2 * model->variables.count);
    return reasoner;
}

void reasoner_free(Reasoner *reasoner) {
    for (Rank rank = 0; rank < RANK_COUNT; rank++)
        LIST_FREE(&reasoner->ready[rank]);
    for (int32_t i = 0; i < reasoner->proof.teacher->pattern_count; i++)
        worklist_free(&reasoner->anchors[i]);
    free(reasoner->anchors);
    worklist_free(&reasoner->cells);
    free(reasoner->costs);
    LIST_FREE(&reasoner->refutable);
    insight_free(&reasoner->insight);
    proof_free(&reasoner->proof);
    free(reasoner);
}

static void look_everywhere(Reasoner *reasoner) {
    for (int32_t i = 0; i < reasoner->proof.teacher->pattern_count; i++)
        worklist_add_all(&reasoner->anchors[i], &reasoner->proof.state);
    worklist_add_all(&reasoner->cells, &reasoner->proof.state);
}

bool reasoner_start(Reasoner *reasoner) {
    const bool legal = propagator_start(&reasoner->proof.state, &reasoner->proof.puzzle.position);
    look_everywhere(reasoner);
    return legal;
}

bool reasoner_is_done(Reasoner *reasoner) {
    const Model *model = &reasoner->proof.model;
    const Propagator *state = &reasoner->proof.state;
    int32_t *unmet = &reasoner->first_unmet;
    while (*unmet < model->constraints.count &&
           state->holding[*unmet] >= model->constraints.at[*unmet].low)
        ++*unmet;
    return model->fills_every_cell ? state->assigned == model->variables.count
                                   : *unmet == model->constraints.count;
}

static Rank rank_of(const Model *model, Inference inference) {
    if (inference.reason == REASON_LOOP)
        return RANK_LOOP;
    const Rule *rule = model->constraints.at[inference.reason].rule;
    return rule->implied && !rule->obvious ? RANK_IMPLIED : rule->strict ? RANK_CLUE : RANK_RULE;
}

static bool still_settles(const Propagator *state, Inference inference) {
    return inference.reason == REASON_LOOP
               ? state->values[inference.literal] == VALUE_UNKNOWN
               : state->holding[inference.reason] < state->possible[inference.reason];
}

/* Within a rank the newest come first, so that one step leads to the next. */
static bool find_inference(Reasoner *reasoner, Argument *argument) {
    Propagator *state = &reasoner->proof.state;
    while (state->pending.count > 0) {
        const Inference inference = state->pending.at[--state->pending.count];
        const Rank rank = rank_of(state->model, inference);
        LIST_PUSH(&reasoner->ready[rank], inference);
    }
    for (Rank rank = 0; rank < RANK_COUNT; rank++) {
        while (reasoner->ready[rank].count > 0) {
            *argument =
                (Argument){.difficulty = rank == RANK_IMPLIED ? DIFFICULTY_MEDIUM : DIFFICULTY_EASY,
                           .inference = reasoner->ready[rank].at[--reasoner->ready[rank].count]};
            if (still_settles(state, argument->inference))
                return true;
        }
    }
    return false;
}

bool reasoner_try_pattern(Reasoner *reasoner, const Pattern *pattern, const Constraint *anchor,
                          Argument *argument) {
    const View *view = &reasoner->proof.view;
    if (anchor != NULL && (view_open_count(view, anchor) == 0 || anchor->high == HIDDEN_CLUE))
        return false;
    insight_clear(&reasoner->insight);
    if (!pattern->find(view, anchor, &reasoner->insight) || reasoner->insight.settles.count == 0)
        return false;
    *argument = (Argument){.ground = BY_PATTERN,
                           .difficulty = DIFFICULTY_MEDIUM,
                           .insight = &reasoner->insight,
                           .pattern = pattern,
                           .anchor = anchor};
    return true;
}

static bool try_pattern(Reasoner *reasoner, const Pattern *pattern, Worklist *worklist,
                        Argument *argument) {
    const View *view = &reasoner->proof.view;
    if (pattern->rule != NULL)
        worklist_note_constraints(worklist, view->state);
    else if (worklist->seen < view->state->assigned)
        worklist_add_all(worklist, view->state);
    for (int32_t item = worklist_next(worklist); item != NO_ITEM; item = worklist_next(worklist)) {
        const Constraint *anchor =
            pattern->rule != NULL ? &view->model->constraints.at[item] : NULL;
        if (reasoner_try_pattern(reasoner, pattern, anchor, argument)) {
            worklist_add(worklist, item); /* it may have more to give */
            return true;
        }
    }
    return false;
}

static bool find_pattern(Reasoner *reasoner, int32_t known, Argument *argument) {
    const Teacher *teacher = reasoner->proof.teacher;
    for (int32_t i = 0; i < teacher->pattern_count && i < known; i++)
        if (try_pattern(reasoner, &teacher->patterns[i], &reasoner->anchors[i], argument))
            return true;
    return false;
}

static bool leads_on(Propagator *state, Literal literal) {
    const int32_t assigned = state->assigned;
    const bool leads = !propagator_choose(state, literal) || state->pending.count > 0;
    propagator_undo(state, assigned);
    state->pending.count = 0;
    return leads;
}

/* Among chains of one length, first comes one that gets the player moving again, and then one that
 * supposes a piece, which is easier to picture than a gap. */
static int32_t cost_of(ProofState *proof, const Argument *argument) {
    const bool supposes_gap =
        !proof->model.fills_every_cell && !literal_is_negated(argument->literal);
    const int32_t detour =
        proof->teacher->detour != NULL ? proof->teacher->detour(&proof->view) : 0;
    const bool leads = (detour > 0 && supposes_gap) || leads_on(&proof->state, argument->literal);
    return COST_OF_A_STEP * argument->length + (leads ? 0 : 2 + COST_OF_A_STEP * detour) +
           supposes_gap;
}

static bool price(Reasoner *reasoner, Literal literal, Argument *argument) {
    ProofState *proof = &reasoner->proof;
    const bool refuted = view_is_open(&proof->view, literal) &&
                         refute(proof, literal, (Reach){.length = ANY_CHAIN}, argument);
    if (refuted && reasoner->costs[literal] == 0)
        LIST_PUSH(&reasoner->refutable, literal);
    if (refuted || reasoner->costs[literal] != 0)
        reasoner->costs[literal] = refuted ? cost_of(proof, argument) : IRREFUTABLE;
    return refuted;
}

/* Stops early at a supposition that nothing could beat. */
static void price_cells(Reasoner *reasoner) {
    const int32_t *first = reasoner->proof.model.first_variable;
    worklist_note_cells(&reasoner->cells, &reasoner->proof.state, NEARBY);
    while (reasoner->cells.items.count > 0 && !proof_is_spent(&reasoner->proof)) {
        const int32_t cell = worklist_next(&reasoner->cells);
        bool unbeatable = false;
        for (Literal literal = 2 * first[cell]; literal < 2 * first[cell + 1]; literal++) {
            Argument argument;
            if (price(reasoner, literal, &argument)) {
                unbeatable |= reasoner->costs[literal] < COST_OF_A_STEP * (BARE_CHAIN + 1);
                argument_free(&argument);
            }
        }
        if (unbeatable)
            return;
    }
}

static Literal cheapest_refutable(Reasoner *reasoner) {
    LiteralList *list = &reasoner->refutable;
    int32_t *costs = reasoner->costs;
    Literal best = NO_LITERAL;
    int32_t kept = 0;
    for (int32_t i = 0; i < list->count; i++) {
        const Literal literal = list->at[i];
        if (costs[literal] == IRREFUTABLE || !view_is_open(&reasoner->proof.view, literal)) {
            costs[literal] = 0;
            continue;
        }
        list->at[kept++] = literal;
        if (best == NO_LITERAL || costs[literal] < costs[best])
            best = literal;
    }
    list->count = kept;
    return best;
}

static bool find_supposition(Reasoner *reasoner, Argument *argument) {
    proof_allow(&reasoner->proof,
                PLAIN_TICKS + (int64_t)TICKS_PER_VARIABLE * reasoner->proof.model.variables.count);
    price_cells(reasoner);
    for (;;) {
        const Literal literal = cheapest_refutable(reasoner);
        if (literal == NO_LITERAL)
            return false;
        const int32_t expected = reasoner->costs[literal];
        if (!price(reasoner, literal, argument))
            continue;
        if (reasoner->costs[literal] <= expected)
            return true;
        argument_free(argument);
    }
}

static bool find_beyond_inferences(Reasoner *reasoner, Argument *argument) {
    if (find_pattern(reasoner, ALL_PATTERNS, argument))
        return true;
    if (reasoner->proof.model.variables.count > SMALL_BOARD) {
        const bool found = find_supposition(reasoner, argument);
        if (found ? argument->difficulty <= reasoner->grade : reasoner->has_guessed)
            return found;
        if (found)
            argument_free(argument);
    }
    look_everywhere(reasoner);
    return find_pattern(reasoner, ALL_PATTERNS, argument) || find_supposition(reasoner, argument);
}

bool reasoner_find(Reasoner *reasoner, Argument *argument) {
    const bool found =
        find_inference(reasoner, argument) || find_beyond_inferences(reasoner, argument);
    if (found)
        reasoner->grade = harder(reasoner->grade, argument->difficulty);
    return found;
}

static bool take_pending(Propagator *state) {
    while (propagator_run(state) && state->pending.count > 0)
        propagator_infer(state, state->pending.at[--state->pending.count]);
    return !state->failed;
}

static bool find_any_supposition(Reasoner *reasoner, int32_t longest_chain, Argument *argument) {
    ProofState *proof = &reasoner->proof;
    const int32_t *first = proof->model.first_variable;
    worklist_note_cells(&reasoner->cells, &proof->state, NEARBY);
    while (reasoner->cells.items.count > 0 && !proof_is_spent(proof)) {
        const int32_t cell = worklist_next(&reasoner->cells);
        for (Literal literal = 2 * first[cell]; literal < 2 * first[cell + 1]; literal++)
            if (view_is_open(&proof->view, literal) &&
                refute(proof, literal, (Reach){.length = longest_chain}, argument))
                return true;
    }
    return false;
}

bool reasoner_exhaust(Reasoner *reasoner, Skill skill) {
    Propagator *state = &reasoner->proof.state;
    Argument argument;
    while (take_pending(state) && state->assigned < state->model->variables.count &&
           (find_pattern(reasoner, skill.patterns, &argument) ||
            (skill.longest_chain > 0 &&
             find_any_supposition(reasoner, skill.longest_chain, &argument)))) {
        proof_take(&reasoner->proof, &argument);
        argument_free(&argument);
    }
    return !state->failed && state->assigned == state->model->variables.count;
}

void reasoner_revise(Reasoner *reasoner, int32_t constraint) {
    Propagator *state = &reasoner->proof.state;
    if (state->holding[constraint] == state->possible[constraint])
        return;
    propagator_revise(state, constraint);
    for (int32_t i = 0; i < reasoner->proof.teacher->pattern_count; i++)
        worklist_add(&reasoner->anchors[i],
                     reasoner->proof.teacher->patterns[i].rule != NULL ? constraint : 0);
    worklist_add_around(&reasoner->cells, state, state->model->constraints.at[constraint].site,
                        NEARBY);
}

void reasoner_undo(Reasoner *reasoner, int32_t assigned) {
    Propagator *state = &reasoner->proof.state;
    propagator_undo(state, assigned);
    state->pending.count = reasoner->first_unmet = 0;
    for (Rank rank = 0; rank < RANK_COUNT; rank++)
        reasoner->ready[rank].count = 0;
    for (int32_t i = 0; i < reasoner->proof.teacher->pattern_count; i++)
        worklist_clear(&reasoner->anchors[i], state);
    worklist_clear(&reasoner->cells, state);
}
