#include "solve/search/narrator.h"

#include "solve/search/knowledge.h"
#include "solve/search/sentences.h"

/* What going back from a decision restores. */
typedef struct {
    int32_t told;
    int32_t bound;
} NarratedLevel;

struct Narrator {
    SearchRun *run;
    const Propagator *state;
    const Brancher *brancher;
    Knowledge knowledge;

    /* What the observer has been told, which lags behind the propagator. */
    Value *values;
    LiteralList told; /* a prefix of the trail */
    LIST(NarratedLevel) levels;
    LiteralList causes;
};

/* What the puzzle or the player put down stays as it is, even where it breaks a rule. */
static void redraw(Narrator *narrator, int32_t cell) {
    if (narrator->run->puzzle->position.at[cell] != SYMBOL_EMPTY ||
        narrator->state->model->notation != NULL)
        return;
    run_show(narrator->run, cell,
             model_cell_symbol(narrator->state->model, narrator->values, cell));
    show_domain(&narrator->knowledge, narrator->values, cell);
}

/* With a notation a literal bears on several cells, so the whole position is drawn for each event.
 */
static void emit(Narrator *narrator, EventKind kind) {
    const Model *model = narrator->state->model;
    if (model->notation != NULL) {
        Grid position = grid_copy(&narrator->run->shown);
        model->notation->write(model, narrator->values, &position);
        for (int32_t cell = 0; cell < grid_area(&position); cell++)
            run_show(narrator->run, cell, position.at[cell]);
        grid_free(&position);
    }
    run_emit(narrator->run, kind);
}

Narrator *narrator_new(SearchRun *run, const View *view, const Brancher *brancher) {
    if (run->observer == NULL)
        return NULL;
    Narrator *narrator = NEW(Narrator, 1);
    *narrator = (Narrator){.run = run,
                           .state = view->state,
                           .brancher = brancher,
                           .knowledge = knowledge_new(run, view),
                           .values = NEW(Value, 2 * view->model->variables.count)};
    for (int32_t cell = 0; cell < grid_area(&run->shown); cell++)
        if (run->shown.at[cell] == SYMBOL_EMPTY)
            show_domain(&narrator->knowledge, narrator->values, cell);
    return narrator;
}

void narrator_free(Narrator *narrator) {
    if (narrator == NULL)
        return;
    knowledge_free(&narrator->knowledge);
    free(narrator->values);
    LIST_FREE(&narrator->told);
    LIST_FREE(&narrator->levels);
    LIST_FREE(&narrator->causes);
    free(narrator);
}

static void tell(Narrator *narrator, Literal literal) {
    const int32_t cell = model_cell(narrator->state->model, literal);
    set_literal(narrator->values, literal);
    LIST_PUSH(&narrator->told, literal);
    LIST_PUSH(&narrator->run->focus, cell);
    redraw(narrator, cell);
}

static void retract(Narrator *narrator, int32_t length) {
    while (narrator->told.count > length) {
        const Literal literal = narrator->told.at[--narrator->told.count];
        narrator->values[literal] = narrator->values[literal_not(literal)] = VALUE_UNKNOWN;
        redraw(narrator, model_cell(narrator->state->model, literal));
    }
}

static Subject subject_of(const Narrator *narrator, int32_t constraint, const SiteList *cells) {
    const Model *model = narrator->state->model;
    return (Subject){narrator->run->puzzle, model,
                     constraint >= 0 ? &model->constraints.at[constraint] : NULL, cells};
}

static void cite_site(Narrator *narrator, const Subject *subject) {
    if (subject->constraint != NULL && subject->constraint->site != NO_SITE)
        LIST_PUSH(&narrator->run->because, subject->constraint->site);
}

static void cite_causes(Narrator *narrator) {
    model_add_cells(narrator->state->model, span_of(&narrator->causes), &narrator->run->because);
}

