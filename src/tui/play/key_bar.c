#include "tui/play/key_bar.h"

static void add_hint_keys(const Play *play, KeyLine *keys) {
    const bool moves = play->hint.step.move.count > 0;
    const bool mends = play->hint.step.kind == STEP_MISTAKE;
    const char *deed = mends ? "take it back" : "play it";
    const char *next = hint_move_is_next(&play->hint) ? (moves ? deed : "close")
                       : hint_has_chain(&play->hint)  ? "follow it"
                                                      : "why";
    key_line_add(keys, "play.hint", next);
    if (hint_has_chain(&play->hint)) {
        key_line_add(keys, "play.previous", "step back");
        key_line_add(keys, "play.next", "step on");
    }
    if (moves && !hint_move_is_next(&play->hint))
        key_line_add(keys, "play.apply-hint", mends ? "just take it back" : "just play it");
    key_line_add(keys, "play.dismiss", "close");
}

static void add_browser_keys(const Play *play, KeyLine *keys) {
    const bool browsing = browser_shown(&play->browser) != NULL;
    key_line_add(keys, "play.next", browsing ? "next" : "browse the solutions");
    if (browsing) {
        key_line_add(keys, "play.previous", "previous");
        key_line_add(keys, "play.keep", "keep this one");
    }
    key_line_add(keys, "play.dismiss", jobs_awaited(&play->jobs) ? "stop" : "close");
}

static void add_playing_keys(const Play *play, KeyLine *keys) {
    const Kind *kind = play->board.game.puzzle.kind;
    const bool lost =
        play_shows_verdict(play) && judge_says_lost(&play->judge, play->board.game.puzzle.goal);
    if (lost)
        key_line_add(keys, "play.rewind", "rewind");
    if (kind->play_keys_label != NULL)
        key_line_add_text(keys, kind->play_keys_label, NO_KEY, kind->play_keys_help);
    key_line_add(keys, "play.place", kind->place_help);
    if (kind->pieces_turn)
        key_line_add(keys, "play.turn", "turn");
    else if (kind->play_keys_label == NULL)
        key_line_add(keys, "play.alternate", kind->alternate_help);
    if (play->board.layer == LAYER_PENCIL)
        key_line_add(keys, "play.pencil", "ink");
    key_line_add(keys, "play.hint", "hint");
    key_line_add(keys, "play.undo", "undo");
    key_line_add(keys, "play.check", "check");
    if (!kind->pieces_turn && play->board.layer != LAYER_PENCIL)
        key_line_add(keys, "play.pencil", "pencil");
    if (kind->play_keys_label != NULL)
        key_line_add(keys, "play.alternate", kind->alternate_help);
    static const char *const FURTHER[][2] = {
        {"play.solve", "solve"}, {"play.count", "count"},           {"play.watch", "watch"},
        {"play.edit", "edit"},   {"play.export", "export"},         {"play.restart", "restart"},
        {"play.redo", "redo"},   {"play.checkpoint", "checkpoint"}, {"app.settings", "settings"}};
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
