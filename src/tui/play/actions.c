/* The keys of the play screen. */
#include "tui/app/settings_dialog.h"
#include "tui/choice.h"
#include "tui/generator.h"
#include "tui/library.h"
#include "tui/play/rewind.h"
#include "tui/play/state.h"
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

/* Shows where the move was, if it was a single piece's. */
static void undo(void *self, int32_t redo) {
    Play *play = self;
    Game *game = &play->board.game;
    if (!(redo ? game_redo(game) : game_undo(game))) {
        app_say(play->board.app, PAINT_TEXT, "There is nothing to %s.", redo ? "redo" : "undo");
        return;
    }
    view_go_to(&play->board.view, &game->puzzle.position,
               game->moves.at[game->played - redo].at[0].cell);
    play_follow(play);
}

static void restart(void *self) {
    Play *play = self;
    game_restart(&play->board.game);
    play_follow(play);
}

static void return_to_checkpoint(void *self) {
    Play *play = self;
    if (game_return_to_checkpoint(&play->board.game))
        play_follow(play);
    else
        app_say(play->board.app, PAINT_TEXT, "There is no checkpoint before this position.");
}

static void set_checkpoint(void *self) {
    Play *play = self;
    play->autosave.due |= game_set_checkpoint(&play->board.game);
    scene_free(&play->scene);
    app_say(play->board.app, PAINT_TEXT,
            "Moves from here on are a trial: {play.keep-trial} keeps them, {play.discard-trial} "
            "discards them.");
}

