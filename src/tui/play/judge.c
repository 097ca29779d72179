#include "tui/play/judge.h"

#include "core/clock.h"

/* What nobody asked for is given up after this long, so that a screen left alone falls idle. */
#define UNASKED_SECONDS 4.0

typedef struct {
    Puzzle puzzle;
    bool unasked;
    Answer answer;
} JudgeQuery;

static void run_question(void *data, Control *control) {
    JudgeQuery *question = data;
    Control limited;
    control_init_child(&limited, control);
    limited.deadline = clock_seconds() + UNASKED_SECONDS;
    question->answer = solve_puzzle(&question->puzzle, &(SolveOptions){.as_played = true},
                                    question->unasked ? &limited : control);
    control_free(&limited);
}

static void free_question(void *data) {
    JudgeQuery *question = data;
    puzzle_free(&question->puzzle);
    answer_free(&question->answer);
    free(question);
}

static Job question_job(const Puzzle *puzzle, bool afresh, bool unasked) {
    JudgeQuery *question = NEW(JudgeQuery, 1);
    *question = (JudgeQuery){.puzzle = puzzle_copy(puzzle), .unasked = unasked};
    if (afresh)
        puzzle_clear_position(&question->puzzle);
    return (Job){run_question, free_question, question};
}

Job completion_job(const Puzzle *puzzle) {
    return question_job(puzzle, false, false);
}

Answer completion_take(void *data) {
    JudgeQuery *question = data;
    const Answer answer = question->answer;
    question->answer = (Answer){0};
    free_question(question);
    return answer;
}

bool judge_knows_best(const Judge *judge, int32_t *best) {
    *best = judge->best.answer.value;
    return judge->best.answer.outcome == OUTCOME_SOLVED;
}

void judge_take(Judge *judge, PlayJob job, void *data) {
    const Goal goal = ((const JudgeQuery *)data)->puzzle.goal;
    Ruling *ruling = job == JOB_BEST ? &judge->best : &judge->position;
    answer_free(&ruling->answer);
    *ruling = (Ruling){.settled = true, .answer = completion_take(data)};
    int32_t best = 0;
    const Answer *answer = &ruling->answer;
    if (answer->found &&
        (!goal_optimises(goal) || (judge_knows_best(judge, &best) && answer->value == best))) {
        grid_free(&judge->witness);
        judge->witness = grid_copy(&answer->position);
        judge->witness_value = answer->value;
    }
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
static void judge_at_sight(Judge *judge, const PlayBoard *board) {
    Answer *answer = &judge->position.answer;
    if (board->report.standing == STANDING_BROKEN) {
        answer->outcome = OUTCOME_UNSOLVABLE;
    } else if (position_leads_to(&board->game.puzzle.position, &judge->witness)) {
        answer_keep(answer, &judge->witness, judge->witness_value);
        answer->outcome = OUTCOME_SOLVED;
    }
    judge->position.settled = answer->outcome != OUTCOME_STOPPED;
}

void judge_continue(Judge *judge, const PlayBoard *board, JobTracker *jobs) {
    const Puzzle *puzzle = &board->game.puzzle;
    if (!judge->position.settled)
        judge_at_sight(judge, board);
    const bool needs_best = goal_optimises(puzzle->goal) && !judge->best.settled;
    if (!worker_busy(board->app->worker) && (needs_best || !judge->position.settled))
        jobs_start(jobs, needs_best ? JOB_BEST : JOB_VERDICT, judge->asked,
                   question_job(puzzle, needs_best, !judge->asked));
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

void judge_insist(Judge *judge, const PlayBoard *board, JobTracker *jobs) {
    worker_cancel(jobs->app->worker);
    judge->asked = true;
    judge->best.settled = judge->best.answer.outcome != OUTCOME_STOPPED ||
                          (judge->best.settled && board->report.standing == STANDING_BROKEN);
    judge->position.settled = judge->position.answer.outcome != OUTCOME_STOPPED;
}

bool judge_says_lost(const Judge *judge, Goal goal) {
    const Answer *completion = &judge->position.answer;
    const Answer *best = &judge->best.answer;
    return completion->outcome == OUTCOME_UNSOLVABLE ||
           (completion->outcome == OUTCOME_SOLVED && best->found &&
            goal_prefers(goal, best->value, completion->value));
}
