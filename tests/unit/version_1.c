/* The files that version 1 stored. Every later version must open them, so neither they nor what is
 * expected of them here may ever change. */
#include "kinds/kinds.h"
#include "solve/check.h"
#include "store/records_file.h"
#include "store/saved.h"
#include "support/puzzles.h"
#include "support/samples.h"
#include "support/testing.h"
#include "tui/navigation.h"

static const struct {
    const char *name;
    int32_t played;
    int32_t empty_cells;
    int64_t milliseconds;
    Merit merit;
} GAMES[] = {
    {"version-1/rooks-game.puzzle", 3, 9, 83250, MERIT_SOLVED},
    {"version-1/queens-game.puzzle", 1, 15, 2000, MERIT_COMPLETED},
    {"version-1/slant-game.puzzle", 2, 4, 4500, MERIT_HELPED},
    {"version-1/crowded-game.puzzle", 2, 6, 9001, MERIT_SOLVED},
    {"version-1/dominoes-game.puzzle", 3, 7, 30000, MERIT_SOLVED},
};

static Saved open_sample(Folder folder, const char *name) {
    Text text = sample_text(name);
    Saved saved = {0};
    Error error = {0};
    if (!saved_parse(folder, text_string(&text), &saved, &error))
        fail_msg("%s:%d: %s", name, error.line, error.cause);
    text_free(&text);
    return saved;
}

TEST(a_game_of_each_kind_opens_and_undoes) {
    for (int32_t i = 0; i < LENGTH(GAMES); i++) {
        Saved saved = open_sample(FOLDER_GAMES, GAMES[i].name);
        Report report = check_position(&saved.game.puzzle);
        assert_int_equal(report.standing, STANDING_INCOMPLETE);
        assert_int_equal(grid_count(&saved.game.puzzle.position, SYMBOL_EMPTY),
                         GAMES[i].empty_cells);
        assert_int_equal(saved.game.played, GAMES[i].played);
        assert_int_equal(saved.game.milliseconds, GAMES[i].milliseconds);
        game_go_to(&saved.game, 0);
        assert_false(puzzle_has_progress(&saved.game.puzzle));
        report_free(&report);
        saved_free(&saved);
    }
}

TEST(marks_checkpoints_and_redo_are_kept) {
    Saved saved = open_sample(FOLDER_GAMES, "version-1/rooks-game.puzzle");
    Game *game = &saved.game;
    assert_rows(&game->pencil, "..... ..... ....R");
    assert_int_equal(game->hints, 2);
    assert_true(game->helped);
    assert_true(game_redo(game));
    assert_rows(&game->puzzle.position, "R1x.R ...#2 0...R");
    assert_true(game_return_to_checkpoint(game) && game_return_to_checkpoint(game));
    assert_rows(&game->puzzle.position, "R1... ...#2 0....");
    saved_free(&saved);
}

TEST(a_draft_opens) {
    Saved saved = open_sample(FOLDER_DRAFTS, "version-1/draft.puzzle");
    assert_string_equal(saved.game.puzzle.title, "Not yet");
    assert_string_equal(text_string(&saved.file), "/home/my puzzles/not-yet.puzzle");
    saved_free(&saved);
}

TEST(records_still_find_their_puzzles) {
    Text text = sample_text("version-1/records");
    Records records = {0};
    Error error = {0};
    assert_int_equal(records_parse(text_string(&text), &records, &error), RECORDS_WHOLE);
    assert_true(records_lesson_offered(&records, kind_find("dominoes", &error)));
    for (int32_t i = 0; i < LENGTH(GAMES); i++) {
        Saved saved = open_sample(FOLDER_GAMES, GAMES[i].name);
        const Record *record = records_find(&records, &saved.game.puzzle);
        assert_true(record != NULL && record->merit == GAMES[i].merit &&
                    record->milliseconds == GAMES[i].milliseconds);
        saved_free(&saved);
    }
    records_free(&records);
    text_free(&text);
}

TEST(settings_open) {
    Text text = sample_text("version-1/settings");
    Preferences preferences = {.tables = ACTION_TABLES};
    ErrorList errors = {0};
    assert_true(preferences_read(&preferences, text_string(&text), &errors));
    assert_int_equal(errors.count, 0);
    assert_int_equal(preferences.values[SETTING_THEME], THEME_LIGHT);
    assert_int_equal(preferences.values[SETTING_VERDICT], VERDICT_ALWAYS);
    preferences_free(&preferences);
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_game_of_each_kind_opens_and_undoes),
        cmocka_unit_test(marks_checkpoints_and_redo_are_kept),
        cmocka_unit_test(a_draft_opens),
        cmocka_unit_test(records_still_find_their_puzzles),
        cmocka_unit_test(settings_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
