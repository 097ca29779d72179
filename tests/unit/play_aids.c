/* What the kinds draw to help a player, and the stored forms that came with that. */
#include "core/kind.h"
#include "store/records_file.h"
#include "store/saved.h"
#include "support/samples.h"
#include "support/testing.h"
#include "tui/choice.h"

static void assert_roles(const Scene *scene, Role role, const char *cells) {
    for (int32_t cell = 0; cells[cell] != '\0'; cell++)
        assert_int_equal((scene->spots[cell].roles & role) != 0, cells[cell] == '*');
}

/* a1, b2 and c2 are one line, which meets the border at a1; b4 and c4 are a line adrift. */
TEST(lines_are_shaded_by_what_they_are_joined_to) {
    Game game =
        must_read("rookery 1\ntype: slant\nposition:\n\\...\n.\\/.\n....\n./\\.\n....\n", NULL);
    const Puzzle *puzzle = &game.puzzle;
    Scene scene = scene_new(puzzle, NO_TOOL);
    puzzle->kind->shade_lines(puzzle, 13, ROLE_GROUNDED | ROLE_CONNECTED, &scene);
    assert_roles(&scene, ROLE_GROUNDED, "*....**.............");
    assert_roles(&scene, ROLE_CONNECTED, ".............**.....");
    scene_free(&scene);
    game_free(&game);
}

static bool first_cell_is_dimmed(const char *position) {
    Text file = {0};
    text_format(&file, "rookery 1\ntype: rooks\nboard:\n0..\n.#.\nposition:\n%s", position);
    Game game = must_read(text_string(&file), NULL);
    Scene scene = scene_new(&game.puzzle, NO_TOOL);
    const bool dimmed = (scene.spots[0].roles & ROLE_SATISFIED) != 0;
    scene_free(&scene);
    game_free(&game);
    text_free(&file);
    return dimmed;
}

TEST(a_zero_dims_once_its_neighbours_are_ruled_out) {
    assert_false(first_cell_is_dimmed("0..\n.#.\n"));
    assert_false(first_cell_is_dimmed("0x.\n.#.\n"));
    assert_true(first_cell_is_dimmed("0x.\nx#.\n"));
    assert_true(first_cell_is_dimmed("0.R\nx#.\n"));
}

TEST(a_choice_is_read_from_the_command_that_made_a_puzzle) {
    Game game =
        must_read("rookery 1\ntype: rooks\nsize: 9x5\ndifficulty: hard\nsource: rookery generate "
                  "akari:7,symmetry=none,density=30 --goal most --without rivals --seed 4\n",
                  NULL);
    const PuzzleChoice choice = choice_like(&game.puzzle);

    assert_string_equal(
        choice_phrase(&choice).text,
        "rooks:9x5,density=30,symmetry=none,goal=most --difficulty hard --without rivals");
    game_free(&game);
}

TEST(a_game_with_notes_opens_and_undoes) {
    Text text = sample_text("version-2/crowded-notes-game.puzzle");
    Saved saved = {0};
    Error error = {0};
    assert_true(saved_parse(FOLDER_GAMES, text_string(&text), &saved, &error));
    Game *game = &saved.game;
    assert_int_equal(game->checks, 2);
    assert_int_equal(game_trial_depth(game), 1);
    assert_int_equal(puzzle_note(&game->puzzle, 0), 3);
    assert_int_equal(game_end_trial(game, false), 2);
    assert_int_equal(puzzle_note(&game->puzzle, 0), 1);
    assert_false(puzzle_has_progress(&game->puzzle));
    saved_free(&saved);
    text_free(&text);
}

TEST(notes_that_do_not_fit_are_refused) {
#define CROWD "rookery 1\ntype: crowded\nsize: 4\n"
    assert_refused(CROWD "notes: e1=01\n", 4, "notes");
    assert_refused(CROWD "notes: a1=1\n", 4, "notes");
    assert_refused(CROWD "notes: a1=0g\n", 4, "notes");
    assert_refused(CROWD "notes: a1=02\nhistory:\na1^0001\nplayed: 1\n", 5, "does not lead");
}

TEST(records_of_version_2_open_whole) {
    Text text = sample_text("version-2/records");
    Records records = {0};
    Error error = {0};
    assert_int_equal(records_parse(text_string(&text), &records, &error), RECORDS_WHOLE);
    assert_int_equal(records.puzzles.at[1].level, DIFFICULTY_HARD);
    assert_int_equal(records.dailies.at[0].date, 20261221);
    Text again = {0};
    records_write(&records, &again);
    assert_string_equal(text_string(&again), text_string(&text));
    text_free(&again);
    records_free(&records);
    text_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_are_shaded_by_what_they_are_joined_to),
        cmocka_unit_test(a_zero_dims_once_its_neighbours_are_ruled_out),
        cmocka_unit_test(a_choice_is_read_from_the_command_that_made_a_puzzle),
        cmocka_unit_test(a_game_with_notes_opens_and_undoes),
        cmocka_unit_test(notes_that_do_not_fit_are_refused),
        cmocka_unit_test(records_of_version_2_open_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
