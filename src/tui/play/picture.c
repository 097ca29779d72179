/* Draws the play screen: the board with all that is lit on it, and the keys that apply. */
#include "tui/play/state.h"

bool play_shows_errors(const Play *play) {
    return play->app->preferences.values[SETTING_ERRORS] == ERRORS_LIVE || play->judge.asked ||
           play->report.full;
}

static void add_pencil_marks(const Play *play, Scene *scene) {
    const Grid *pencil = &play->game.pencil;
    for (int32_t cell = 0; cell < grid_area(pencil); cell++) {
        Spot *spot = &scene->spots[cell];
        if (pencil->at[cell] != SYMBOL_EMPTY && spot->figure == FIGURE_NONE) {
            spot->figure = spot_for_symbol(pencil->at[cell]).figure;
            spot->roles |= ROLE_PENCIL;
        }
    }
}

static void light_problems(const ProblemList *problems, Role role, Scene *scene) {
    for (int32_t i = 0; i < problems->count; i++)
        scene_add_role(scene, &problems->at[i].sites, role);
}

static Scene make_scene(const Play *play) {
    if (census_shown(&play->census) != NULL)
        return census_scene(play);
    const int32_t tool = play->result == RESULT_WON ? NO_TOOL : play->hand.tool;
    const bool hinting = play->hint.stage != HINT_NONE;
    Scene scene = hinting ? hint_scene(play, tool) : scene_new(&play->game.puzzle, tool);
    add_pencil_marks(play, &scene);
    party_decorate(play, &scene);
    if (hinting)
        return scene;
    if (play_shows_errors(play))
        light_problems(&play->report.broken, ROLE_ERROR, &scene);
    if (play->report.full && play->report.standing == STANDING_INCOMPLETE)
        light_problems(&play->report.missing, ROLE_ERROR, &scene);
    if (tutorial_is_open(&play->lesson) && play->result != RESULT_WON)
        scene_add_role(&scene, &play->lesson.steps.at[play->lesson.current].lit, ROLE_HINT);
    return scene;
}

static bool shows_own_board(const Play *play) {
    return play->hint.stage != HINT_CHAIN && census_shown(&play->census) == NULL;
}

/* Gives the two cells that the piece in hand would cover, if it can be laid there. */
static bool find_preview(const Play *play, int32_t cells[2]) {
    const Grid *position = &play->game.puzzle.position;
    const Hand *hand = &play->hand;
    const bool pointing = play->hint.stage == HINT_WHERE || play->hint.stage == HINT_WHY;
    if (!play->game.puzzle.kind->pieces_turn || !shows_own_board(play) || pointing ||
        play->result == RESULT_WON || !play->tray.at[hand->tool].playable)
        return false;
    cells[0] = hand->cursor;
    cells[1] = grid_neighbour(position, hand->cursor, hand->facing);
    return cells[1] != NO_CELL && position->at[cells[0]] == SYMBOL_EMPTY &&
           position->at[cells[1]] == SYMBOL_EMPTY;
}

/* The preview is put in only while drawing, since a huge scene is slow to make at every key. */
static Panel draw_board(Play *play, Canvas body) {
    if (play->scene.spots == NULL)
        play->scene = make_scene(play);
    const Hand *hand = &play->hand;
    int32_t cells[2];
    Spot hidden[2];
    const int32_t halves = find_preview(play, cells) ? 2 : 0;
    for (int32_t i = 0; i < halves; i++) {
        Spot *spot = &play->scene.spots[cells[i]];
        hidden[i] = *spot;
        *spot = play->tray.at[hand->tool].faces[i != hand->reversed];
        spot->roles = ROLE_PREVIEW;
        spot->joined = (uint8_t)(1 << (i == 0 ? hand->facing : opposite(hand->facing)));
        spot->leads = (uint8_t)(i == 0 ? spot->joined : 0);
    }
    const bool at_rest = play->result == RESULT_WON && !play->roused;
    play->view.mode = shows_own_board(play) && !at_rest ? CURSOR_ON_CELLS : CURSOR_HIDDEN;
    const Panel panel = frame_board(body, &play->view, &play->scene);
    play->view.mode = CURSOR_ON_CELLS;
    for (int32_t i = 0; i < halves; i++)
        play->scene.spots[cells[i]] = hidden[i];
    return panel;
}

