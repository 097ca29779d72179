#include "solve/hint/model_explainer.h"

#include "solve/count.h"
#include "solve/hint/held_steps.h"
#include "solve/hint/mistake.h"
#include "solve/hint/narrate.h"
#include "solve/hint/notes.h"
#include "solve/hint/plan.h"

#include <assert.h>

enum {
    /* More suppositions than this with nothing to show for them are search by another name. */
    MOST_HELD_SUPPOSITIONS = 40,
    /* Nested suppositions are sure to lead somewhere only if there is one solution. */
    NESTED_TICKS = 5 * TICKS_PER_MILLISECOND,
    NESTED_TICKS_IF_UNIQUE = 1000 * TICKS_PER_MILLISECOND,
    LONGEST_NESTED_CHAIN = 80, /* past this it is a search, and teaches nothing */
    /* With notes, each is a hint to follow. Where a piece would take more, a guess is kinder. */
    MOST_PLANNED_NESTINGS = 2,
    LONGEST_PLANNED_NESTING = 30,
    PLANNED_NESTING_TICKS = 40 * TICKS_PER_MILLISECOND,
};

typedef struct {
    StepUse use;
    Target target;
    Reasoner *reasoner;
    HeldSteps held; /* without notes */
    HintPlan plan;  /* with them */
    bool has_begun;
    bool has_counted;
    Verdict verdict;         /* if so: on the position that the steps began from */
    Literal first_guessable; /* none before this one is */
    bool doubtful;           /* the position must be shown to have a completion before any step */
} ModelSteps;

static void *begin(const Puzzle *puzzle, StepUse use, Control *control) {
    ModelSteps *steps = NEW(ModelSteps, 1);
    steps->use = use;
    target_init(&steps->target, puzzle, use == FOR_HINT, control);
    steps->reasoner = reasoner_new(&steps->target.puzzle, control);
    steps->reasoner->insight.worded = use != FOR_GRADE;
    steps->doubtful = use == FOR_HINT || puzzle_has_progress(puzzle);
    reasoner_start(steps->reasoner);
    return steps;
}

static void end(void *context) {
    ModelSteps *steps = context;
    hint_plan_free(&steps->plan);
    held_steps_free(&steps->held);
    reasoner_free(steps->reasoner);
    target_free(&steps->target);
    free(steps);
}

static Step word_done(const ModelSteps *steps) {
    const Target *target = &steps->target;
    Text text = {0};
    if (target_is_unproven(target)) {
        text_add(&text, "Every rule is met, but the best was not proved.");
        if (target->whole.found)
            text_format(&text, " Search found a solution with %d %ss.", target->whole.value,
                        target->puzzle.kind->piece_name(&target->puzzle));
    } else if (goal_optimises(target->asked)) {
        text_add(&text, "Solved: this is a ");
        target_describe(target, &text);
        text_add(&text, ".");
    } else {
        text_add(&text, "The puzzle is solved.");
    }
    return (Step){.kind = STEP_DONE, .rule = "done", .text = text_take(&text)};
}

static bool is_guessable(const ModelSteps *steps, Literal literal) {
    const ProofState *proof = &steps->reasoner->proof;
    const int32_t cell = model_cell(&proof->model, literal);
    if (proof->model.notation != NULL)
        return view_is_open(&proof->view, literal) &&
               proof->model.notation->shows(&proof->model, literal) &&
               !literal_is_negated(literal) &&
               literal_holds_in(&proof->model, literal, &steps->target.completion.position);
    return view_is_open(&proof->view, literal) &&
           model_literal(&proof->model, cell, steps->target.completion.position.at[cell]) ==
               literal;
}

/* A piece of the solution, where the choices are fewest. */
static Literal choose_guess(ModelSteps *steps) {
    const View *view = &steps->reasoner->proof.view;
    const Model *model = view->model;
    Literal best = NO_LITERAL;
    int32_t fewest = INT32_MAX;
    for (int32_t index = steps->reasoner->first_unmet;
         index < model->constraints.count && fewest > 2; index++) {
        const Constraint *constraint = &model->constraints.at[index];
        if (view_needs(view, constraint) <= 0 || view_open_count(view, constraint) >= fewest)
            continue;
        const Span literals = model_literals(model, constraint);
        for (int32_t i = literals.count - 1; i >= 0; i--) {
            if (is_guessable(steps, literals.at[i])) {
                best = literals.at[i];
                fewest = view_open_count(view, constraint);
            }
        }
    }
    while (best == NO_LITERAL && !is_guessable(steps, steps->first_guessable))
        steps->first_guessable++;
    return best != NO_LITERAL ? best : steps->first_guessable;
}

