/* Boards with walls and printed pips, held to brute force. */
#include "core/numbers.h"
#include "core/symmetry.h"
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/dominoes.h"
#include "kinds/dominoes/plan.h"
#include "solve/design.h"
#include "solve/generate.h"
#include "solve/hint.h"
#include "solve/solver.h"
#include "support/chains.h"
#include "support/puzzles.h"
#include "support/testing.h"

#include <string.h>

enum { MOST_CELLS = 36 };

/* Cells and pips in the order of the chain, from its dark end. */
typedef struct {
    int32_t length;
    int8_t cells[MOST_CELLS];
    int8_t pips[MOST_CELLS];
} Laying;

typedef struct {
    Puzzle puzzle;
    LIST(Laying) solutions;
    Control control;
    Random random;
} BoardCase;

static int32_t index_in(const Laying *laying, int32_t cell) {
    for (int32_t i = 0; i < laying->length; i++)
        if (laying->cells[i] == cell)
            return i;
    return -1;
}

static bool keeps_position(const Puzzle *puzzle, const Laying *laying) {
    for (int32_t cell = 0; cell < grid_area(&puzzle->board); cell++) {
        const int32_t i = index_in(laying, cell);
        const char symbol = puzzle->position.at[cell];
        const int32_t pips = symbol_is_clue(symbol) ? symbol - '0' : half_of(symbol).pips;
        const int32_t next = next_half(&puzzle->position, cell);
        if (pips != NO_PIPS ? i < 0 || laying->pips[i] != pips : i >= 0 && symbol != SYMBOL_EMPTY)
            return false;
        if (next != NO_CELL && index_in(laying, next) != i + 1)
            return false;
    }
    return true;
}

static void extend(BoardCase *one, Laying *laying, Multigraph *left) {
    const Grid *board = &one->puzzle.board;
    const int32_t n = laying->length;
    if (n > 0 && n % 2 == 0 && keeps_position(&one->puzzle, laying))
        LIST_PUSH(&one->solutions, *laying);
    for (int32_t i = 0; i < (n == 0 ? grid_area(board) : DIRECTION_COUNT); i++) {
        const int32_t cell = n == 0 ? i : grid_neighbour(board, laying->cells[n - 1], (Direction)i);
        if (cell == NO_CELL || board->at[cell] == SYMBOL_WALL || index_in(laying, cell) >= 0 ||
            (n == 0 && !cell_is_dark(board, cell)))
            continue;
        for (int8_t pips = 0; pips < (int8_t)PIPS; pips++) {
            const Stone stone = {n > 0 ? laying->pips[n - 1] : pips, pips};
            if (n % 2 == 0 ? stone.near != pips : multigraph_copies(left, stone) == 0)
                continue;
            laying->cells[n] = (int8_t)cell;
            laying->pips[laying->length++] = pips;
            multigraph_add(left, stone, -(n % 2));
            extend(one, laying, left);
            multigraph_add(left, stone, n % 2);
            laying->cells[n] = laying->pips[--laying->length] = 0;
        }
    }
}

static void find_solutions(BoardCase *one) {
    Multigraph left = multigraph_of(&one->puzzle);
    one->solutions.count = 0;
    extend(one, &(Laying){0}, &left);
    const Goal goal = one->puzzle.goal;
    int32_t best = goal.kind == GOAL_FEWEST ? INT32_MAX : goal.kind == GOAL_EXACT ? goal.pieces : 0;
    for (int32_t i = 0; i < one->solutions.count; i++)
        if (goal_prefers(goal, one->solutions.at[i].length / 2, best))
            best = one->solutions.at[i].length / 2;
    int32_t kept = 0;
    for (int32_t i = 0; i < one->solutions.count; i++)
        if (goal.kind == GOAL_ANY || one->solutions.at[i].length / 2 == best)
            one->solutions.at[kept++] = one->solutions.at[i];
    one->solutions.count = kept;
}