static void add_hint_keys(const Play *play, KeyLine *keys) {
    const bool moves = play->hint.step.move.count > 0;
    const char *next = hint_move_is_next(play) ? (moves ? "play it" : "close")
                       : hint_has_chain(play)  ? "follow it"
                                               : "why";
    key_line_add(keys, "play.hint", next);
    if (hint_has_chain(play)) {
        key_line_add(keys, "play.previous", "step back");
        key_line_add(keys, "play.next", "step on");
    }
    if (moves && !hint_move_is_next(play))
        key_line_add(keys, "play.apply-hint", "just play it");
    key_line_add(keys, "play.dismiss", "close");
}

static void add_census_keys(const Play *play, KeyLine *keys) {
    const bool browsing = census_shown(&play->census) != NULL;
    key_line_add(keys, "play.next", browsing ? "next" : "browse the solutions");
    if (browsing) {
        key_line_add(keys, "play.previous", "previous");
        key_line_add(keys, "play.keep", "keep this one");
    }
    key_line_add(keys, "play.dismiss", errand_awaited(play) ? "stop" : "close");
}

static void add_playing_keys(const Play *play, KeyLine *keys) {
    const Kind *kind = play->game.puzzle.kind;
    const bool lost = sidebar_shows_verdict(play) && judge_says_lost(play);
    if (lost)
        key_line_add(keys, "play.rewind", "rewind");
    if (kind->play_keys_label != NULL)
        key_line_add_text(keys, kind->play_keys_label, NO_KEY, kind->play_keys_help);
    key_line_add(keys, "play.place", kind->place_help);
    if (kind->pieces_turn)
        key_line_add(keys, "play.turn", "turn");
    else if (kind->play_keys_label == NULL)
        key_line_add(keys, "play.alternate", kind->alternate_help);
    if (play->pencilling)
        key_line_add(keys, "play.pencil", "ink");
    key_line_add(keys, "play.hint", "hint");
    key_line_add(keys, "play.undo", "undo");
    key_line_add(keys, "play.check", "check");
    if (!kind->pieces_turn && !play->pencilling)
        key_line_add(keys, "play.pencil", "pencil");
    if (kind->play_keys_label != NULL)
        key_line_add(keys, "play.alternate", kind->alternate_help);
    static const char *const FURTHER[][2] = {
        {"play.solve", "solve"}, {"play.count", "count"},     {"play.watch", "watch"},
        {"play.edit", "edit"},   {"play.export", "export"},   {"play.checkpoint", "checkpoint"},
        {"play.redo", "redo"},   {"play.restart", "restart"}, {"app.settings", "settings"}};
    for (int32_t i = 0; i < LENGTH(FURTHER); i++)
        key_line_add(keys, FURTHER[i][0], FURTHER[i][1]);
}

static void add_keys(const Play *play, KeyLine *keys) {
    if (play->census.open) {
        add_census_keys(play, keys);
    } else if (errand_awaited(play) && !errand_is(play, ERRAND_HINT)) {
        key_line_add(keys, "play.dismiss", "cancel");
        if (errand_is(play, ERRAND_COMPLETE) && goal_optimises(play->game.puzzle.goal))
            key_line_add(keys, "play.solve", "take the best so far");
    } else if (play->hint.stage != HINT_NONE && play->hint.stage != HINT_MADE) {
        add_hint_keys(play, keys);
    } else if (play->result == RESULT_WON) {
        key_line_add(keys, "play.next-puzzle", "next puzzle");
        if (app_screen(play->app, 1) != NULL)
            key_line_add(keys, "app.back", "back");
        key_line_add(keys, "play.undo", "undo");
        key_line_add(keys, "play.export", "export");
        key_line_add(keys, "play.restart", "restart");
    } else {
        if (errand_awaited(play))
            key_line_add(keys, "play.dismiss", "cancel");
        add_playing_keys(play, keys);
    }
}

void play_draw(void *self, Canvas screen) {
    Play *play = self;
    const char *badge = play->pencilling                  ? "Pencil"
                        : tutorial_is_open(&play->lesson) ? "Lesson"
                                                          : "Play";
    const Puzzle *puzzle = &play->game.puzzle;
    const Name cell = site_name(&puzzle->position, view_cursor(&play->view, &puzzle->position));
    sidebar_draw(play, draw_board(play, frame_title(screen, badge, puzzle, cell.text)));
    KeyLine keys = frame_keys(play->app, screen);
    add_keys(play, &keys);
}
