#include "tui/edit/details.h"

#include "tui/widgets/dialogs.h"
#include "tui/widgets/words.h"

enum { MOST_OPTIONS = 16 };

static bool accept_key(void *self, const char *answer, Error *error) {
    Editor *editor = self;
    Puzzle next = puzzle_copy(&editor->puzzle);
    if (puzzle_set_key(&next, editor->asked_key, answer, error) && puzzle_validate(&next, error)) {
        editor_commit(editor, next);
        return true;
    }
    puzzle_free(&next);
    return false;
}

static void ask_key(Editor *editor, const char *key, const char *help, const char *value) {
    Text title = {0};
    add_capitalised(key, &title);
    editor->asked_key = key;
    ask_text(editor->app, &(TextQuestion){.title = text_string(&title),
                                          .message = help,
                                          .initial = value,
                                          .accept = accept_key,
                                          .context = editor});
    text_free(&title);
}

static void take_goal(void *self, int32_t kind) {
    Editor *editor = self;
    Error error;
    editor->asked_key = "goal";
    if (kind == GOAL_EXACT)
        ask_key(editor, "goal", "Exactly how many?", NULL);
    else if (!accept_key(editor, goal_name((Goal){.kind = (GoalKind)kind}).text, &error))
        app_say(editor->app, PAINT_WARNING, "That cannot be: %s.", error.cause);
}

static void ask_goal(Editor *editor) {
    static const ChooserOption GOALS[] = {
        [GOAL_ANY] = {"any", "whatever obeys the rules", 'a'},
        [GOAL_FEWEST] = {"fewest", "as few as can be", 'f'},
        [GOAL_MOST] = {"most", "as many as can be", 'm'},
        [GOAL_EXACT] = {"exactly", "a number that you give", 'e'},
    };
    Text title = {0};
    text_format(&title, "How many %ss?", editor->puzzle.kind->piece_name(&editor->puzzle));
    ask_option(editor->app, &(ListQuestion){.title = text_string(&title),
                                            .options = GOALS,
                                            .count = LENGTH(GOALS),
                                            .initial = (int32_t)editor->puzzle.goal.kind,
                                            .choose = take_goal,
                                            .context = editor});
    text_free(&title);
}

/* Returns how many there are. */
static int32_t list_own_keys(const Kind *kind, const KindKey *keys[MOST_OPTIONS]) {
    int32_t count = 0;
    for (int32_t i = 0; i < kind->key_count && count < MOST_OPTIONS; i++)
        if (kind->keys[i].use == KEY_PUZZLE || kind->keys[i].use == KEY_SHORTHAND)
            keys[count++] = &kind->keys[i];
    return count;
}

bool editor_has_own_keys(const void *self) {
    const Editor *editor = self;
    const KindKey *keys[MOST_OPTIONS];
    return list_own_keys(editor->puzzle.kind, keys) > 0;
}

static void ask_own_key(void *self, int32_t option) {
    Editor *editor = self;
    const KindKey *keys[MOST_OPTIONS];
    if (option >= list_own_keys(editor->puzzle.kind, keys))
        return;
    Text value = {0};
    if (keys[option]->use == KEY_PUZZLE)
        editor->puzzle.kind->get_key(&editor->puzzle, keys[option]->name, &value);
    ask_key(editor, keys[option]->name, keys[option]->help, text_string(&value));
    text_free(&value);
}

static void ask_which_key(Editor *editor) {
    const KindKey *keys[MOST_OPTIONS];
    ChooserOption options[MOST_OPTIONS];
    const int32_t count = list_own_keys(editor->puzzle.kind, keys);
    for (int32_t i = 0; i < count; i++)
        options[i] = (ChooserOption){keys[i]->name, keys[i]->help, '1' + i};
    if (count <= 1)
        ask_own_key(editor, 0);
    else
        ask_option(editor->app, &(ListQuestion){.title = "Pieces",
                                                .options = options,
                                                .count = count,
                                                .choose = ask_own_key,
                                                .context = editor});
}

void editor_ask_detail(void *self, int32_t detail) {
    Editor *editor = self;
    if (detail == DETAIL_TITLE)
        ask_key(editor, "title", NULL, editor->puzzle.title);
    else if (detail == DETAIL_AUTHOR)
        ask_key(editor, "author", NULL, editor->puzzle.author);
    else if (detail == DETAIL_GOAL)
        ask_goal(editor);
    else
        ask_which_key(editor);
}
