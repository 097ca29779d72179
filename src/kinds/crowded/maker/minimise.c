#include "kinds/crowded/maker/draft.h"

#include "kinds/crowded/engines/portfolio.h"

enum { LOOKS_TO_REFUTE = 1 << 18 };

/* Frees the crowd. */
static bool is_refuted(Crowd *crowd, Control *control) {
    CrowdQuery query = {.control = control, .limit = LOOKS_TO_REFUTE, .repeatable = true};
    const bool refuted = decide_crowd(crowd, &query, NULL) == OUTCOME_UNSOLVABLE;
    crowd_free(crowd);
    return refuted;
}

bool draft_is_full(const Puzzle *draft, Control *control) {
    Puzzle fuller = *draft;
    fuller.goal.pieces++;
    Crowd crowd = crowd_new(&fuller, 0);
    return is_refuted(&crowd, control);
}

/* A second solution with the given would have been one before, so only those without it matter. */
void minimise_by_search(Puzzle *draft, Span cells, Control *control) {
    for (int32_t i = 0; i < cells.count && !control_stopped(control); i++) {
        const int32_t cell = cells.at[i];
        const char given = draft->board.at[cell];
        control_report(control, (double)i / cells.count, "taking away givens");
        draft->position.at[cell] = SYMBOL_EMPTY;
        Crowd crowd = crowd_new(draft, 0);
        crowd_forbid(&crowd, piece_for_symbol(given), cell);
        if (is_refuted(&crowd, control))
            draft->board.at[cell] = SYMBOL_EMPTY;
        else
            draft->position.at[cell] = given;
    }
}

static void show_givens(Reasoner *reasoner, const Grid *board, Span cells) {
    ProofState *proof = &reasoner->proof;
    for (int32_t i = 0; i < cells.count; i++)
        if (board->at[cells.at[i]] != SYMBOL_EMPTY)
            propagator_choose(&proof->state,
                              model_literal(&proof->model, cells.at[i], board->at[cells.at[i]]));
}

/* What follows from the givens outside a half serves every given inside it. */
static void minimise_hidden(Reasoner *reasoner, Skill skill, Grid *board, Span hidden) {
    if (reasoner_exhaust(reasoner, skill)) {
        for (int32_t i = 0; i < hidden.count; i++)
            board->at[hidden.at[i]] = SYMBOL_EMPTY;
        return;
    }
    if (hidden.count <= 1 || control_stopped(reasoner->proof.control))
        return;
    const Span early = {hidden.at, hidden.count / 2};
    const Span late = {hidden.at + early.count, hidden.count - early.count};
    const int32_t assigned = reasoner->proof.state.assigned;
    show_givens(reasoner, board, late);
    minimise_hidden(reasoner, skill, board, early);
    reasoner_undo(reasoner, assigned);
    show_givens(reasoner, board, early);
    minimise_hidden(reasoner, skill, board, late);
}

void minimise_by_reasoning(Puzzle *draft, Span cells, Skill skill, Control *control) {
    control_report(control, -1, "taking away givens");
    for (int32_t i = 0; i < cells.count; i++)
        draft->position.at[cells.at[i]] = SYMBOL_EMPTY;
    Reasoner *reasoner = reasoner_new(draft, control);
    reasoner_start(reasoner);
    minimise_hidden(reasoner, skill, &draft->board, cells);
    reasoner_free(reasoner);
    puzzle_clear_position(draft);
}
