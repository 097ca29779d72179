#include "tui/play/draw.h"

#include "tui/widgets/frame.h"

/* Paints the picture that is due so many seconds after the win. Bands of colour run across the part
 * in sight, from corner to corner. */
static void win_animation_paint(double seconds, const GridView *view, Scene *scene) {
    static const Role BANDS[] = {ROLE_HINT, ROLE_HINT, ROLE_EVIDENCE, ROLE_EVIDENCE, ROLE_SUPPOSED};
    const Point shown = view->layout.shown;
    const int32_t front =
        (int32_t)(seconds / WIN_ANIMATION_SECONDS * (shown.x + shown.y + LENGTH(BANDS)));
    for (int32_t cell = 0; cell < scene->width * scene->height; cell++) {
        const int32_t band =
            front - (cell % scene->width - view->scroll.x) - (cell / scene->width - view->scroll.y);
        if (band >= 0 && band < LENGTH(BANDS))
            scene->spots[cell].roles |= BANDS[band];
    }
}

static void add_pencil_marks(const Play *play, Scene *scene) {
    const Grid *pencil = &play->board.game.pencil;
    for (int32_t cell = 0; cell < grid_area(pencil); cell++) {
        Spot *spot = &scene->spots[cell];
        if (pencil->at[cell] != SYMBOL_EMPTY && spot->figure == FIGURE_NONE) {
            const Spot drawn = spot_for_symbol(play->board.game.puzzle.kind, pencil->at[cell]);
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

static void light_differences(const Grid *a, const Grid *b, Role role, Scene *scene) {
    for (int32_t cell = 0; cell < grid_area(a); cell++)
        if (a->at[cell] != b->at[cell])
            scene->spots[cell].roles |= role;
}

/* The position, with the aids that the player has chosen. */
static Scene scene_with_aids(const Play *play, const Puzzle *puzzle) {
    const PlayBoard *board = &play->board;
    const Kind *kind = puzzle->kind;
    const int32_t *settings = board->app->preferences.values;
    const uint32_t shades = (settings[SETTING_SHADING] & SHADING_BORDER ? ROLE_GROUNDED : 0U) |
                            (settings[SETTING_SHADING] & SHADING_CURSOR ? ROLE_CONNECTED : 0U);
    Scene scene = scene_new(puzzle, board->hand.tool);
    if (kind->show_notes != NULL)
        kind->show_notes(puzzle, settings[SETTING_NOTES] == NOTES_AUTOMATIC, &scene);
    if (kind->shade_lines != NULL && shades != 0)
        kind->shade_lines(puzzle, view_cursor(&board->view, &puzzle->position), shades, &scene);
    return scene;
}

static Scene position_scene(const Play *play) {
    const Game *game = &play->board.game;
    if (play_is_won(play))
        return scene_new(&game->puzzle, NO_TOOL);
    const bool supposes = play->hint.stage == HINT_CHAIN;
    Puzzle supposed = supposes ? hint_supposed(&play->hint, &game->puzzle) : (Puzzle){0};
    Scene scene = scene_with_aids(play, supposes ? &supposed : &game->puzzle);
    if (supposes)
        light_differences(&supposed.position, &game->puzzle.position, ROLE_SUPPOSED, &scene);
    puzzle_free(&supposed);
    add_pencil_marks(play, &scene);
    if (game_trial_depth(game) > 0) {
        Grid before = game_before_trial(game);
        light_differences(&before, &game->puzzle.position, ROLE_TRIAL, &scene);
        grid_free(&before);
    }
    return scene;
}

static Scene make_scene(const Play *play) {
    if (browser_shows(&play->browser))
        return browser_scene(&play->browser, &play->board.game.puzzle);
    Scene scene = position_scene(play);
    if (play->animation_start != 0)
        win_animation_paint(app_clock(play->board.app) - play->animation_start, &play->board.view,
                            &scene);
    if (play->hint.stage != HINT_NONE) {
        hint_paint(&play->hint, play->board.game.puzzle.kind, &scene);
        return scene;
    }
    if (play_shows_errors(play))
        light_problems(&play->board.report.broken, ROLE_ERROR, &scene);
    if (play->board.report.full && play->board.report.standing == STANDING_INCOMPLETE)
        light_problems(&play->board.report.missing, ROLE_ERROR, &scene);
    if (tutorial_is_open(&play->lesson) && !play_is_won(play))
        scene_add_role(&scene, &play->lesson.steps.at[play->lesson.current].lit, ROLE_HINT);
    return scene;
}

static bool shows_preview(const Play *play) {
    const bool pointing = play->hint.stage == HINT_WHERE || play->hint.stage == HINT_WHY;
    return play->board.game.puzzle.kind->pieces_turn && play_shows_own_board(play) && !pointing &&
           play->board.layer == LAYER_POSITION && !play_is_won(play);
}

/* The preview is put in only while drawing, since a huge scene is slow to make at every key. */
static Panel draw_board(Play *play, Canvas body) {
    const Puzzle *puzzle = &play->board.game.puzzle;
    if (play->scene.spots == NULL)
        play->scene = make_scene(play);
    Spot *spots = play->scene.spots;
    const int32_t first = play->board.hand.cursor;
    const int32_t second = grid_neighbour(&puzzle->position, first, play->board.hand.facing);
    const bool previews = second != NO_CELL && shows_preview(play);
    Spot other[2] = {spots[first], spots[previews ? second : first]};
    if (previews) {
        puzzle->kind->preview(puzzle, &play->board.hand, other);
        SWAP(spots[first], other[0]);
        SWAP(spots[second], other[1]);
    }
    const bool at_rest = play_is_won(play) && play->cursor_at_rest;
    play->board.view.mode =
        play_shows_own_board(play) && !at_rest ? CURSOR_ON_CELLS : CURSOR_HIDDEN;
    const Panel panel = frame_board(body, &play->board.view, &play->scene);
    play->board.view.mode = CURSOR_ON_CELLS;
    if (previews) {
        spots[first] = other[0];
        spots[second] = other[1];
    }
    return panel;
}

void play_draw(void *self, Canvas screen) {
    Play *play = self;
    const char *badge = play->board.layer == LAYER_PENCIL                               ? "Pencil"
                        : play->board.layer == LAYER_NOTES                              ? "Notes"
                        : game_trial_depth(&play->board.game) > 0 && !play_is_won(play) ? "Trial"
                        : tutorial_is_open(&play->lesson)                               ? "Lesson"
                                                                                        : "Play";
    const Puzzle *puzzle = &play->board.game.puzzle;
    const Name cell =
        site_name(&puzzle->position, view_cursor(&play->board.view, &puzzle->position));
    Panel panel = draw_board(play, frame_title(screen, badge, puzzle, cell.text));
    sidebar_draw(play, &panel);
    KeyLine keys = key_line_new(play->board.app, screen);
    key_line_spill_into(&keys, &panel);
    key_bar_fill(play, &keys);
}
