/* What scripts rely on: each command's JSON fields and exit statuses. These never change. */
#include "support/program.h"
#include "support/testing.h"

#define FIRST_LIGHT "rookery 1\ntype: rooks\nboard:\n.#..\n..4.\n....\n"

TEST(check_tells_the_three_standings) {
    write_home_file("won", FIRST_LIGHT "position:\nR#R.\n.R4R\n..R.\n");
    write_home_file("broken", FIRST_LIGHT "position:\nR#..\nR.4.\n....\n");
    assert_run("rookery check --json won", 0, "\"status\":\"solved\",\"problems\":[]", "");
    assert_run("rookery check --json 4x3:aBd4e", 0, "\"status\":\"incomplete\"", "");
    assert_run("rookery check --json broken", 1, "attack each other.\",\"cells\":[[0,0],[1,0]]}",
               "");
    assert_run("rookery check won broken", 1, "broken: A rule is broken.", "");
}

TEST(check_holds_a_position_to_the_optimum) {
    write_home_file("two", "rookery 1\ntype: queens\nsize: 3\nposition:\nQ..\n..Q\n...\n");
    write_home_file("one", "rookery 1\ntype: queens\nsize: 3\nposition:\n...\n.Q.\n...\n");
    assert_run("rookery check two", 0, "with 2 queens, but it can be done with 1.", "");
    assert_run("rookery check two --goal any --json", 0, "\"status\":\"solved\"", "");
    assert_run("rookery check one --json", 0, "\"status\":\"solved\"", "");
}

TEST(solve_gives_grid_value_and_proof) {
    write_home_file("first", FIRST_LIGHT);
    assert_run("rookery solve --json - < first", 0,
               "\"status\":\"solved\",\"grid\":[\"R#R.\",\".R4R\",\"..R.\"]", "");
    assert_run("rookery solve --json queens:8", 0, "\"value\":5,\"proven\":true", "");
    assert_run("rookery solve --json dominoes:2x1,stones=3-3", 0, "\"chain\":[[0,0,3],[0,1,3]]",
               "");
    assert_run("rookery solve --json queens:3,goal=3", 1, "\"status\":\"unsolvable\"", "");
}

TEST(boards_are_printed_in_the_characters_of_the_locale) {
    assert_run("LC_ALL=C.UTF-8 rookery solve queens:3", 0, " ♛ ", "");
    assert_run("LC_ALL=C.UTF-8 rookery solve queens:3 --ascii", 0, " Q ", "");
    assert_run("LC_ALL=C rookery solve queens:3", 0, " Q ", "");
}

TEST(solve_keeps_pieces_and_marks) {
    write_home_file("marked", "rookery 1\ntype: rooks\nsize: 2\nposition:\nx.\n..\n");
    assert_run("rookery solve --json marked", 0, "\"grid\":[\".R\",\"R.\"]", "");
}

TEST(solve_takes_every_method) {
    assert_run("for h in static domain ratio weighted; do rookery solve queens:6 --heuristic $h "
               "--stats --json; done | grep -c '\"value\":4.*\"nodes\":[1-9]'",
               0, "4", "");
    assert_run("rookery solve queens:6 --method sat --encoding logarithmic,sorting", 0, "4 queens",
               "");
    assert_run(
        "rookery solve queens:6 --heuristic static --no-implied --no-symmetry-breaking --stats", 0,
        "backtracks", "");
}

TEST(solve_all_streams_each_solution_once) {
    assert_run("rookery solve --all queens:8,goal=8 --json | sed 's/.*grid//' | sort -u | wc -l", 0,
               "92", "");
    assert_run("rookery solve --all slant:30 --limit 2", 0, "after 2 solutions", "");
    assert_run("rookery solve --all queens:3,goal=3 --json", 1, "\"unsolvable\"", "");
}

TEST(count_gives_a_decimal_string) {
    assert_run("rookery count --json rooks:25", 0,
               "\"status\":\"counted\",\"count\":\"15511210043330985984000000\"", "");
    assert_run("rookery count --json queens:8 --symmetry board", 0, "\"count\":\"91\"", "");
    assert_run("rookery count --json slant:30 --limit 2", 0, "\"status\":\"limit\",\"count\":\"2\"",
               "");
    assert_run("rookery count --json queens:3,goal=3", 1, "\"count\":\"0\"", "");
    assert_run("rookery count queens:3,goal=3 --part 1/2", 0, "0 solutions", "");
    assert_run("rookery count slant:3 --symmetry lines", 2, "", "lines");
}

TEST(limits_stop_with_what_is_known) {
    assert_run("rookery solve --json queens:40 --time-limit 0.2", 3,
               "\"status\":\"stopped\",\"stopped_by\":\"time\"", "");
    assert_run("rookery count queens:40 --time-limit 0.2", 3, "time limit: at least ", "");
    assert_run("rookery solve --json queens:64 --method sat --memory-limit 1M", 3,
               "\"stopped_by\":\"memory\"", "");
}

/* The first solution shows that the handler is in place. */
TEST(an_interrupt_stops_with_an_answer) {
    assert_run("mkfifo pipe; rookery solve --all slant:9 --json --time-limit 20 > pipe & { read -r "
               "first; kill "
               "-TERM $!; tail -n 1; } < pipe; wait $!",
               3, "\"stopped_by\":\"interrupt\"", "");
}

