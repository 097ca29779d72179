#include "kinds/queens/engines/moments.h"

#include "kinds/queens/engines/n_queens.h"

#include <assert.h>

/* The colour bound. A cell's colour is the parity of its row plus its column, and so of its rising
 * diagonal. Say that a of the queens' rows are odd, b of their columns, and t queens have
 * both odd. Then a + b - 2t queens are on colour 1, and the rest on colour 0. As t is from
 * max(0, a + b - queens) to min(a, b), a colour has `least` queens, or an even number more. */
typedef struct {
    int32_t queens;
    int32_t least[COLOURS];
} ColourSplit;

static ColourSplit split_colours(const LineBoard *lines, EmptyLines empty) {
    const uint64_t rows = lines->rows & ~empty.rows;
    const int32_t queens = count_bits(rows);
    const int32_t odd_rows = count_bits(rows & bits_of_parity(1));
    const int32_t odd_columns = count_bits(lines->columns & ~empty.columns & bits_of_parity(1));
    return (ColourSplit){queens,
                         {abs(queens - odd_rows - odd_columns), abs(odd_rows - odd_columns)}};
}

/* The fewest queens that the colour can have, if it needs so many. */
static int32_t round_up(const ColourSplit *split, int32_t colour, int32_t needed) {
    const int32_t least = split->least[colour];
    return larger(least, needed + ((needed ^ least) & 1));
}

/* A queen covers two of the bishops at most, and only those of her own colour. */
bool colours_may_fit(const LineBoard *lines, EmptyLines empty, uint64_t bishops) {
    const ColourSplit split = split_colours(lines, empty);
    int32_t needed = 0;
    for (int32_t colour = 0; colour < COLOURS; colour++)
        needed += round_up(&split, colour, (count_bits(bishops & bits_of_parity(colour)) + 1) / 2);
    return needed <= split.queens;
}

static void gather_crossings(const LineBoard *lines, EmptyLines empty,
                             CrossingRows targets[COLOURS]) {
    const Crossing crossing = lines_crossing(lines, empty.columns);
    for (int32_t i = 0; empty.rows != 0; i++) {
        const int32_t row = i % 2 == 0 ? lowest_bit(empty.rows) : highest_bit(empty.rows);
        empty.rows &= ~bit(row);
        for (int32_t colour = 0; colour < COLOURS; colour++) {
            targets[colour].count = i + 1;
            targets[colour].rows[i].cells =
                crossing_cells(&crossing, row) & bits_of_parity(row + colour);
            for (Slope slope = RISING; slope < SLOPES; slope++)
                targets[colour].rows[i].shift[slope] = lines_shift(lines, slope, row);
        }
    }
}

/* Forbids the diagonals on which no queen's row meets a queen's column. */
static DiagonalCover forbid_unusable(const LineBoard *lines, const RowProblem *problem) {
    DiagonalCover start = {.forbidden = {UINT64_MAX, UINT64_MAX}};
    for (uint64_t rows = problem->rows; rows != 0;) {
        const int32_t row = take_lowest_bit(&rows);
        for (Slope slope = RISING; slope < SLOPES; slope++)
            start.forbidden[slope] &=
                ~((lines->free[row] & problem->columns) << lines_shift(lines, slope, row));
    }
    return start;
}

/* A colour's queens agree with one of the ways, and each is on one diagonal of either slope. */
static int32_t fewest_required(const DiagonalCovers *ways) {
    int32_t fewest = WORD_BITS;
    for (int32_t i = 0; i < ways->count; i++)
        fewest = smaller(fewest, larger(count_bits(ways->at[i].required[RISING]),
                                        count_bits(ways->at[i].required[FALLING])));
    return fewest;
}

/* A colour has at most the queens that the other does not need. False if one has no way. An even
 * shift keeps each crossing's colour and the number of empty lines of each parity, so the split and
 * the ways hold at every translation. Which diagonals are unusable depends on the place, so a
 * choice that slides forbids none. */
static bool list_both_colours(MomentSearch *search, EmptyLines empty, const RowProblem *problem) {
    const ColourSplit split = split_colours(search->lines, empty);
    CrossingRows targets[COLOURS];
    gather_crossings(search->lines, empty, targets);
    const DiagonalCover start =
        search->slides ? (DiagonalCover){0} : forbid_unusable(search->lines, problem);
    int32_t other_needs = pieces_for_targets(&targets[1]);
    for (int32_t colour = 0; colour < COLOURS; colour++) {
        DiagonalCovers *ways = &search->ways[colour];
        const int32_t queens = split.queens - round_up(&split, 1 - colour, other_needs);
        ways->count = 0;
        list_diagonals(&targets[colour], start, queens, search->worker, ways);
        if (ways->count == 0)
            return false;
        other_needs = fewest_required(ways);
    }
    return true;
}

static RowProblem rows_around(const LineBoard *lines, EmptyLines empty, const Translation *to) {
    return (RowProblem){.rows = lines->rows & ~(empty.rows << to->down),
                        .columns = lines->columns & ~(empty.columns << to->right)};
}

/* The sums do not depend on which row goes with which column. */
static Moments moments_of_lines(const LineBoard *lines, EmptyLines empty, const Translation *to) {
    RowProblem queens = rows_around(lines, empty, to);
    Moments moments = {.count = {count_bits(queens.rows), count_bits(queens.columns)}};
    assert(moments.count[RISING] == moments.count[FALLING]);
    while (queens.rows != 0) {
        const int32_t row = take_lowest_bit(&queens.rows) - to->down;
        const int32_t column = take_lowest_bit(&queens.columns) - to->right;
        moments.sum[RISING] += column + row;
        moments.sum[FALLING] += column - row;
        moments.squares += 2 * (row * row + column * column);
    }
    return moments;
}

