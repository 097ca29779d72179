/* Solving afresh without each clue would repeat nearly all of the work. Instead the list is halved:
 * what follows from the clues outside a half is worked out once, and serves every clue inside it.
 */
#include "solve/generate/clue_minimisation.h"

#include <assert.h>

enum { REPORTED_RANGE = 64 };

typedef struct {
    Constraint *constraint;
    int32_t index; /* into the board */
    int32_t number;
    bool dropped;
} HideableClue;

typedef struct {
    Reasoner *reasoner;
    Skill skill;
    HideableClue *clues;
    int32_t *starts; /* by orbit, and one past the last: where its clues begin */
    int32_t count;   /* of the orbits, which the ranges below are of */
} Minimisation;

static void hide(const Minimisation *job, int32_t first, int32_t end) {
    for (int32_t i = job->starts[first]; i < job->starts[end]; i++) {
        job->clues[i].constraint->low = 0;
        job->clues[i].constraint->high = HIDDEN_CLUE;
    }
}

static void show(const Minimisation *job, int32_t first, int32_t end) {
    const Constraint *constraints = job->reasoner->proof.model.constraints.at;
    for (int32_t i = job->starts[first]; i < job->starts[end]; i++) {
        const HideableClue clue = job->clues[i];
        if (!clue.dropped) {
            clue.constraint->low = clue.constraint->high = clue.number;
            reasoner_revise(job->reasoner, (int32_t)(clue.constraint - constraints));
        }
    }
}

/* A hidden clue whose cells have all been worked out follows from the clues shown, so the solutions
 * are the same without it. Returns how many stay. */
static int32_t drop_implied(const Minimisation *job, int32_t first, int32_t end) {
    int32_t staying = 0;
    for (int32_t orbit = first; orbit < end; orbit++) {
        bool implied = true;
        for (int32_t i = job->starts[orbit]; i < job->starts[orbit + 1]; i++)
            implied = implied &&
                      view_open_count(&job->reasoner->proof.view, job->clues[i].constraint) == 0;
        for (int32_t i = job->starts[orbit]; i < job->starts[orbit + 1]; i++)
            job->clues[i].dropped = implied;
        staying += !implied;
    }
    return staying;
}

/* The clues from `first` to `end` are hidden, and all others that remain are shown. */
static void minimise_range(const Minimisation *job, int32_t first, int32_t end) {
    Reasoner *reasoner = job->reasoner;
    Control *control = reasoner->proof.control;
    if (control_stopped(control))
        return;
    reasoner_exhaust(reasoner, job->skill);
    if (drop_implied(job, first, end) == 0 || end - first == 1)
        return;
    if (end - first >= REPORTED_RANGE)
        control_report(control, (double)first / job->count, "taking away clues");
    const int32_t middle = first + (end - first) / 2;
    const int32_t assigned = reasoner->proof.state.assigned;
    show(job, middle, end);
    minimise_range(job, first, middle);
    hide(job, middle, end);
    reasoner_undo(reasoner, assigned);
    show(job, first, middle);
    minimise_range(job, middle, end);
    hide(job, first, middle);
}

static HideableClue clue_at(ProofState *proof, int32_t index) {
    Constraint *constraints = proof->model.constraints.at;
    const Constraint *clue = proof->by_site[puzzle_board_site(&proof->puzzle, index)];
    assert(clue != NULL && clue->low == clue->high);
    return (HideableClue){&constraints[clue - constraints], index, clue->low, false};
}

void minimise_clues_by_skill(Puzzle *puzzle, const IntList *order, const int32_t *orbits,
                             Skill skill, Control *control) {
    puzzle_clear_position(puzzle);
    const Minimisation job = {.reasoner = reasoner_new(puzzle, control),
                              .skill = skill,
                              .clues = NEW(HideableClue, grid_area(&puzzle->board)),
                              .starts = NEW(int32_t, order->count + 1),
                              .count = order->count};
    int32_t clues = 0;
    for (int32_t orbit = 0; orbit < order->count; orbit++) {
        int32_t index = order->at[orbit];
        do {
            job.clues[clues++] = clue_at(&job.reasoner->proof, index);
            index = orbits[index];
        } while (index != order->at[orbit]);
        job.starts[orbit + 1] = clues;
    }
    hide(&job, 0, order->count);
    reasoner_start(job.reasoner);
    minimise_range(&job, 0, order->count);
    for (int32_t i = 0; i < clues; i++) {
        char *symbol = &puzzle->board.at[job.clues[i].index];
        if (job.clues[i].dropped)
            *symbol = kind_blank_clue(puzzle->kind, *symbol);
    }
    puzzle_clear_position(puzzle);
    free(job.starts);
    free(job.clues);
    reasoner_free(job.reasoner);
}