static char *word_guess(const ModelSteps *steps, Literal literal) {
    const Model *model = &steps->reasoner->proof.model;
    const int32_t cell = model_cell(model, literal);
    const Target *target = &steps->target;
    Text text = {0};
    if (steps->verdict == VERDICT_SEVERAL)
        text_format(
            &text, "There is more than one %sway to finish, and no short reasoning settles a cell.",
            goal_optimises(target->asked) ? "best " : "");
    else
        text_add(&text, "No short reasoning settles a cell here.");
    text_add(&text, " Search found a ");
    target_describe(target, &text);
    if (target_is_unproven(target))
        text_format(&text, " with %d %ss, not proved best,", target->completion.value,
                    target->puzzle.kind->piece_name(&target->puzzle));
    text_add(&text, model->notation != NULL ? " in which " : " that has ");
    if (model->notation != NULL)
        model->notation->say(model, literal, &text);
    else
        say_piece_at(&target->puzzle, cell, target->completion.position.at[cell], "a", &text);
    text_add(&text, ".");
    return text_take(&text);
}

static Step guess(ModelSteps *steps) {
    ProofState *proof = &steps->reasoner->proof;
    Argument argument = {.ground = BY_SEARCH, .literal = choose_guess(steps)};
    const int32_t cell = model_cell(&proof->model, argument.literal);
    Step step = {.kind = STEP_GUESS,
                 .rule = "search",
                 .difficulty = DIFFICULTY_EXPERT,
                 .where = duplicate_string(
                     "No short reasoning leads on from here, but search knows a move."),
                 .text = word_guess(steps, argument.literal)};
    LIST_PUSH(&step.focus, cell);
    LIST_PUSH(&step.because, cell);
    proof_take(proof, &argument);
    proof_show(proof, &argument, &step);
    steps->reasoner->has_guessed = true;
    return step;
}

/* Takes over the argument. True if its step can be shown; if not, the step is held back. */
static bool take(ModelSteps *steps, Argument *argument, Step *step) {
    ProofState *proof = &steps->reasoner->proof;
    if (steps->use == FOR_GRADE) {
        *step = (Step){.difficulty = argument->difficulty};
        proof_take(proof, argument);
        proof_show(proof, argument, step);
    } else {
        *step = narrate(proof, argument);
    }
    const bool shows = step->move.count > 0;
    if (steps->use != FOR_GRADE && shows)
        held_steps_tell(&steps->held, proof, argument, step);
    else if (steps->use != FOR_GRADE)
        held_steps_add(&steps->held, proof, argument, step);
    argument_free(argument);
    return shows;
}

static bool has_one_solution(ModelSteps *steps) {
    if (!steps->has_counted && !target_is_unproven(&steps->target)) {
        Control hurried = control_limited(steps->target.control, HURRIED_TICKS);
        steps->verdict = count_to_two(&steps->target.puzzle, &hurried);
    }
    steps->has_counted = true;
    return steps->verdict == VERDICT_UNIQUE;
}

static bool try_nesting(ModelSteps *steps, Argument *argument) {
    ProofState *proof = &steps->reasoner->proof;
    const bool unique = has_one_solution(steps);
    const bool guessed = steps->reasoner->has_guessed;
    proof_allow(proof, unique && !guessed ? NESTED_TICKS_IF_UNIQUE : NESTED_TICKS);
    return (unique || !guessed) &&
           find_nested(proof, &steps->target.completion.position, LONGEST_NESTED_CHAIN, argument);
}

/* Once plain reasoning is stuck. False if that has shown the position to be hopeless, or if
 * stopped. */
static bool go_deeper(ModelSteps *steps, Step *step) {
    if (target_complete(&steps->target) != OUTCOME_SOLVED)
        return false;
    steps->reasoner->grade = DIFFICULTY_EXPERT;
    if (steps->use == FOR_GRADE) {
        *step = (Step){.kind = STEP_DONE, .difficulty = DIFFICULTY_EXPERT};
        return true;
    }
    Argument argument;
    if (!try_nesting(steps, &argument) || !take(steps, &argument, step))
        *step = guess(steps);
    return true;
}

