/* With equal rows, the walls run from top to bottom and leave strips that do not affect each other.
 * A strip is covered once it has a rook in every row or in every column, so the number of its rooks
 * is fixed. Classes come from Burnside's lemma, over the permutations of rows and the mirror. No
 * two rows with rooks are alike, so a permutation that fixes a solution moves only empty rows. */
#include "kinds/rooks/engines.h"

#include "core/numbers.h"
#include "core/symmetry.h"
#include "kinds/chess/segments.h"

#include <string.h>

typedef struct {
    unsigned long columns; /* where a rook may stand */
    unsigned long rooks;
} Strip;

typedef struct {
    unsigned long rows;
    bool possible;
    bool mirrored;
    bool uniform; /* the columns are equal too */
    LIST(Strip) strips;
    int32_t rooks;
} Stripes;

/* With fewer than three, every permutation of them is a reflection of the board. */
static bool has_equal_rows(const Grid *grid) {
    const size_t later = (size_t)(grid_area(grid) - grid->width);
    return grid->height >= 3 && memcmp(grid->at, grid->at + grid->width, later) == 0;
}

static void add_strip(Stripes *stripes, const Grid *grid, int32_t first, int32_t end) {
    int32_t allowed = 0;
    for (int32_t i = first; i < end; i++)
        allowed += grid->at[i] == SYMBOL_EMPTY && (i == 0 || grid->at[i - 1] != '0') &&
                   (i + 1 == grid->width || grid->at[i + 1] != '0');
    const int32_t rooks = allowed == end - first ? smaller(allowed, grid->height) : grid->height;
    LIST_PUSH(&stripes->strips, (Strip){(unsigned long)allowed, (unsigned long)rooks});
    stripes->rooks += rooks;
}

/* A column holds one rook at most: too few for a column of rooks, or of clues above 0. */
static Stripes read_stripes(const Grid *grid) {
    Stripes stripes = {
        .rows = (unsigned long)grid->height, .possible = true, .mirrored = true, .uniform = true};
    for (int32_t i = 0, first = 0; i < grid->width; i++) {
        const char symbol = grid->at[i];
        stripes.possible &= symbol != SYMBOL_ROOK && (!symbol_is_clue(symbol) || symbol == '0');
        stripes.mirrored &= symbol == grid->at[grid->width - 1 - i];
        stripes.uniform &= symbol == grid->at[0];
        if (symbol_is_wall(symbol))
            first = i + 1;
        else if (i + 1 == grid->width || symbol_is_wall(grid->at[i + 1]))
            add_strip(&stripes, grid, first, i + 1);
    }
    return stripes;
}

/* Multiplies by the ways to put a strip's rooks on so many rows. */
static void multiply_by_strip(mpz_t product, Strip strip, unsigned long rows) {
    mpz_t factor;
    mpz_init(factor);
    mpz_bin_uiui(factor, strip.columns, strip.rooks);
    mpz_mul(product, product, factor);
    for (unsigned long i = 0; i < strip.rooks; i++)
        mpz_mul_ui(product, product, rows > i ? rows - i : 0);
    mpz_clear(factor);
}

/* The ways for the first so many strips to use only `rows` given rows. */
static void count_strips(mpz_t ways, const Stripes *stripes, int32_t strips, unsigned long rows) {
    mpz_set_ui(ways, stripes->possible);
    for (int32_t i = 0; i < strips; i++)
        multiply_by_strip(ways, stripes->strips.at[i], rows);
}

/* The solutions whose mirror image keeps `kept` rows and swaps `pairs` pairs of rows, given the
 * ways for the left strips, which decide the right. In a middle strip, rooks pair off but for one.
 */
static void multiply_by_middle(mpz_t ways, const Stripes *stripes, unsigned long kept,
                               unsigned long pairs) {
    if (stripes->strips.count % 2 == 0)
        return;
    const Strip middle = stripes->strips.at[stripes->strips.count / 2];
    if (middle.rooks % 2 == 1)
        mpz_mul_ui(ways, ways, middle.columns % 2 * kept);
    multiply_by_strip(ways, (Strip){middle.columns / 2, middle.rooks / 2}, pairs);
    mpz_mul_2exp(ways, ways, middle.rooks / 2);
}

/* An open square has its diagonals too, which fix the involutions; and a quarter turn, which needs
 * its rooks in fours. */
static void add_square_symmetries(mpz_t sum, unsigned long side) {
    mpz_t involutions;
    mpz_t fewer;
    mpz_init_set_ui(involutions, 1);
    mpz_init_set_ui(fewer, 1);
    for (unsigned long n = 1; n < side; n++) {
        mpz_mul_ui(fewer, fewer, n);
        mpz_add(fewer, fewer, involutions);
        mpz_swap(fewer, involutions);
    }
    mpz_addmul_ui(sum, involutions, 2);
    mpz_set_ui(fewer, side % 4 < 2);
    multiply_by_strip(fewer, (Strip){side / 4, side / 4}, side / 4 * 2);
    mpz_addmul_ui(sum, fewer, 2);
    mpz_clears(involutions, fewer, NULL);
}

