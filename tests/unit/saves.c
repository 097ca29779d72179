/* Saved games and drafts. */
#include "store/listing.h"
#include "store/saved.h"
#include "store/slot.h"
#include "support/puzzles.h"
#include "support/samples.h"
#include "support/scratch.h"

#include <signal.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define LARGE "rooks:120"

enum { KILLS = 20, SAVES = 60 };

static void save(Slot *slot, const Game *game) {
    Error error = {0};
    if (!slot_save_game(slot, game, &error))
        fail_msg("%s", error.cause);
}

static Game resume(Slot *slot, const Puzzle *puzzle) {
    Text path = {0};
    Game game = {0};
    Error error = {0};
    assert_true(saved_game_find(puzzle, &path));
    if (!slot_resume_game(slot, text_string(&path), &game, &error))
        fail_msg("line %d: %s", error.line, error.cause);
    text_free(&path);
    return game;
}

TEST(a_game_resumes_where_it_was_left) {
    Text text = sample_text("version-1/rooks-game.puzzle");
    Game game = must_read_bytes(&text);
    Slot slot = {0};
    Text path = {0};
    assert_false(saved_game_find(&game.puzzle, &path));
    save(&slot, &game);
    slot_close(&slot);
    Game resumed = resume(&slot, &game.puzzle);
    assert_same_game(&resumed, &game);
    save(&slot, &resumed);
    slot_discard(&slot);
    assert_int_equal(count_files(FOLDER_GAMES), 0);
    game_free(&resumed);
    game_free(&game);
    text_free(&text);
}

TEST(a_game_that_is_open_twice_is_saved_twice) {
    Game first = must_read("rooks:3", NULL);
    Slot one = {0};
    Slot other = {0};
    save(&one, &first);
    Game second = resume(&other, &first.puzzle);
    play_symbol(&second, 4, 'R');
    save(&other, &second);
    save(&one, &first);
    Error error = {0};
    assert_false(saved_file_remove(text_string(&other.path), &error));
    slot_discard(&one);
    slot_close(&other);
    FileListing listing = listing_read(FOLDER_GAMES);
    assert_int_equal(listing.count, 1);
    assert_rows(&listing.at[0].puzzle.position, "... .R. ...");
    assert_true(saved_file_remove(listing.at[0].path, &error));
    assert_int_equal(count_files(FOLDER_GAMES), 0);
    listing_free(&listing);
    game_free(&first);
    game_free(&second);
}

static bool play_and_save(void) {
    Game game = must_read("rooks:8", NULL);
    Slot slot = {0};
    Error error;
    bool saved = true;
    for (int32_t cell = 0; saved && cell < SAVES; cell++) {
        play_symbol(&game, cell, SYMBOL_MARK);
        saved = slot_save_game(&slot, &game, &error);
    }
    slot_close(&slot);
    game_free(&game);
    return saved;
}

TEST(running_copies_keep_their_own_saves) {
    const pid_t copies[] = {start_process(play_and_save), start_process(play_and_save),
                            start_process(play_and_save)};
    for (int32_t i = 0; i < LENGTH(copies); i++)
        assert_process_succeeds(copies[i]);
    FileListing listing = listing_read(FOLDER_GAMES);
    assert_int_equal(listing.count, LENGTH(copies));
    for (int32_t i = 0; i < listing.count; i++)
        assert_int_equal(listing.at[i].moves, SAVES);
    listing_free(&listing);
}

/* Stops once, to say that it has begun. */
static bool save_until_killed(void) {
    Game fresh = must_read(LARGE, NULL);
    Slot slot = {0};
    Game game = resume(&slot, &fresh.puzzle);
    Error error;
    for (int32_t saves = 0; slot_save_game(&slot, &game, &error); saves++) {
        if (saves == 1)
            (void)raise(SIGSTOP);
        const int32_t cell = game.played % grid_area(&game.pencil);
        play_symbol(&game, cell, game.puzzle.position.at[cell] == 'R' ? SYMBOL_MARK : 'R');
    }
    return false;
}

static void kill_while_saving(int32_t microseconds) {
    const pid_t process = start_process(save_until_killed);
    int status = 0;
    assert_true(waitpid(process, &status, WUNTRACED) == process && WIFSTOPPED(status));
    kill(process, SIGCONT);
    nanosleep(&(struct timespec){.tv_nsec = microseconds * 1000}, NULL);
    kill(process, SIGKILL);
    assert_true(waitpid(process, &status, 0) == process && WIFSIGNALED(status));
}

