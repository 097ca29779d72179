#include "tui/edit/brush.h"

#include "core/numbers.h"
#include "tui/edit/reshape.h"

#include <string.h>

int32_t editor_tool(const Editor *editor, const Tray *tray, int32_t symbol) {
    for (int32_t tool = 0; tool < tray->count; tool++)
        if (tray->at[tool].symbol == editor_alphabet(editor).board[symbol])
            return tool;
    return NO_TOOL;
}

void editor_choose_stones(Editor *editor, bool on_stones) {
    /* A chain on show would hide the pips as they are drawn. */
    if (editor->brush.on_stones && !on_stones)
        editor->options.browsing = false;
    editor->brush.on_stones = on_stones;
    editor->view.mode = on_stones                                ? CURSOR_HIDDEN
                        : editor->puzzle.kind->board_on_vertices ? CURSOR_ON_VERTICES
                                                                 : CURSOR_ON_CELLS;
}

void editor_toggle_stones(void *self) {
    Editor *editor = self;
    editor_choose_stones(editor, !editor->brush.on_stones);
}

/* Of the palette on show: how many items it has, and which is chosen. */
static int32_t palette_size(const Editor *editor) {
    return editor->brush.on_stones ? editor_tray(editor).count
                                   : (int32_t)strlen(editor_alphabet(editor).board);
}

static int32_t *palette_choice(Editor *editor) {
    return editor->brush.on_stones ? &editor->brush.stone : &editor->brush.symbol;
}

void editor_next_brush(void *self, int32_t change) {
    const int32_t count = palette_size(self);
    *palette_choice(self) = (*palette_choice(self) + change + count) % count;
}

void editor_start_shifting(void *self) {
    ((Editor *)self)->brush.shifting = true;
}

void editor_adjust_supply(void *self, int32_t change) {
    Editor *editor = self;
    const Tray tray = editor_tray(editor);
    Puzzle next = puzzle_copy(&editor->puzzle);
    const int32_t tool = editor_has_stones(editor)
                             ? editor->brush.stone
                             : editor_tool(editor, &tray, editor->brush.symbol);
    Error refusal;
    if (next.kind->adjust_supply(&next, tool, change, &refusal)) {
        editor_commit(editor, next);
        return;
    }
    app_say(editor->app, PAINT_WARNING, "%s", refusal.cause);
    puzzle_free(&next);
}

/* A symbol put on itself comes off again. */
static char toggled(const Editor *editor, char symbol) {
    return (char)(editor->puzzle.board.at[editor_cursor(editor)] == symbol ? SYMBOL_EMPTY : symbol);
}

static void paint_at_cursor(Editor *editor, char symbol) {
    Puzzle next = puzzle_copy(&editor->puzzle);
    board_paint(&next, editor->symmetry, editor_cursor(editor), symbol);
    editor_commit(editor, next);
}

/* What the brush would put at the cursor. */
static char brush_symbol(const Editor *editor, bool erase) {
    return (char)(erase ? SYMBOL_EMPTY
                        : toggled(editor, editor_alphabet(editor).board[editor->brush.symbol]));
}

void editor_use_brush(void *self, int32_t erase) {
    Editor *editor = self;
    if (editor->brush.on_stones)
        editor_adjust_supply(editor, erase ? -1 : 1);
    else
        paint_at_cursor(editor, brush_symbol(editor, erase));
}

void editor_open_clue(void *self) {
    paint_at_cursor(self, toggled(self, SYMBOL_OPEN_CLUE));
}

/* False if no stone has these pips, in either order. */
static bool choose_stone(Editor *editor, int32_t a, int32_t b) {
    const Tray tray = editor_tray(editor);
    for (int32_t tool = 0; tool < tray.count; tool++) {
        const Spot *faces = tray.at[tool].faces;
        if (smaller(faces[0].number, faces[1].number) == smaller(a, b) &&
            larger(faces[0].number, faces[1].number) == larger(a, b)) {
            editor->brush.stone = tool;
            return true;
        }
    }
    return false;
}

/* The palette of stones has a row for the higher pips and a column for the lower. */
void editor_move(void *self, Motion motion) {
    Editor *editor = self;
    if (editor->brush.shifting && motion <= MOTION_UP) {
        editor_shift(editor, (Direction)motion);
        return;
    }
    if (!editor->brush.on_stones || motion > MOTION_UP) {
        view_move(&editor->view, &editor->puzzle.position, motion);
        return;
    }
    const Tool stone = editor_tray(editor).at[editor->brush.stone];
    const int32_t row = larger(stone.faces[0].number, stone.faces[1].number) +
                        (motion == MOTION_DOWN) - (motion == MOTION_UP);
    const int32_t column = smaller(stone.faces[0].number, stone.faces[1].number) +
                           (motion == MOTION_RIGHT) - (motion == MOTION_LEFT);
    choose_stone(editor, row, motion == MOTION_UP ? smaller(row, column) : column);
}