static void count_board_classes(mpz_t sum, const Stripes *stripes, bool open_square) {
    const unsigned long rows = stripes->rows;
    mpz_t ways;
    mpz_init(ways);
    count_strips(ways, stripes, stripes->strips.count, rows % 2);
    mpz_add(sum, sum, ways);
    for (int32_t flipped = 0; stripes->mirrored && flipped < 2; flipped++) {
        count_strips(ways, stripes, stripes->strips.count / 2, rows);
        multiply_by_middle(ways, stripes, flipped ? rows % 2 : rows, flipped ? rows / 2 : 0);
        mpz_add(sum, sum, ways);
    }
    if (open_square)
        add_square_symmetries(sum, rows);
    mpz_divexact_ui(sum, sum, open_square ? 8 : stripes->mirrored ? 4 : 2);
    mpz_clear(ways);
}

/* By a number of rows. */
typedef struct {
    mpz_t all_strips;
    mpz_t left_strips;
    mpz_t long_cycles; /* the permutations that have no cycle shorter than three */
} RowFigures;

static RowFigures *tabulate(const Stripes *stripes) {
    RowFigures *figures = NEW(RowFigures, stripes->rows + 1);
    for (unsigned long n = 0; n <= stripes->rows; n++) {
        mpz_inits(figures[n].all_strips, figures[n].left_strips, NULL);
        count_strips(figures[n].all_strips, stripes, stripes->strips.count, n);
        count_strips(figures[n].left_strips, stripes, stripes->strips.count / 2, n);
        mpz_init_set_ui(figures[n].long_cycles, n == 0);
        if (n < 3)
            continue;
        mpz_mul_ui(figures[n].long_cycles, figures[n - 1].long_cycles, n - 1);
        mpz_addmul_ui(figures[n].long_cycles, figures[n - 3].long_cycles, (n - 1) * (n - 2));
    }
    return figures;
}

/* Sums over the permutations that keep `kept` rows, by how many pairs they swap. */
static void add_permutations(mpz_t sum, const Stripes *stripes, const RowFigures *figures,
                             unsigned long kept) {
    mpz_t pairings;
    mpz_t fixed;
    mpz_inits(pairings, fixed, NULL);
    mpz_bin_uiui(pairings, stripes->rows, kept);
    for (unsigned long pairs = 0; kept + 2 * pairs <= stripes->rows; pairs++) {
        const unsigned long rest = stripes->rows - kept - 2 * pairs;
        mpz_mul_ui(fixed, figures[kept + 2 * pairs].left_strips, stripes->mirrored);
        multiply_by_middle(fixed, stripes, kept, pairs);
        mpz_add(fixed, fixed, figures[kept].all_strips);
        mpz_mul(fixed, fixed, pairings);
        mpz_addmul(sum, fixed, figures[rest].long_cycles);
        mpz_mul_ui(pairings, pairings, rest * (rest - 1) / 2);
        mpz_divexact_ui(pairings, pairings, pairs + 1);
    }
    mpz_clears(pairings, fixed, NULL);
}

static void count_line_classes(mpz_t sum, const Stripes *stripes) {
    RowFigures *figures = tabulate(stripes);
    mpz_set_ui(sum, 0);
    for (unsigned long kept = 0; kept <= stripes->rows; kept++)
        add_permutations(sum, stripes, figures, kept);
    for (unsigned long n = 0; n <= stripes->rows; n++) {
        mpz_divexact_ui(sum, sum, n > 0 ? n : 1 + (unsigned long)stripes->mirrored);
        mpz_clears(figures[n].all_strips, figures[n].left_strips, figures[n].long_cycles, NULL);
    }
    free(figures);
}

static void count_equal_rows(const Grid *grid, Goal goal, Classes classes, Count *count) {
    Stripes stripes = read_stripes(grid);
    stripes.possible &= goal.kind != GOAL_EXACT || goal.pieces == stripes.rooks;
    count_strips(count->total, &stripes, stripes.strips.count, stripes.rows);
    const bool several = mpz_cmp_ui(count->total, 1) > 0;
    if (several && classes == CLASSES_BOARD)
        count_board_classes(count->total, &stripes, stripes.uniform && grid->width == grid->height);
    else if (several && classes == CLASSES_LINES && stripes.uniform)
        mpz_set_ui(count->total, 1);
    else if (several && classes == CLASSES_LINES)
        count_line_classes(count->total, &stripes);
    count->status = COUNT_EXACT;
    count->has_value = goal_optimises(goal) && mpz_sgn(count->total) > 0;
    count->value = stripes.rooks;
    LIST_FREE(&stripes.strips);
}

static Grid with_equal_rows(const Grid *position) {
    return transform_grid(has_equal_rows(position) ? TRANSFORM_NONE : TRANSFORM_TRANSPOSE,
                          position);
}

static bool is_striped(const Puzzle *puzzle) {
    Grid grid = with_equal_rows(&puzzle->position);
    const bool striped = has_equal_rows(&grid);
    grid_free(&grid);
    return striped;
}

static bool count_stripes(const SolverJob *job, Count *count) {
    Grid grid = with_equal_rows(&job->puzzle->position);
    count_equal_rows(&grid, job->puzzle->goal, job->count.classes, count);
    count_take_turns(count, &job->count);
    grid_free(&grid);
    return true;
}

const Engine ROOK_FORMULA_ENGINE = {
    .name = "formula",
    .applies = is_striped,
    .needs = "three or more rows that are all equal, or such columns",
    .takes = TAKES_OPTIMA | TAKES_CLASSES | TAKES_LINE_CLASSES | TAKES_PARTS,
    .count = count_stripes};
