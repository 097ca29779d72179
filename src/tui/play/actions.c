/* The keys of the play screen. */
#include "tui/play/state.h"

#include "tui/app/settings_dialog.h"
#include "tui/play/next_puzzle.h"
#include "tui/play/rewind.h"
#include "tui/screens.h"
#include "tui/widgets/export.h"

static void gesture(void *self, int32_t which) {
    play_gesture(self, (Input){.gesture = (Gesture)which});
}

static void next_tool(void *self, int32_t step) {
    Play *play = self;
    board_next_tool(&play->board, step);
    scene_free(&play->scene);
}

typedef enum { UNDO, REDO, TO_CHECKPOINT, RESTART } Travel;

/* Shows where the move was, if it was a single piece's. */
static bool step_through(Play *play, bool forward) {
    Game *game = &play->board.game;
    if (!(forward ? game_redo(game) : game_undo(game)))
        return false;
    view_go_to(&play->board.view, &game->puzzle.position,
               game->moves.at[game->played - forward].at[0].cell);
    return true;
}

static bool go(Play *play, Travel how) {
    switch (how) {
    case UNDO:
    case REDO:
        return step_through(play, how == REDO);
    case TO_CHECKPOINT:
        return game_return_to_checkpoint(&play->board.game);
    default:
        game_restart(&play->board.game);
        return true;
    }
}

static void travel(void *self, int32_t how) {
    static const char *const REFUSALS[] = {
        [UNDO] = "There is nothing to undo.",
        [REDO] = "There is nothing to redo.",
        [TO_CHECKPOINT] = "There is no checkpoint before this position.",
    };
    Play *play = self;
    if (go(play, (Travel)how))
        play_follow(play);
    else
        app_say(play->board.app, PAINT_TEXT, "%s", REFUSALS[how]);
}

static void set_checkpoint(Play *play) {
    App *app = play->board.app;
    play->autosave.due |= game_set_checkpoint(&play->board.game);
    app_say(app, PAINT_TEXT, "Moves from here on are a trial: %s keeps them, %s discards them.",
            app_key_name(app, "play.keep-trial").text,
            app_key_name(app, "play.discard-trial").text);
}

static void end_trial(void *self, int32_t keep) {
    Play *play = self;
    App *app = play->board.app;
    if (game_trial_depth(&play->board.game) == 0) {
        app_say(app, PAINT_TEXT, "No trial is under way. %s begins one.",
                app_key_name(app, "play.checkpoint").text);
        return;
    }
    const int32_t moves = game_end_trial(&play->board.game, keep);
    if (!keep)
        play_follow(play);
    play->autosave.due = true;
    scene_free(&play->scene);
    app_say(app, PAINT_TEXT, "%s the trial's %d move%s.", keep ? "Kept" : "Discarded", moves,
            plural(moves));
}

static void toggle_layer(PlayBoard *board, BoardLayer layer) {
    board->layer = board->layer == layer ? LAYER_POSITION : layer;
    board->hand.pending = 0;
}

static void toggle_pencil(Play *play) {
    if (play->board.game.puzzle.kind->pieces_turn)
        app_say(play->board.app, PAINT_TEXT, "To try something out here, begin a trial with %s.",
                app_key_name(play->board.app, "play.checkpoint").text);
    else
        toggle_layer(&play->board, LAYER_PENCIL);
}

static void toggle_notes(Play *play) {
    if (play->board.game.puzzle.kind->note == NULL)
        app_say(play->board.app, PAINT_TEXT,
                "This kind of puzzle has no mode for notes. %s shows what you can mark.",
                app_key_name(play->board.app, "app.help").text);
    else
        toggle_layer(&play->board, LAYER_NOTES);
}

static void change_setting(void *self, int32_t id) {
    Play *play = self;
    App *app = play->board.app;
    const Kind *kind = play->board.game.puzzle.kind;
    if (id == SETTING_NOTES ? kind->show_notes == NULL : kind->shade_lines == NULL) {
        app_say(app, PAINT_TEXT, "This kind of puzzle has no %s.",
                id == SETTING_NOTES ? "automatic notes" : "shading");
        return;
    }
    setting_change(app, (SettingId)id, 1);
    if (app->notice.length == 0)
        app_say(app, PAINT_TEXT, "%s: %s.", SETTINGS[id].label,
                SETTINGS[id].values[app->preferences.values[id]]);
    scene_free(&play->scene);
}