TEST(a_save_survives_being_killed) {
    Game game = must_read(LARGE, NULL);
    Slot slot = {0};
    save(&slot, &game);
    slot_close(&slot);
    for (int32_t round = 0, moves = 0; round < KILLS; round++) {
        kill_while_saving(100 + 170 * round);
        FileListing listing = listing_read(FOLDER_GAMES);
        assert_int_equal(listing.count, 1);
        assert_true(listing.at[0].readable);
        assert_true(listing.at[0].moves > moves);
        moves = listing.at[0].moves;
        listing_free(&listing);
    }
    game_free(&game);
}

TEST(a_failed_save_keeps_the_last_and_can_be_tried_again) {
    Game game = must_read("rooks:3", NULL);
    Slot slot = {0};
    save(&slot, &game);
    Text before = {0};
    saved_write_game(&game, &before);
    play_symbol(&game, 0, 'R');
    Error error = {0};
    limit_file_size(20);
    const bool saved = slot_save_game(&slot, &game, &error);
    limit_file_size(-1);
    assert_false(saved);
    assert_file(text_string(&slot.path), text_string(&before));
    save(&slot, &game);
    slot_close(&slot);
    assert_int_equal(count_files(FOLDER_GAMES), 1);
    text_free(&before);
    game_free(&game);
}

TEST(a_folder_that_cannot_be_made_is_reported) {
    write_home_file(".local", "a file in the way");
    Game game = must_read("rooks:3", NULL);
    Slot slot = {0};
    Error error = {0};
    assert_false(slot_save_game(&slot, &game, &error));
    assert_contains(error.cause, "~/.local/state: Not a directory");
    slot_close(&slot);
    game_free(&game);
}

static void assert_reported_and_kept(const char *contents, const char *cause) {
    Game game = must_read("rooks:3", NULL);
    Slot slot = {0};
    save(&slot, &game);
    char *path = duplicate_string(text_string(&slot.path));
    slot_close(&slot);
    put_file(path, contents);
    Game resumed;
    Error error = {0};
    assert_false(slot_resume_game(&slot, path, &resumed, &error));
    assert_contains(error.cause, cause);
    save(&slot, &game);
    slot_discard(&slot);
    assert_file(path, contents);
    free(path);
    game_free(&game);
}

TEST(damaged_and_newer_saves_are_reported_and_kept) {
    assert_reported_and_kept("", "empty");
    assert_reported_and_kept("rookery 1\ntype: rooks\nsize: 3x3\n", "cut short");
    assert_reported_and_kept("rookery 2\nsomething new\n", "newer");
}

TEST(a_save_cut_anywhere_is_never_taken_for_whole) {
    Text text = sample_text("version-1/rooks-game.puzzle");
    for (size_t length = text.length - 1; length-- > 0;) {
        text.bytes[length] = '\0';
        Saved saved = {0};
        Error error = {0};
        assert_false(saved_parse(FOLDER_GAMES, text.bytes, &saved, &error));
    }
    text_free(&text);
}

TEST(a_draft_remembers_its_file_and_need_not_be_valid) {
    static const char FILE_NAME[] = " odd\nname; 100%41 \xFF.puzzle";
    Game game = must_read("crowded:4", NULL);
    set_key(&game.puzzle, "kings", "max");
    Slot slot = {0};
    Error error = {0};
    assert_true(slot_save_draft(&slot, &game.puzzle, FILE_NAME, &error));
    slot_close(&slot);
    FileListing listing = listing_read(FOLDER_DRAFTS);
    assert_int_equal(listing.count, 1);
    Puzzle puzzle = {0};
    Text file = {0};
    assert_true(slot_resume_draft(&slot, listing.at[0].path, &puzzle, &file, &error));
    assert_same_puzzle(&puzzle, &game.puzzle);
    assert_string_equal(text_string(&file), FILE_NAME);
    slot_close(&slot);
    text_free(&file);
    puzzle_free(&puzzle);
    listing_free(&listing);
    game_free(&game);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_HOME(a_game_resumes_where_it_was_left),
        IN_SCRATCH_HOME(a_game_that_is_open_twice_is_saved_twice),
        IN_SCRATCH_HOME(running_copies_keep_their_own_saves),
        IN_SCRATCH_HOME(a_save_survives_being_killed),
        IN_SCRATCH_HOME(a_failed_save_keeps_the_last_and_can_be_tried_again),
        IN_SCRATCH_HOME(a_folder_that_cannot_be_made_is_reported),
        IN_SCRATCH_HOME(damaged_and_newer_saves_are_reported_and_kept),
        IN_SCRATCH_HOME(a_save_cut_anywhere_is_never_taken_for_whole),
        IN_SCRATCH_HOME(a_draft_remembers_its_file_and_need_not_be_valid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