void narrate_decision(Narrator *narrator, Branch branch) {
    if (narrator == NULL)
        return;
    SearchRun *run = narrator->run;
    const Subject subject = subject_of(narrator, branch.constraint, &run->focus);
    LIST_PUSH(&narrator->levels, (NarratedLevel){narrator->told.count, run->figures.bound});
    tell(narrator, branch.literal);
    say_decision(&subject, narrator->state, narrator->brancher, branch, &run->sentence);
    say_label(&subject, branch.literal, &run->label);
    if (subject.constraint != NULL)
        model_add_cells_with(subject.model, model_literals(subject.model, subject.constraint),
                             narrator->state->values, VALUE_UNKNOWN, &run->because);
    if (subject.constraint != NULL && subject.constraint->rule->strict)
        cite_site(narrator, &subject);
    emit(narrator, EVENT_DECISION);
}

static Literal next_literal(const Narrator *narrator) {
    const Propagator *state = narrator->state;
    return narrator->told.count < state->assigned ? state->trail[narrator->told.count] : NO_LITERAL;
}

static int32_t next_reason(const Narrator *narrator) {
    const Literal literal = next_literal(narrator);
    return literal != NO_LITERAL ? narrator->state->reasons[literal_variable(literal)]
                                 : REASON_CHOSEN;
}

static void find_next_causes(Narrator *narrator) {
    narrator->causes.count = 0;
    propagator_explain(narrator->state, next_literal(narrator), &narrator->causes);
}

/* The one piece that plainly rules out the next literal, as by attacking it; or NO_LITERAL. */
static Literal next_attacker(Narrator *narrator) {
    const int32_t reason = next_reason(narrator);
    if (reason < 0)
        return NO_LITERAL;
    const Constraint *constraint = &narrator->state->model->constraints.at[reason];
    if (!constraint->rule->obvious || constraint->low != 0 || constraint->high != 1)
        return NO_LITERAL;
    find_next_causes(narrator);
    return narrator->causes.count == 1 ? narrator->causes.at[0] : NO_LITERAL;
}

static void tell_next_group(Narrator *narrator) {
    const int32_t reason = next_reason(narrator);
    do
        tell(narrator, next_literal(narrator));
    while (reason >= 0 && next_reason(narrator) == reason);
}

/* All of a piece's lines at once, as a player sees them. */
static void narrate_attacks(Narrator *narrator, Literal attacker) {
    while (next_attacker(narrator) == attacker)
        tell_next_group(narrator);
    SiteList *focus = &narrator->run->focus;
    const int32_t own = model_cell(narrator->state->model, attacker);
    int32_t kept = 0;
    for (int32_t i = 0; i < focus->count; i++)
        if (focus->at[i] != own)
            focus->at[kept++] = focus->at[i];
    focus->count = kept;
    if (kept == 0)
        return;
    int_list_sort_unique(focus);
    const Subject subject = subject_of(narrator, NO_CONSTRAINT, focus);
    say_attacks(&subject, attacker, &narrator->run->sentence);
    LIST_PUSH(&narrator->run->because, own);
    emit(narrator, EVENT_PROPAGATION);
}

static void narrate_deduction(Narrator *narrator) {
    const Literal first = next_literal(narrator);
    const Subject subject = subject_of(narrator, next_reason(narrator), &narrator->run->focus);
    find_next_causes(narrator);
    cite_causes(narrator);
    cite_site(narrator, &subject);
    tell_next_group(narrator);
    int_list_sort_unique(&narrator->run->focus);
    if (subject.constraint == NULL)
        say_loop_avoided(&subject, first, &narrator->run->sentence);
    else
        say_forced(&subject, propagator_finding(narrator->state, first), first,
                   &narrator->run->sentence);
    emit(narrator, EVENT_PROPAGATION);
}

