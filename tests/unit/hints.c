#include "kinds/crowded/crowded.h"
#include "kinds/queens/queens.h"
#include "kinds/rooks/rooks.h"
#include "kinds/slant/slant.h"
#include "solve/hint.h"
#include "support/program.h"
#include "support/puzzles.h"
#include "support/testing.h"

typedef struct {
    const char *rule;
    const char *board;
    const char *before;
    const char *after;
    const char *says;
} Example;

static const Example ROOKS_EXAMPLES[] = {
    {"clue-full", "...# ..0. .#.. 0...", "...# ..0. .#.. 0...", "..x# .x0x .#x. 0...",
     "The 0 at c2 allows no rook beside it, so c1, b2, d2 and c3 stay empty."},
    {"starve-cell", "...# ..0. .#.. 0...", "..x# .x0x x#x. 0x..", "x.x# .x0x x#x. 0x..",
     "A rook at a1 would attack both, so a1 stays empty."},
    {"lone-cell", "...# ..0. .#.. 0...", "xRx# .x0x x#x. 0x..", "xRx# Rx0x x#x. 0x..",
     "Nothing else can still cover a2, so it needs a rook of its own."},
    {"only-place", "...# ..0. .#.. 0...", "xRx# Rx0x x#x. 0x.x", "xRx# Rx0x x#xR 0x.x",
     "Only a rook at d3 can still cover d2."},
    {"clue-corner", ".1.. ...2 2... ..#.", ".1.. ...2 2... ..#.", ".1x. ...2 2.x. ..#.",
     "A rook diagonal to it would attack two of them, so c1 and c3 stay empty."},
    {"clue-needs-all", ".1.. ...2 2... ..#.", ".1xR x..2 2.x. ..#.", ".1xR x..2 2Rx. R.#.",
     "The 2 at a3 has only two free neighbours, so b3 and a4 each hold a rook."},
    {"facing-clues", "..... #.2.0 ..... 2.1.# .....", ".x..x #.2x0 .x..x 2.1.# .x...",
     ".xR.x #.2x0 .x.xx 2.1.# Rx...",
     "But c3 faces a3, and b2 faces b4, so two of these four stay empty"},
    {"either-way", "..#.. #.#.1 ..... #.#.1 ..1..", "..#.. #.#.1 ..... #.#.1 ..1..",
     "..#.. #.#x1 ..... #.#.1 ..1..",
     "One at e1 would complete the 1 at e2, and one at d1 would attack d2"},
    {"rivals", "..#.. #.#.1 ..... #.#.1 ..1..", "..#.. #.#x1 ..... #.#x1 ..1..",
     "..#.. #.#x1 .x... #.#x1 ..1..",
     "Without e5, the 1 at e4 needs e3; without d5, the 1 at c5 needs b5"},
    {"supposition", "..#.. #.#.1 ..... #.#.1 ..1..", "..#.. #.#x1 .x... #.#x1 ..1..",
     "..#x. #.#x1 .x... #.#x1 ..1..",
     "Suppose a rook stood at d1. Then, after two forced steps, the 1 at e4 has two rooks beside "
     "it. So d1 stays empty."},
    {"diagonal-clues", "#..#.. ...... ..2.3. .2.#.. ...... ..1..1",
     "#..#.x ...xRx x.2R3. .2.#.x .x..x. ..1..1", "#..#.x ...xRx x.2R3. R2.#.x .x..x. ..1..1",
     "The 2 at b4 can leave only one free neighbour empty, so it needs a rook at b3 or c4"},
    {"clue-must-cover", "##.# #..# ..1. ##..", "##.# #x.# ..1. ##..", "##.# #x.# ..1x ##x.",
     "Either one completes the 1 at c3, so d3 and c4 stay empty."},
};

