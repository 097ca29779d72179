#include "solve/hint/notes.h"

#include "solve/sat.h"
#include "solve/wording.h"

static LiteralList noted_literals(const ProofState *proof) {
    LiteralList noted = {0};
    for (Literal literal = 0; literal < 2 * proof->model.variables.count; literal++) {
        const int32_t cell = model_cell(&proof->model, literal);
        const uint8_t bits = proof->teacher->note_bits(&proof->model, literal);
        /* Notes under a piece or a mark are not shown, so they say nothing. */
        if (bits != 0 && (puzzle_note(&proof->puzzle, cell) & bits) == bits &&
            proof->puzzle.position.at[cell] == SYMBOL_EMPTY)
            LIST_PUSH(&noted, literal);
    }
    return noted;
}

/* The solvers know nothing of notes, so this asks SAT. */
static Outcome complete_with_notes(const ProofState *proof, Target *target) {
    LiteralList known = noted_literals(proof);
    model_read_position(&proof->model, &proof->puzzle.position, &known);
    Control hurried = control_limited(target->control, HURRIED_TICKS);
    Sat *sat = sat_for_model(&proof->model, (Encoding){0}, &hurried);
    const Outcome outcome = sat_run(sat, span_of(&known));
    if (outcome == OUTCOME_SOLVED)
        model_write_solution(&proof->model, sat_values(sat), &target->completion.position);
    sat_free(sat);
    LIST_FREE(&known);
    return outcome;
}

static void word_wrong_notes(const ProofState *proof, const Target *target, Step *step) {
    Text text = text_of("No ");
    target_describe(target, &text);
    text_add(&text, " fits your notes. Take back what you noted at ");
    text_add_sites(&text, &proof->puzzle.position, &step->because);
    text_add(&text, "; the rest can stay.");
    step->kind = STEP_MISTAKE;
    step->rule = "wrong-note";
    step->where =
        duplicate_string("The board is right so far, but something in your notes is not.");
    step->text = text_take(&text);
}

static void clear_wrong_notes(ProofState *proof, const LiteralList *noted, const Grid *solution,
                              Step *step) {
    for (int32_t i = 0; i < noted->count; i++) {
        const int32_t cell = model_cell(&proof->model, noted->at[i]);
        if (literal_holds_in(&proof->model, noted->at[i], solution))
            continue;
        const uint8_t bits = proof->teacher->note_bits(&proof->model, noted->at[i]);
        const uint8_t note = proof->puzzle.notes[cell] & (uint8_t)~bits;
        move_note(&step->move, &proof->puzzle, cell, note);
        proof->puzzle.notes[cell] = note;
        LIST_PUSH(&step->because, cell);
    }
    int_list_sort_unique(&step->because);
}

/* Where SAT cannot tell in time, reasoning goes on without the notes in doubt. */
bool adopt_notes(ProofState *proof, Target *target, Step *mistake) {
    const Grid *solution = &target->completion.position;
    LiteralList noted = noted_literals(proof);
    bool agrees = true;
    for (int32_t i = 0; i < noted.count; i++)
        agrees = agrees && literal_holds_in(&proof->model, noted.at[i], solution);
    const bool wrong = !agrees && !target_is_unproven(target) &&
                       complete_with_notes(proof, target) == OUTCOME_UNSOLVABLE;
    if (wrong) {
        clear_wrong_notes(proof, &noted, solution, mistake);
        word_wrong_notes(proof, target, mistake);
    }
    for (int32_t i = 0; i < noted.count; i++)
        if (literal_holds_in(&proof->model, noted.at[i], solution))
            propagator_choose(&proof->state, noted.at[i]);
    LIST_FREE(&noted);
    return !wrong;
}

/* Does the board, or a note, show that this does not hold? */
static bool is_seen_false(const ProofState *proof, Literal literal) {
    const Model *model = &proof->model;
    const int32_t cell = model_cell(model, literal);
    const uint8_t bits = proof->teacher->note_bits(model, literal_not(literal));
    const Span occurrences = model_occurrences(model, literal);
    for (int32_t i = 0; i < occurrences.count; i++) {
        const Constraint *constraint = &model->constraints.at[occurrences.at[i]];
        if (constraint->rule->obvious && !constraint->rule->implied &&
            proof->state.holding[occurrences.at[i]] == constraint->high)
            return true;
    }
    return proof->puzzle.position.at[cell] != SYMBOL_EMPTY ||
           (puzzle_note(&proof->puzzle, cell) & bits) == bits;
}

bool note_implied_ban(ProofState *proof, Step *step) {
    const Model *model = &proof->model;
    for (int32_t index = 0; index < model->constraints.count; index++) {
        const Constraint *ban = &model->constraints.at[index];
        if (!ban->rule->implied || !ban->rule->obvious || ban->high > 0)
            continue;
        const Span literals = model_literals(model, ban);
        for (int32_t i = 0; i < literals.count; i++) {
            if (!is_seen_false(proof, literals.at[i])) {
                proof_note(proof, literal_not(literals.at[i]), step);
                LIST_PUSH(&step->because, model_cell(model, literals.at[i]));
            }
        }
        if (step->because.count == 0)
            continue;
        const Subject subject = {&proof->puzzle, model, ban, &step->because};
        Text text = {0};
        say_finding(&subject, FINDING_FULL, &text);
        step->text = text_take(&text);
        say_template(&subject, "Count the {piece}s: where can so many fit?", &text);
        step->where = text_take(&text);
        step->rule = ban->rule->name;
        step->difficulty = DIFFICULTY_EASY;
        step->piece = ban->piece;
        return true;
    }
    return false;
}
