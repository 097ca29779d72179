/* Draws the play screen: the board with all that is lit on it. */
#include "tui/play/state.h"

#include "tui/widgets/frame.h"

bool play_shows_errors(const Play *play) {
    return play->app->preferences.values[SETTING_ERRORS] == ERRORS_LIVE || play->judge.asked ||
           play->report.full;
}

static void add_pencil_marks(const Play *play, Scene *scene) {
    const Grid *pencil = &play->game.pencil;
    for (int32_t cell = 0; cell < grid_area(pencil); cell++) {
        Spot *spot = &scene->spots[cell];
        if (pencil->at[cell] != SYMBOL_EMPTY && spot->figure == FIGURE_NONE) {
            const Spot drawn = spot_for_symbol(play->game.puzzle.kind, pencil->at[cell]);
            spot->figure = drawn.figure;
            spot->number = drawn.number;
            spot->letter = drawn.letter;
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
        if (i == 1 && hand->pending != 0) {
            spot->number = NO_NUMBER;
            spot->roles |= ROLE_PENCIL;
        }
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

void play_draw(void *self, Canvas screen) {
    Play *play = self;
    const char *badge = play->pencilling                  ? "Pencil"
                        : tutorial_is_open(&play->lesson) ? "Lesson"
                                                          : "Play";
    const Puzzle *puzzle = &play->game.puzzle;
    const Name cell = site_name(&puzzle->position, view_cursor(&play->view, &puzzle->position));
    Panel panel = draw_board(play, frame_title(screen, badge, puzzle, cell.text));
    sidebar_draw(play, &panel);
    KeyLine keys = key_line_new(play->app, screen);
    key_line_spill_into(&keys, &panel);
    offer_keys(play, &keys);
}
