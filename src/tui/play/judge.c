#include "tui/play/judge.h"

bool judge_knows_best(const Judge *judge) {
    return judge->best.answer.outcome == OUTCOME_SOLVED;
}

bool judge_accepts(const Judge *judge, Goal goal, int32_t value) {
    return !goal_optimises(goal) || (judge_knows_best(judge) && value == judge->best.answer.value);
}

void judge_take(Judge *judge, PlayQuery *query) {
    Ruling *ruling = query->job == JOB_BEST ? &judge->best : &judge->position;
    const Answer *answer = &ruling->answer;
    ruling->settled = true;
    SWAP(ruling->answer, query->answer);
    if (answer->found && judge_accepts(judge, query->puzzle.goal, answer->value)) {
        grid_assign(&judge->witness, &answer->position);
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
        jobs_ask(jobs, needs_best ? JOB_BEST : JOB_VERDICT, judge->asked, puzzle, 0);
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
