#include "tui/app/settings.h"
#include "kinds/kinds.h"
#include "solve/check.h"
#include "solve/hint.h"
#include "support/program.h"
#include "support/testing.h"
#include "tui/look/assets.h"
#include "tui/navigation.h"
#include "tui/play/tutorial.h"
#include "tui/screens.h"

TEST(values_and_keys_are_read) {
    static const char FILE_TEXT[] =
        "rookery-settings 1\n; A comment.\ntheme: colour-blind\nglyphs: ascii\n"
        "errors: on-request\nverdict: always\nkey play.undo: z Backspace Ctrl-U\n"
        "key play.solve: none\nkey move.left: F5 é\n";
    Preferences preferences = {.tables = ACTION_TABLES};
    ErrorList errors = {0};
    assert_true(preferences_read(&preferences, FILE_TEXT, &errors));
    assert_int_equal(errors.count, 0);
    const int32_t expected[] = {THEME_COLOUR_BLIND, GLYPHS_ASCII, ERRORS_ON_REQUEST,
                                VERDICT_ALWAYS};
    assert_memory_equal(preferences.values, expected, sizeof expected);
    const Keymap *keymap = &preferences.keymap;
    assert_true(
        keymap_has(keymap, action_find(&preferences, "play.undo"), control_key('U'), false));
    assert_false(keymap_has(keymap, action_find(&preferences, "play.undo"), 'u', false));
    assert_int_equal(keymap_keys(keymap, action_find(&preferences, "play.solve")).count, 0);
    assert_true(keymap_has(keymap, action_find(&preferences, "move.left"), 0xE9, false));
    preferences_free(&preferences);
}

TEST(bad_lines_are_reported_and_good_ones_kept) {
    static const char *const CAUSES[] = {"one of auto, dark", "no setting 'colour'",
                                         "'name: value'", "no action 'play.fly'",
                                         "'Hyper-x' is no key"};
    Preferences preferences = {.tables = ACTION_TABLES};
    ErrorList errors = {0};
    assert_true(preferences_read(&preferences,
                                 "theme: pink\ncolour: red\nascii\nkey play.fly: f\n"
                                 "key play.undo: z Hyper-x\n  Glyphs : ASCII\n",
                                 &errors));
    assert_int_equal(errors.count, LENGTH(CAUSES));
    for (int32_t i = 0; i < errors.count; i++) {
        assert_int_equal(errors.at[i].line, i + 1);
        assert_contains(errors.at[i].cause, CAUSES[i]);
    }
    assert_int_equal(preferences.values[SETTING_GLYPHS], GLYPHS_ASCII);
    assert_int_equal(preferences.keymap.count, 0);
    LIST_FREE(&errors);
}

TEST(a_change_leaves_the_other_lines_alone) {
    Text text = {0};
    const Preferences light = {.values = {[SETTING_THEME] = THEME_LIGHT}};
    preferences_rewrite(&light, SETTING_THEME, "; mine\ntheme: dark\nnonsense", &text);
    assert_string_equal(text_string(&text), "; mine\ntheme: light\nnonsense\n");
    text_free(&text);
}

static void assert_no_clash(const ActionTable *table, const Action *action, Key key) {
    for (const Action *other = table->actions; other < action; other++)
        if (other->applies == NULL && keymap_has(&(Keymap){0}, other, key, false))
            fail_msg("%s.%s hides %s", table->name, other->name, action->name);
}

TEST(every_default_key_can_be_pressed) {
    for (int32_t i = 0; ACTION_TABLES[i] != NULL; i++) {
        const ActionTable *table = ACTION_TABLES[i];
        for (const Action *action = table->actions; action < table->actions + table->count;
             action++) {
            KeySet keys;
            Error error;
            assert_true(key_set_parse(action->keys, &keys, &error));
            for (int32_t k = 0; k < keys.count; k++)
                assert_no_clash(table, action, keys.at[k]);
        }
    }
    for (int32_t i = 0; i < KIND_COUNT; i++)
        for (const char *key = KINDS[i]->play_keys; key != NULL && *key != '\0'; key++)
            for (int32_t row = 0; row < PLAY_ACTIONS.count; row++)
                assert_false(keymap_has(&(Keymap){0}, &PLAY_ACTIONS.actions[row], *key, false));
}