static Puzzle random_board(Random *random) {
    Puzzle puzzle = puzzle_new(&DOMINOES, 3 + random_below(random, 2), 3);
    const int32_t printed = random_below(random, 3);
    for (int32_t i = 0; i < printed; i++)
        puzzle.board.at[random_below(random, grid_area(&puzzle.board))] =
            (char)('0' + random_below(random, 3));
    for (int32_t walls = (printed == 0) + random_below(random, 2); walls > 0; walls--)
        puzzle.board.at[random_below(random, grid_area(&puzzle.board))] = SYMBOL_WALL;
    puzzle_clear_position(&puzzle);
    stones_clear(&puzzle);
    for (int32_t stones = 2 + random_below(random, 4); stones > 0; stones--) {
        const int32_t near = random_below(random, 3);
        puzzle.amounts[stone_sort((Stone){near, random_below(random, 4)})]++;
    }
    if (random_below(random, 3) == 0)
        puzzle.goal = (Goal){(GoalKind)random_below(random, GOAL_EXACT + 1), 0};
    if (puzzle.goal.kind == GOAL_EXACT)
        puzzle.goal.pieces = 1 + random_below(random, 4);
    return puzzle;
}

/* Presses keys as a player would, on any cell and facing any way. */
static void play_at_random(Puzzle *puzzle, int32_t keys, Random *random) {
    while (keys-- > 0) {
        Hand hand = {.cursor = random_below(random, grid_area(&puzzle->board)),
                     .tool = random_below(random, SORTS)};
        hand.facing = (Direction)random_below(random, DIRECTION_COUNT);
        for (int32_t twice = 0; twice < 2; twice++) {
            const int32_t choice = random_below(random, 9);
            const Input input = {choice < 6 ? GESTURE_KEY : (Gesture)(choice - 6),
                                 "0123*.   "[choice]};
            Move move = {0};
            Error refusal;
            if (!DOMINOES.act(puzzle, &hand, input, &move, &refusal))
                assert_int_equal(move.count, 0);
            move_apply_all(&move, puzzle);
            LIST_FREE(&move);
        }
    }
}

static void for_random_boards(int32_t rounds, uint64_t seed, int32_t keys,
                              void (*test)(BoardCase *)) {
    BoardCase one = {.random = random_seeded(seed, 0)};
    one.control = control_new();
    for (int32_t round = 0; round < rounds; round++) {
        one.puzzle = random_board(&one.random);
        play_at_random(&one.puzzle, random_below(&one.random, keys + 1), &one.random);
        find_solutions(&one);
        test(&one);
        puzzle_free(&one.puzzle);
    }
    LIST_FREE(&one.solutions);
}

static bool is_solution(const BoardCase *one, const Grid *position) {
    Chain chain = chain_read(position);
    Laying laying = {.length = chain.cells.count};
    for (int32_t i = 0; i < chain.cells.count; i++) {
        laying.cells[i] = (int8_t)chain.cells.at[i];
        laying.pips[i] = (int8_t)pips_at(position, chain.cells.at[i]);
    }
    chain_free(&chain);
    for (int32_t i = 0; i < one->solutions.count; i++)
        if (memcmp(&one->solutions.at[i], &laying, sizeof laying) == 0)
            return true;
    return false;
}

