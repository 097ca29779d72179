/* Files of many puzzles, and the shapes in which people publish them. */
#include "support/program.h"
#include "support/samples.h"
#include "support/testing.h"

#define LINK "https://puzz.link/p?akari/2/2/.i"
#define OTHER_LINK "https://puzz.link/p?akari/2/2/i./"

/* `ids` are the puzzles as game IDs, each followed by a space. */
static void assert_splits(const char *text, int32_t status, const char *ids, const char *said) {
    write_home_file("in", text);
    Run run = run_shell(
        "rookery convert in --to tatham > ids; status=$?; tr '\\n' ' ' < ids; exit $status");
    if (run.status != status)
        fail_msg("status %d for:\n%s\n%s", run.status, text, text_string(&run.err));
    assert_string_equal(text_string(&run.out), ids);
    assert_contains(text_string(&run.err), said);
    run_free(&run);
}

static void assert_reads(const char *text, const char *options, const char *json,
                         const char *said) {
    write_home_file("in", text);
    Run run = run_shell("rookery convert in --json %s", options);
    assert_contains(text_string(&run.out), json);
    assert_contains(text_string(&run.err), said);
    assert_int_equal(run.status, *json != '\0' ? 0 : 2);
    if (*said == '\0')
        assert_string_equal(text_string(&run.err), "");
    run_free(&run);
}

TEST(lists_are_split_at_every_link) {
    assert_splits("2x2:Bc\n\n2x2:cB\n", 0, "2x2:Bc 2x2:cB ", "");
    assert_splits("Monday: " LINK "\n" OTHER_LINK "\n", 0, "2x2:Bc 2x2:cB ", "");
    assert_splits("1. [One](" LINK ")\n2: 2x2:cB  (hard)\n", 0, "2x2:Bc 2x2:cB ", "");
    assert_splits("name,link\na," LINK "\nb," OTHER_LINK "\n", 0, "2x2:Bc 2x2:cB ", "");
    assert_splits(LINK " " OTHER_LINK "\n# the end\n", 0, "2x2:Bc 2x2:cB ", "");
    assert_splits("Easy\n2x2:Bc\nHard\n2x2:cB\n", 0, "2x2:Bc 2x2:cB ", "");
    assert_splits("easy:2x2:Bc\nhard:2x2:cB\n", 0, "2x2:Bc 2x2:cB ", "");
    assert_splits("[\"" LINK "\",\n\"" OTHER_LINK "\"]\n", 0, "2x2:Bc 2x2:cB ", "");
    assert_splits("rooks:2\nslant:2\n", 0, "2x2:d 2x2:i ", "");
    assert_splits("Source: " LINK "\n#.\n..\n", 0, "2x2:Bc ", "");
    assert_reads("Monday: " LINK "\n", "", "\"title\":\"Monday\"", "");
}

TEST(a_bad_entry_is_named_and_stops_nothing) {
    assert_splits("2x2:Bc\n2x2:Bz\n2x2:cB\n", 2, "2x2:Bc 2x2:cB ", "in:2: the game ID is too long");
    assert_splits("2x2:Bc\nnonsense\n2x2:cB\n", 2, "2x2:Bc 2x2:cB ", "in:2: 'nonsense'");
    assert_splits("2x2:Bc\nhttps://example.org/\n2x2:cB\n", 2, "2x2:Bc 2x2:cB ", "in:2: ");
    assert_splits("{\"type\":\"rooks\",\n{\"type\":\"rooks\",\"board\":[\"#.\",\"..\"]}\n", 2,
                  "2x2:Bc ", "in:1: ");
    assert_splits("# one\n2 3\n#..\n# two\n2 2\n..\n.#\n", 2, "2x2:cB ", "in:2: ");
}

