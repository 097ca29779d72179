/* Proves what each file of the library claims. */
#include "formats/library.h"
#include "core/assets.h"
#include "kinds/kinds.h"
#include "kinds/symbols.h"
#include "solve/count.h"
#include "solve/hint.h"
#include "support/testing.h"

#include <string.h>

enum { FEWEST_NUMBERED = 30, FEWEST_AMONG_WALLS = 24 };

typedef struct {
    const char *name;
    const char *file; /* its text */
    const Puzzle *puzzle;
    Control *control;
} Entry;

static void for_each_entry(void (*prove)(const Entry *entry)) {
    for (int32_t i = 0; i < library_size(); i++) {
        Text name = {0};
        Text path = {0};
        library_name(i, &name);
        text_format(&path, "puzzles/%s.puzzle", text_string(&name));
        Puzzle puzzle = {0};
        Error error = {0};
        if (!library_open(i, &puzzle, &error))
            fail_msg("%s:%d: %s", text_string(&path), error.line, error.cause);
        Control control = control_new();
        prove(
            &(Entry){text_string(&name), asset_find(text_string(&path))->text, &puzzle, &control});
        puzzle_free(&puzzle);
        text_free(&name);
        text_free(&path);
    }
}

static void insist(const Entry *entry, bool holds, const char *claim) {
    if (!holds)
        fail_msg("%s: %s does not hold", entry->name, claim);
}

static bool is_numbered(const char *name) {
    return symbol_is_clue(name[strcspn(name, "/") + 1]);
}

/* Reads a comment line such as "; best: 5". */
static bool read_claim(const Entry *entry, const char *label, mpz_t number) {
    const char *line = strstr(entry->file, label);
    return line != NULL && gmp_sscanf(line + strlen(label), "%Zd", number) == 1;
}

static void prove_count(const Entry *entry) {
    mpz_t claimed;
    mpz_init_set_ui(claimed, 1);
    const bool is_unique = is_numbered(entry->name) && entry->puzzle->kind->true_clue != NULL;
    if (read_claim(entry, "\n; solutions:", claimed) || is_unique) {
        Count count = count_new();
        count_solutions(entry->puzzle, &(CountOptions){0}, entry->control, &count);
        insist(entry, count.status == COUNT_EXACT && mpz_cmp(count.total, claimed) == 0,
               "the count");
        count_free(&count);
    }
    mpz_clear(claimed);
}

/* Without a claimed optimum, any solution shows that there is a best. */
static void prove_solvable(const Entry *entry) {
    mpz_t best;
    mpz_init(best);
    const bool claims_best = read_claim(entry, "\n; best:", best);
    Puzzle puzzle = *entry->puzzle;
    if (!claims_best && goal_optimises(puzzle.goal))
        puzzle.goal.kind = GOAL_ANY;
    Answer answer = solve_puzzle(&puzzle, &(SolveOptions){0}, entry->control);
    insist(entry, answer.outcome == OUTCOME_SOLVED, "being solvable");
    insist(entry, !claims_best || mpz_cmp_si(best, answer.value) == 0, "the optimum");
    answer_free(&answer);
    mpz_clear(best);
}

static void prove_grade(const Entry *entry) {
    const Difficulty claimed = entry->puzzle->difficulty;
    insist(entry, claimed != DIFFICULTY_UNKNOWN || !is_numbered(entry->name), "having a grade");
    insist(entry, entry->puzzle->title[0] != '\0', "having a title");
    if (claimed == DIFFICULTY_UNKNOWN)
        return;
    const Explanation result = explain_puzzle(entry->puzzle, entry->control, NULL, NULL);
    insist(entry, result.outcome == OUTCOME_SOLVED && result.difficulty == claimed, "the grade");
}

TEST(counts_are_as_claimed) {
    for_each_entry(prove_count);
}

TEST(each_is_solvable_with_the_best_it_claims) {
    for_each_entry(prove_solvable);
}

TEST(grades_are_as_claimed) {
    for_each_entry(prove_grade);
}

/* Puzzles among walls are numbered with three digits, and rise as a course of their own. */
static bool is_in_course(const char *name, size_t digits) {
    return strspn(name + strcspn(name, "/") + 1, "0123456789") == digits;
}

static void assert_course_rises(const Kind *kind, size_t digits, int32_t fewest) {
    int32_t numbered = 0;
    Difficulty reached = DIFFICULTY_EASY;
    for (int32_t i = 0; i < library_size(); i++) {
        Text name = {0};
        Puzzle puzzle = {0};
        library_name(i, &name);
        assert_true(library_open(i, &puzzle, &(Error){0}));
        if (puzzle.kind == kind && is_in_course(text_string(&name), digits)) {
            assert_in_range(puzzle.difficulty, reached, numbered > 0 ? reached + 1 : reached);
            reached = puzzle.difficulty;
            numbered++;
        }
        puzzle_free(&puzzle);
        text_free(&name);
    }
    assert_true(numbered >= fewest);
    assert_int_equal(reached, DIFFICULTY_EXPERT);
}

TEST(each_kind_rises_from_easy_to_expert) {
    for (int32_t i = 0; i < KIND_COUNT; i++)
        assert_course_rises(KINDS[i], 2, FEWEST_NUMBERED);
    for (int32_t i = 0; i < KIND_COUNT; i++)
        if (KINDS[i]->menu_density > 0)
            assert_course_rises(KINDS[i], 3, FEWEST_AMONG_WALLS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(counts_are_as_claimed),
        cmocka_unit_test(each_is_solvable_with_the_best_it_claims),
        cmocka_unit_test(grades_are_as_claimed),
        cmocka_unit_test(each_kind_rises_from_easy_to_expert),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
