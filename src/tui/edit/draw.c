#include "tui/edit/draw.h"

#include "core/numbers.h"
#include "tui/edit/details.h"
#include "tui/edit/saving.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"

static void path_view_colour(const SolvingPath *path, Scene *scene) {
    for (int32_t cell = 0; cell < path->order.count; cell++) {
        const int64_t step = path->order.at[cell];
        if (step == 0)
            continue;
        scene->spots[cell].heat =
            (uint8_t)(1 + (step - 1) * (HOTTEST - 1) / larger(1, path->steps - 1));
        scene->spots[cell].roles &= ~(uint32_t)ROLE_COVERED;
    }
    scene->spots[path->opening].roles |= ROLE_HINT;
    if (path->explanation.difficulty > DIFFICULTY_EASY)
        scene->spots[path->hardest].roles |= ROLE_EVIDENCE;
}

static void draw_scale(const SolvingPath *path, Panel *panel) {
    int32_t x = panel_put(panel, 0, PAINT_FAINT, "Step 1 ");
    for (int32_t i = 0; i < 2 * HOTTEST; i++)
        x = view_draw_sample(panel->canvas, x, panel->y,
                             (Spot){.number = NO_NUMBER, .heat = (uint8_t)(1 + i / 2)});
    panel_put(panel, x + 1, PAINT_FAINT, phrase("%d", path->steps).text);
    panel->y++;
}

/* Takes no more than so many lines. `cells` is any grid of the puzzle's size. */
static void path_view_describe(const SolvingPath *path, const Grid *cells, int32_t lines,
                               Panel *panel) {
    const int32_t end = panel->y + lines;
    panel_heading(panel, "Solving path");
    draw_scale(path, panel);
    panel_text(panel, PAINT_TEXT, "It opens at %s.", site_name(cells, path->opening).text);
    if (path->explanation.difficulty > DIFFICULTY_EASY)
        panel_text(panel, PAINT_TEXT, "Step %d is the hardest, at %s.", path->hardest_step,
                   site_name(cells, path->hardest).text);
    int32_t left = path->uses.count;
    for (Difficulty level = DIFFICULTY_EXPERT; level > DIFFICULTY_UNKNOWN; level--) {
        for (int32_t i = 0; i < path->uses.count; i++) {
            const RuleUse *use = &path->uses.at[i];
            if (use->difficulty != level || panel->y + (left > 1) >= end)
                continue;
            panel_row(panel, use->rule, level > DIFFICULTY_EASY ? PAINT_STRONG : PAINT_TEXT, "%s%d",
                      canvas_glyph(panel->canvas, GLYPH_TIMES), use->steps);
            left--;
        }
    }
    if (left > 0)
        panel_text(panel, PAINT_FAINT, "and %d simpler rule%s", left, plural(left));
}

/* What the verdict needs, and the details above it may not take. */
enum { VERDICT_LINES = 8, DETAIL_LINES = 6 };

static bool shows_path(const Editor *editor) {
    return editor->options.shows_path && editor->findings.path.steps > 0;
}

/* Takes a scene that is shaded already. */
static void add_forced(const Editor *editor, Scene *scene) {
    for (int32_t cell = 0; cell < editor->forced.width * editor->forced.height; cell++) {
        Spot forced = editor->forced.spots[cell];
        const Spot *spot = &scene->spots[cell];
        if (forced.figure == FIGURE_NONE || forced.figure == FIGURE_WALL ||
            (forced.roles & ROLE_GIVEN) != 0 || spot->figure != FIGURE_NONE ||
            (spot->roles & ROLE_DIFFERS) != 0)
            continue;
        scene->spots[cell] =
            (Spot){.figure = forced.figure == FIGURE_PIPS ? FIGURE_NUMBER : forced.figure,
                   .number = forced.number,
                   .letter = forced.letter,
                   .roles = spot->roles | ROLE_FORCED};
    }
}

static Scene scene_of(const Editor *editor) {
    const Findings *findings = &editor->findings;
    const Grid solution = editor_shown_solution(editor);
    const Puzzle shown =
        solution.at != NULL ? puzzle_with(&editor->puzzle, &solution) : editor->puzzle;
    Scene scene = scene_new(&shown, NO_TOOL);
    /* A chain on show would be shaded from end to end. */
    if (!editor->brush.on_stones || !editor->options.browsing)
        scene_add_role(&scene, &editor->shading, ROLE_DIFFERS);
    if (!editor->options.browsing)
        add_forced(editor, &scene);
    if (shows_path(editor))
        path_view_colour(&findings->path, &scene);
    const Role role = findings->verdict == VERDICT_NONE ? ROLE_ERROR : ROLE_HINT;
    for (int32_t i = 0; i < findings->clues.count; i++)
        scene.spots[puzzle_board_site(&shown, findings->clues.at[i])].roles |= role;
    /* Dimming is for a player who is done with a clue. */
    for (int32_t index = 0; index < grid_area(&shown.board); index++)
        scene.spots[puzzle_board_site(&shown, index)].roles &= ~(uint32_t)ROLE_SATISFIED;
    return scene;
}