TEST(grids_are_split_at_sizes_comments_and_gaps) {
    assert_splits("# 1\n2 3\n#..\n...\n# 2\n2 3\n...\n..#\n# no more\n", 0, "3x2:Be 3x2:eB ", "");
    assert_splits("2 3\n#..\n...\n2 3\n...\n..#\n", 0, "3x2:Be 3x2:eB ", "");
    assert_splits("2\n3\n#..\n...\n\n2\n3\n...\n..#\n", 0, "3x2:Be 3x2:eB ", "");
    assert_splits("#..\n...\n...\n\n...\n...\n..#\n", 0, "3x3:Bh 3x3:hB ", "");
    assert_splits("3x2\n#..\n...\n3x2\n...\n..#\n", 0, "3x2:Be 3x2:eB ", "");
    assert_splits("#####\n# a\n#####\n2 3\n#..\n...\n=====\n\"...\",\n\"..X\"\n", 0,
                  "3x2:Be 3x2:eB ", "");
    assert_splits("#..\n\n...\n\n...\n", 0, "3x3:Bh ", "");
    assert_splits("#...\n....\nwhat\n....\n....\n", 2, "", "in:3: 'w'");
}

TEST(janko_text_gives_author_and_source) {
    assert_splits("begin\nsize 2\nproblem\nx -\n- -\nsolution\nx o\no -\nmoves\naa;\nend\n"
                  "[setup]\nrows 2\ncols 2\n[problem]\n1 - -\n- - -\n- - -\n[end]\n",
                  0, "2x2:Bc 2x2:1h ", "");
    assert_reads("begin\nauthor Me\nsource Here\nsize 1\nproblem\n-\nend\n", "",
                 "\"author\":\"Me\",\"source\":\"Here\"", "");
    assert_reads("begin\npuzzle sudoku\nsize 1\nproblem\n-\nend\n", "", "", "another type");
}

TEST(all_that_is_written_for_reading_is_read_back) {
    assert_run(
        "for how in '' --json '--to tatham' '--to puzzlink' '--to pzprv3'; do "
        "rookery generate rooks:5 --count 3 --seed 1 $how | rookery convert - --to tatham | cksum; "
        "done | uniq -c | awk '{ print $1, ($3 > 30) }'",
        0, "5 1\n", "");
    assert_run(
        "for p in queens:4,piece=king crowded:5,knights=2,kings=max dominoes:4,set=2 slant:3x2; do "
        "rookery convert $p --solution > a; rookery convert a --json | rookery convert - | cmp - a "
        "|| exit; done",
        0, "", "");
    assert_run("rookery convert queens:4,goal=4 --solution --to fen | rookery check - --goal 4", 0,
               "Solved", "leaves out");
}

TEST(a_collection_that_the_menu_kept_opens_whole) {
    Text kept = sample_text("version-2/pasted.txt");
    assert_splits(text_string(&kept), 0, "2x2:Bc 3x2:eB ", "");
    text_free(&kept);
}

TEST(a_number_names_one_puzzle) {
    write_home_file("list", "rooks:2\nrooks:3\nrooks:4\n");
    assert_run("rookery count list", 0, "list#1: 2 solutions\nlist#2: 6 solutions\nlist#3: 24", "");
    assert_run("rookery count 'list#2' --json", 0,
               "{\"puzzle\":\"list#2\",\"status\":\"counted\",\"count\":\"6\"", "");
    assert_run("rookery count 'list#4'", 2, "", "from 1 to 3");
    assert_run("rookery count 'list#0'", 2, "", "from 1 to 3");
    assert_run("rookery convert list --output each/ && ls each", 0, "list-1.puzzle\nlist-2.puzzle",
               "");
    assert_run("rookery convert list --output one", 2, "", "must be a folder");
    assert_run("rookery convert 'list#2' --output list", 2, "", "holds less");
}

TEST(parallel_work_prints_in_order) {
    assert_run(
        "{ echo rooks:9; rookery generate slant:6 --count 150 --seed 2 --to tatham; } > many; "
        "for c in count explain 'convert --to dimacs --goal any'; do "
        "rookery $c many --threads 1 | cksum; rookery $c many --threads 4 | cksum; "
        "done | uniq | wc -l",
        0, "3\n", "");
}

TEST(quick_results_do_not_wait_in_a_pipe_for_a_slow_one) {
    assert_run("yes rooks:2 | head -n 3000 > list; mkfifo pipe; "
               "rookery solve list queens:60 --json --time-limit 120 > pipe & "
               "timeout 60 head -n 3000 pipe | grep -c solved; kill -9 $!",
               0, "3000\n", "");
}

TEST(a_puzzle_too_large_for_its_share_gets_all_the_memory) {
    assert_run("rookery solve queens:30,goal=30 queens:4 --method sat --memory-limit 256M "
               "--threads 256 --json "
               "| grep -c '\"solved\"'",
               0, "2\n", "");
}