static bool find_step(ModelSteps *steps, Step *step) {
    Reasoner *reasoner = steps->reasoner;
    if (steps->doubtful && target_complete(&steps->target) != OUTCOME_SOLVED)
        return false;
    int32_t suppositions = 0;
    Difficulty hardest = DIFFICULTY_EASY;
    while (!reasoner->proof.state.failed && !control_stopped(steps->target.control)) {
        if (reasoner_is_done(reasoner)) {
            *step = word_done(steps);
            return true;
        }
        Argument argument;
        if (!reasoner_find(reasoner, &argument))
            return go_deeper(steps, step);
        suppositions += argument.difficulty >= DIFFICULTY_HARD;
        hardest = harder(hardest, argument.difficulty);
        if (take(steps, &argument, step)) {
            step->difficulty = hardest;
            return true;
        }
        if (suppositions == MOST_HELD_SUPPOSITIONS)
            return go_deeper(steps, step);
    }
    return false;
}

static bool plan_nesting(ModelSteps *steps, Argument *argument) {
    ProofState *proof = &steps->reasoner->proof;
    proof_allow(proof, PLANNED_NESTING_TICKS);
    return has_one_solution(steps) && find_nested(proof, &steps->target.completion.position,
                                                  LONGEST_PLANNED_NESTING, argument);
}

/* Reasons on from a first argument, if one was `found`, until a piece goes down. Leaves the plan
 * empty if only a guess is left. */
static void make_plan(ModelSteps *steps, Argument *argument, bool found) {
    Reasoner *reasoner = steps->reasoner;
    for (int32_t suppositions = 0, nestings = 0;;) {
        found = found || (nestings++ < MOST_PLANNED_NESTINGS && plan_nesting(steps, argument));
        if (!found || hint_plan_add(&steps->plan, reasoner, argument))
            break;
        suppositions += argument->difficulty >= DIFFICULTY_HARD;
        found = suppositions < MOST_HELD_SUPPOSITIONS && reasoner_find(reasoner, argument);
    }
    assert(!reasoner->proof.state.failed); /* the position has a completion */
    hint_plan_finish(&steps->plan, reasoner, found);
}

/* find_step() for a player with notes. */
static bool find_noted_step(ModelSteps *steps, Step *step) {
    Reasoner *reasoner = steps->reasoner;
    if (target_complete(&steps->target) != OUTCOME_SOLVED)
        return false;
    if (reasoner_is_done(reasoner)) {
        *step = word_done(steps);
        return true;
    }
    if (!steps->has_begun) {
        steps->has_begun = true;
        if (!adopt_notes(&reasoner->proof, &steps->target, step) ||
            note_implied_ban(&reasoner->proof, step))
            return true;
    }
    Argument argument;
    bool found = hint_plan_next(&steps->plan, reasoner, &argument);
    if (!found) {
        found = reasoner_find(reasoner, &argument);
        if (!found || argument.ground != BY_INFERENCE) {
            make_plan(steps, &argument, found);
            found = hint_plan_next(&steps->plan, reasoner, &argument);
        }
    }
    *step = found ? narrate(&reasoner->proof, &argument) : guess(steps);
    if (found)
        argument_free(&argument);
    return true;
}

static bool next(void *context, Step *step) {
    ModelSteps *steps = context;
    *step = (Step){0};
    const Propagator *state = &steps->reasoner->proof.state;
    if (steps->use == FOR_EXPLAIN)
        control_report(steps->target.control,
                       state->assigned / (1.0 + state->model->variables.count), "reasoning");
    const ProofState *proof = &steps->reasoner->proof;
    const bool keeps_notes = proof->puzzle.notes != NULL && proof->teacher->note_bits != NULL;
    const bool found = keeps_notes ? find_noted_step(steps, step) : find_step(steps, step);
    if (control_stopped(steps->target.control)) {
        step_free(step);
        return false;
    }
    if (!found && steps->use == FOR_GRADE)
        *step = (Step){.kind = STEP_MISTAKE};
    else if (!found)
        return find_mistake(&steps->target, &steps->reasoner->proof.puzzle, step);
    return true;
}

const Explainer MODEL_EXPLAINER = {.begin = begin, .next = next, .end = end};