static const Example SLANT_EXAMPLES[] = {
    {"clue-needs-all", "1.1. ..21 .11. ....", "... ... ...", "\\.. ... ...",
     "The 1 at the top left of a1 has only one cell beside it, so a1 points at it."},
    {"slant-alike", "1.1. ..21 .11. ....", "\\.. ... ...", "\\.. ... .\\/",
     "A 2 passes that on, so b2 and c2 slant the same way too, and exactly one touches the 1 at "
     "the top left of c3."},
    {"clue-full", "1.1. ..21 .11. ....", "\\.. ... .\\/", "\\.. /\\. \\\\/",
     "The 1 at the top left of b3 already has its diagonal, so a2, b2 and a3 slant past it."},
    {"loop", "..1. 0.11 .... ..0.", "\\// /\\/ ./\\", "\\// /\\/ //\\",
     "A \\ in a3 would close a loop through a2, b2 and b3, so it slants the other way."},
    {"adjacent-threes", "1... ..1. .33. .1..", "\\.. ... ...", "\\.. \\./ /.\\",
     "The 3 at the top left of b3 and the 3 to its right can each be missed by only one more"},
    {"adjacent-ones", ".... .13. 11.. ...0", "... ... ../", "/\\. ... \\//",
     "The 1 at the top left of b2 and the 1 below it need one diagonal each"},
    {"clue-pair", "...1 .12. .1.. ..1.", "../ ... ...", "/./ \\./ ...",
     "The 1 at the top left of b2 and the 2 to its right each need just one more diagonal"},
    {"supposition", ".2.. ..2. .21. .1..", "/\\\\ ... \\\\/", "/\\\\ /.. \\\\/",
     "Suppose a2 slanted like \\. Then, after two forced steps, the 1 at the top left of c3 is "
     "touched by two diagonals. So a2 slants like /."},
    {"clue-loop", "..2. .3.. ..3. .2..", "./\\ ... \\/.", "\\/\\ ... \\/.",
     "If a2 and b2 both pointed at the 3 at the top left of b2, they would close a loop"},
    {"diagonal-ones", ".2.1. ..32. .31.. .221. .....", "/\\.. .... .... ....",
     "/\\.. .... ../. ....",
     "Only a loop can cut a line off from the edge, so c3 slants the other way."},
    {"dead-end", "..... .1... ..2.. ...1. .....", "/\\.. \\\\.. .... ....",
     "/\\.. \\\\.. ../. ....", "A \\ in c3 would complete the clues at both its ends"},
};

static Step hint_for(const Puzzle *puzzle) {
    Control control = control_new();
    Step step;
    assert_true(find_hint(puzzle, &control, &step));
    return step;
}

/* Plays the hint, and returns it. */
static Step check_example(const Kind *kind, Example example) {
    Puzzle puzzle = puzzle_from_rows(kind, example.board);
    set_position(&puzzle, example.before);
    const Step step = hint_for(&puzzle);
    assert_string_equal(step.rule, example.rule);
    assert_contains(step.text, example.says);
    move_apply(&step.move, &puzzle.position);
    assert_rows(&puzzle.position, example.after);
    puzzle_free(&puzzle);
    return step;
}

static void check_examples(const Kind *kind, const Example *examples, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        Step step = check_example(kind, examples[i]);
        assert_non_null(step.where);
        assert_true(step.focus.count > 0 && step.because.count >= step.focus.count);
        step_free(&step);
    }
}

TEST(each_rule_of_rooks_is_named_and_explained) {
    check_examples(&ROOKS, ROOKS_EXAMPLES, LENGTH(ROOKS_EXAMPLES));
}

TEST(each_rule_of_slant_is_named_and_explained) {
    check_examples(&SLANT, SLANT_EXAMPLES, LENGTH(SLANT_EXAMPLES));
}

TEST(a_mistake_names_only_the_wrong_move) {
    Step step = check_example(&ROOKS, (Example){"take-back", ".#.. ..4. ....", ".#R. ..4. R...",
                                                ".#R. ..4. ....", "Take back the rook at a3"});
    assert_int_equal(step.kind, STEP_MISTAKE);
    assert_int_equal(step.because.count, 1);
    step_free(&step);
}