TEST(every_theme_is_well_formed) {
    for (int32_t i = THEME_DARK; SETTINGS[SETTING_THEME].values[i] != NULL; i++) {
        const Asset *asset = asset_named("themes", SETTINGS[SETTING_THEME].values[i], "theme");
        assert_non_null(asset);
        Theme rich = {0};
        Theme basic = {0};
        Error error;
        assert_true(theme_read(&rich, asset->text, 256, &error));
        assert_true(theme_read(&basic, asset->text, 8, &error));
        for (Paint paint = 0; paint < PAINT_COUNT; paint++) {
            assert_in_range(basic.styles[paint].ink, 0, i == THEME_MONOCHROME ? 0 : 8);
            assert_in_range(basic.styles[paint].paper, 0, i == THEME_MONOCHROME ? 0 : 8);
        }
    }
}

TEST(every_kind_has_rules_and_a_lesson_that_ends_solved) {
    for (int32_t i = 0; i < KIND_COUNT; i++) {
        assert_non_null(asset_named("rules", KINDS[i]->name, "txt"));
        Tutorial lesson;
        Puzzle puzzle;
        Error error;
        assert_true(tutorial_open(KINDS[i], &lesson, &puzzle, &error));
        Report report = check_position(&puzzle);
        assert_int_equal(report.standing, STANDING_COMPLETE);
        report_free(&report);
        tutorial_free(&lesson);
        puzzle_free(&puzzle);
    }
}

static bool shares_a_cell(const Move *a, const Move *b) {
    for (int32_t i = 0; i < a->count; i++)
        for (int32_t k = 0; k < b->count; k++)
            if (a->at[i].cell == b->at[k].cell)
                return true;
    return false;
}

TEST(a_hint_in_a_lesson_is_about_the_step_at_hand) {
    static const char *const NAMES[] = {"rooks", "slant"};
    for (int32_t i = 0; i < LENGTH(NAMES); i++) {
        Tutorial lesson;
        Puzzle puzzle;
        Error error;
        assert_true(tutorial_open(kind_find(NAMES[i], &error), &lesson, &puzzle, &error));
        puzzle_clear_position(&puzzle);
        Control control = control_new();
        for (int32_t step = 0; step + 1 < lesson.steps.count; step++) {
            Step hint = {0};
            assert_true(find_hint_with_notes(&puzzle, &control, &hint));
            if (!shares_a_cell(&hint.move, &lesson.steps.at[step].until))
                fail_msg("%s, step %d: %s", NAMES[i], step + 1, hint.text);
            move_apply(&lesson.steps.at[step].until, &puzzle.position);
            step_free(&hint);
        }
        tutorial_free(&lesson);
        puzzle_free(&puzzle);
    }
}

TEST(a_message_names_the_keys_in_force) {
    App app = {.preferences.tables = ACTION_TABLES};
    ErrorList errors = {0};
    assert_true(preferences_read(&app.preferences, "key play.undo: % F5\n", &errors));
    assert_string_equal(app_phrase(&app, "{play.undo} or {play.redo}, %d times", 2).text,
                        "% or U, 2 times");
    assert_string_equal(app_phrase(&app, "Wrote %s", "{a}.txt").text, "Wrote {a}.txt");
    assert_string_equal(app_phrase(&app, "Wrote %s", "{play.undo").text, "Wrote {play.undo");
    preferences_free(&app.preferences);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_and_keys_are_read),
        cmocka_unit_test(bad_lines_are_reported_and_good_ones_kept),
        cmocka_unit_test(a_change_leaves_the_other_lines_alone),
        cmocka_unit_test(every_default_key_can_be_pressed),
        cmocka_unit_test(a_message_names_the_keys_in_force),
        cmocka_unit_test(every_theme_is_well_formed),
        cmocka_unit_test(every_kind_has_rules_and_a_lesson_that_ends_solved),
        cmocka_unit_test(a_hint_in_a_lesson_is_about_the_step_at_hand),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