TEST(each_symbol_is_judged_by_the_whole_grid) {
    assert_reads("1*.\n..#\n*..\n", "", "\"position\":[\"1R.\",\"..#\",\"R..\"]",
                 "'*' is read as a light");
    assert_reads("-*-\n-*1\n---\n", "--type rooks", "\"board\":[\".#.\",\".#1\",\"...\"]",
                 "'*' is read as a wall");
    assert_reads("2b_\nb__\n__b\n", "", "\"position\":[\"2R.\",\"R..\",\"..R\"]",
                 "'b' is read as a light");
    assert_reads("bb1\nbxb\n", "", "\"board\":[\"..1\",\".#.\"]", "'b' is read as an empty cell");
    assert_reads("*.\n..\n", "--type queens", "\"board\":[\"Q.\",\"..\"]",
                 "'*' is read as a queen");
    assert_reads("0 0 1\n0 0 0\n0 1 0\n", "--type queens", "\"board\":[\"..Q\",\"...\",\".Q.\"]",
                 "'1' is read as a queen");
    assert_reads("**1\n***\n", "--type slant", "\"board\":[\"..1\",\"...\"]", "");
    assert_reads("5-o\n-1-\n", "", "\"position\":[\"#.R\",\".1.\"]", "");
    assert_reads("..Q\n...\n", "", "\"type\":\"queens\"", "");
    assert_reads("[['.', '#'], ['1', '.']]\n", "", "\"board\":[\".#\",\"1.\"]", "");
    assert_reads("*..b\n", "--type queens", "", "beside the blank");
    assert_reads("*.1\n...\n", "--type slant", "", "beside the blank");
    assert_reads("2 3 0\n.#.\n...\n", "", "", "a size and something more");
}

TEST(nothing_is_dropped_or_overridden_unsaid) {
    assert_reads("https://puzz.link/p?akari/3/3/.g\n", "", "\"rooks\"",
                 "ends after 2 of its 9 cells");
    assert_reads("https://puzz.link/p?gokigen/1/1/.i\n", "", "\"board\":[\"?.\",\"..\"]", "");
    assert_reads("#const n=3.\n", "--type queens", "\"type\":\"queens\"", "");
    assert_reads("n = 3;\n", "", "\"type\":\"queens\"", "only a size");
    assert_reads("#const n=3. stone((0,1),1).\n", "--type queens", "", "cannot be read as queens");
    assert_reads("2x2:Bc\n", "--type queens", "", "not queens");
    assert_reads(LINK "\n", "--type slant", "\"rooks\"", "does not apply");
    assert_reads("q3/4 w - - 0 1\n", "", "\"board\":[\"Q...\",\"....\"]", "colours");
    assert_reads("letting n = 2\nletting init = [[0,1]]\nletting blocks = [[2,1]]\n", "",
                 "\"goal\":2,\"board\":[\".Q\",\"..\"],\"position\":[\".Q\",\"x.\"]", "");
    assert_reads("https://example.org/penpa-edit/#m=solve&p=abc\n", "", "", "Penpa+");
    assert_reads("aBb1d\n", "", "", "as in 3x3:");
    assert_run("rookery convert '?gokigen/1/1/.i' --to puzzlink", 0, "gokigen/1/1/.i", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_are_split_at_every_link),
        cmocka_unit_test(a_bad_entry_is_named_and_stops_nothing),
        cmocka_unit_test(grids_are_split_at_sizes_comments_and_gaps),
        cmocka_unit_test(janko_text_gives_author_and_source),
        cmocka_unit_test(all_that_is_written_for_reading_is_read_back),
        cmocka_unit_test(a_collection_that_the_menu_kept_opens_whole),
        cmocka_unit_test(a_number_names_one_puzzle),
        cmocka_unit_test(parallel_work_prints_in_order),
        cmocka_unit_test(quick_results_do_not_wait_in_a_pipe_for_a_slow_one),
        cmocka_unit_test(a_puzzle_too_large_for_its_share_gets_all_the_memory),
        cmocka_unit_test(each_symbol_is_judged_by_the_whole_grid),
        cmocka_unit_test(nothing_is_dropped_or_overridden_unsaid),
    };
    return cmocka_run_group_tests(tests, enter_scratch_home, leave_scratch_home);
}
