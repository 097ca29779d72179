#include "store/records.h"

#include "kinds/kinds.h"
#include "store/daily.h"
#include "support/samples.h"
#include "support/scratch.h"

enum { WINS = 15 };

#define LINE "puzzle 0123456789abcdef solved wins 1 value 2 milliseconds 3\n"

static Records load(void) {
    Records records;
    Error error = {0};
    if (!records_load(&records, &error))
        fail_msg("%s", error.cause);
    return records;
}

static void win(Game *game, int32_t value, bool is_best, int64_t milliseconds) {
    Records records = {0};
    Error error = {0};
    game->milliseconds = milliseconds;
    assert_true(records_add_win(&records, game, value, is_best, &error));
    assert_non_null(records_find(&records, &game->puzzle));
    records_free(&records);
}

static void assert_record(const Game *game, Merit merit, int32_t value, int64_t milliseconds) {
    Records records = load();
    const Record *found = records_find(&records, &game->puzzle);
    const Record record = found != NULL ? *found : (Record){0};
    assert_int_equal(record.merit, merit);
    assert_int_equal(record.value, value);
    assert_int_equal(record.milliseconds, milliseconds);
    records_free(&records);
}

TEST(the_best_win_is_kept) {
    Game game = must_read("queens:8", NULL);
    game.helped = true;
    win(&game, 5, true, 10);
    assert_record(&game, MERIT_HELPED, 5, 10);
    game.helped = false;
    win(&game, 7, false, 100);
    win(&game, 5, false, 900);
    win(&game, 6, false, 50);
    assert_record(&game, MERIT_COMPLETED, 5, 900);
    Records records = load();
    Error error = {0};
    assert_true(records_confirm_best(&records, &game.puzzle, 5, &error));
    assert_record(&game, MERIT_SOLVED, 5, 900);
    win(&game, 5, true, 700);
    win(&game, 5, true, 800);
    assert_record(&game, MERIT_SOLVED, 5, 700);
    records_free(&records);
    game_free(&game);
}

TEST(a_win_without_help_beats_a_quicker_one_with_it) {
    Game game = must_read("rooks:3", NULL);
    game.checks = 1;
    win(&game, 3, true, 10);
    game.checks = 0;
    win(&game, 3, true, 900);
    game.hints = 1;
    win(&game, 3, true, 20);
    assert_record(&game, MERIT_SOLVED, 3, 900);
    game_free(&game);
}

TEST(a_streak_runs_over_month_ends_and_can_be_mended) {
    static const Date WON[] = {20231230, 20231231, 20240101, 20240227, 20240228, 20240301};
    Game game = must_read("rooks:3", NULL);
    Records records = {0};
    Error error = {0};
    for (int32_t i = 0; i < LENGTH(WON); i++)
        assert_true(records_add_daily(&records, WON[i], &game, &error));
    assert_int_equal(daily_streak(&records, 20240302).current, 1);
    assert_int_equal(daily_streak(&records, 20240302).longest, 3);
    assert_true(records_add_daily(&records, 20240229, &game, &error));
    records_free(&records);
    records = load();
    assert_int_equal(daily_streak(&records, 20240301).current, 4);
    assert_int_equal(daily_streak(&records, 20240303).current, 0);
    assert_int_equal(daily_streak(&records, 20240303).longest, 4);
    Date date = 0;
    assert_false(date_parse(slice_of("2023-02-29"), &date));
    records_free(&records);
    game_free(&game);
}

TEST(the_last_choice_of_each_kind_is_kept) {
    Records records = {0};
    Error error = {0};
    assert_true(records_add_choice(&records, "rooks:5", &error));
    assert_true(records_add_choice(&records, "slant:6", &error));
    assert_true(records_add_choice(&records, "rooks:9 --difficulty hard", &error));
    records_free(&records);
    records = load();
    assert_int_equal(records.choices.count, 2);
    assert_string_equal(records_find_choice(&records, NULL), "rooks:9 --difficulty hard");
    assert_string_equal(records_find_choice(&records, kind_find("slant", &error)), "slant:6");
    records_free(&records);
}

TEST(a_lesson_is_offered_once) {
    Records records = load();
    Error error = {0};
    assert_true(records_add_lesson(&records, KINDS[1], &error));
    records_free(&records);
    records = load();
    assert_true(records_lesson_offered(&records, KINDS[1]));
    assert_false(records_lesson_offered(&records, KINDS[0]));
    records_free(&records);
}

static bool win_again_and_again(void) {
    Game game = must_read("rooks:3", NULL);
    Records records = {0};
    Error error;
    bool added = true;
    for (int32_t i = 0; added && i < WINS; i++)
        added = records_add_win(&records, &game, 3, true, &error);
    records_free(&records);
    game_free(&game);
    return added;
}

TEST(running_copies_add_to_each_others_records) {
    const pid_t copies[] = {start_process(win_again_and_again), start_process(win_again_and_again)};
    for (int32_t i = 0; i < LENGTH(copies); i++)
        assert_process_succeeds(copies[i]);
    Records records = load();
    assert_int_equal(records.puzzles.count, 1);
    assert_int_equal(records.puzzles.at[0].wins, LENGTH(copies) * WINS);
    records_free(&records);
}

TEST(damaged_records_are_reported_salvaged_and_kept) {
    static const char DAMAGED[] = "rookery-records 1\npuzzle 12 sol\n" LINE;
    char *path = stored_path(FOLDER_DATA, "records");
    char *aside = stored_path(FOLDER_DATA, "records.damaged");
    put_file(path, DAMAGED);
    Records records;
    Error error = {0};
    assert_false(records_load(&records, &error));
    assert_contains(error.cause, "records:2: ");
    assert_int_equal(records.puzzles.count, 1);
    limit_file_size(10);
    const bool added = records_add_lesson(&records, KINDS[0], &error);
    limit_file_size(-1);
    assert_false(added);
    assert_file(path, DAMAGED);
    assert_true(records_add_lesson(&records, KINDS[0], &error));
    assert_file(path, "rookery-records 1\nlesson rooks\n" LINE "end\n");
    assert_file(aside, DAMAGED);
    records_free(&records);
    free(path);
    free(aside);
}

TEST(newer_records_are_left_alone) {
    char *path = stored_path(FOLDER_DATA, "records");
    put_file(path, "rookery-records 3\n" LINE);
    Records records;
    Error error = {0};
    assert_false(records_load(&records, &error));
    assert_false(records_add_lesson(&records, KINDS[0], &error));
    assert_contains(error.cause, "newer");
    assert_true(records_lesson_offered(&records, KINDS[0]));
    assert_file(path, "rookery-records 3\n" LINE);
    records_free(&records);
    free(path);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_HOME(the_best_win_is_kept),
        IN_SCRATCH_HOME(a_win_without_help_beats_a_quicker_one_with_it),
        IN_SCRATCH_HOME(a_streak_runs_over_month_ends_and_can_be_mended),
        IN_SCRATCH_HOME(the_last_choice_of_each_kind_is_kept),
        IN_SCRATCH_HOME(a_lesson_is_offered_once),
        IN_SCRATCH_HOME(running_copies_add_to_each_others_records),
        IN_SCRATCH_HOME(damaged_records_are_reported_salvaged_and_kept),
        IN_SCRATCH_HOME(newer_records_are_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