static bool has_hint_move(const void *self) {
    return hint_is_pending(&((const Play *)self)->hint);
}

static bool has_pages(const void *self) {
    const Play *play = self;
    return hint_has_chain(&play->hint) || play->browser.open;
}

static void turn_page(void *self, int32_t step) {
    Play *play = self;
    if (hint_has_chain(&play->hint))
        play_turn_hint(play, step);
    else
        browser_turn(&play->browser, &play->board.game.puzzle, &play->jobs, step);
    play->board.game.helped |= browser_shown(&play->browser) != NULL && !play_is_won(play);
    scene_free(&play->scene);
}

static void check(Play *play) {
    if (play->judge.asked && jobs_awaited(&play->jobs))
        return;
    if (!play_shows_verdict(play) && play->result == RESULT_OPEN)
        play_count_check(play);
    play_put_away(play);
    judge_insist(&play->judge, &play->board, &play->jobs);
    if (play->board.report.broken.count > 0)
        board_reveal(&play->board, &play->board.report.broken.at[0].sites);
}

/* A second press takes the best so far. */
static void solve(Play *play) {
    if (jobs_running(&play->jobs, JOB_COMPLETE)) {
        worker_interrupt(play->board.app->worker);
        return;
    }
    play_put_away(play);
    const Answer known = play->judge.position.answer;
    if (known.outcome == OUTCOME_STOPPED) {
        jobs_start(&play->jobs, JOB_COMPLETE, true, completion_job(&play->board.game.puzzle));
    } else {
        play->judge.position = (Ruling){0};
        play_complete(play, known);
    }
}

static void start_rewind(Play *play) {
    play_count_check(play);
    play_put_away(play);
    jobs_start(&play->jobs, JOB_REWIND, true, rewind_job(&play->board.game, &play->judge));
}

static void count(Play *play) {
    play_count_check(play);
    play_put_away(play);
    browser_open(&play->browser, &play->board.game.puzzle, &play->jobs);
}

static bool shows_solution(const void *self) {
    return browser_shown(&((const Play *)self)->browser) != NULL;
}

static void keep_solution(Play *play) {
    play_position(play, browser_shown(&play->browser));
}

static bool has_something_open(const void *self) {
    const Play *play = self;
    return jobs_awaited(&play->jobs) || play->browser.open || play->hint.stage != HINT_NONE ||
           play->board.hand.pending != 0 || play->board.layer == LAYER_NOTES;
}

/* A count that is stopped still tells what it has; a cancelled check is not tried again. */
static void dismiss(Play *play) {
    if (jobs_running(&play->jobs, JOB_COUNT)) {
        worker_interrupt(play->board.app->worker);
        return;
    }
    if (jobs_awaited(&play->jobs) && play->judge.asked)
        play->judge.best.settled = play->judge.position.settled = true;
    if (play->board.layer == LAYER_NOTES && !play->browser.open && !hint_is_pending(&play->hint))
        play->board.layer = LAYER_POSITION;
    jobs_cancel(&play->jobs);
    play_put_away(play);
    play->board.hand.pending = 0;
}

static void replace_game(void *self, Game *game) {
    const Play *play = self;
    App *app = play->board.app;
    const bool unfinished =
        !play_is_won(play) && !play->autosave.off && play->board.game.moves.count > 0;
    app_close(app, play);
    app->navigator->open_game(app, game);
    if (unfinished && app->notice.length == 0)
        app_say(app, PAINT_TEXT, "The game you left is in the menu, under Resume.");
}

static void open_next_puzzle(Play *play) {
    App *app = play->board.app;
    jobs_cancel(&play->jobs);
    play_put_away(play);
    next_puzzle_fetch(app, &play->board.game.puzzle, tutorial_is_open(&play->lesson),
                      (GameReceiver){replace_game, play});
}

static bool is_no_lesson(const void *self) {
    return !tutorial_is_open(&((const Play *)self)->lesson);
}

static void open_lesson(Play *play) {
    play->lesson.offered = false;
    play->board.app->navigator->lesson(play->board.app, play->board.game.puzzle.kind);
}

static void open_export(Play *play) {
    export_open(play->board.app, &play->board.game.puzzle);
}

static void open_watch(Play *play) {
    play_count_check(play);
    jobs_cancel(&play->jobs);
    watch_open(play->board.app, &play->board.game.puzzle);
}

static void open_editor(Play *play) {
    play_count_check(play);
    switch_to_edit(play->board.app, &play->board.game.puzzle);
}

