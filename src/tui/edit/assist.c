#include "tui/edit/assist.h"

#include "solve/generate.h"
#include "tui/widgets/dialogs.h"

enum { MOST_REPEATS = 12 }; /* of the filling on the board, before there is taken to be no other */

void editor_spare_clues(void *self) {
    Editor *editor = self;
    const Findings *findings = &editor->findings;
    const int32_t spare = findings->clues.count;
    if (findings_have(findings, STAGE_VERDICT) && findings->verdict != VERDICT_UNIQUE) {
        app_say(editor->app, PAINT_WARNING, "Only a puzzle with one solution has clues to spare.");
    } else if (findings_complete(findings, STAGE_SPARE) && spare > 0) {
        Puzzle next = puzzle_copy(&editor->puzzle);
        remove_clues(&next, &findings->clues);
        editor_commit(editor, next);
        app_say(editor->app, PAINT_GOOD, "Removed %d %s%s; all that are left are needed%s.", spare,
                editor_clue_name(editor), plural(spare),
                editor->symmetry->group.count > 1 ? ", or keep the symmetry" : "");
    } else if (editor_is_ready(editor)) {
        editor->options.spare_clues = true;
        editor->options.paused = false;
    }
}

typedef struct {
    Puzzle puzzle;
    Grid wanted; /* the solution on show, if any */
    UniqueOptions options;
    UniqueOutcome outcome;
} UniquenessJob;

static void run_uniqueness(void *data, Control *control) {
    UniquenessJob *job = data;
    job->outcome = make_unique(&job->puzzle, &job->options, control);
}

static void free_uniqueness(void *data) {
    UniquenessJob *job = data;
    puzzle_free(&job->puzzle);
    grid_free(&job->wanted);
    free(job);
}

static void say_what_was_added(Editor *editor, const Puzzle *unique) {
    static const char *const NAMES[] = {
        [ADD_NUMBERS] = "number", [ADD_WALLS] = "wall", [ADD_GIVENS] = "given"};
    int32_t added[LENGTH(NAMES)] = {0};
    for (int32_t index = 0; index < grid_area(&unique->board); index++) {
        const char old = editor->puzzle.board.at[index];
        const char symbol = unique->board.at[index];
        added[ADD_NUMBERS] += symbol != old && symbol_acts(unique->kind, symbol, AS_CLUE);
        added[ADD_WALLS] += old == SYMBOL_EMPTY && symbol_acts(unique->kind, symbol, AS_WALL);
        added[ADD_GIVENS] += symbol != old && symbol_acts(unique->kind, symbol, AS_PIECE);
    }
    Text list = {0};
    for (int32_t i = 0; i < LENGTH(NAMES); i++)
        if (added[i] > 0)
            text_format(&list, "%s%d %s%s", list.length > 0 ? " and " : "", added[i], NAMES[i],
                        plural(added[i]));
    const bool breaks = board_has_symmetry(&editor->puzzle, editor->symmetry) &&
                        !board_has_symmetry(unique, editor->symmetry);
    if (list.length == 0)
        app_say(editor->app, PAINT_TEXT, "It has just one solution already.");
    else
        app_say(editor->app, breaks ? PAINT_WARNING : PAINT_GOOD,
                "Added %s%s. Undo and try again for another choice.", text_string(&list),
                breaks ? ", which could not keep the symmetry" : "");
    text_free(&list);
}

static void start_uniqueness(void *self, int32_t additions);

static void ask_permission(Editor *editor, const UniquenessJob *job) {
    const bool walls = additions_apply(&editor->puzzle, ADD_WALLS);
    const bool givens = additions_apply(&editor->puzzle, ADD_GIVENS);
    const char *message =
        job->wanted.at != NULL ? "Numbers alone cannot single out the solution on show."
        : job->outcome == UNIQUE_IMPOSSIBLE ? "It is proved that numbers alone cannot do it."
                                            : "No way was found with numbers alone.";
    if (!walls && !givens) {
        app_say(editor->app, PAINT_WARNING, "%s", message);
        return;
    }
    Chooser *chooser = ask_option(editor->app, "Make it unique", message, start_uniqueness, editor);
    if (walls)
        chooser_add(chooser, ADD_WALLS, 'w', "Add walls too", "where solutions differ");
    if (givens)
        chooser_add(chooser, ADD_GIVENS, 'g', "Add given pieces too",
                    "which some formats cannot hold");
}

static void take_uniqueness(void *self, void *data) {
    Editor *editor = self;
    UniquenessJob *job = data;
    if (job->outcome == UNIQUE_MADE) {
        say_what_was_added(editor, &job->puzzle);
        editor_commit(editor, puzzle_copy(&job->puzzle));
    } else if (job->outcome == UNIQUE_UNSOLVABLE) {
        app_say(editor->app, PAINT_WARNING, "It has no solution, and further clues cannot help.");
    } else if (job->outcome == UNIQUE_STOPPED) {
        app_say(editor->app, PAINT_WARNING, "Stopped, with nothing changed.");
    } else if (job->options.additions == ADD_NUMBERS) {
        ask_permission(editor, job);
    } else {
        app_say(editor->app, PAINT_WARNING,
                "No way was found to make it unique. Try again, or change the board.");
    }
}

