#include "tui/edit/reshape.h"

#include "formats/reader.h"
#include "tui/widgets/dialogs.h"

enum { ANCHORS = ANCHOR_COUNT * ANCHOR_COUNT };

void editor_transform(void *self, int32_t transform) {
    Editor *editor = self;
    if (!editor_commit(editor, board_transformed(&editor->puzzle, (Transform)transform)))
        app_say(editor->app, PAINT_TEXT, "The board is symmetric, so it looks the same.");
}

void editor_clear(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    Puzzle next = puzzle_copy(&editor->puzzle);
    for (int32_t index = 0; index < grid_area(&next.board); index++)
        next.board.at[index] = SYMBOL_EMPTY;
    if (editor_commit(editor, next))
        app_say(editor->app, PAINT_TEXT, "The board is cleared; %s brings it back.",
                app_key_name(editor->app, "edit.undo").text);
    else
        app_say(editor->app, PAINT_TEXT, "The board is clear already.");
}

/* The middle comes first. An axis that does not change has no other. */
static bool find_anchor(const Editor *editor, int32_t option, Point *anchor) {
    const Grid *cells = &editor->puzzle.position;
    for (int32_t i = 0; i < ANCHORS; i++) {
        const int32_t place = i == 0 ? ANCHORS / 2 : i - (i <= ANCHORS / 2);
        *anchor = (Point){place % ANCHOR_COUNT, place / ANCHOR_COUNT};
        if ((anchor->x == ANCHOR_MIDDLE || editor->asked_size.x != cells->width) &&
            (anchor->y == ANCHOR_MIDDLE || editor->asked_size.y != cells->height) && option-- == 0)
            return true;
    }
    return false;
}

/* Appends what that costs: "cuts off 2 walls, adds 1 for symmetry". */
static Puzzle resized(const Editor *editor, Point anchor, Text *cost) {
    const Puzzle *puzzle = &editor->puzzle;
    const SymmetryMode *mode = editor->symmetry;
    const bool symmetric = mode->group.count > 1 && board_has_symmetry(puzzle, mode);
    Text cut = {0};
    Puzzle next = board_rearranged(
        puzzle,
        axis_resized(puzzle->board.width, editor->asked_size.x - puzzle->position.width,
                     (Anchor)anchor.x, symmetric),
        axis_resized(puzzle->board.height, editor->asked_size.y - puzzle->position.height,
                     (Anchor)anchor.y, symmetric),
        &cut);
    text_format(cost, "cuts off %s", cut.length > 0 ? text_string(&cut) : "nothing");
    text_free(&cut);
    /* Of a quarter turn, an oblong keeps the half turn. */
    if (!symmetry_fits(mode, &next.board))
        mode = &SYMMETRY_MODES[mode->group.count > 2 ? SYMMETRY_HALF_TURN : SYMMETRY_NONE];
    const int32_t added = symmetric ? board_complete_symmetry(&next, mode) : 0;
    if (added > 0)
        text_format(cost, ", adds %d for symmetry", added);
    return next;
}

static void resize(void *self, int32_t option) {
    Editor *editor = self;
    Point anchor;
    find_anchor(editor, option, &anchor);
    const Grid *board = &editor->puzzle.board;
    const bool is_empty = grid_count(board, SYMBOL_EMPTY) == grid_area(board);
    Text cost = {0};
    if (editor_commit(editor, resized(editor, anchor, &cost)) && !is_empty)
        app_say(editor->app, PAINT_TEXT, "The new size %s.", text_string(&cost));
    text_free(&cost);
}

static void ask_anchor(Editor *editor) {
    static const char *const NAMES[ANCHOR_COUNT][ANCHOR_COUNT] = {
        {"top left", "top", "top right"},
        {"left", "middle", "right"},
        {"bottom left", "bottom", "bottom right"}};
    ChooserOption options[ANCHORS];
    Text costs[ANCHORS] = {{0}};
    int32_t count = 0;
    for (Point anchor; find_anchor(editor, count, &anchor); count++) {
        Puzzle trial = resized(editor, anchor, &costs[count]);
        puzzle_free(&trial);
        options[count] =
            (ChooserOption){NAMES[anchor.y][anchor.x], text_string(&costs[count]), '1' + count};
    }
    ask_option(editor->app, &(ListQuestion){.title = "Which part stays in place?",
                                            .options = options,
                                            .count = count,
                                            .choose = resize,
                                            .context = editor});
    for (int32_t i = 0; i < count; i++)
        text_free(&costs[i]);
}

