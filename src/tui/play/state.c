#include "tui/play/state.h"

#include "tui/play/rewind.h"

#include <assert.h>

bool play_shows_errors(const Play *play) {
    return play->board.app->preferences.values[SETTING_ERRORS] == ERRORS_LIVE ||
           play->judge.asked || play->board.report.full;
}

bool play_shows_verdict(const Play *play) {
    return play->judge.asked ||
           play->board.app->preferences.values[SETTING_VERDICT] == VERDICT_ALWAYS;
}

void play_count_check(Play *play) {
    play->board.game.checks += !play_is_won(play);
    play->autosave.due = true;
}

void play_put_away(Play *play) {
    hint_close(&play->hint);
    browser_close(&play->browser, &play->jobs);
    scene_free(&play->scene);
}

static void update_result(Play *play) {
    const GameResult before = play->result;
    const bool helped = play->board.game.helped;
    play->result = result_of(&play->board, &play->judge);
    play->autosave.due |= play->result != before;
    if (!play_is_won(play))
        play->animation_start = 0;
    if (play->result == RESULT_OPEN || !play->moved)
        return;
    if (!tutorial_is_open(&play->lesson))
        result_record(&play->recorded, play->result, &play->board);
    if (play_is_won(play) && before != RESULT_WON && !helped)
        play->animation_start = app_clock(play->board.app);
    /* A player who has finished wants to know how well, however long that takes. */
    const Ruling *best = &play->judge.best;
    if (best->settled && best->answer.outcome == OUTCOME_STOPPED && !play->judge.asked && !helped)
        judge_insist(&play->judge, &play->board, &play->jobs);
}

void play_changed(Play *play) {
    PlayBoard *board = &play->board;
    jobs_cancel(&play->jobs);
    play_put_away(play);
    judge_forget_position(&play->judge);
    board_examine(board);
    tutorial_follow(&play->lesson, &board->game.puzzle, board->report.value);
    /* With the verdict always on show, each move that does not win is judged. */
    if (play_shows_verdict(play) && board->report.standing != STANDING_COMPLETE)
        board->game.checks++;
    play->moved = play->cursor_at_rest = play->autosave.due = true;
    update_result(play);
}

void play_follow(Play *play) {
    play->mouse.drag = DRAG_NONE;
    play_changed(play);
    board_gesture(&play->board, (Input){.gesture = GESTURE_FOLLOW});
}

void play_gesture(Play *play, Input input) {
    const int32_t tool = play->board.hand.tool;
    if (!play_shows_own_board(play))
        play_put_away(play);
    else if (board_gesture(&play->board, input))
        play_changed(play);
    else if (play->board.hand.tool != tool)
        scene_free(&play->scene);
}

void play_position(Play *play, const Grid *position) {
    Move move = {0};
    move_between(&move, &play->board.game.puzzle.position, position);
    game_play(&play->board.game, &move);
    play_follow(play);
}

/* The step outlives the move, so that its reason can still be read. */
void play_apply_hint(void *self) {
    Play *play = self;
    assert(hint_is_pending(&play->hint));
    const Step step = play->hint.step;
    play->hint = (HintView){0};
    Move move = move_copy(&step.move);
    game_play(&play->board.game, &move);
    play_follow(play);
    play->hint = (HintView){.stage = HINT_MADE, .step = step};
    if (step.move.count == 0 || play_is_won(play))
        hint_close(&play->hint);
}

static void point_at_hint(Play *play) {
    const Step *step = hint_shown(&play->hint);
    board_take_piece(&play->board, step->piece);
    board_reveal(&play->board, step->focus.count > 0 ? &step->focus : &step->because);
    scene_free(&play->scene);
}

void play_turn_hint(Play *play, int32_t step) {
    hint_turn(&play->hint, step);
    point_at_hint(play);
}

void play_advance_hint(void *self) {
    Play *play = self;
    if (jobs_running(&play->jobs, JOB_HINT)) {
        play->hint.ahead += !jobs_slow(&play->jobs);
    } else if (hint_move_is_next(&play->hint)) {
        play_apply_hint(play);
    } else if (hint_is_pending(&play->hint)) {
        play_turn_hint(play, 1);
    } else {
        play_put_away(play);
        jobs_ask(&play->jobs, JOB_HINT, true, &play->board.game.puzzle, 0);
    }
}

static void take_hint(Play *play, PlayQuery *query) {
    if (!query->succeeded) {
        app_say(play->board.app, PAINT_WARNING, "The solver stopped before it found a hint.");
        return;
    }
    assert(play->hint.stage == HINT_NONE);
    SWAP(play->hint.step, query->step);
    if (tutorial_is_open(&play->lesson))
        tutorial_steer_hint(&play->lesson, play->board.app, &play->board.game.puzzle,
                            &play->hint.step);
    play->hint.stage = play->hint.step.where != NULL ? HINT_WHERE : HINT_WHY;
    play->board.game.hints += play->hint.step.kind != STEP_DONE;
    point_at_hint(play);
    for (int32_t ahead = play->hint.ahead; ahead > 0; ahead--)
        play_advance_hint(play);
}

void play_complete(Play *play, const Answer *answer) {
    App *app = play->board.app;
    Game *game = &play->board.game;
    if (answer->outcome == OUTCOME_UNSOLVABLE) {
        play_count_check(play);
        app_say(app, PAINT_WARNING,
                "This position cannot be completed. {play.rewind} goes back to one that can.");
    } else if (!answer->found) {
        app_say(app, PAINT_WARNING, "The solver stopped before it found a completion.");
    } else {
        game->helped |= !position_leads_to(&answer->position, &game->puzzle.position);
        play_position(play, &answer->position);
        if (answer->outcome != OUTCOME_SOLVED)
            app_say(app, PAINT_TEXT, "This is the best that the solver had found so far.");
    }
}

void play_take_job(void *self, void *data) {
    Play *play = self;
    const PlayJob job = play->jobs.latest;
    if (job == JOB_BEST || job == JOB_VERDICT)
        judge_take(&play->judge, data);
    else if (job == JOB_LIST || job == JOB_COUNT)
        browser_take(&play->browser, &play->jobs, data);
    else if (job == JOB_HINT)
        take_hint(play, data);
    else if (job == JOB_COMPLETE)
        play_complete(play, &((PlayQuery *)data)->answer);
    else if (rewind_take(data, play->board.app, &play->board.game))
        play_follow(play);
    play->board.game.helped |= browser_shows(&play->browser) && !play_is_won(play);
    if (job == JOB_BEST)
        update_result(play);
    if (job != JOB_VERDICT)
        scene_free(&play->scene);
}