static bool type_pips(Editor *editor, Key key) {
    const int32_t first = editor->brush.first_pips;
    const bool had_first = first != NO_NUMBER;
    editor->brush.first_pips = NO_NUMBER;
    if (key < '0' || key > '9' || !choose_stone(editor, had_first ? first : key - '0', key - '0'))
        return false;
    if (had_first)
        editor_adjust_supply(editor, 1);
    else
        editor->brush.first_pips = key - '0';
    return true;
}

/* The board's symbols are their own keys, but for ?, which is help. Typing one leaves the brush as
 * it is, unless the brush also says whose number to change. */
static bool type_symbol(Editor *editor, Key key) {
    const Alphabet alphabet = editor_alphabet(editor);
    const char *symbol = key > ' ' && key < BACKSPACE_KEY ? strchr(alphabet.board, key) : NULL;
    if (symbol == NULL || *symbol == SYMBOL_OPEN_CLUE)
        return false;
    editor_choose_stones(editor, false);
    if (editor_has_supply(editor) && !editor_has_stones(editor))
        editor->brush.symbol = (int32_t)(symbol - alphabet.board);
    const bool repeats = editor->puzzle.board.at[editor_cursor(editor)] == *symbol;
    paint_at_cursor(editor, (char)(repeats && symbol_acts(editor->puzzle.kind, *symbol, AS_CLUE)
                                       ? kind_blank_clue(editor->puzzle.kind, *symbol)
                                       : toggled(editor, *symbol)));
    return true;
}

/* A fast mouse skips cells, so the line from the last one is filled in. The whole stroke is one
 * step to undo. */
static void extend_stroke(Editor *editor) {
    BrushStroke *stroke = &editor->brush.stroke;
    Puzzle next = puzzle_copy(&editor->puzzle);
    const Point from = stroke->last;
    const Point to = stroke->last = editor->view.cursor;
    const int32_t steps = larger(1, larger(abs(to.x - from.x), abs(to.y - from.y)));
    for (int32_t i = 1; i <= steps; i++)
        board_paint(&next, editor->symmetry,
                    grid_cell(&next.board, from.y + (to.y - from.y) * i / steps,
                              from.x + (to.x - from.x) * i / steps),
                    stroke->symbol);
    if (grid_equal(&next.board, &editor->puzzle.board)) {
        puzzle_free(&next);
        return;
    }
    if (stroke->committed)
        editor_undo(editor, false);
    stroke->committed = editor_commit(editor, next);
}

static bool press_palette(Editor *editor, const UserEvent *event) {
    const bool on_stones = editor->brush.on_stones;
    const int32_t item = app_item_at(editor->app, event->point);
    if (item == NO_ITEM || item >= palette_size(editor))
        return false;
    *palette_choice(editor) = item;
    if (event->kind == USER_WHEEL && editor_has_supply(editor) &&
        on_stones == editor_has_stones(editor))
        editor_adjust_supply(editor, event->wheel == UP ? 1 : -1);
    else if (on_stones)
        editor_adjust_supply(editor, event->button == BUTTON_RIGHT ? -1 : 1);
    return true;
}

static bool use_mouse(Editor *editor, const UserEvent *event) {
    BrushStroke *stroke = &editor->brush.stroke;
    if (event->kind != USER_DRAG) {
        *stroke = (BrushStroke){0};
        if (press_palette(editor, event) || view_wheel(&editor->view, event))
            return true;
    }
    const Site site = view_site_at(&editor->view, &editor->puzzle.position, event->point);
    if (site == NO_SITE)
        return false;
    editor_choose_stones(editor, false);
    view_go_to(&editor->view, &editor->puzzle.position, site);
    if (event->kind == USER_PRESS && event->button != BUTTON_MIDDLE)
        *stroke = (BrushStroke){brush_symbol(editor, event->button == BUTTON_RIGHT),
                                .last = editor->view.cursor};
    if (stroke->symbol != 0)
        extend_stroke(editor);
    return true;
}

bool editor_intercept(void *self, const UserEvent *event) {
    Editor *editor = self;
    if (event->kind == USER_PRESS || event->kind == USER_DRAG || event->kind == USER_WHEEL)
        return use_mouse(editor, event);
    editor->brush.stroke = (BrushStroke){0};
    if (event->kind != USER_KEY)
        return false;
    if (editor->brush.shifting) {
        editor->brush.shifting = app_key_is_in(editor->app, &MOVE_ACTIONS, event->key, false);
        return !editor->brush.shifting &&
               (event->key == ENTER_KEY || event->key == app_key(editor->app, "app.back") ||
                event->key == app_key(editor->app, "edit.shift"));
    }
    return (editor->brush.on_stones && type_pips(editor, event->key)) ||
           type_symbol(editor, event->key);
}
