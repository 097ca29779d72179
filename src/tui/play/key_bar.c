/* Which keys apply now, the most useful first. */
#include "tui/play/draw.h"

static void add_hint_keys(const Play *play, KeyLine *keys) {
    const bool moves = play->hint.step.move.count > 0;
    const bool mends = play->hint.step.kind == STEP_MISTAKE;
    const bool strikes = step_strikes_out(&play->hint.step);
    const char *deed = mends ? "take it back" : strikes ? "strike it out" : "play it";
    const char *next = hint_move_is_next(&play->hint) ? (moves ? deed : "close")
                       : hint_has_chain(&play->hint)  ? "follow it"
                                                      : "why";
    key_line_add(keys, "play.hint", next);
    if (hint_has_chain(&play->hint)) {
        key_line_add(keys, "play.previous", "step back");
        key_line_add(keys, "play.next", "step on");
    }
    if (moves && !hint_move_is_next(&play->hint))
        key_line_add(keys, "play.apply-hint",
                     mends     ? "just take it back"
                     : strikes ? "just strike it out"
                               : "just play it");
    key_line_add(keys, "play.dismiss", "close");
}

static void add_browser_keys(const Play *play, KeyLine *keys) {
    const bool browsing = browser_shows(&play->browser);
    key_line_add(keys, "play.next", browsing ? "next" : "browse the solutions");
    if (browsing) {
        key_line_add(keys, "play.previous", "previous");
        key_line_add(keys, "play.keep", "keep this one");
    }
    key_line_add(keys, "play.dismiss", jobs_awaited(&play->jobs) ? "stop" : "close");
}

/* Where the tools are pieces with keys, only those of the pieces in play: "1-3", or "1 2 5". */
static void add_own_keys(const PlayBoard *board, const char *help, KeyLine *keys) {
    const Kind *kind = board->game.puzzle.kind;
    Text label = {0};
    for (const Tool *tool = board->tray.at; tool < board->tray.at + board->tray.count; tool++)
        if (tool->name != NULL && tool->key != 0 && tool->playable)
            text_format(&label, "%s%c", label.length > 0 ? " " : "", tool->key);
    const int32_t count = (int32_t)(label.length + 1) / 2;
    if (count > 2 && label.bytes[label.length - 1] - label.bytes[0] == count - 1)
        key_line_add_text(keys, phrase("%c-%c", label.bytes[0], label.bytes[label.length - 1]).text,
                          help);
    else if (kind->play_keys_label != NULL)
        key_line_add_text(keys, count > 0 ? text_string(&label) : kind->play_keys_label, help);
    text_free(&label);
}

/* Otherwise the kind's own keys do it all, and those of placing and marking can wait. */
static bool places_by_cursor(const Kind *kind) {
    return kind->play_keys_label == NULL || kind->pieces_turn;
}

static void add_place_key(const PlayBoard *board, KeyLine *keys) {
    const Kind *kind = board->game.puzzle.kind;
    key_line_add(keys, "play.place",
                 board->layer == LAYER_NOTES ? kind->note_help : kind->place_help);
}

static void add_placing_keys(const PlayBoard *board, KeyLine *keys) {
    const Kind *kind = board->game.puzzle.kind;
    const bool noting = board->layer == LAYER_NOTES;
    add_own_keys(board, noting ? kind->note_help : kind->play_keys_help, keys);
    if (places_by_cursor(kind))
        add_place_key(board, keys);
    if (kind->pieces_turn)
        key_line_add(keys, "play.turn", "turn");
    if (places_by_cursor(kind))
        key_line_add(keys, "play.alternate", kind->alternate_help);
    if (board->layer == LAYER_PENCIL)
        key_line_add(keys, "play.pencil", "ink");
    if (kind->note != NULL)
        key_line_add(keys, "play.notes", noting ? "stop noting" : "notes");
}

static void add_playing_keys(const Play *play, KeyLine *keys) {
    const PlayBoard *board = &play->board;
    const Kind *kind = board->game.puzzle.kind;
    if (play_shows_verdict(play) && judge_says_lost(&play->judge, board->game.puzzle.goal))
        key_line_add(keys, "play.rewind", "rewind");
    if (game_trial_depth(&board->game) > 0) {
        key_line_add(keys, "play.keep-trial", "keep");
        key_line_add(keys, "play.discard-trial", "discard");
    }
    add_placing_keys(board, keys);
    key_line_add(keys, "play.hint", "hint");
    key_line_add(keys, "play.undo", "undo");
    if (!places_by_cursor(kind))
        add_place_key(board, keys);
    key_line_add(keys, "play.check", "check");
    key_line_add(keys, "play.checkpoint", "trial");
    if (kind->shade_lines != NULL)
        key_line_add(keys, "play.shading", "shade");
    if (!kind->pieces_turn && board->layer != LAYER_PENCIL)
        key_line_add(keys, "play.pencil", "pencil");
    if (!places_by_cursor(kind))
        key_line_add(keys, "play.alternate", kind->alternate_help);
    static const char *const FURTHER[][2] = {
        {"play.next-puzzle", "next"}, {"play.restart", "restart"}, {"play.redo", "redo"},
        {"play.solve", "solve"},      {"play.count", "count"},     {"play.watch", "watch"},
        {"play.edit", "edit"},        {"play.export", "export"},   {"app.settings", "settings"}};
    for (int32_t i = 0; i < LENGTH(FURTHER); i++)
        key_line_add(keys, FURTHER[i][0], FURTHER[i][1]);
}

void key_bar_fill(const Play *play, KeyLine *keys) {
    if (play->browser.open) {
        add_browser_keys(play, keys);
    } else if (jobs_slow(&play->jobs)) {
        key_line_add(keys, "play.dismiss", "cancel");
        if (jobs_running(&play->jobs, JOB_COMPLETE) && goal_optimises(play->board.game.puzzle.goal))
            key_line_add(keys, "play.solve", "take the best so far");
    } else if (hint_is_pending(&play->hint)) {
        add_hint_keys(play, keys);
    } else if (play_is_won(play)) {
        key_line_add(keys, "play.next-puzzle", "next puzzle");
        if (app_screen(play->board.app, 1) != NULL)
            key_line_add(keys, "app.back", "back");
        key_line_add(keys, "play.undo", "undo");
        key_line_add(keys, "play.export", "export");
        key_line_add(keys, "play.restart", "restart");
    } else {
        add_playing_keys(play, keys);
    }
}
