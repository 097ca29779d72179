#include "solve/hint/lesson.h"

#include "solve/count.h"
#include "solve/hint/mistake.h"
#include "solve/hint/narrate.h"
#include "solve/hint/reasoner.h"
#include "solve/hint/unseen.h"

enum {
    /* More suppositions than this with nothing to show for them are search by another name. */
    MOST_UNSEEN_SUPPOSITIONS = 40,
    /* Nested suppositions are sure to lead somewhere only if there is one solution. */
    NESTED_ALLOWANCE = 1000000,
    NESTED_ALLOWANCE_IF_UNIQUE = 200000000,
};

typedef enum { SOLUTIONS_UNCOUNTED, SOLUTIONS_ONE, SOLUTIONS_SEVERAL, SOLUTIONS_UNKNOWN } Solutions;

typedef struct {
    CourseUse use;
    Aim aim;
    Reasoner *reasoner;
    Unseen unseen;
    Solutions solutions;     /* of the position that the lesson began with */
    Literal first_guessable; /* none before this one is */
    bool doubtful;           /* the position must be shown to have a completion before any step */
} Lesson;

static void *begin(const Puzzle *puzzle, CourseUse use, Control *control) {
    Lesson *lesson = NEW(Lesson, 1);
    lesson->use = use;
    aim_init(&lesson->aim, puzzle, use == COURSE_HINT, control);
    lesson->reasoner = reasoner_new(&lesson->aim.puzzle, control);
    lesson->reasoner->insight.worded = use != COURSE_GRADE;
    lesson->doubtful = use == COURSE_HINT || puzzle_has_progress(puzzle);
    reasoner_start(lesson->reasoner);
    return lesson;
}

static void end(void *course) {
    Lesson *lesson = course;
    unseen_free(&lesson->unseen);
    reasoner_free(lesson->reasoner);
    aim_free(&lesson->aim);
    free(lesson);
}

static Step word_done(const Lesson *lesson) {
    const Aim *aim = &lesson->aim;
    Text text = {0};
    if (aim_is_unproven(aim)) {
        text_add(&text, "Every rule is met, but the best was not proved.");
        if (aim->whole.found)
            text_format(&text, " Search found a solution with %d %ss.", aim->whole.value,
                        aim->puzzle.kind->piece_name(&aim->puzzle));
    } else if (goal_optimises(aim->asked)) {
        text_add(&text, "Solved: this is a ");
        aim_describe(aim, &text);
        text_add(&text, ".");
    } else {
        text_add(&text, "The puzzle is solved.");
    }
    return (Step){.kind = STEP_DONE, .rule = "done", .text = text_take(&text)};
}

static Solutions count_to_two(const Aim *aim) {
    if (aim_is_unproven(aim))
        return SOLUTIONS_UNKNOWN;
    Control hurried;
    control_init_hurried(&hurried, aim->control);
    Count count;
    count_init(&count);
    count_solutions(&aim->puzzle, &(CountOptions){.limit = 2}, &hurried, &count);
    const Solutions solutions = mpz_cmp_ui(count.total, 1) > 0  ? SOLUTIONS_SEVERAL
                                : count.status == COUNT_STOPPED ? SOLUTIONS_UNKNOWN
                                                                : SOLUTIONS_ONE;
    count_free(&count);
    control_free(&hurried);
    return solutions;
}

static bool is_guessable(const Lesson *lesson, Literal literal) {
    const Inquiry *inquiry = &lesson->reasoner->inquiry;
    const int32_t cell = model_cell(&inquiry->model, literal);
    return view_is_open(&inquiry->view, literal) &&
           model_literal(&inquiry->model, cell, lesson->aim.onwards.position.at[cell]) == literal;
}

/* A piece of the solution, where the choices are fewest. */
static Literal choose_guess(Lesson *lesson) {
    const View *view = &lesson->reasoner->inquiry.view;
    const Model *model = view->model;
    Literal best = NO_LITERAL;
    int32_t fewest = INT32_MAX;
    for (int32_t index = lesson->reasoner->first_unmet;
         index < model->constraints.count && fewest > 2; index++) {
        const Constraint *constraint = &model->constraints.at[index];
        if (view_needs(view, constraint) <= 0 || view_open_count(view, constraint) >= fewest)
            continue;
        const Span literals = model_literals(model, constraint);
        for (int32_t i = literals.count - 1; i >= 0; i--) {
            if (is_guessable(lesson, literals.at[i])) {
                best = literals.at[i];
                fewest = view_open_count(view, constraint);
            }
        }
    }
    while (best == NO_LITERAL && !is_guessable(lesson, lesson->first_guessable))
        lesson->first_guessable++;
    return best != NO_LITERAL ? best : lesson->first_guessable;
}

static char *word_guess(const Lesson *lesson, int32_t cell) {
    const Aim *aim = &lesson->aim;
    Text text = {0};
    if (lesson->solutions == SOLUTIONS_SEVERAL)
        text_format(
            &text, "There is more than one %sway to finish, and no short reasoning settles a cell.",
            goal_optimises(aim->asked) ? "best " : "");
    else
        text_add(&text, "No short reasoning settles a cell here.");
    text_add(&text, " Search found a ");
    aim_describe(aim, &text);
    if (aim_is_unproven(aim))
        text_format(&text, " with %d %ss, not proved best,", aim->onwards.value,
                    aim->puzzle.kind->piece_name(&aim->puzzle));
    text_add(&text, " that has ");
    say_piece_at(&aim->puzzle.position, cell, aim->onwards.position.at[cell], "a", &text);
    text_add(&text, ".");
    return text_take(&text);
}