static void start_uniqueness(void *self, int32_t additions) {
    Editor *editor = self;
    UniquenessJob *job = NEW(UniquenessJob, 1);
    job->puzzle = puzzle_copy(&editor->puzzle);
    job->options = (UniqueOptions){(Additions)additions, editor->symmetry, NULL,
                                   (uint64_t)editor->assistant.runs++};
    const Grid shown = editor_shown_solution(editor);
    if (shown.at != NULL) {
        job->wanted = grid_copy(&shown);
        job->options.wanted = &job->wanted;
    }
    run_with_progress(editor->app, "Making it unique", (Job){run_uniqueness, free_uniqueness, job},
                      take_uniqueness, editor);
}

/* Where givens are the only clues, the key itself asks for them. */
void editor_make_unique(void *self) {
    Editor *editor = self;
    if (editor_is_ready(editor))
        start_uniqueness(editor,
                         additions_apply(&editor->puzzle, ADD_NUMBERS) ? ADD_NUMBERS : ADD_GIVENS);
}

typedef struct {
    Puzzle layout;
    Grid present; /* the board as it is, which would be no news */
    Recipe recipe;
    Made made;
    Puzzle filled;
    Error error;
} FillJob;

static void run_fill(void *data, Control *control) {
    FillJob *job = data;
    for (int32_t repeat = 0; repeat < MOST_REPEATS; repeat++, job->recipe.number++) {
        job->made = generate_puzzle(&job->recipe, control, &job->filled, &job->error);
        if (job->made != MADE_PUZZLE || !grid_equal(&job->filled.board, &job->present))
            return;
        puzzle_free(&job->filled);
    }
    job->made = MADE_NOTHING;
    error_set(&job->error, 0, "no other numbers were found");
}

static void free_fill(void *data) {
    FillJob *job = data;
    puzzle_free(&job->layout);
    puzzle_free(&job->filled);
    grid_free(&job->present);
    free(job);
}

static void take_fill(void *self, void *data) {
    Editor *editor = self;
    FillJob *job = data;
    if (job->made != MADE_PUZZLE) {
        app_say(editor->app, PAINT_WARNING, "Not filled: %s.",
                job->made == MADE_STOPPED ? "it was stopped" : job->error.cause);
        return;
    }
    editor_commit(editor, puzzle_copy(&job->filled));
    app_say(editor->app, PAINT_GOOD,
            "Filled in: one solution, %s. Press {edit.fill} again for other numbers.",
            difficulty_name(job->filled.difficulty));
    SWAP(editor->assistant.layout, job->layout.board);
    SWAP(editor->assistant.filling, job->filled.board);
}

bool editor_is_filled(const Editor *editor) {
    return editor->assistant.filling.at != NULL &&
           grid_equal(&editor->assistant.filling, &editor->puzzle.board);
}

static int32_t reopen(Puzzle *puzzle, uint32_t roles) {
    for (int32_t index = 0; index < grid_area(&puzzle->board); index++)
        if (symbol_acts(puzzle->kind, puzzle->board.at[index], roles))
            puzzle->board.at[index] = SYMBOL_OPEN_CLUE;
    return grid_count(&puzzle->board, SYMBOL_OPEN_CLUE);
}

/* The open clues; or else those that were last filled; or else all the numbers, or all the walls.
 */
static Puzzle layout_to_fill(const Editor *editor) {
    Puzzle layout = puzzle_copy(&editor->puzzle);
    if (editor_is_filled(editor))
        grid_assign(&layout.board, &editor->assistant.layout);
    else if (reopen(&layout, AS_OPEN_CLUE) == 0 && reopen(&layout, AS_CLUE) == 0)
        reopen(&layout, AS_WALL);
    puzzle_clear_position(&layout);
    return layout;
}

void editor_fill(void *self) {
    Editor *editor = self;
    if (!editor_is_ready(editor))
        return;
    FillJob *job = NEW(FillJob, 1);
    job->layout = layout_to_fill(editor);
    job->present = grid_copy(&editor->puzzle.board);
    job->recipe = (Recipe){.pattern = &job->layout,
                           .difficulty = editor->assistant.level,
                           .seed = (uint64_t)editor->assistant.runs++,
                           .keeps_board = true};
    if (grid_count(&job->layout.board, SYMBOL_OPEN_CLUE) > 0) {
        run_with_progress(editor->app, "Choosing the numbers", (Job){run_fill, free_fill, job},
                          take_fill, editor);
        return;
    }
    app_say(editor->app, PAINT_TEXT,
            "There is nothing to fill in yet: {edit.open} puts an open clue at the cursor.");
    free_fill(job);
}

static void take_level(void *self, int32_t level) {
    ((Editor *)self)->assistant.level = (Difficulty)level;
}

void editor_ask_level(void *self) {
    Editor *editor = self;
    Chooser *chooser = ask_option(editor->app, "Fill in at which level?", "", take_level, editor);
    chooser_add(chooser, DIFFICULTY_UNKNOWN, 'a', "any", "whichever comes first");
    chooser_add(chooser, DIFFICULTY_EASY, 'e', "easy", "one constraint at a time");
    chooser_add(chooser, DIFFICULTY_MEDIUM, 'm', "medium", "named patterns");
    chooser_add(chooser, DIFFICULTY_HARD, 'h', "hard", "short suppositions");
    chooser_add(chooser, DIFFICULTY_EXPERT, 'x', "expert", "long or nested suppositions");
    chooser_select(chooser, (int32_t)editor->assistant.level);
}
