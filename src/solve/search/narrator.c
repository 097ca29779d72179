#include "solve/search/narrator.h"

#include "solve/search/sentences.h"

struct Narrator {
    const Puzzle *puzzle;
    const Propagator *state;
    const Answer *answer;
    const Observer *observer;

    /* What the observer has been told, which lags behind the propagator. */
    Grid shown;
    Value *values;
    LiteralList told;  /* a prefix of the trail */
    IntList decisions; /* their places in `told` */
    bool after_solution;

    /* The event being put together. */
    Move move;
    SiteList because;
    SiteList focus;
    LiteralList causes;
    Text sentence;
    Text label;
};

Narrator *narrator_new(const Puzzle *puzzle, const Propagator *state, const Answer *answer,
                       const Observer *observer) {
    if (observer == NULL)
        return NULL;
    Narrator *narrator = NEW(Narrator, 1);
    *narrator = (Narrator){.puzzle = puzzle,
                           .state = state,
                           .answer = answer,
                           .observer = observer,
                           .shown = grid_copy(&puzzle->position),
                           .values = NEW(Value, 2 * state->model->variables.count)};
    return narrator;
}

void narrator_free(Narrator *narrator) {
    if (narrator == NULL)
        return;
    grid_free(&narrator->shown);
    free(narrator->values);
    LIST_FREE(&narrator->told);
    LIST_FREE(&narrator->decisions);
    LIST_FREE(&narrator->move);
    LIST_FREE(&narrator->because);
    LIST_FREE(&narrator->focus);
    LIST_FREE(&narrator->causes);
    text_free(&narrator->sentence);
    text_free(&narrator->label);
    free(narrator);
}

static void emit(Narrator *narrator, EventKind kind) {
    const Answer *answer = narrator->answer;
    const Event event = {.kind = kind,
                         .move = &narrator->move,
                         .because = &narrator->because,
                         .focus = &narrator->focus,
                         .sentence = text_string(&narrator->sentence),
                         .label = text_string(&narrator->label),
                         .depth = narrator->decisions.count,
                         .statistics = answer->statistics,
                         .has_best = answer->found,
                         .best = answer->value};
    narrator->observer->notice(narrator->observer->context, &event);
    narrator->after_solution = kind == EVENT_SOLUTION;
    narrator->move.count = narrator->because.count = narrator->focus.count = 0;
    text_clear(&narrator->sentence);
    text_clear(&narrator->label);
}

/* What the puzzle or the player put down stays as it is, even where it breaks a rule. */
static void redraw(Narrator *narrator, int32_t cell) {
    if (narrator->puzzle->position.at[cell] != SYMBOL_EMPTY)
        return;
    const char symbol = model_cell_symbol(narrator->state->model, narrator->values, cell);
    move_put(&narrator->move, &narrator->shown, cell, symbol);
    narrator->shown.at[cell] = symbol;
}

static void tell(Narrator *narrator, Literal literal) {
    const int32_t cell = model_cell(narrator->state->model, literal);
    narrator->values[literal] = VALUE_TRUE;
    narrator->values[literal_not(literal)] = VALUE_FALSE;
    LIST_PUSH(&narrator->told, literal);
    LIST_PUSH(&narrator->focus, cell);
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
    return (Subject){narrator->puzzle, model,
                     constraint >= 0 ? &model->constraints.at[constraint] : NULL, cells};
}

static void cite_site(Narrator *narrator, const Subject *subject) {
    if (subject->constraint != NULL && subject->constraint->site != NO_SITE)
        LIST_PUSH(&narrator->because, subject->constraint->site);
}

static void cite_causes(Narrator *narrator) {
    for (int32_t i = 0; i < narrator->causes.count; i++)
        LIST_PUSH(&narrator->because, model_cell(narrator->state->model, narrator->causes.at[i]));
    int_list_sort_unique(&narrator->because);
}

void narrate_decision(Narrator *narrator, Branch branch) {
    if (narrator == NULL)
        return;
    const Subject subject = subject_of(narrator, branch.constraint, &narrator->focus);
    LIST_PUSH(&narrator->decisions, narrator->told.count);
    tell(narrator, branch.literal);
    say_decision(&subject, narrator->state, branch, &narrator->sentence);
    say_label(&subject, branch.literal, &narrator->label);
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
    SiteList *focus = &narrator->focus;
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
    say_attacks(&subject, attacker, &narrator->sentence);
    LIST_PUSH(&narrator->because, own);
    emit(narrator, EVENT_PROPAGATION);
}