TEST(a_puzzle_without_a_solution_says_why) {
    Step step = check_example(&ROOKS, (Example){"no-solution", "3. ..", "3. ..", "3. ..",
                                                "the 3 at a1 has too few free neighbours"});
    assert_int_equal(step.kind, STEP_MISTAKE);
    step_free(&step);
}

TEST(a_legal_position_that_cannot_be_best_is_a_mistake) {
    Puzzle puzzle = puzzle_new(&QUEENS, 3, 3);
    set_position(&puzzle, "Q.. ..Q ...");
    Step step = hint_for(&puzzle);
    assert_contains(step.text, "No solution with the fewest queens (1)");
    assert_int_equal(step.move.count, 2);
    step_free(&step);
    puzzle_free(&puzzle);
}

TEST(a_guess_admits_that_there_are_other_ways) {
    Puzzle puzzle = puzzle_new(&ROOKS, 3, 3);
    Step step = hint_for(&puzzle);
    assert_int_equal(step.kind, STEP_GUESS);
    assert_contains(step.text, "more than one way");
    step_free(&step);
    puzzle_free(&puzzle);
}

TEST(suppositions_nest_where_one_level_is_not_enough) {
    Puzzle puzzle = puzzle_new(&QUEENS, 6, 6);
    set_key(&puzzle, "goal", "6");
    Step step = hint_for(&puzzle);
    assert_string_equal(step.rule, "nested-supposition");
    assert_int_equal(step.difficulty, DIFFICULTY_EXPERT);
    int32_t inner = 0;
    for (int32_t i = 0; i < step.chain.count; i++)
        inner += step.chain.at[i].chain.count > 0;
    assert_true(inner > 0);
    assert_string_equal(step.chain.at[0].rule, "suppose");
    assert_string_equal(step.chain.at[step.chain.count - 1].rule, "contradiction");
    step_free(&step);
    puzzle_free(&puzzle);
}

static bool count_step(void *context, Step *step) {
    ((int32_t *)context)[step->kind]++;
    step_free(step);
    return true;
}

/* The goal can spare one cell, like a clue, but it has more cells than any clue. */
TEST(a_tight_goal_is_not_taken_for_a_clue) {
    Puzzle puzzle = puzzle_from_rows(&ROOKS, "..#..#..#..#..");
    set_key(&puzzle, "goal", "9");
    Control control = control_new();
    int32_t kinds[STEP_DONE + 1] = {0};
    explain_puzzle(&puzzle, &control, count_step, kinds);
    assert_int_equal(kinds[STEP_MISTAKE], 1);
    puzzle_free(&puzzle);
}

TEST(a_stopped_job_gives_no_step) {
    Puzzle puzzle = puzzle_new(&CROWDED, 8, 8);
    Control control = control_new();
    control_cancel(&control);
    Step step;
    assert_false(find_hint(&puzzle, &control, &step));
    assert_int_equal(explain_puzzle(&puzzle, &control, NULL, NULL).outcome, OUTCOME_STOPPED);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_of_rooks_is_named_and_explained),
        cmocka_unit_test(each_rule_of_slant_is_named_and_explained),
        cmocka_unit_test(a_mistake_names_only_the_wrong_move),
        cmocka_unit_test(a_puzzle_without_a_solution_says_why),
        cmocka_unit_test(a_legal_position_that_cannot_be_best_is_a_mistake),
        cmocka_unit_test(a_guess_admits_that_there_are_other_ways),
        cmocka_unit_test(suppositions_nest_where_one_level_is_not_enough),
        cmocka_unit_test(a_tight_goal_is_not_taken_for_a_clue),
        cmocka_unit_test(a_stopped_job_gives_no_step),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