TEST(hint_and_explain_give_steps) {
    write_home_file("wrong", FIRST_LIGHT "position:\n.#..\n..4.\nR...\n");
    assert_run("rookery hint --json 4x3:aBd4e", 0, "\"kind\":\"deduction\",\"rule\":\"", "");
    assert_run("rookery hint --json 4x3:aBd4e", 0, "[1,1,\"R\"]", "");
    assert_run("rookery hint --json wrong", 1, "\"kind\":\"mistake\"", "");
    assert_run("rookery explain --json 4x3:aBd4e", 0,
               "\"status\":\"solved\",\"difficulty\":\"easy\",\"steps\":[{\"kind\"", "");
    assert_run("rookery explain 4x3:aBd4e", 0, "Difficulty: easy.", "");
    assert_run("rookery explain wrong", 1, "no solution", "");
    assert_run("rookery explain --json queens:64 --time-limit 0.01", 3,
               "\"difficulty\":\"unknown\"", "");
}

TEST(generate_records_how_to_make_it_again) {
    assert_run("rookery generate slant:5 > made && $(sed -n 's/^source: //p' made) | cmp - made && "
               "rookery count made",
               0, "1 solution\n", "");
    assert_run(
        "rookery generate rooks:6x5 --difficulty easy --json", 0,
        "\"type\":\"rooks\",\"width\":6,\"height\":5,\"goal\":\"any\",\"difficulty\":\"easy\"", "");
    assert_run("rookery generate rooks:1 --difficulty expert", 1, "", "rooks:1: ");
}

TEST(output_goes_to_a_file_or_a_folder) {
    assert_run("rookery generate rooks:6 --count 2 --output one", 2, "", "must be a folder");
    assert_run("mkdir many && for i in 1 2; do rookery generate rooks:6 --seed 1 --count 2 "
               "--output many; done; ls many | wc -l",
               0, "4", "");
    assert_run("rookery convert 4x3:aBd4e --solution --output solved && rookery check solved", 0,
               "Solved.", "");
    assert_run("rookery convert solved --to tatham", 0, "4x3:aBd4e\n", "position");
    assert_run("rookery convert solved --json", 0,
               "\"board\":[\".#..\",\"..4.\",\"....\"],\"position\":[\"R#R.\"", "");
    assert_run("rookery convert solved > /dev/full", 2, "", "cannot write");
}

TEST(bad_input_names_file_line_and_cause) {
    write_home_file("ragged", "rookery 1\ntype: rooks\nboard:\n...\n..\n");
    assert_run("rookery solve ragged queens:1", 2, "queens:1: Solved", "rookery: ragged:5: ");
    assert_run("rookery solve queens:65", 2, "", "64x64");
    assert_run("rookery solve slant:3 --goal fewest", 2, "", "goal");
    assert_run("rookery play queens:8", 2, "", "terminal");
}

TEST(slips_get_a_suggestion) {
    assert_run("rookery slove queens:4", 2, "", "did you mean 'solve'?");
    assert_run("rookery solve --jsno queens:4", 2, "", "did you mean --json?");
    assert_run("rookery convert queens:4 --to svh", 2, "", "did you mean 'svg'?");
    assert_run("rookery queens:4", 2, "", "did you mean 'play queens:4'?");
    assert_run("rookery hint queens:4 --part 1/2", 2, "", "hint does not take --part");
    assert_run("rookery count queens:4 --part 3/2", 2, "", "--part: '3/2'");
    assert_run("rookery count queens:4 --threads", 2, "", "--threads needs a value");
}

TEST(with_notes_an_elimination_is_a_step) {
    assert_run("rookery hint crowded:5 --notes --json", 0,
               "\"moves\":[],\"excludes\":[[1,1,\"B\"],", "");
    assert_run("rookery explain crowded:5 --notes", 0, "Rule out: B at b2, ", "");
    assert_run("rookery explain crowded:5 --json | grep -c excludes", 1, "0", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(check_tells_the_three_standings),
        cmocka_unit_test(check_holds_a_position_to_the_optimum),
        cmocka_unit_test(solve_gives_grid_value_and_proof),
        cmocka_unit_test(boards_are_printed_in_the_characters_of_the_locale),
        cmocka_unit_test(solve_keeps_pieces_and_marks),
        cmocka_unit_test(solve_takes_every_method),
        cmocka_unit_test(solve_all_streams_each_solution_once),
        cmocka_unit_test(count_gives_a_decimal_string),
        cmocka_unit_test(limits_stop_with_what_is_known),
        cmocka_unit_test(an_interrupt_stops_with_an_answer),
        cmocka_unit_test(hint_and_explain_give_steps),
        cmocka_unit_test(generate_records_how_to_make_it_again),
        cmocka_unit_test(output_goes_to_a_file_or_a_folder),
        cmocka_unit_test(bad_input_names_file_line_and_cause),
        cmocka_unit_test(slips_get_a_suggestion),
        cmocka_unit_test(with_notes_an_elimination_is_a_step),
    };
    return cmocka_run_group_tests(tests, enter_scratch_home, leave_scratch_home);
}