static bool has_choice_of_goal(const Puzzle *puzzle) {
    Puzzle other = *puzzle;
    Error error;
    other.goal.kind = puzzle->goal.kind == GOAL_ANY ? GOAL_MOST : GOAL_ANY;
    return puzzle_validate(&other, &error);
}

static void draw_details(const Editor *editor, Panel *panel) {
    const Puzzle *puzzle = &editor->puzzle;

    if (editor_has_stones(editor))
        editor_draw_row(editor, panel, "edit.stones",
                        editor->brush.on_stones ? "Draw walls and pips" : "Choose the stones",
                        NULL);
    if (!editor->brush.on_stones)
        editor_draw_row(editor, panel, "edit.symmetry",
                        board_has_symmetry(puzzle, editor->symmetry) ? "Symmetry"
                                                                     : "Lacks symmetry",
                        editor->symmetry->label);
    editor_draw_row(editor, panel, "edit.size", "Size",
                    phrase("%d%s%d", puzzle->position.width,
                           canvas_glyph(panel->canvas, GLYPH_TIMES), puzzle->position.height)
                        .text);
    if (editor_has_own_keys(editor) && !editor_has_supply(editor))
        editor_draw_row(editor, panel, "edit.pieces", "Piece", puzzle->kind->piece_name(puzzle));
    if (has_choice_of_goal(puzzle))
        editor_draw_row(editor, panel, "edit.goal", "Goal", goal_name(puzzle->goal).text);
    if (editor->brush.on_stones && panel_room(panel) < VERDICT_LINES + 3)
        return;
    editor_draw_row(editor, panel, "edit.title", "Title", puzzle->title);
    editor_draw_row(editor, panel, "edit.author", "Author", puzzle->author);
}

static void draw_keys(const Editor *editor, Canvas screen) {
    KeyLine line = key_line_new(editor->app, screen);
    const bool has_board = !editor->brush.on_stones;
    if (editor->brush.shifting) {
        key_line_add_text(&line, "Arrows", "shift the board, round its edges");
        key_line_add_key(&line, ENTER_KEY, "done");
        return;
    }
    key_line_add(&line, "edit.draw", has_board ? "draw" : "add");
    key_line_add(&line, "edit.erase", has_board ? "erase" : "remove");
    key_line_add(&line, "edit.undo", "undo");
    key_line_add(&line, "edit.save", "save");
    key_line_add(&line, "edit.play", "play");
    key_line_add(&line, "edit.commands", "commands");
    key_line_add(&line, "edit.watch", "watch");
    key_line_add(&line, "edit.redo", "redo");
    key_line_add(&line, "edit.brush", has_board ? "brush" : "next stone");
    key_line_add(&line, "edit.rotate", "rotate");
    if (has_board)
        key_line_add(&line, "edit.mirror", "flip");
    key_line_add(&line, "edit.export", "export");
}

void editor_draw(void *self, Canvas screen) {
    Editor *editor = self;
    const char *state = editor_is_unsaved(editor) ? "not saved"
                        : editor->path.length > 0 ? "saved"
                                                  : NULL;
    const Canvas body = frame_title(screen, "Edit", &editor->puzzle, state);
    Scene scene = scene_of(editor);
    Panel panel = frame_board(body, &editor->view, &scene);
    scene_free(&scene);

    /* In a small window the verdict matters most, and the commands list has the rest. */
    if (shows_path(editor)) {
        path_view_describe(&editor->findings.path, &editor->puzzle.position,
                           panel_room(&panel) - VERDICT_LINES - 1, &panel);
        panel_gap(&panel);
        editor_draw_verdict(editor, &panel);
    } else if (panel_room(&panel) >= VERDICT_LINES + DETAIL_LINES) {
        editor_draw_palette(editor, &panel);
        panel_gap(&panel);
        draw_details(editor, &panel);
        panel_gap(&panel);
        editor_draw_verdict(editor, &panel);
    } else {
        editor_draw_verdict(editor, &panel);
        editor_draw_palette(editor, &panel);
    }
    draw_keys(editor, screen);
}
