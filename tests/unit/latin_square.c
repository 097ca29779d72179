/* A sixth kind, made by the recipe in src/README.md and nothing more. Its pieces are digits, which
 * other kinds use for clues, and a letter that no other kind knows. */
#include "formats/drawing.h"
#include "solve/check.h"
#include "solve/count.h"
#include "solve/hint.h"
#include "solve/model.h"
#include "solve/solver.h"
#include "support/program.h"
#include "support/puzzles.h"
#include "support/testing.h"
#include "tui/view/appearance.h"

#include <string.h>

enum { SIDE = 4 };

static const SymbolClass SYMBOLS[SIDE] = {
    {.symbols = "1", .name = "one", .roles = AS_PIECE, .figure = FIGURE_LETTER},
    {.symbols = "2", .name = "two", .roles = AS_PIECE, .figure = FIGURE_LETTER},
    {.symbols = "3", .name = "three", .roles = AS_PIECE, .figure = FIGURE_LETTER},
    {.symbols = "Z", .name = "zed", .roles = AS_PIECE, .figure = FIGURE_LETTER},
};

static Alphabet alphabet(const Puzzle *puzzle) {
    (void)puzzle;
    return (Alphabet){.board = "123Z", .position = "123Z"};
}

static const char *piece_name(const Puzzle *puzzle) {
    (void)puzzle;
    return "symbol";
}

static void describe_goal(const Puzzle *puzzle, Text *out) {
    (void)puzzle;
    text_add(out, "Put each symbol once in every row and column.");
}

static void fill_tray(const Puzzle *puzzle, Tray *tray) {
    for (tray->count = 0; tray->count < SIDE; tray->count++) {
        const SymbolClass *class = &SYMBOLS[tray->count];
        tray->at[tray->count] = tool_for_symbol(puzzle, class->symbols[0], class->name, SIDE);
    }
}

static const Rule CELL_RULE = {
    .name = "cell",
    .obvious = true,
    .says = {[FINDING_TOO_FEW] = "Nothing fits {site}.",
             [FINDING_UNMET] = "{site} is empty.",
             [FINDING_NEEDS_ALL] = "Only one symbol is left for {site}."},
};

static const Rule LINE_RULE = {
    .name = "line",
    .obvious = true,
    .says = {[FINDING_TOO_MANY] = "{line} has {count piece}.",
             [FINDING_TOO_FEW] = "{line} has no room for a {piece}.",
             [FINDING_UNMET] = "{line} lacks a {piece}.",
             [FINDING_NEEDS_ALL] = "The {piece} of {line} can only go to {cells}."},
};

/* Exactly one of SIDE variables, `stride` apart. */
static void add_exactly_one(Model *model, Constraint constraint, int32_t first, int32_t stride) {
    Literal literals[SIDE];
    for (int32_t i = 0; i < SIDE; i++)
        literals[i] = literal_true(first + i * stride);
    constraint.low = constraint.high = 1;
    model_add_constraint(model, constraint, &(LiteralList){.at = literals, .count = SIDE});
}

static void build_model(const Puzzle *puzzle, Model *model) {
    for (int32_t i = 0; i < grid_area(&puzzle->position) * SIDE; i++)
        model_add_variable(model, (Variable){i / SIDE, SYMBOLS[i % SIDE].symbols[0], SYMBOL_MARK});
    for (int32_t i = 0; i < SIDE * SIDE; i++) {
        const int32_t line = i / SIDE;
        const int32_t symbol = i % SIDE;
        const Constraint once = {
            .rule = &LINE_RULE, .site = NO_SITE, .piece = SYMBOLS[symbol].symbols[0]};
        add_exactly_one(model, once, line * SIDE * SIDE + symbol, SIDE);
        add_exactly_one(model, once, line * SIDE + symbol, SIDE * SIDE);
        add_exactly_one(model, (Constraint){.rule = &CELL_RULE, .site = i}, i * SIDE, 1);
    }
}

static const Solver EMPTY_SOLVER = {0};
static const Teacher EMPTY_TEACHER = {0};

static const Kind LATIN = {
    .name = "latin",
    .longest_side = SIDE,
    .symbols = SYMBOLS,
    .symbol_count = SIDE,
    .alphabet = alphabet,
    .piece_name = piece_name,
    .describe_goal = describe_goal,
    .fill_tray = fill_tray,
    .act = act_on_cell,
    .play_keys = "123Z",
    .build_model = build_model,
    .solver = &EMPTY_SOLVER,
    .teacher = &EMPTY_TEACHER,
};

#define BOARD "123. 2... ..1. ...3"
#define SOLUTION "123Z 23Z1 3Z12 Z123"

