/* The keys of the play screen. */
#include "tui/play/state.h"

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
    play->autosave.due |= game_set_checkpoint(&play->board.game);
    app_say(play->board.app, PAINT_TEXT, "Checkpoint set. %s comes back to it.",
            app_key_name(play->board.app, "play.to-checkpoint").text);
}

static void toggle_pencil(Play *play) {
    if (play->board.game.puzzle.kind->pieces_turn)
        app_say(play->board.app, PAINT_TEXT, "To try something out here, set a checkpoint with %s.",
                app_key_name(play->board.app, "play.checkpoint").text);
    else
        play->board.layer = play->board.layer == LAYER_PENCIL ? LAYER_POSITION : LAYER_PENCIL;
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
    scene_free(&play->scene);
}

static void check(Play *play) {
    if (play->judge.asked && jobs_awaited(&play->jobs))
        return;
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
    play_put_away(play);
    jobs_start(&play->jobs, JOB_REWIND, true, rewind_job(&play->board.game, &play->judge));
}

static void count(Play *play) {
    play_put_away(play);
    browser_open(&play->browser, &play->board.game.puzzle, &play->jobs);
}

static bool shows_solution(const void *self) {
    return browser_shown(&((const Play *)self)->browser) != NULL;
}

static void keep_solution(Play *play) {
    play->board.game.helped = true;
    play_position(play, browser_shown(&play->browser));
}

static bool has_something_open(const void *self) {
    const Play *play = self;
    return jobs_awaited(&play->jobs) || play->browser.open || play->hint.stage != HINT_NONE ||
           play->board.hand.pending != 0;
}

/* A count that is stopped still tells what it has; a cancelled check is not tried again. */
static void dismiss(Play *play) {
    if (jobs_running(&play->jobs, JOB_COUNT)) {
        worker_interrupt(play->board.app->worker);
        return;
    }
    if (jobs_awaited(&play->jobs) && play->judge.asked)
        play->judge.best.settled = play->judge.position.settled = true;
    jobs_cancel(&play->jobs);
    play_put_away(play);
    play->board.hand.pending = 0;
}

static bool is_won(const void *self) {
    return play_is_won(self);
}

static void open_next_puzzle(Play *play) {
    App *app = play->board.app;
    Puzzle next;
    if (!find_next_puzzle(&app->records, &play->board.game.puzzle, &next)) {
        app_say(app, PAINT_GOOD, "You have solved the library's %s. The menu makes new ones.",
                play->board.game.puzzle.kind->name);
        return;
    }
    Game game = game_new(next);
    app_close(app, play);
    app->navigator->open_game(app, &game);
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
    jobs_cancel(&play->jobs);
    watch_open(play->board.app, &play->board.game.puzzle);
}

static void open_editor(Play *play) {
    switch_to_edit(play->board.app, &play->board.game.puzzle);
}

typedef enum {
    PENCIL,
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
    {"undo", "u", "take back a move", travel, UNDO, NULL},
    {"redo", "U Ctrl-R", "play it again", travel, REDO, NULL},
    {"restart", "X", "clear the board, as a move that can be undone", travel, RESTART, NULL},
    {"checkpoint", "m", "set a checkpoint", command, CHECKPOINT, NULL},
    {"to-checkpoint", "M '", "go back to the last checkpoint", travel, TO_CHECKPOINT, NULL},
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
    {"next-puzzle", "n", "after a win, the library's next puzzle", command, NEXT_PUZZLE, is_won},
    {"lesson", "L", "a short lesson in this kind of puzzle", command, LESSON, is_no_lesson},
    {"export", "e", "write the puzzle to a file", command, EXPORT, NULL},
    {"watch", "W", "watch the solver work from here", command, WATCH, NULL},
    {"edit", "E", "edit the puzzle", command, EDIT, NULL},
};

const ActionTable PLAY_ACTIONS = {"play", "Playing", ACTIONS, LENGTH(ACTIONS)};