static void narrate_deduction(Narrator *narrator) {
    const Literal first = next_literal(narrator);
    const Subject subject = subject_of(narrator, next_reason(narrator), &narrator->focus);
    find_next_causes(narrator);
    cite_causes(narrator);
    cite_site(narrator, &subject);
    tell_next_group(narrator);
    int_list_sort_unique(&narrator->focus);
    if (subject.constraint == NULL)
        say_loop_avoided(&subject, first, &narrator->sentence);
    else
        say_finding(&subject, propagator_finding(narrator->state, first), &narrator->sentence);
    emit(narrator, EVENT_PROPAGATION);
}

static void narrate_conflict(Narrator *narrator) {
    const Propagator *state = narrator->state;
    const Subject subject = subject_of(narrator, state->conflict, &narrator->because);
    narrator->causes.count = 0;
    propagator_explain_conflict(state, &narrator->causes);
    cite_causes(narrator);
    say_conflict(&subject, state, &narrator->sentence);
    cite_site(narrator, &subject);
    const bool is_bound = subject.constraint != NULL && subject.constraint->rule == &BOUND_RULE;
    emit(narrator, is_bound ? EVENT_BOUND : EVENT_CONFLICT);
}

/* After a conflict, the literals that were never propagated played no part in it. */
void narrate_consequences(Narrator *narrator) {
    if (narrator == NULL)
        return;
    const Propagator *state = narrator->state;
    while (narrator->told.count < state->propagated) {
        const Literal attacker = next_attacker(narrator);
        if (attacker != NO_LITERAL)
            narrate_attacks(narrator, attacker);
        else if (next_reason(narrator) != REASON_CHOSEN)
            narrate_deduction(narrator);
        else
            tell(narrator, next_literal(narrator));
        narrator->focus.count = 0;
    }
    if (state->failed)
        narrate_conflict(narrator);
}

void narrate_bound(Narrator *narrator, const char *why) {
    if (narrator == NULL)
        return;
    text_add(&narrator->sentence, why);
    emit(narrator, goal_optimises(narrator->puzzle->goal) && narrator->answer->found
                       ? EVENT_BOUND
                       : EVENT_CONFLICT);
}

void narrate_backtrack(Narrator *narrator, Literal refuted) {
    if (narrator == NULL)
        return;
    const Subject subject = subject_of(narrator, NO_CONSTRAINT, &narrator->focus);
    retract(narrator, narrator->decisions.at[--narrator->decisions.count]);
    tell(narrator, literal_not(refuted));
    say_backtrack(&subject, refuted, narrator->answer, narrator->after_solution,
                  &narrator->sentence);
    emit(narrator, EVENT_BACKTRACK);
}

void narrate_symmetry(Narrator *narrator, const LiteralList *images) {
    if (narrator == NULL)
        return;
    const Literal denied = narrator->told.at[narrator->told.count - 1];
    LIST_PUSH(&narrator->because, model_cell(narrator->state->model, denied));
    for (int32_t i = 0; i < images->count; i++)
        if (narrator->values[images->at[i]] == VALUE_UNKNOWN)
            tell(narrator, literal_not(images->at[i]));
    int_list_sort_unique(&narrator->focus);
    if (narrator->focus.count == 0) {
        narrator->because.count = 0;
        return;
    }
    const Subject subject = subject_of(narrator, NO_CONSTRAINT, &narrator->focus);
    say_template(&subject,
                 "The position is symmetric, so the same goes for the mirror {image|images} at "
                 "{cells}.",
                 &narrator->sentence);
    emit(narrator, EVENT_PROPAGATION);
}

void narrate_solution(Narrator *narrator) {
    if (narrator == NULL)
        return;
    say_solution(narrator->puzzle, narrator->answer, &narrator->sentence);
    emit(narrator, EVENT_SOLUTION);
}

void narrate_end(Narrator *narrator) {
    if (narrator == NULL)
        return;
    const Answer *answer = narrator->answer;
    narrator->decisions.count = 0;
    move_between(&narrator->move, &narrator->shown,
                 answer->found ? &answer->position : &narrator->puzzle->position);
    say_end(narrator->puzzle, answer, &narrator->sentence);
    emit(narrator, EVENT_END);
}