static Step guess(Lesson *lesson) {
    Inquiry *inquiry = &lesson->reasoner->inquiry;
    Argument argument = {.ground = BY_SEARCH, .literal = choose_guess(lesson)};
    const int32_t cell = model_cell(&inquiry->model, argument.literal);
    Step step = {.kind = STEP_GUESS,
                 .rule = "search",
                 .difficulty = DIFFICULTY_EXPERT,
                 .where = duplicate_string(
                     "No short reasoning leads on from here, but search knows a move."),
                 .text = word_guess(lesson, cell)};
    LIST_PUSH(&step.focus, cell);
    LIST_PUSH(&step.because, cell);
    inquiry_take(inquiry, &argument);
    inquiry_show(inquiry, &argument, &step.move);
    lesson->reasoner->has_guessed = true;
    return step;
}

/* Takes over the argument. True if its step can be shown; if not, the step is held back. */
static bool take(Lesson *lesson, Argument *argument, Step *step) {
    Inquiry *inquiry = &lesson->reasoner->inquiry;
    if (lesson->use == COURSE_GRADE) {
        *step = (Step){.difficulty = argument->difficulty};
        inquiry_take(inquiry, argument);
        inquiry_show(inquiry, argument, &step->move);
    } else {
        *step = narrate(inquiry, argument);
    }
    const bool shows = step->move.count > 0;
    if (lesson->use != COURSE_GRADE && shows)
        unseen_tell(&lesson->unseen, inquiry, argument, step);
    else if (lesson->use != COURSE_GRADE)
        unseen_add(&lesson->unseen, inquiry, argument, step);
    argument_free(argument);
    return shows;
}

static bool try_nesting(Lesson *lesson, Argument *argument) {
    Inquiry *inquiry = &lesson->reasoner->inquiry;
    const bool unique = lesson->solutions == SOLUTIONS_ONE;
    const bool guessed = lesson->reasoner->has_guessed;
    inquiry->allowance = unique && !guessed ? NESTED_ALLOWANCE_IF_UNIQUE : NESTED_ALLOWANCE;
    return (unique || !guessed) && find_nested(inquiry, &lesson->aim.onwards.position, argument);
}

/* Once plain reasoning is stuck. False if that has shown the position to be hopeless, or if
 * stopped. */
static bool go_deeper(Lesson *lesson, Step *step) {
    if (aim_complete(&lesson->aim) != OUTCOME_SOLVED)
        return false;
    lesson->reasoner->grade = DIFFICULTY_EXPERT;
    if (lesson->use == COURSE_GRADE) {
        *step = (Step){.kind = STEP_DONE, .difficulty = DIFFICULTY_EXPERT};
        return true;
    }
    if (lesson->solutions == SOLUTIONS_UNCOUNTED)
        lesson->solutions = count_to_two(&lesson->aim);
    Argument argument;
    if (!try_nesting(lesson, &argument) || !take(lesson, &argument, step))
        *step = guess(lesson);
    return true;
}

static bool find_step(Lesson *lesson, Step *step) {
    Reasoner *reasoner = lesson->reasoner;
    if (lesson->doubtful && aim_complete(&lesson->aim) != OUTCOME_SOLVED)
        return false;
    int32_t suppositions = 0;
    Difficulty hardest = DIFFICULTY_EASY;
    while (!reasoner->inquiry.state.failed && !control_stopped(lesson->aim.control)) {
        if (reasoner_is_done(reasoner)) {
            *step = word_done(lesson);
            return true;
        }
        Argument argument;
        if (!reasoner_find(reasoner, &argument))
            return go_deeper(lesson, step);
        suppositions += argument.difficulty >= DIFFICULTY_HARD;
        hardest = harder(hardest, argument.difficulty);
        if (take(lesson, &argument, step)) {
            step->difficulty = hardest;
            return true;
        }
        if (suppositions == MOST_UNSEEN_SUPPOSITIONS)
            return go_deeper(lesson, step);
    }
    return false;
}

static bool next(void *course, Step *step) {
    Lesson *lesson = course;
    *step = (Step){0};
    const Propagator *state = &lesson->reasoner->inquiry.state;
    if (lesson->use == COURSE_EXPLAIN)
        control_report(lesson->aim.control, state->assigned / (1.0 + state->model->variables.count),
                       "reasoning");
    const bool found = find_step(lesson, step);
    if (control_stopped(lesson->aim.control)) {
        step_free(step);
        return false;
    }
    if (!found && lesson->use == COURSE_GRADE)
        *step = (Step){.kind = STEP_MISTAKE};
    else if (!found)
        return find_mistake(&lesson->aim, &lesson->reasoner->inquiry.puzzle, step);
    return true;
}

const Tutor MODEL_TUTOR = {.begin = begin, .next = next, .end = end};
