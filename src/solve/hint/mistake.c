#include "solve/hint/mistake.h"

#include "solve/hint/correction_set.h"
#include "solve/hint/narrate.h"
#include "solve/hint/suppose.h"

enum { LONGEST_SHOWN = 14 };

/* Appends a sentence, and gives the step its chain, if the position soon contradicts itself. */
static void show_contradiction(const Puzzle *reached, Control *control, Step *step, Text *text) {
    ProofState proof;
    proof_init(&proof, reached, control);
    propagator_start(&proof.state, &proof.puzzle.position);
    Argument argument;
    if (refute_position(&proof, (Reach){.length = LONGEST_SHOWN}, &argument)) {
        text_add(text, " As things stand, ");
        narrate_chain(&proof, &argument.chain, 0, &step->chain, text);
        argument_free(&argument);
    }
    proof_free(&proof);
}

static void report_no_solution(const Target *target, const Puzzle *reached, Step *step) {
    Text text = text_of("This puzzle has no solution, whatever is played.");
    if (!puzzle_has_progress(&target->puzzle))
        show_contradiction(reached, target->control, step, &text);
    if (step->chain.count > 0)
        int_list_append(&step->because, &step->chain.at[step->chain.count - 1].because);
    step->rule = "no-solution";
    step->text = text_take(&text);
}

static void name_correction(const Target *target, const IntList *cells, bool smallest, Text *text) {
    const Grid *position = &target->puzzle.position;
    text_add(text, "No ");
    target_describe(target, text);
    text_add(text, " fits this position. Take back ");
    if (cells->count == 1) {
        say_piece_at(&target->puzzle, cells->at[0], position->at[cells->at[0]], "the", text);
        text_add(text, ", and the rest can stay.");
        return;
    }
    text_add_sites(text, position, cells);
    text_add(text, smallest ? "; no fewer moves will do." : "; fewer moves might do.");
}

static void report_correction(const Target *target, Step *step) {
    Control hurried = control_limited(target->control, HURRIED_TICKS);
    const bool smallest =
        find_correction_set(&target->puzzle, &target->whole.position, &hurried, &step->because);
    for (int32_t i = 0; i < step->because.count; i++)
        move_put(&step->move, &target->puzzle.position, step->because.at[i], SYMBOL_EMPTY);
    Text text = text_of("Something is wrong: ");
    text_add_number(&text, step->because.count);
    text_add(&text, " of your moves should be taken back.");
    step->where = text_take(&text);
    name_correction(target, &step->because, smallest, &text);
    show_contradiction(&target->puzzle, target->control, step, &text);
    step->rule = "take-back";
    step->text = text_take(&text);
}

bool find_mistake(Target *target, const Puzzle *reached, Step *step) {
    *step = (Step){.kind = STEP_MISTAKE};
    if (!puzzle_has_progress(&target->puzzle) ||
        target_solve_whole(target, false) == OUTCOME_UNSOLVABLE)
        report_no_solution(target, reached, step);
    else if (target->whole.found)
        report_correction(target, step);
    if (step->chain.count == 1) /* the text has said it */
        steps_free(&step->chain);
    if (!control_stopped(target->control))
        return true;
    step_free(step);
    return false;
}