static bool accept_size(void *self, const char *answer, Error *error) {
    Editor *editor = self;
    const Puzzle *puzzle = &editor->puzzle;
    int64_t width = 0;
    int64_t height = 0;
    if (!size_parse(slice_trim(slice_of(answer)), &width, &height, error) ||
        !puzzle_size_allowed(puzzle->kind, width, height, error))
        return false;
    editor->asked_size = (Point){(int32_t)width, (int32_t)height};
    if (grid_count(&puzzle->board, SYMBOL_EMPTY) == grid_area(&puzzle->board))
        resize(editor, 0);
    else if (width != puzzle->position.width || height != puzzle->position.height)
        ask_anchor(editor);
    return true;
}

void editor_ask_size(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    const Grid *cells = &editor->puzzle.position;
    Text message = {0};
    text_format(&message, "Now %dx%d. Type the side, as in 10, or width and height, as in 12x8.",
                cells->width, cells->height);
    ask_text(editor->app, &(TextQuestion){.title = "Size",
                                          .message = text_string(&message),
                                          .accept = accept_size,
                                          .context = editor});
    text_free(&message);
}

static void rearrange(Editor *editor, bool is_row, AxisChange change) {
    const Puzzle *puzzle = &editor->puzzle;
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

static int32_t cursor_line(const Editor *editor, bool is_row) {
    const int32_t width = editor->puzzle.board.width;
    return is_row ? editor_cursor(editor) / width : editor_cursor(editor) % width;
}

static void insert_line(void *self, int32_t option) {
    const bool is_row = option < 2;
    rearrange(self, is_row,
              (AxisChange){.growth = 1, .seam = cursor_line(self, is_row) + option % 2, .gap = 1});
}

static void delete_line(void *self, int32_t option) {
    const bool is_row = option == 0;
    rearrange(self, is_row,
              (AxisChange){.growth = -1, .seam = cursor_line(self, is_row), .gap = -1});
}

void editor_ask_line(void *self, int32_t change) {
    static const ChooserOption INSERTIONS[] = {{"a row above", NULL, 'a'},
                                               {"a row below", NULL, 'b'},
                                               {"a column to the left", NULL, 'l'},
                                               {"a column to the right", NULL, 'r'}};
    static const ChooserOption DELETIONS[] = {{"its row", NULL, 'r'}, {"its column", NULL, 'c'}};
    Editor *editor = self;
    const bool inserts = change > 0;
    ask_option(editor->app,
               &(ListQuestion){.title = inserts ? "Insert at the cursor" : "Delete at the cursor",
                               .options = inserts ? INSERTIONS : DELETIONS,
                               .count = inserts ? LENGTH(INSERTIONS) : LENGTH(DELETIONS),
                               .choose = inserts ? insert_line : delete_line,
                               .context = editor});
}

void editor_shift(Editor *editor, Direction direction) {
    rearrange(
        editor, direction == UP || direction == DOWN,
        (AxisChange){.offset = direction == RIGHT || direction == DOWN ? 1 : -1, .wraps = true});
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

void editor_ask_symmetry(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    ChooserOption options[SYMMETRY_MODE_COUNT];
    for (int32_t i = 0; i < SYMMETRY_MODE_COUNT; i++)
        options[i] = (ChooserOption){SYMMETRY_MODES[i].label, SYMMETRY_MODES[i].detail,
                                     SYMMETRY_MODES[i].label[0]};
    ask_option(editor->app, &(ListQuestion){.title = "Draw symmetrically",
                                            .options = options,
                                            .count = SYMMETRY_MODE_COUNT,
                                            .initial = (int32_t)(editor->symmetry - SYMMETRY_MODES),
                                            .choose = take_symmetry,
                                            .context = editor});
}
