/* Asks the solver for the puzzle's best value, and whether the position can be completed. */
#include "tui/play/state.h"

#include "core/clock.h"

/* What nobody asked for is given up after this long, so that a screen left alone falls idle. */
#define UNASKED_SECONDS 4.0

typedef struct {
    Puzzle puzzle;
    bool unasked;
    Answer answer;
} Question;

static void run_question(void *data, Control *control) {
    Question *question = data;
    Control limited;
    control_init_child(&limited, control);
    limited.deadline = clock_seconds() + UNASKED_SECONDS;
    question->answer =
        solve_puzzle(&question->puzzle, &(SolveOptions){0}, question->unasked ? &limited : control);
    control_free(&limited);
}

static void free_question(void *data) {
    Question *question = data;
    puzzle_free(&question->puzzle);
    answer_free(&question->answer);
    free(question);
}

static void ask(Play *play, Errand errand, bool unasked, JobDone done) {
    Question *question = NEW(Question, 1);
    *question = (Question){.puzzle = puzzle_copy(&play->game.puzzle), .unasked = unasked};
    if (errand == ERRAND_BEST)
        puzzle_clear_position(&question->puzzle);
    errand_start(play, errand, (Job){run_question, free_question, question}, done);
}

bool judge_knows_best(const Judge *judge, int32_t *best) {
    *best = judge->best.answer.value;
    return judge->best.answer.outcome == OUTCOME_SOLVED;
}

static void rule(Play *play, Ruling *ruling, Question *question) {
    Judge *judge = &play->judge;
    answer_free(&ruling->answer);
    *ruling = (Ruling){.settled = true, .answer = question->answer};
    question->answer = (Answer){0};
    free_question(question);
    int32_t best = 0;
    const Answer *answer = &ruling->answer;
    if (answer->found && (!goal_optimises(play->game.puzzle.goal) ||
                          (judge_knows_best(judge, &best) && answer->value == best))) {
        grid_free(&judge->witness);
        judge->witness = grid_copy(&answer->position);
        judge->witness_value = answer->value;
    }
}

static void take_best(void *self, void *data) {
    Play *play = self;
    rule(play, &play->judge.best, data);
    result_update(play);
}

static void take_verdict(void *self, void *data) {
    Play *play = self;
    rule(play, &play->judge.position, data);
}

bool position_leads_to(const Grid *position, const Grid *solution) {
    if (solution->at == NULL)
        return false;
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const char symbol = position->at[cell];
        if (symbol != SYMBOL_EMPTY &&
            solution->at[cell] != (symbol == SYMBOL_MARK ? SYMBOL_EMPTY : symbol))
            return false;
    }
    return true;
}

/* Most positions need no search: they break a rule, or lie on the way to a known solution. */
static void judge_at_sight(Play *play) {
    Judge *judge = &play->judge;
    Answer *answer = &judge->position.answer;
    if (play->report.standing == STANDING_BROKEN) {
        answer->outcome = OUTCOME_UNSOLVABLE;
    } else if (position_leads_to(&play->game.puzzle.position, &judge->witness)) {
        answer_keep(answer, &judge->witness, judge->witness_value);
        answer->outcome = OUTCOME_SOLVED;
    }
    judge->position.settled = answer->outcome != OUTCOME_STOPPED;
}

void judge_continue(Play *play) {
    Judge *judge = &play->judge;
    if (!judge->position.settled)
        judge_at_sight(play);
    if (worker_busy(play->app->worker))
        return;
    if (goal_optimises(play->game.puzzle.goal) && !judge->best.settled)
        ask(play, ERRAND_BEST, !judge->asked, take_best);
    else if (!judge->position.settled)
        ask(play, ERRAND_VERDICT, !judge->asked, take_verdict);
}

void judge_forget_position(Judge *judge) {
    answer_free(&judge->position.answer);
    judge->position = (Ruling){0};
    judge->asked = false;
}

void judge_free(Judge *judge) {
    answer_free(&judge->best.answer);
    answer_free(&judge->position.answer);
    grid_free(&judge->witness);
}

/* Whatever was given up, or is running against the limit, starts again without one. */
void judge_ask(Play *play) {
    Judge *judge = &play->judge;
    if (judge->asked && errand_awaited(play))
        return;
    play_put_away(play);
    worker_cancel(play->app->worker);
    judge->asked = true;
    judge->best.settled = judge->best.answer.outcome != OUTCOME_STOPPED ||
                          (judge->best.settled && play->report.standing == STANDING_BROKEN);
    judge->position.settled = judge->position.answer.outcome != OUTCOME_STOPPED;
    if (play->report.broken.count > 0)
        play_reveal(play, &play->report.broken.at[0].sites);
    play_redraw(play);
}

static void complete_with(Play *play, const Answer *answer) {
    App *app = play->app;
    const bool proven = answer->outcome == OUTCOME_SOLVED;
    if (answer->outcome == OUTCOME_UNSOLVABLE) {
        app_say(app, PAINT_WARNING,
                "This position cannot be completed. %s goes back to one that can.",
                app_key_name(app, "play.rewind").text);
    } else if (!answer->found) {
        app_say(app, PAINT_WARNING, "The solver stopped before it found a completion.");
    } else {
        play->game.helped |= !position_leads_to(&answer->position, &play->game.puzzle.position);
        play_position(play, &answer->position);
        if (!proven)
            app_say(app, PAINT_TEXT, "This is the best that the solver had found so far.");
    }
}

static void take_completion(void *self, void *data) {
    complete_with(self, &((Question *)data)->answer);
    free_question(data);
}

void judge_complete(Play *play) {
    if (errand_is(play, ERRAND_COMPLETE)) {
        worker_interrupt(play->app->worker);
        return;
    }
    play_put_away(play);
    if (play->judge.position.answer.outcome == OUTCOME_STOPPED) {
        ask(play, ERRAND_COMPLETE, false, take_completion);
        return;
    }
    Answer known = play->judge.position.answer;
    play->judge.position = (Ruling){0};
    complete_with(play, &known);
    answer_free(&known);
}

bool judge_says_lost(const Play *play) {
    const Answer *completion = &play->judge.position.answer;
    const Answer *best = &play->judge.best.answer;
    return completion->outcome == OUTCOME_UNSOLVABLE ||
           (completion->outcome == OUTCOME_SOLVED && best->found &&
            goal_prefers(play->game.puzzle.goal, best->value, completion->value));
}
