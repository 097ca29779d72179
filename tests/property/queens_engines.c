/* Holds each search for M-Queens to brute force, and to the others where that is too slow. */
#include "kinds/queens/queens.h"
#include "kinds/queens/search/cover.h"
#include "kinds/queens/search/frames.h"
#include "kinds/queens/search/seating.h"
#include "kinds/queens/search/wander.h"
#include "support/brute.h"
#include "support/queens.h"
#include "support/testing.h"

enum { PARTS = 3 };

static uint64_t hunt_with(const Realm *realm, int32_t adding, Engine engine, CountOptions options) {
    Control control;
    control_init(&control);
    control.threads = 1 + options.part;
    Hunt hunt = {.realm = realm,
                 .control = &control,
                 .purpose = HUNT_COUNT,
                 .adding = {adding, adding},
                 .uses_symmetry = true,
                 .count = options};
    assert_int_equal(hunt_run(&hunt, engine), HUNT_EXHAUSTED);
    control_free(&control);
    return hunt_total(&hunt);
}

static uint64_t hunt_in_parts(const Realm *realm, int32_t adding, Engine engine) {
    uint64_t total = 0;
    for (int32_t part = 1; part <= PARTS; part++)
        total += hunt_with(realm, adding, engine, (CountOptions){.part = part, .parts = PARTS});
    return total;
}

/* The engine that works by lines for this many queens, whether or not it would be chosen. */
static Engine line_engine(const Realm *realm, int32_t queens, Lines *lines) {
    const Grid *cells = realm->position;
    const bool full = queens == smaller(cells->width, cells->height);
    *lines =
        lines_new(realm, full ? cells->height > cells->width : cells->width > cells->height, true);
    return (Engine){full ? search_full_rows : search_frames, lines};
}

static void check_engines(Realm *realm, int32_t queens, int32_t total, int32_t classes,
                          bool parts) {
    const Popcounts *variants[POPCOUNT_VARIANTS];
    const int32_t adding = queens - realm->standing;
    Lines lines;
    const Engine engines[] = {{search_covers, NULL}, line_engine(realm, queens, &lines)};
    for (int32_t i = 0; i < LENGTH(engines); i++) {
        for (int32_t variant = popcounts_available(variants) - 1; variant >= 0; variant--) {
            realm->popcounts = variants[variant];
            assert_int_equal(hunt_with(realm, adding, engines[i], (CountOptions){0}), total);
        }
        assert_int_equal(
            hunt_with(realm, adding, engines[i], (CountOptions){.classes = CLASSES_BOARD}),
            classes);
        if (parts)
            assert_int_equal(hunt_in_parts(realm, adding, engines[i]), total);
    }
}

TEST(each_engine_matches_brute_force_whole_and_in_parts) {
    Random random = random_seeded(2, 0);
    for (int32_t round = 0; round < 600; round++) {
        Puzzle puzzle = random_queens_board(PIECE_QUEEN, 2, 7, &random);
        const int32_t side = smaller(puzzle.position.width, puzzle.position.height);
        puzzle.goal = goal_exactly(side - random_below(&random, side / 2 + 1));
        Realm realm = realm_new(&puzzle);
        Solutions solutions = brute_solutions(&puzzle);
        if (!realm.broken && realm.standing < puzzle.goal.pieces)
            check_engines(&realm, puzzle.goal.pieces, solutions.all.count,
                          solutions_classes(&solutions, &puzzle), round % 8 == 0);
        solutions_free(&solutions);
        realm_free(&realm);
        puzzle_free(&puzzle);
    }
}

TEST(the_engines_agree_on_boards_of_several_words) {
    Random random = random_seeded(3, 0);
    for (int32_t round = 0; round < 25; round++) {
        Puzzle puzzle = random_queens_board(PIECE_QUEEN, 8, 11, &random);
        Realm realm = realm_new(&puzzle);
        const Engine covers = {search_covers, NULL};
        const int32_t adding = 6 - realm.standing;
        const CountOptions classes = {.classes = CLASSES_BOARD};
        if (!realm.broken && adding > 0)
            check_engines(&realm, 6, (int32_t)hunt_with(&realm, adding, covers, (CountOptions){0}),
                          (int32_t)hunt_with(&realm, adding, covers, classes), false);
        realm_free(&realm);
        puzzle_free(&puzzle);
    }
}

static void check_covered_counts(const Puzzle *puzzle, const Popcounts *variant) {
    Realm realm = realm_new(puzzle);
    const Grid *cells = &puzzle->position;
    int32_t *counts = NEW(int32_t, realm.words * WORD_BITS);
    const int32_t greatest =
        variant->count_covered(&realm.table, realm.start.free, realm.start.open, counts);
    int32_t expected_greatest = 0;
    IntList attacked = {0};
    for (SetWalk free = set_walk(realm.start.free, realm.words); set_next(&free);) {
        int32_t expected = 1;
        attacked.count = 0;
        piece_add_attacked(realm.piece, cells, free.cell, &attacked);
        for (int32_t i = 0; i < attacked.count; i++)
            expected += set_has(realm.start.open, attacked.at[i]);
        assert_int_equal(counts[free.cell], expected);
        expected_greatest = larger(expected_greatest, expected);
    }
    assert_int_equal(greatest, expected_greatest);
    LIST_FREE(&attacked);
    free(counts);
    realm_free(&realm);
}

TEST(every_popcount_counts_what_a_piece_covers_up_to_the_largest_board) {
    Random random = random_seeded(4, 0);
    const Popcounts *variants[POPCOUNT_VARIANTS];
    for (int32_t round = 0; round < 15; round++) {
        const int32_t shortest = round < PIECE_COUNT ? QUEENS_LONGEST_SIDE : 1;
        Puzzle puzzle = random_queens_board((Piece)(round % PIECE_COUNT), shortest,
                                            QUEENS_LONGEST_SIDE, &random);
        for (int32_t variant = popcounts_available(variants) - 1; variant >= 0; variant--)
            check_covered_counts(&puzzle, variants[variant]);
        puzzle_free(&puzzle);
    }
}

TEST(local_search_finds_only_solutions_and_nearly_always_one) {
    Random random = random_seeded(5, 0);
    Control control;
    control_init(&control);
    IntList cells = {0};
    int32_t solvable = 0;
    int32_t found = 0;
    for (int32_t round = 0; round < 500; round++) {
        Puzzle puzzle = random_queens_puzzle(round, &random);
        Solutions solutions = brute_solutions(&puzzle);
        Realm realm = realm_new(&puzzle);
        if (solutions.all.count > 0) {
            const char symbol = piece_symbol(realm.piece);
            const int32_t adding = grid_count(&solutions.all.at[0], symbol) - realm.standing;
            const Outing outing = {
                .wanted = {adding, adding}, .patience = 2000, .handicap = round % 3 * 5};
            solvable++;
            if (wander(&realm, &outing, &control, &cells)) {
                Grid solution = realm_complete(&realm, &cells);
                assert_true(solutions_include(&solutions, &solution));
                grid_free(&solution);
                found++;
            }
        }
        realm_free(&realm);
        solutions_free(&solutions);
        puzzle_free(&puzzle);
    }
    assert_in_range(found, solvable * 9 / 10, solvable);
    LIST_FREE(&cells);
    control_free(&control);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_engine_matches_brute_force_whole_and_in_parts),
        cmocka_unit_test(the_engines_agree_on_boards_of_several_words),
        cmocka_unit_test(every_popcount_counts_what_a_piece_covers_up_to_the_largest_board),
        cmocka_unit_test(local_search_finds_only_solutions_and_nearly_always_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