static void narrate_conflict(Narrator *narrator) {
    const Propagator *state = narrator->state;
    const Subject subject = subject_of(narrator, state->conflict, &narrator->run->because);
    narrator->causes.count = 0;
    propagator_explain_conflict(state, &narrator->causes);
    cite_causes(narrator);
    say_conflict(&subject, state, &narrator->run->sentence);
    cite_site(narrator, &subject);
    const bool is_bound = subject.constraint != NULL && subject.constraint->rule == &BOUND_RULE;
    if (is_bound) {
        narrate_cut(narrator);
        return;
    }
    if (subject.constraint != NULL)
        show_conflict(&narrator->knowledge, subject.constraint);
    emit(narrator, EVENT_CONFLICT);
}

/* Under a notation, what the hints take for granted is not told either. */
static bool next_goes_untold(const Narrator *narrator) {
    const Literal literal = next_literal(narrator);
    return next_reason(narrator) == REASON_CHOSEN ||
           (narrator->state->model->notation != NULL && next_reason(narrator) >= 0 &&
            (literal_is_negated(literal) ||
             propagator_finding(narrator->state, literal) == FINDING_FULL));
}

/* After a conflict, the literals that were never propagated played no part in it. */
void narrate_consequences(Narrator *narrator) {
    if (narrator == NULL)
        return;
    const Propagator *state = narrator->state;
    while (narrator->told.count < state->propagated) {
        if (next_goes_untold(narrator))
            tell(narrator, next_literal(narrator));
        else if (next_attacker(narrator) != NO_LITERAL)
            narrate_attacks(narrator, next_attacker(narrator));
        else
            narrate_deduction(narrator);
        narrator->run->focus.count = 0;
    }
    if (state->failed)
        narrate_conflict(narrator);
}

void narrate_bound(Narrator *narrator) {
    if (narrator == NULL || !goal_optimises(narrator->run->puzzle->goal))
        return;
    SearchRun *run = narrator->run;
    const SearchFigures before = run->figures;
    if (!show_bound(&narrator->knowledge) ||
        (before.has_bound && !goal_prefers(run->puzzle->goal, before.bound, run->figures.bound))) {
        text_clear(&run->sentence);
        return;
    }
    int_list_append(&run->because, &run->evidence);
    run_say(run, EVENT_PROPAGATION, " So a solution from here has at %s %s.",
            run->puzzle->goal.kind == GOAL_FEWEST ? "least" : "most",
            run_pieces(run, run->figures.bound).text);
}

void narrate_cut(Narrator *narrator) {
    if (narrator == NULL)
        return;
    SearchRun *run = narrator->run;
    if (run_cut_kind(run) == EVENT_BOUND) {
        run->figures.bound = run->answer.value;
        run->evidence.count = 0;
    }
    emit(narrator, run_cut_kind(run));
}

void narrate_backtrack(Narrator *narrator, Literal refuted) {
    if (narrator == NULL)
        return;
    SearchRun *run = narrator->run;
    const Subject subject = subject_of(narrator, NO_CONSTRAINT, &run->focus);
    const NarratedLevel level = narrator->levels.at[--narrator->levels.count];
    run->figures.bound = level.bound;
    run->evidence.count = 0;
    retract(narrator, level.told);
    tell(narrator, literal_not(refuted));
    say_backtrack(&subject, refuted, run, &run->sentence);
    emit(narrator, EVENT_BACKTRACK);
}

void narrate_symmetry(Narrator *narrator) {
    if (narrator == NULL || next_literal(narrator) == NO_LITERAL)
        return;
    SearchRun *run = narrator->run;
    while (next_literal(narrator) != NO_LITERAL)
        tell(narrator, next_literal(narrator));
    int_list_sort_unique(&run->focus);
    const Subject subject = subject_of(narrator, NO_CONSTRAINT, &run->focus);
    say_template(&subject,
                 "By symmetry, {a choice|choices} at {cells} would only turn or mirror a branch "
                 "that has been searched, so {it is|they are} ruled out.",
                 &run->sentence);
    emit(narrator, EVENT_PROPAGATION);
}