static void assert_count(const char *board, Classes classes, unsigned long expected) {
    Puzzle puzzle = puzzle_from_rows(&LATIN, board);
    Control control = control_new();
    Count count = count_new();
    count_solutions(&puzzle, &(CountOptions){.classes = classes}, &control, &count);
    assert_int_equal(count.status, COUNT_EXACT);
    assert_int_equal(mpz_get_ui(count.total), expected);
    count_free(&count);
    puzzle_free(&puzzle);
}

TEST(it_is_solved_and_counted) {
    assert_count(".... .... .... ....", CLASSES_NONE, 576);
    assert_count("123Z 2... 3... Z...", CLASSES_NONE, 4);
    assert_count(BOARD, CLASSES_BOARD, 1);
    Puzzle puzzle = puzzle_from_rows(&LATIN, BOARD);
    Control control = control_new();
    Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, &control);
    assert_int_equal(answer.outcome, OUTCOME_SOLVED);
    assert_rows(&answer.position, SOLUTION);
    answer_free(&answer);
    puzzle_free(&puzzle);
}

TEST(its_digits_and_letters_are_drawn_as_pieces) {
    Puzzle puzzle = puzzle_from_rows(&LATIN, BOARD);
    set_position(&puzzle, "123Z 23.. ..1. ...3");
    Text text = {0};
    drawing_add_board(&puzzle, true, &text);
    assert_contains(text_string(&text), "1 |(1)(2)(3) Z |\n2 |(2) 3  .  . |");
    Scene scene = scene_new(&puzzle, NO_TOOL);
    Look look = {0};
    look.theme.styles[PAINT_WALL].paper = 1;
    for (int32_t cell = 0; cell < SIDE; cell++) {
        const Appearance shown = appearance_of(&look, &scene, &scene.spots[cell], false);
        assert_int_equal(shown.glyph[0], "123Z"[cell]);
        assert_int_equal(shown.ground.paper, NO_COLOUR);
    }
    scene_free(&scene);
    text_free(&text);
    puzzle_free(&puzzle);
}

static bool play(Puzzle *puzzle, int32_t cell, char key, Error *refusal) {
    Move move = {0};
    const bool played =
        LATIN.act(puzzle, &(Hand){.cursor = cell}, (Input){GESTURE_KEY, key}, &move, refusal);
    move_apply(&move, &puzzle->position);
    LIST_FREE(&move);
    return played;
}

TEST(it_is_played_and_checked) {
    Puzzle puzzle = puzzle_from_rows(&LATIN, BOARD);
    Error refusal;
    assert_false(play(&puzzle, 0, '2', &refusal));
    assert_string_equal(refusal.cause, "The piece at a1 is given.");
    assert_true(play(&puzzle, 3, '1', &refusal));
    Report report = check_position(&puzzle);
    assert_int_equal(report.standing, STANDING_BROKEN);
    assert_string_equal(report.broken.at[0].message, "Row 1 has two ones.");
    report_free(&report);
    for (int32_t cell = 0; cell < SIDE * SIDE; cell++)
        if (!puzzle_cell_is_fixed(&puzzle, cell))
            assert_true(play(&puzzle, cell, SOLUTION[cell + cell / SIDE], &refusal));
    report = check_position(&puzzle);
    assert_int_equal(report.standing, STANDING_COMPLETE);
    report_free(&report);
    puzzle_free(&puzzle);
}

TEST(hints_finish_it_and_call_its_symbols_by_name) {
    Puzzle puzzle = puzzle_from_rows(&LATIN, BOARD);
    Control control = control_new();
    Text said = {0};
    for (StepKind kind = STEP_DEDUCTION; kind != STEP_DONE;) {
        Step step;
        assert_true(find_hint(&puzzle, &control, &step));
        kind = step.kind;
        assert_true(kind == STEP_DONE || (kind == STEP_DEDUCTION && step.move.count > 0));
        text_format(&said, "%s %s\n", step.where != NULL ? step.where : "", step.text);
        move_apply(&step.move, &puzzle.position);
        step_free(&step);
    }
    assert_rows(&puzzle.position, SOLUTION);
    assert_contains(text_string(&said), "The zed of row 3 can only go to b3.");
    assert_null(strstr(text_string(&said), "piece"));
    set_position(&puzzle, "123. 21.. ..1. ...3");
    Step mistake;
    assert_true(find_hint(&puzzle, &control, &mistake));
    assert_contains(mistake.text, "Take back the one at b2");
    step_free(&mistake);
    text_free(&said);
    puzzle_free(&puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_is_solved_and_counted),
        cmocka_unit_test(its_digits_and_letters_are_drawn_as_pieces),
        cmocka_unit_test(it_is_played_and_checked),
        cmocka_unit_test(hints_finish_it_and_call_its_symbols_by_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