static void end_trial(void *self, int32_t keep) {
    Play *play = self;
    App *app = play->board.app;
    if (game_trial_depth(&play->board.game) == 0) {
        app_say(app, PAINT_TEXT, "No trial is under way. {play.checkpoint} begins one.");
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

static void toggle_layer(void *self, int32_t layer) {
    PlayBoard *board = &((Play *)self)->board;
    const Kind *kind = board->game.puzzle.kind;
    if (layer == LAYER_PENCIL && kind->pieces_turn) {
        app_say(board->app, PAINT_TEXT,
                "To try something out here, begin a trial with {play.checkpoint}.");
    } else if (layer == LAYER_NOTES && kind->note == NULL) {
        app_say(board->app, PAINT_TEXT,
                "This kind of puzzle has no mode for notes. {app.help} shows what you can mark.");
    } else {
        board->layer = board->layer == (BoardLayer)layer ? LAYER_POSITION : (BoardLayer)layer;
        board->hand.pending = 0;
    }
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
    if (app->notice.text[0] == '\0')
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
    play->board.game.helped |= browser_shows(&play->browser) && !play_is_won(play);
    scene_free(&play->scene);
}

static void check(void *self) {
    Play *play = self;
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
static void solve(void *self) {
    Play *play = self;
    if (jobs_running(&play->jobs, JOB_COMPLETE)) {
        worker_interrupt(play->board.app->worker);
        return;
    }
    play_put_away(play);
    Answer known = play->judge.position.answer;
    if (known.outcome == OUTCOME_STOPPED) {
        jobs_ask(&play->jobs, JOB_COMPLETE, true, &play->board.game.puzzle, 0);
    } else {
        play->judge.position = (Ruling){0};
        play_complete(play, &known);
        answer_free(&known);
    }
}

static void start_rewind(void *self) {
    Play *play = self;
    play_count_check(play);
    play_put_away(play);
    jobs_start(&play->jobs, JOB_REWIND, true, rewind_job(&play->board.game, &play->judge));
}

static void count(void *self) {
    Play *play = self;
    play_count_check(play);
    play_put_away(play);
    browser_open(&play->browser, &play->board.game.puzzle, &play->jobs);
}

static bool shows_solution(const void *self) {
    return browser_shows(&((const Play *)self)->browser);
}

static void keep_solution(void *self) {
    Play *play = self;
    const Grid shown = page_solution(&play->browser.page, play->browser.shown);
    play_position(play, &shown);
}

static bool has_something_open(const void *self) {
    const Play *play = self;
    return jobs_awaited(&play->jobs) || play->browser.open || play->hint.stage != HINT_NONE ||
           play->board.hand.pending != 0 || play->board.layer == LAYER_NOTES;
}

/* A count that is stopped still tells what it has; a cancelled check is not tried again. */
static void dismiss(void *self) {
    Play *play = self;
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
    if (unfinished && app->notice.text[0] == '\0')
        app_say(app, PAINT_TEXT, "The game you left is in the menu, under Resume.");
}

/* The next unsolved one of its collection or of the library. If there is none, a new one of the
 * same kind, size and level. */
static void open_next_puzzle(void *self) {
    Play *play = self;
    App *app = play->board.app;
    const Puzzle *present = &play->board.game.puzzle;
    const bool lesson = tutorial_is_open(&play->lesson);
    jobs_cancel(&play->jobs);
    play_put_away(play);
    Puzzle next;
    if (app->navigator->next_listed(app, present, &next) ||
        library_next_unsolved(&app->records, present, lesson, &next)) {
        Game game = game_new(next);
        replace_game(play, &game);
    } else {
        const PuzzleChoice choice = lesson ? choice_usual(present->kind) : choice_like(present);
        generate_chosen(app, &choice, 1, true, (GameReceiver){replace_game, play});
    }
}

static bool is_no_lesson(const void *self) {
    return !tutorial_is_open(&((const Play *)self)->lesson);
}

static void open_lesson(void *self) {
    Play *play = self;
    play->lesson.offered = false;
    play->board.app->navigator->lesson(play->board.app, play->board.game.puzzle.kind);
}

static void open_export(void *self) {
    Play *play = self;
    export_open(play->board.app, &play->board.game.puzzle);
}

static void open_watch(void *self) {
    Play *play = self;
    play_count_check(play);
    jobs_cancel(&play->jobs);
    watch_open(play->board.app, &play->board.game.puzzle);
}

static void open_editor(void *self) {
    Play *play = self;
    play_count_check(play);
    play->board.app->navigator->to_edit(play->board.app, &play->board.game.puzzle);
}

static const Action ACTIONS[] = {
    {"keep", "Enter", "while browsing solutions, keep the one on show", .run = keep_solution,
     .applies = shows_solution},
    {"place", "Space Enter", "place the piece in hand, or take it up", .run_with = gesture,
     GESTURE_PLACE},
    {"alternate", "x", "mark a cell empty; or draw the other diagonal", .run_with = gesture,
     GESTURE_ALTERNATE},
    {"erase", "Backspace Delete", "empty the cell", .run_with = gesture, GESTURE_ERASE},
    {"next-tool", "Tab", "take the next piece or stone", .run_with = next_tool, 1},
    {"previous-tool", "Shift-Tab", "take the piece or stone before", .run_with = next_tool, -1},
    {"turn", "r", "turn the stone in hand", .run_with = gesture, GESTURE_TURN},
    {"pencil", "p", "switch between pencil marks and real moves", .run_with = toggle_layer,
     LAYER_PENCIL},
    {"notes", "o", "switch between taking notes and real moves", .run_with = toggle_layer,
     LAYER_NOTES},
    {"automatic-notes", "A", "have plain attacks strike out notes, or not",
     .run_with = change_setting, SETTING_NOTES},
    {"shading", "g", "shade the lines joined to the border or the cursor",
     .run_with = change_setting, SETTING_SHADING},
    {"undo", "u", "take back a move", .run_with = undo, false},
    {"redo", "U Ctrl-R", "play it again", .run_with = undo, true},
    {"restart", "X", "clear the board, as a move that can be undone", .run = restart},
    {"checkpoint", "t m", "begin a trial, at a checkpoint", .run = set_checkpoint},
    {"keep-trial", "y", "keep the trial's moves", .run_with = end_trial, true},
    {"discard-trial", "d", "discard them", .run_with = end_trial, false},
    {"to-checkpoint", "M '", "go back to the last checkpoint, and try again",
     .run = return_to_checkpoint},
    {"hint", "H i", "a hint: where to look; again, why; again, the move", .run = play_advance_hint},
    {"apply-hint", "a", "play the hint's move at once", .run = play_apply_hint,
     .applies = has_hint_move},
    {"check", "v", "can this position still be completed?", .run = check},
    {"rewind", "b", "go back to the last position that could be", .run = start_rewind},
    {"solve", "s", "complete the position, as one move", .run = solve},
    {"count", "c", "count the solutions from here", .run = count},
    {"next", "]", "the next solution, or step of a hint", .run_with = turn_page, 1,
     .applies = has_pages},
    {"previous", "[", "the one before", .run_with = turn_page, -1, .applies = has_pages},
    {"dismiss", "Esc", "stop the solver; close a hint or a count", .run = dismiss,
     .applies = has_something_open},
    {"next-puzzle", "n", "the library's next unsolved puzzle, or a new one like this",
     .run = open_next_puzzle},
    {"lesson", "L", "a short lesson in this kind of puzzle", .run = open_lesson,
     .applies = is_no_lesson},
    {"export", "e", "write the puzzle to a file", .run = open_export},
    {"watch", "W", "watch the solver work from here", .run = open_watch},
    {"edit", "E", "edit the puzzle", .run = open_editor},
};

const ActionTable PLAY_ACTIONS = {"play", "Playing", ACTIONS, LENGTH(ACTIONS)};
