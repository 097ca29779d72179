/* The search as something to take away: trace and compare. */
#include "support/program.h"
#include "support/testing.h"

TEST(a_trace_is_the_search_that_solve_runs) {
    assert_run(
        "for p in queens:7 crowded:5 slant:4 dominoes:4,set=3; do "
        "a=$(rookery trace $p --heuristic ratio --json | tail -1 | grep -o '\"nodes\":[0-9]*'); "
        "rookery solve $p --heuristic ratio --stats --json | grep -q \"$a,\" || exit 1; done",
        0, "", "");
}

TEST(a_trace_ends_at_its_limit_and_claims_no_more) {
    assert_run("rookery trace queens:8,goal=8 --all --limit 2 --json | tail -1", 0,
               "\"status\":\"limit\",\"solutions\":2", "");
    assert_run("rookery trace queens:3,goal=3", 1, "there is no solution", "");
    assert_run("rookery trace queens:30 --time-limit 0.1 > /dev/null", 3, "", "");
}

TEST(one_route_among_walls_is_not_called_all_solutions) {
    assert_run(
        "{ printf 'rookery 1\\ntype: dominoes\\nstones: 0-1\\nboard:\\n#'; "
        "yes . | head -4224 | tr -d '\\n' | sed 's/^.\\{64\\}/&\\n/; s/[.]\\{65\\}/&\\n/g'; } | "
        "rookery count - --method search",
        3, "at least 2 solutions", "");
}

TEST(a_method_that_cannot_count_classes_says_so) {
    write_home_file("walled", "rookery 1\ntype: dominoes\nset: 2\nboard:\n....\n.##.\n....\n");
    assert_run("rookery count walled --symmetry board --method search", 2, "",
               "does not count classes");
    assert_run("rookery count walled --symmetry board", 0, "90 solutions", "");
}

TEST(graphviz_reads_the_tree_which_has_a_leaf_for_each_solution) {
    assert_run("rookery trace slant:2 --all --no-symmetry-breaking --to dot | dot -Tplain | grep "
               "-c '^node.* solution '",
               0, "15", "");
    assert_run("rookery trace dominoes:4,set=3 --to dot | acyclic -n", 0, "", "");
}

TEST(compare_runs_each_heuristic_and_switch) {
    assert_run(
        "rookery compare queens:5 --json | sort -u | grep -c '\"status\":\"solved\",\"value\":3'",
        0, "16", "");
    assert_run("rookery compare 4x3:aBd4e", 0, "Symmetry breaking has no effect", "");
    assert_run("rookery compare queens:30 --time-limit 0.01 --csv | grep -c stopped", 0, "16", "");
}

TEST(a_name_stays_text_in_a_spreadsheet) {
    write_home_file("=1+\"1", "rookery 1\ntype: rooks\nsize: 2\n");
    assert_run("rookery compare =1* --csv", 0, "\n\"'=1+\"\"1\",weighted,yes,yes,solved,,", "");
}

TEST(symmetry_breaking_never_lengthens_the_dominoes_showcase) {
    assert_run(
        "rookery compare dominoes/watch-false-starts --csv | awk -F, 'NR > 1 && $3 == \"yes\" "
        "{ with[$2 $4] = $7 } $3 == \"no\" && with[$2 $4] <= $7 { n++ } END { print n }'",
        0, "8", "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_trace_is_the_search_that_solve_runs),
        cmocka_unit_test(a_trace_ends_at_its_limit_and_claims_no_more),
        cmocka_unit_test(one_route_among_walls_is_not_called_all_solutions),
        cmocka_unit_test(a_method_that_cannot_count_classes_says_so),
        cmocka_unit_test(graphviz_reads_the_tree_which_has_a_leaf_for_each_solution),
        cmocka_unit_test(compare_runs_each_heuristic_and_switch),
        cmocka_unit_test(a_name_stays_text_in_a_spreadsheet),
        cmocka_unit_test(symmetry_breaking_never_lengthens_the_dominoes_showcase),
    };
    return cmocka_run_group_tests(tests, enter_scratch_home, leave_scratch_home);
}