static Moments moments_required(const LineBoard *lines, const DiagonalCover *way) {
    Moments moments = {0};
    for (Slope slope = RISING; slope < SLOPES; slope++) {
        for (uint64_t required = way->required[slope]; required != 0;) {
            const int32_t diagonal = take_lowest_bit(&required) - lines_shift(lines, slope, 0);
            moments.count[slope]++;
            moments.sum[slope] += diagonal;
            moments.squares += diagonal * diagonal;
        }
    }
    return moments;
}

static inline Moments moments_less(const Moments *all, const Moments *some) {
    return (Moments){
        {all->count[RISING] - some->count[RISING], all->count[FALLING] - some->count[FALLING]},
        {all->sum[RISING] - some->sum[RISING], all->sum[FALLING] - some->sum[FALLING]},
        all->squares - some->squares};
}

/* The moment bound. No two queens share a diagonal, so taking the required ones from the moments of
 * all leaves those of the spare diagonals: some k numbers of each slope, with a known sum t. So
 * k >= 0, and k = 0 needs t = 0. By Cauchy-Schwarz their squares add up to at least t^2 / k, which
 * rounding down only weakens; and to just that if k is 0 or 1. Only the total of both slopes'
 * squares is known. */
static inline bool moments_possible(const Moments *spare) {
    int32_t least_squares = 0;
    for (Slope slope = RISING; slope < SLOPES; slope++) {
        const int32_t sum = spare->sum[slope];
        if (spare->count[slope] < (sum != 0))
            return false;
        least_squares += sum * sum / larger(1, spare->count[slope]);
    }
    const bool settled = spare->count[RISING] <= 1 && spare->count[FALLING] <= 1;
    return settled ? spare->squares == least_squares : spare->squares >= least_squares;
}

static uint64_t slide(uint64_t diagonals, int32_t by) {
    return by >= 0 ? diagonals << by : diagonals >> -by;
}

/* A slope's only spare diagonal is known from the sum, and is required like the rest. */
static void place_on_pair(const MomentSearch *search, RowProblem problem, const Translation *to,
                          const DiagonalCover *pair[COLOURS], const Moments *spare) {
    for (Slope slope = RISING; slope < SLOPES; slope++) {
        const int32_t by = to->right + (slope == RISING ? to->down : -to->down);
        assert((pair[0]->required[slope] & pair[1]->required[slope]) == 0);
        problem.required[slope] = slide(pair[0]->required[slope] | pair[1]->required[slope], by);
        problem.forbidden[slope] = slide(pair[0]->forbidden[slope] | pair[1]->forbidden[slope], by);
        if (spare->count[slope] != 1)
            continue;
        const int32_t last = spare->sum[slope] + lines_shift(search->lines, slope, 0) + by;
        if (last < 0 || last >= WORD_BITS ||
            has_bit(problem.required[slope] | problem.forbidden[slope], last))
            return;
        problem.required[slope] |= bit(last);
    }
    place_in_rows(search->lines, &problem, search->worker);
}

/* Which diagonals cover the crossings does not depend on where those lie, but the moments do. */
static void list_translations(MomentSearch *search, EmptyLines empty) {
    const LineBoard *lines = search->lines;
    const int32_t most_down = search->slides ? lines->height - 1 - highest_bit(empty.rows) : 0;
    const int32_t most_right = search->slides ? lines->width - 1 - highest_bit(empty.columns) : 0;
    assert(most_down >= 0 && most_right >= 0);
    search->translations.count = 0;
    for (Translation to = {0}; to.down <= most_down; to.down += 2) {
        for (to.right = 0; to.right <= most_right; to.right += 2) {
            to.all = moments_of_lines(lines, empty, &to);
            LIST_PUSH(&search->translations, to);
        }
    }
}

static void pair_up(MomentSearch *search, EmptyLines empty, Images images,
                    const DiagonalCover *way) {
    const DiagonalCovers *seconds = &search->ways[1];
    const Moments first = moments_required(search->lines, way);
    for (int32_t t = 0; t < search->translations.count; t++) {
        const Translation *to = &search->translations.at[t];
        const Moments left = moments_less(&to->all, &first);
        RowProblem problem = rows_around(search->lines, empty, to);
        problem.images = images;
        for (int32_t j = 0; j < seconds->count; j++) {
            const Moments spare = moments_less(&left, &search->moments.at[j]);
            if (moments_possible(&spare))
                place_on_pair(search, problem, to, (const DiagonalCover *[]){way, &seconds->at[j]},
                              &spare);
        }
    }
}

void complete_empty_lines(MomentSearch *search, EmptyLines empty, Images images) {
    const RowProblem problem = rows_around(search->lines, empty, &(Translation){0});
    if (!list_both_colours(search, empty, &problem))
        return;
    const DiagonalCovers *firsts = &search->ways[0];
    const DiagonalCovers *seconds = &search->ways[1];
    list_translations(search, empty);
    search->moments.count = 0;
    for (int32_t j = 0; j < seconds->count; j++)
        LIST_PUSH(&search->moments, moments_required(search->lines, &seconds->at[j]));
    const int32_t ticks = search->translations.count * (seconds->count / 8);
    for (int32_t i = 0; i < firsts->count && tree_step(search->worker, ticks); i++)
        pair_up(search, empty, images, &firsts->at[i]);
}

void moment_search_free(MomentSearch *search) {
    for (int32_t colour = 0; colour < COLOURS; colour++)
        LIST_FREE(&search->ways[colour]);
    LIST_FREE(&search->moments);
    LIST_FREE(&search->translations);
}
