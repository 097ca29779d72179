/* Folders, and writes that are all or nothing. */
#include "store/files.h"
#include "store/listing.h"
#include "store/own.h"
#include "support/samples.h"
#include "support/scratch.h"

#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

enum { NOBODY = 65534 };

static bool replace_with(const char *path, const char *contents, Error *error) {
    Text text = {0};
    text_add(&text, contents);
    const bool replaced = file_replace(path, &text, error);
    text_free(&text);
    return replaced;
}

static void assert_folder(Folder folder, const char *expected) {
    Text path = {0};
    Text shown = {0};
    Error error = {0};
    assert_true(folder_path(folder, NULL, &path, &error));
    path_abbreviate(text_string(&path), &shown);
    assert_string_equal(text_string(&shown), expected);
    text_clear(&shown);
    path_expand(expected, &shown);
    assert_string_equal(text_string(&shown), text_string(&path));
    text_free(&path);
    text_free(&shown);
}

TEST(folders_follow_the_xdg_rules) {
    assert_folder(FOLDER_CONFIG, "~/.config/rookery");
    assert_folder(FOLDER_PUZZLES, "~/.local/share/rookery/puzzles");
    setenv("XDG_STATE_HOME", "/elsewhere", 1);
    assert_folder(FOLDER_GAMES, "/elsewhere/rookery/games");
    setenv("XDG_STATE_HOME", "relative", 1);
    assert_folder(FOLDER_DRAFTS, "~/.local/state/rookery/drafts");
    unsetenv("HOME");
    Text path = {0};
    Error error = {0};
    assert_false(folder_path(FOLDER_DATA, NULL, &path, &error));
    assert_contains(error.cause, "HOME");
}

TEST(permissions_and_links_are_kept) {
    char *target = stored_path(FOLDER_DATA, "target");
    char *link = stored_path(FOLDER_DATA, "link");
    Error error = {0};
    assert_int_equal(symlink("target", link), 0);
    assert_true(replace_with(link, "one", &error));
    assert_int_equal(chmod(target, 0640), 0);
    assert_true(replace_with(link, "two", &error));
    struct stat status;
    assert_true(lstat(link, &status) == 0 && S_ISLNK(status.st_mode));
    assert_true(stat(target, &status) == 0 && (status.st_mode & 0777) == 0640);
    assert_file(target, "two");
    assert_int_equal(count_files(FOLDER_DATA), 2);
    free(target);
    free(link);
}

TEST(a_full_disk_leaves_the_old_file_whole) {
    char *path = stored_path(FOLDER_DATA, "file");
    put_file(path, "old");
    Error error = {0};
    limit_file_size(4);
    const bool replaced = replace_with(path, "new and longer", &error);
    limit_file_size(-1);
    assert_false(replaced);
    assert_contains(error.cause, "cannot write ~/.local/share/rookery/file: File too large");
    assert_file(path, "old");
    assert_int_equal(count_files(FOLDER_DATA), 1);
    free(path);
}

/* Root may write anywhere, so this gives that up. */
static bool write_is_denied(void) {
    char *folder = stored_path(FOLDER_DATA, NULL);
    Error error = {0};
    const bool denied = chdir(folder) == 0 && (geteuid() != 0 || setuid(NOBODY) == 0) &&
                        !replace_with("file", "new", &error) &&
                        strstr(error.cause, "Permission denied") != NULL;
    free(folder);
    return denied;
}

TEST(a_read_only_folder_or_file_is_reported) {
    char *folder = stored_path(FOLDER_DATA, NULL);
    char *path = stored_path(FOLDER_DATA, "file");
    put_file(path, "old");
    assert_true(chmod(path, 0666) == 0 && chmod(folder, 0555) == 0);
    assert_process_succeeds(start_process(write_is_denied));
    assert_true(chmod(path, 0444) == 0 && chmod(folder, 0777) == 0);
    assert_process_succeeds(start_process(write_is_denied));
    assert_file(path, "old");
    free(folder);
    free(path);
}

TEST(a_pipe_is_written_to_and_not_replaced) {
    char *path = stored_path(FOLDER_DATA, "pipe");
    assert_int_equal(mkfifo(path, 0600), 0);
    const int reader = open(path, O_RDONLY | O_NONBLOCK);
    Error error = {0};
    assert_true(replace_with(path, "through", &error));
    char received[8] = {0};
    assert_int_equal(read(reader, received, sizeof received), 7);
    assert_string_equal(received, "through");
    close(reader);
    free(path);
}

static void assert_saved_as(const char *input, const char *name) {
    Game game = must_read(input, NULL);
    Text path = {0};
    Error error = {0};
    assert_true(own_puzzle_path(&game.puzzle, &path, &error));
    assert_string_equal(strstr(text_string(&path), "/puzzles/") + strlen("/puzzles/"), name);
    assert_true(puzzle_file_save(text_string(&path), &game.puzzle, &error));
    text_free(&path);
    game_free(&game);
}

TEST(own_puzzles_are_named_after_their_titles) {
    assert_saved_as("rooks:3,title=../Café No. 1!", "café-no-1.puzzle");
    assert_saved_as("rooks:4,title=Café no 1", "café-no-1-2.puzzle");
    assert_saved_as("slant:3x2,title=...", "slant-3x2.puzzle");
}

TEST(saving_over_a_puzzle_keeps_its_comments) {
    char *path = stored_path(FOLDER_PUZZLES, "mine.puzzle");
    put_file(path, "; First.\r\nrookery 1\ntype: rooks\n  ; Second.\nsize: 9");
    Game game = must_read("queens:4", NULL);
    Error error = {0};
    assert_true(puzzle_file_save(path, &game.puzzle, &error));
    assert_file(path, "rookery 1\n; First.\n; Second.\ntype: queens\nsize: 4x4\ngoal: fewest\n");
    game_free(&game);
    free(path);
}

static void put_own_file(const char *name, const char *contents, time_t modified) {
    char *path = stored_path(FOLDER_PUZZLES, name);
    put_file(path, contents);
    assert_int_equal(utime(path, &(struct utimbuf){.actime = modified, .modtime = modified}), 0);
    free(path);
}

TEST(a_listing_has_the_latest_first_and_keeps_what_it_cannot_read) {
    put_own_file("a.txt", "2x2:Bc", 1000);
    put_own_file("b.puzzle", "rookery 7\n", 2000);
    put_own_file("picture.svg", "<svg/>", 3000);
    put_own_file(".rookery-new-1-0", "left by a crash", 4000);
    FileListing listing = listing_read(FOLDER_PUZZLES);
    assert_int_equal(listing.count, 2);
    assert_false(listing.at[0].readable);
    assert_contains(listing.at[0].error.cause, "newer");
    assert_string_equal(listing.at[1].name, "a.txt");
    assert_int_equal(listing.at[1].puzzle.board.at[0], SYMBOL_WALL);
    assert_int_equal(count_files(FOLDER_PUZZLES), 3);
    listing_free(&listing);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH_HOME(folders_follow_the_xdg_rules),
        IN_SCRATCH_HOME(permissions_and_links_are_kept),
        IN_SCRATCH_HOME(a_full_disk_leaves_the_old_file_whole),
        IN_SCRATCH_HOME(a_read_only_folder_or_file_is_reported),
        IN_SCRATCH_HOME(a_pipe_is_written_to_and_not_replaced),
        IN_SCRATCH_HOME(own_puzzles_are_named_after_their_titles),
        IN_SCRATCH_HOME(saving_over_a_puzzle_keeps_its_comments),
        IN_SCRATCH_HOME(a_listing_has_the_latest_first_and_keeps_what_it_cannot_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
