#include "tui/edit/reshape.h"

#include "formats/reader.h"
#include "tui/widgets/dialogs.h"

#include <string.h>

void editor_transform(void *self, int32_t transform) {
    Editor *editor = self;
    if (!editor_commit(editor, board_transformed(&editor->puzzle, (Transform)transform)))
        app_say(editor->app, PAINT_TEXT, "The board is symmetric, so it looks the same.");
}

void editor_clear(void *self) {
    Editor *editor = self;
    Puzzle next = puzzle_copy(&editor->puzzle);
    memset(next.board.at, SYMBOL_EMPTY, (size_t)grid_area(&next.board));
    if (editor_commit(editor, next))
        app_say(editor->app, PAINT_TEXT, "The board is cleared; {edit.undo} brings it back.");
    else
        app_say(editor->app, PAINT_TEXT, "The board is clear already.");
}

/* What may stay in place when the size changes. */
static const struct {
    const char *name;
    Anchor across;
    Anchor down;
} ANCHORS[] = {
    {"middle", ANCHOR_MIDDLE, ANCHOR_MIDDLE},  {"top left", ANCHOR_START, ANCHOR_START},
    {"top", ANCHOR_MIDDLE, ANCHOR_START},      {"top right", ANCHOR_END, ANCHOR_START},
    {"left", ANCHOR_START, ANCHOR_MIDDLE},     {"right", ANCHOR_END, ANCHOR_MIDDLE},
    {"bottom left", ANCHOR_START, ANCHOR_END}, {"bottom", ANCHOR_MIDDLE, ANCHOR_END},
    {"bottom right", ANCHOR_END, ANCHOR_END},
};

/* Says what that costs: "cuts off 2 walls, adds 1 for symmetry". */
static Puzzle resized(const Editor *editor, int32_t anchor, Phrase *cost) {
    const Puzzle *puzzle = &editor->puzzle;
    const SymmetryMode *mode = editor->symmetry;
    const bool symmetric = mode->group.count > 1 && board_has_symmetry(puzzle, mode);
    Text cut = {0};
    Puzzle next = board_rearranged(
        puzzle,
        axis_resized(puzzle->board.width, editor->growth.x, ANCHORS[anchor].across, symmetric),
        axis_resized(puzzle->board.height, editor->growth.y, ANCHORS[anchor].down, symmetric),
        &cut);
    *cost = phrase("cuts off %s", cut.length > 0 ? text_string(&cut) : "nothing");
    text_free(&cut);
    /* Of a quarter turn, an oblong keeps the half turn. */
    if (!symmetry_fits(mode, &next.board))
        mode = &SYMMETRY_MODES[mode->group.count > 2 ? SYMMETRY_HALF_TURN : SYMMETRY_NONE];
    const int32_t added = symmetric ? board_complete_symmetry(&next, mode) : 0;
    if (added > 0)
        *cost = phrase("%s, adds %d for symmetry", cost->text, added);
    return next;
}

static void resize(void *self, int32_t anchor) {
    Editor *editor = self;
    const bool was_empty = grid_is_empty(&editor->puzzle.board);
    Phrase cost;
    if (editor_commit(editor, resized(editor, anchor, &cost)) && !was_empty)
        app_say(editor->app, PAINT_TEXT, "The new size %s.", cost.text);
}

/* An axis that does not change has only its middle. */
static void ask_anchor(Editor *editor) {
    Chooser *chooser = ask_option(editor->app, "Which part stays in place?", "", resize, editor);
    for (int32_t anchor = 0, key = '1'; anchor < LENGTH(ANCHORS); anchor++) {
        if ((editor->growth.x == 0 && ANCHORS[anchor].across != ANCHOR_MIDDLE) ||
            (editor->growth.y == 0 && ANCHORS[anchor].down != ANCHOR_MIDDLE))
            continue;
        Phrase cost;
        Puzzle trial = resized(editor, anchor, &cost);
        puzzle_free(&trial);
        chooser_add(chooser, anchor, key++, ANCHORS[anchor].name, cost.text);
    }
}

static bool accept_size(void *self, const char *answer, Error *error) {
    Editor *editor = self;
    const Puzzle *puzzle = &editor->puzzle;
    int64_t width = 0;
    int64_t height = 0;
    if (!size_parse(slice_trim(slice_of(answer)), &width, &height, error) ||
        !puzzle_size_allowed(puzzle->kind, width, height, error))
        return false;
    editor->growth =
        (Point){(int32_t)width - puzzle->position.width, (int32_t)height - puzzle->position.height};
    if (grid_is_empty(&puzzle->board))
        resize(editor, 0);
    else if (editor->growth.x != 0 || editor->growth.y != 0)
        ask_anchor(editor);
    return true;
}

