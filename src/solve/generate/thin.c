/* Solving afresh without each clue would repeat nearly all of the work. Instead the list is halved:
 * what follows from the clues outside a half is worked out once, and serves every clue inside it.
 */
#include "solve/generate/thin.h"

enum { REPORTED_RANGE = 64 };

typedef struct {
    Constraint *constraint;
    int32_t number;
    bool dropped;
} Clue;

typedef struct {
    Reasoner *reasoner;
    Skill skill;
    Clue *clues;
    int32_t count;
} Thinning;

static void hide(const Thinning *thinning, int32_t first, int32_t end) {
    for (int32_t i = first; i < end; i++) {
        thinning->clues[i].constraint->low = 0;
        thinning->clues[i].constraint->high = HIDDEN_CLUE;
    }
}

static void show(const Thinning *thinning, int32_t first, int32_t end) {
    const Constraint *constraints = thinning->reasoner->proof.model.constraints.at;
    for (int32_t i = first; i < end; i++) {
        const Clue clue = thinning->clues[i];
        if (!clue.dropped) {
            clue.constraint->low = clue.constraint->high = clue.number;
            reasoner_revise(thinning->reasoner, (int32_t)(clue.constraint - constraints));
        }
    }
}

/* A hidden clue whose cells have all been worked out has nothing to add. Returns how many stay. */
static int32_t drop_implied(const Thinning *thinning, int32_t first, int32_t end) {
    int32_t staying = 0;
    for (int32_t i = first; i < end; i++) {
        Clue *clue = &thinning->clues[i];
        clue->dropped = view_open_count(&thinning->reasoner->proof.view, clue->constraint) == 0;
        staying += !clue->dropped;
    }
    return staying;
}

/* The clues from `first` to `end` are hidden, and all others that remain are shown. */
static void thin_range(const Thinning *thinning, int32_t first, int32_t end) {
    Reasoner *reasoner = thinning->reasoner;
    Control *control = reasoner->proof.control;
    if (control_stopped(control))
        return;
    reasoner_exhaust(reasoner, thinning->skill);
    if (drop_implied(thinning, first, end) == 0 || end - first == 1)
        return;
    if (end - first >= REPORTED_RANGE)
        control_report(control, (double)first / thinning->count, "taking away clues");
    const int32_t middle = first + (end - first) / 2;
    const int32_t assigned = reasoner->proof.state.assigned;
    show(thinning, middle, end);
    thin_range(thinning, first, middle);
    hide(thinning, middle, end);
    reasoner_undo(reasoner, assigned);
    show(thinning, first, middle);
    thin_range(thinning, middle, end);
    hide(thinning, first, middle);
}

void thin_clues(Puzzle *puzzle, const IntList *order, Skill skill, Control *control) {
    puzzle_clear_position(puzzle);
    const Thinning thinning = {.reasoner = reasoner_new(puzzle, control),
                               .skill = skill,
                               .clues = NEW(Clue, order->count),
                               .count = order->count};
    ProofState *proof = &thinning.reasoner->proof;
    Constraint *constraints = proof->model.constraints.at;
    for (int32_t i = 0; i < order->count; i++) {
        const Constraint *clue = proof->by_site[puzzle_board_site(puzzle, order->at[i])];
        thinning.clues[i] =
            (Clue){.constraint = &constraints[clue - constraints], .number = clue->low};
    }
    hide(&thinning, 0, order->count);
    reasoner_start(thinning.reasoner);
    thin_range(&thinning, 0, order->count);
    for (int32_t i = 0; i < order->count; i++) {
        char *symbol = &puzzle->board.at[order->at[i]];
        if (thinning.clues[i].dropped)
            *symbol = kind_blank_clue(puzzle->kind, *symbol);
    }
    puzzle_clear_position(puzzle);
    free(thinning.clues);
    reasoner_free(thinning.reasoner);
}