static void solve_case(BoardCase *one) {
    static const char *const METHODS[] = {NULL, "propagation", "sat", "search"};
    for (int32_t i = 0; i < LENGTH(METHODS); i++) {
        Answer answer =
            solve_puzzle(&one->puzzle, &(SolveOptions){.method = METHODS[i]}, &one->control);
        assert_int_equal(answer.outcome,
                         one->solutions.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
        assert_true(!answer.found || is_solution(one, &answer.position));
        answer_free(&answer);
    }
}

TEST(every_engine_finds_a_best_completion) {
    for_random_boards(200, 1, 3, solve_case);
}

static uint64_t counted(BoardCase *one, CountOptions options) {
    Count count = count_new();
    count_solutions(&one->puzzle, &options, &one->control, &count);
    assert_int_equal(count.status, COUNT_EXACT);
    const uint64_t total = mpz_get_ui(count.total);
    count_free(&count);
    return total;
}

static bool is_kept_by(const Laying *laying, const Grid *board, Transform transform) {
    const bool reversed = transform_cell(transform, board, laying->cells[0]) != laying->cells[0];
    for (int32_t i = 0; i < laying->length; i++) {
        const int32_t image = reversed ? laying->length - 1 - i : i;
        if (transform_cell(transform, board, laying->cells[i]) != laying->cells[image] ||
            laying->pips[i] != laying->pips[image])
            return false;
    }
    return true;
}

static void count_case(BoardCase *one) {
    const uint64_t total = (uint64_t)one->solutions.count;
    assert_int_equal(counted(one, (CountOptions){0}), total);
    assert_int_equal(counted(one, (CountOptions){.limit = total + 1, .method = "propagation"}),
                     total);
    assert_int_equal(counted(one, (CountOptions){.part = 1, .parts = 2}) +
                         counted(one, (CountOptions){.part = 2, .parts = 2}),
                     total);
    if (count_halves(&one->puzzle.position) > 0)
        return;
    const Symmetries group = puzzle_symmetries(&one->puzzle);
    uint64_t kept = 0;
    for (int32_t i = 0; i < one->solutions.count; i++)
        for (int32_t k = 0; k < group.count; k++)
            kept += is_kept_by(&one->solutions.at[i], &one->puzzle.board, group.at[k]);
    assert_int_equal(counted(one, (CountOptions){.classes = CLASSES_BOARD}) * (uint64_t)group.count,
                     kept);
}

TEST(counts_are_exact_whole_in_parts_and_in_classes) {
    for_random_boards(300, 2, 2, count_case);
}

static void keys_case(BoardCase *one) {
    Puzzle copy = puzzle_copy(&one->puzzle);
    puzzle_clear_position(&copy);
    for (int32_t i = 0; i < 2; i++) {
        Text value = {0};
        DOMINOES.get_key(&one->puzzle, i == 0 ? "chain" : "marks", &value);
        set_key(&copy, i == 0 ? "chain" : "marks", text_string(&value));
        text_free(&value);
    }
    assert_true(grid_equal(&copy.position, &one->puzzle.position));
    puzzle_free(&copy);
}

TEST(the_keys_hold_whatever_is_played) {
    for_random_boards(300, 3, 12, keys_case);
}

/* A step that is no guess must lose no solution. */
static void hint_case(BoardCase *one) {
    Puzzle *puzzle = &one->puzzle;
    Puzzle played = puzzle_copy(puzzle);
    puzzle_clear_position(puzzle);
    find_solutions(one);
    const bool solvable = one->solutions.count > 0;
    bool forced = !puzzle_has_progress(&played) && played.notes == NULL;
    Step step = {0};
    for (int32_t steps = 0; step.kind != STEP_DONE && (solvable || steps == 0); steps++) {
        assert_true(steps < 100 && find_hint_with_notes(&played, &one->control, &step));
        assert_true(solvable ? step.kind != STEP_MISTAKE || steps == 0 : step.kind == STEP_MISTAKE);
        assert_true(step.move.count > 0 || step.kind == STEP_DONE || !solvable);
        move_apply_all(&step.move, &played);
        forced = forced && step.kind != STEP_GUESS;
        for (int32_t i = 0; i < one->solutions.count && forced; i++)
            assert_true(keeps_position(&played, &one->solutions.at[i]));
        const StepKind kind = step.kind;
        step_free(&step);
        step.kind = kind;
    }
    Grid joined = join_pieces(&played, false);
    assert_true(!solvable || is_solution(one, &joined));
    grid_free(&joined);
    puzzle_free(&played);
}

TEST(hints_are_sound_mend_any_mistake_and_finish) {
    for_random_boards(120, 4, 0, hint_case);
    for_random_boards(120, 5, 6, hint_case);
}

static bool follow_without_guessing(void *context, Step *step) {
    assert_int_not_equal(step->kind, STEP_GUESS);
    move_apply_all(&step->move, context);
    step_free(step);
    return true;
}

TEST(new_boards_are_unique_filled_and_of_their_level) {
    BoardCase one = {0};
    one.control = control_new();
    Puzzle pattern = puzzle_new(&DOMINOES, 6, 6);
    set_key(&pattern, "density", "15");
    for (int32_t round = 0; round < 12; round++) {
        const Recipe recipe = {
            .pattern = &pattern, .difficulty = (Difficulty)(1 + round % 4), .number = round};
        Error error;
        assert_int_equal(generate_puzzle(&recipe, &one.control, &one.puzzle, &error), MADE_PUZZLE);
        assert_int_equal(counted(&one, (CountOptions){0}), 1);
        Puzzle played = puzzle_copy(&one.puzzle);
        assert_int_equal(
            explain_puzzle(&one.puzzle, &one.control, follow_without_guessing, &played).difficulty,
            recipe.difficulty);
        assert_int_equal(count_halves(&played.position), 2 * stones_total(&played));
        assert_int_equal(count_halves(&played.position) + grid_count(&played.board, SYMBOL_WALL),
                         36);
        puzzle_free(&played);
        puzzle_free(&one.puzzle);
    }
    puzzle_free(&pattern);
}

static void unique_case(BoardCase *one) {
    if (one->puzzle.goal.kind != GOAL_MOST)
        return;
    Grid solution;
    assert_int_equal(judge_puzzle(&one->puzzle, &one->control, &solution),
                     one->solutions.count == 0   ? VERDICT_NONE
                     : one->solutions.count == 1 ? VERDICT_UNIQUE
                                                 : VERDICT_SEVERAL);
    grid_free(&solution);
    if (one->solutions.count > 1 &&
        make_unique(&one->puzzle, &(UniqueOptions){.symmetry = SYMMETRY_MODES, .seed = 1},
                    &one->control) == UNIQUE_MADE) {
        find_solutions(one);
        assert_int_equal(one->solutions.count, 1);
    }
}

TEST(the_designer_gets_true_verdicts_and_unique_boards) {
    for_random_boards(60, 6, 0, unique_case);
}

static void assert_hints_finish(Puzzle *puzzle, Control *control) {
    for (StepKind kind = STEP_GUESS; kind != STEP_DONE;) {
        Step step;
        assert_true(find_hint_with_notes(puzzle, control, &step));
        kind = step.kind;
        assert_int_not_equal(kind, STEP_MISTAKE);
        move_apply_all(&step.move, puzzle);
        step_free(&step);
    }
}

/* The brute force for a board grows its chains at both ends too. */
TEST(a_player_may_finish_an_empty_board_from_either_end) {
    BoardCase one = {.random = random_seeded(7, 0)};
    one.control = control_new();
    for (int32_t round = 0; round < 300; round++) {
        one.puzzle = random_board(&one.random);
        memset(one.puzzle.board.at, SYMBOL_EMPTY, (size_t)grid_area(&one.puzzle.board));
        puzzle_clear_position(&one.puzzle);
        lay_at_random(&one.puzzle, 1 + round % 2, &one.random);
        const int32_t start = chain_start(&one.puzzle.position);
        Answer answer = solve_puzzle(&one.puzzle, &(SolveOptions){.as_played = true}, &one.control);
        if (start != NO_CELL && !cell_is_dark(&one.puzzle.board, start))
            reverse_chain(&one.puzzle.position, start);
        find_solutions(&one);
        assert_int_equal(answer.outcome,
                         one.solutions.count > 0 ? OUTCOME_SOLVED : OUTCOME_UNSOLVABLE);
        if (answer.found && one.puzzle.goal.kind != GOAL_ANY)
            assert_int_equal(answer.value, one.solutions.at[0].length / 2);
        if (answer.found && answer.value == longest_chain(&one.puzzle) &&
            one.puzzle.goal.kind == GOAL_MOST)
            assert_hints_finish(&one.puzzle, &one.control);
        answer_free(&answer);
        puzzle_free(&one.puzzle);
    }
    LIST_FREE(&one.solutions);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_engine_finds_a_best_completion),
        cmocka_unit_test(counts_are_exact_whole_in_parts_and_in_classes),
        cmocka_unit_test(the_keys_hold_whatever_is_played),
        cmocka_unit_test(hints_are_sound_mend_any_mistake_and_finish),
        cmocka_unit_test(new_boards_are_unique_filled_and_of_their_level),
        cmocka_unit_test(the_designer_gets_true_verdicts_and_unique_boards),
        cmocka_unit_test(a_player_may_finish_an_empty_board_from_either_end),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