void editor_ask_size(void *self) {
    Editor *editor = self;
    const Grid *cells = &editor->puzzle.position;
    const Phrase message =
        phrase("Now %dx%d. Type the side, as in 10, or width and height, as in 12x8.", cells->width,
               cells->height);
    ask_text(editor->app, ASK_WORDS, "Size", message.text, "", accept_size, editor);
}

/* Changes the rows for the way UP or DOWN, and otherwise the columns. The seam counts from the
 * cursor. */
static void rearrange(Editor *editor, Direction way, AxisChange change) {
    const Puzzle *puzzle = &editor->puzzle;
    const bool is_row = way == UP || way == DOWN;
    change.seam += is_row ? editor_cursor(editor) / puzzle->board.width
                          : editor_cursor(editor) % puzzle->board.width;
    const AxisChange columns = is_row ? (AxisChange){0} : change;
    const AxisChange rows = is_row ? change : (AxisChange){0};
    Error error;
    Text cut = {0};
    if (!puzzle_size_allowed(puzzle->kind, puzzle->position.width + columns.growth,
                             puzzle->position.height + rows.growth, &error))
        app_say(editor->app, PAINT_WARNING, "That cannot be: %s.", error.cause);
    else if (editor_commit(editor, board_rearranged(puzzle, columns, rows, &cut)) && cut.length > 0)
        app_say(editor->app, PAINT_TEXT, "That cuts off %s.", text_string(&cut));
    text_free(&cut);
}

static void insert_line(void *self, int32_t side) {
    rearrange(self, (Direction)side,
              (AxisChange){.growth = 1, .seam = side == RIGHT || side == DOWN, .gap = 1});
}

static void delete_line(void *self, int32_t way) {
    rearrange(self, (Direction)way, (AxisChange){.growth = -1, .gap = -1});
}

void editor_ask_to_insert(void *self) {
    Chooser *chooser =
        ask_option(((Editor *)self)->app, "Insert at the cursor", "", insert_line, self);
    chooser_add(chooser, UP, 'a', "a row above", "");
    chooser_add(chooser, DOWN, 'b', "a row below", "");
    chooser_add(chooser, LEFT, 'l', "a column to the left", "");
    chooser_add(chooser, RIGHT, 'r', "a column to the right", "");
}

void editor_ask_to_delete(void *self) {
    Chooser *chooser =
        ask_option(((Editor *)self)->app, "Delete at the cursor", "", delete_line, self);
    chooser_add(chooser, UP, 'r', "its row", "");
    chooser_add(chooser, LEFT, 'c', "its column", "");
}

void editor_shift(Editor *editor, Direction way) {
    rearrange(editor, way,
              (AxisChange){.offset = way == RIGHT || way == DOWN ? 1 : -1, .wraps = true});
}

static void complete_symmetry(void *self) {
    Editor *editor = self;
    Puzzle next = puzzle_copy(&editor->puzzle);
    board_complete_symmetry(&next, editor->symmetry);
    editor_commit(editor, next);
}

static void take_symmetry(void *self, int32_t option) {
    Editor *editor = self;
    if (!symmetry_fits(&SYMMETRY_MODES[option], &editor->puzzle.board)) {
        app_say(editor->app, PAINT_WARNING, "That symmetry needs a square board.");
        return;
    }
    editor->symmetry = &SYMMETRY_MODES[option];
    editor_forget_findings(editor);
    Puzzle trial = puzzle_copy(&editor->puzzle);
    if (board_complete_symmetry(&trial, editor->symmetry) > 0)
        ask_to_confirm(editor->app, "What is drawn so far does not have this symmetry.",
                       "Add the missing images", complete_symmetry, editor);
    puzzle_free(&trial);
}

void editor_ask_symmetry(void *self) {
    Editor *editor = self;
    Chooser *chooser = ask_option(editor->app, "Draw symmetrically", "", take_symmetry, editor);
    for (int32_t i = 0; i < SYMMETRY_MODE_COUNT; i++)
        chooser_add(chooser, i, SYMMETRY_MODES[i].label[0], SYMMETRY_MODES[i].label,
                    SYMMETRY_MODES[i].detail);
    chooser_select(chooser, (int32_t)(editor->symmetry - SYMMETRY_MODES));
}
