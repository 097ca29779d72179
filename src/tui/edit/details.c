#include "tui/edit/details.h"

#include "tui/widgets/dialogs.h"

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
    editor->asked_key = key;
    ask_text(editor->app, ASK_WORDS, capitalised(key).text, help, value, accept_key, editor);
}

static void take_goal(void *self, int32_t kind) {
    Editor *editor = self;
    Error error;
    editor->asked_key = "goal";
    if (kind == GOAL_EXACT)
        ask_key(editor, "goal", "Exactly how many?", "");
    else if (!accept_key(editor, goal_name((Goal){.kind = (GoalKind)kind}).text, &error))
        app_say(editor->app, PAINT_WARNING, "That cannot be: %s.", error.cause);
}

void editor_ask_title(void *self) {
    ask_key(self, "title", "", ((Editor *)self)->puzzle.title);
}

void editor_ask_author(void *self) {
    ask_key(self, "author", "", ((Editor *)self)->puzzle.author);
}

void editor_ask_goal(void *self) {
    Editor *editor = self;
    const Puzzle *puzzle = &editor->puzzle;
    Chooser *chooser =
        ask_option(editor->app, phrase("How many %ss?", puzzle->kind->piece_name(puzzle)).text, "",
                   take_goal, editor);
    chooser_add(chooser, GOAL_ANY, 'a', "any", "whatever obeys the rules");
    chooser_add(chooser, GOAL_FEWEST, 'f', "fewest", "as few as can be");
    chooser_add(chooser, GOAL_MOST, 'm', "most", "as many as can be");
    chooser_add(chooser, GOAL_EXACT, 'e', "exactly", "a number that you give");
    chooser_select(chooser, (int32_t)puzzle->goal.kind);
}

bool editor_has_own_keys(const void *self) {
    const Kind *kind = ((const Editor *)self)->puzzle.kind;
    return kind_has_keys(kind, KEY_PUZZLE) || kind_has_keys(kind, KEY_SHORTHAND);
}

static void ask_own_key(void *self, int32_t index) {
    Editor *editor = self;
    const KindKey *key = &editor->puzzle.kind->keys[index];
    Text value = {0};
    if (key->use == KEY_PUZZLE)
        editor->puzzle.kind->get_key(&editor->puzzle, key->name, &value);
    ask_key(editor, key->name, key->help, text_string(&value));
    text_free(&value);
}

void editor_ask_own_keys(void *self) {
    Editor *editor = self;
    const Kind *kind = editor->puzzle.kind;
    IntList own = {0};
    for (int32_t i = 0; i < kind->key_count; i++)
        if (kind->keys[i].use == KEY_PUZZLE || kind->keys[i].use == KEY_SHORTHAND)
            LIST_PUSH(&own, i);
    if (own.count == 1) {
        ask_own_key(editor, own.at[0]);
    } else {
        Chooser *chooser = ask_option(editor->app, "Pieces", "", ask_own_key, editor);
        for (int32_t i = 0; i < own.count; i++)
            chooser_add(chooser, own.at[i], '1' + i, kind->keys[own.at[i]].name,
                        kind->keys[own.at[i]].help);
    }
    free(own.at);
}