typedef enum {
    PENCIL,
    NOTES,
    CHECKPOINT,
    HINT,
    APPLY_HINT,
    CHECK,
    SOLVE,
    REWIND,
    COUNT,
    KEEP,
    DISMISS,
    NEXT_PUZZLE,
    LESSON,
    EXPORT,
    WATCH,
    EDIT,
} PlayCommand;

static void command(void *self, int32_t which) {
    static void (*const COMMANDS[])(Play * play) = {
        [PENCIL] = toggle_pencil,
        [NOTES] = toggle_notes,
        [CHECKPOINT] = set_checkpoint,
        [HINT] = play_advance_hint,
        [APPLY_HINT] = play_apply_hint,
        [CHECK] = check,
        [SOLVE] = solve,
        [REWIND] = start_rewind,
        [COUNT] = count,
        [KEEP] = keep_solution,
        [DISMISS] = dismiss,
        [NEXT_PUZZLE] = open_next_puzzle,
        [LESSON] = open_lesson,
        [EXPORT] = open_export,
        [WATCH] = open_watch,
        [EDIT] = open_editor,
    };
    Play *play = self;
    COMMANDS[which](play);
    scene_free(&play->scene);
}

static const Action ACTIONS[] = {
    {"keep", "Enter", "while browsing solutions, keep the one on show", command, KEEP,
     shows_solution},
    {"place", "Space Enter", "place the piece in hand, or take it up", gesture, GESTURE_PLACE,
     NULL},
    {"alternate", "x", "mark a cell empty; or draw the other diagonal", gesture, GESTURE_ALTERNATE,
     NULL},
    {"erase", "Backspace Delete", "empty the cell", gesture, GESTURE_ERASE, NULL},
    {"next-tool", "Tab", "take the next piece or stone", next_tool, 1, NULL},
    {"previous-tool", "Shift-Tab", "take the piece or stone before", next_tool, -1, NULL},
    {"turn", "r", "turn the stone in hand", gesture, GESTURE_TURN, NULL},
    {"pencil", "p", "switch between pencil marks and real moves", command, PENCIL, NULL},
    {"notes", "o", "switch between taking notes and real moves", command, NOTES, NULL},
    {"automatic-notes", "A", "have plain attacks strike out notes, or not", change_setting,
     SETTING_NOTES, NULL},
    {"shading", "g", "shade the lines joined to the border or the cursor", change_setting,
     SETTING_SHADING, NULL},
    {"undo", "u", "take back a move", travel, UNDO, NULL},
    {"redo", "U Ctrl-R", "play it again", travel, REDO, NULL},
    {"restart", "X", "clear the board, as a move that can be undone", travel, RESTART, NULL},
    {"checkpoint", "t m", "begin a trial, at a checkpoint", command, CHECKPOINT, NULL},
    {"keep-trial", "y", "keep the trial's moves", end_trial, true, NULL},
    {"discard-trial", "d", "discard them", end_trial, false, NULL},
    {"to-checkpoint", "M '", "go back to the last checkpoint, and try again", travel, TO_CHECKPOINT,
     NULL},
    {"hint", "H i", "a hint: where to look; again, why; again, the move", command, HINT, NULL},
    {"apply-hint", "a", "play the hint's move at once", command, APPLY_HINT, has_hint_move},
    {"check", "v", "can this position still be completed?", command, CHECK, NULL},
    {"rewind", "b", "go back to the last position that could be", command, REWIND, NULL},
    {"solve", "s", "complete the position, as one move", command, SOLVE, NULL},
    {"count", "c", "count the solutions from here", command, COUNT, NULL},
    {"next", "]", "the next solution, or step of a hint", turn_page, 1, has_pages},
    {"previous", "[", "the one before", turn_page, -1, has_pages},
    {"dismiss", "Esc", "stop the solver; close a hint or a count", command, DISMISS,
     has_something_open},
    {"next-puzzle", "n", "the library's next unsolved puzzle, or a new one like this", command,
     NEXT_PUZZLE, NULL},
    {"lesson", "L", "a short lesson in this kind of puzzle", command, LESSON, is_no_lesson},
    {"export", "e", "write the puzzle to a file", command, EXPORT, NULL},
    {"watch", "W", "watch the solver work from here", command, WATCH, NULL},
    {"edit", "E", "edit the puzzle", command, EDIT, NULL},
};

const ActionTable PLAY_ACTIONS = {"play", "Playing", ACTIONS, LENGTH(ACTIONS)};
