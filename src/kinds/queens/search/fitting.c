#include "kinds/queens/search/fitting.h"

#include "kinds/queens/search/seating.h"

/* A cell's colour is the parity of its row plus its column, and so of its rising diagonal. */
static uint64_t of_parity(int32_t number) {
    return (uint64_t)0x5555555555555555U << (number & 1);
}

/* The fewest queens that a colour can have, given that it needs `needed`. Each queen of colour 1
 * has one odd line, and each of colour 0 none or two, which fixes the parity of both numbers. */
typedef struct {
    int32_t queens;
    int32_t least[COLOURS];
} Split;

static Split split_colours(const Lines *lines, Frame frame) {
    const uint64_t rows = lines->rows & ~frame.rows;
    const int32_t queens = count_bits(rows);
    const int32_t odd_rows = count_bits(rows & of_parity(1));
    const int32_t odd_columns = count_bits(lines->columns & ~frame.columns & of_parity(1));
    return (Split){queens, {abs(queens - odd_rows - odd_columns), abs(odd_rows - odd_columns)}};
}

static int32_t round_up(const Split *split, int32_t colour, int32_t needed) {
    const int32_t least = split->least[colour];
    return larger(least, needed + ((needed ^ least) & 1));
}

bool colours_may_fit(const Lines *lines, Frame frame, uint64_t bishops) {
    const Split split = split_colours(lines, frame);
    int32_t needed = 0;
    for (int32_t colour = 0; colour < COLOURS; colour++)
        needed += round_up(&split, colour, (count_bits(bishops & of_parity(colour)) + 1) / 2);
    return needed <= split.queens;
}

static void gather_crossings(const Lines *lines, Frame frame, Targets targets[COLOURS]) {
    const Crossing crossing = lines_crossing(lines, frame.columns);
    for (int32_t i = 0; frame.rows != 0; i++) {
        const int32_t row = i % 2 == 0 ? lowest_bit(frame.rows) : highest_bit(frame.rows);
        frame.rows &= ~bit(row);
        for (int32_t colour = 0; colour < COLOURS; colour++) {
            targets[colour].count = i + 1;
            targets[colour].rows[i].cells =
                crossing_cells(&crossing, row) & of_parity(row + colour);
            for (Slope slope = RISING; slope < SLOPES; slope++)
                targets[colour].rows[i].shift[slope] = lines_shift(lines, slope, row);
        }
    }
}

/* Bars the diagonals on which no queen's row meets a queen's column. */
static Diagonals without_seats(const Lines *lines, const Seating *seating) {
    Diagonals start = {.barred = {UINT64_MAX, UINT64_MAX}};
    for (uint64_t rows = seating->rows; rows != 0;) {
        const int32_t row = take_lowest_bit(&rows);
        for (Slope slope = RISING; slope < SLOPES; slope++)
            start.barred[slope] &=
                ~((lines->free[row] & seating->columns) << lines_shift(lines, slope, row));
    }
    return start;
}

static int32_t fewest_owed(const DiagonalsList *ways) {
    int32_t fewest = WORD_BITS;
    for (int32_t i = 0; i < ways->count; i++)
        fewest = smaller(fewest, larger(count_bits(ways->at[i].owed[RISING]),
                                        count_bits(ways->at[i].owed[FALLING])));
    return fewest;
}

/* False if a colour has no way. */
static bool list_both_colours(Fitter *fitter, Frame frame, const Seating *seating) {
    const Split split = split_colours(fitter->lines, frame);
    Targets targets[COLOURS];
    gather_crossings(fitter->lines, frame, targets);
    const Diagonals start = without_seats(fitter->lines, seating);
    int32_t other_needs = pieces_for_targets(&targets[1]);
    for (int32_t colour = 0; colour < COLOURS; colour++) {
        DiagonalsList *ways = &fitter->ways[colour];
        const int32_t queens = split.queens - round_up(&split, 1 - colour, other_needs);
        ways->count = 0;
        list_diagonals(&targets[colour], start, queens, fitter->hunter, ways);
        if (ways->count == 0)
            return false;
        other_needs = fewest_owed(ways);
    }
    return true;
}

static Moments moments_of_lines(uint64_t rows, uint64_t columns) {
    Moments moments = {.count = {count_bits(rows), count_bits(rows)}};
    while (rows != 0) {
        const int32_t row = take_lowest_bit(&rows);
        const int32_t column = take_lowest_bit(&columns);
        moments.sum[RISING] += column + row;
        moments.sum[FALLING] += column - row;
        moments.squares += 2 * (row * row + column * column);
    }
    return moments;
}

static Moments moments_owed(const Lines *lines, const Diagonals *way) {
    Moments moments = {0};
    for (Slope slope = RISING; slope < SLOPES; slope++) {
        for (uint64_t owed = way->owed[slope]; owed != 0;) {
            const int32_t diagonal = take_lowest_bit(&owed) - lines_shift(lines, slope, 0);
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

/* Can so many numbers have these sums? Their squares are least when they are equal. */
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

/* A slope's only spare diagonal is known from the sum, and is owed like the rest. */
static void seat_pair(const Fitter *fitter, Seating seating, const Diagonals *first,
                      const Diagonals *second, const Moments *spare) {
    for (Slope slope = RISING; slope < SLOPES; slope++) {
        seating.owed[slope] = first->owed[slope] | second->owed[slope];
        seating.barred[slope] = first->barred[slope] | second->barred[slope];
        if (spare->count[slope] != 1)
            continue;
        const int32_t last = spare->sum[slope] + lines_shift(fitter->lines, slope, 0);
        if (last < 0 || last >= WORD_BITS ||
            ((seating.owed[slope] | seating.barred[slope]) & bit(last)) != 0)
            return;
        seating.owed[slope] |= bit(last);
    }
    seat_queens(fitter->lines, &seating, fitter->hunter);
}

void fit_frame(Fitter *fitter, Frame frame, int32_t weight) {
    const Lines *lines = fitter->lines;
    const Seating seating = {.rows = lines->rows & ~frame.rows,
                             .columns = lines->columns & ~frame.columns,
                             .weight = weight};
    if (!list_both_colours(fitter, frame, &seating))
        return;
    const DiagonalsList *firsts = &fitter->ways[0];
    const DiagonalsList *seconds = &fitter->ways[1];
    const Moments all = moments_of_lines(seating.rows, seating.columns);
    fitter->moments.count = 0;
    for (int32_t j = 0; j < seconds->count; j++)
        LIST_PUSH(&fitter->moments, moments_owed(lines, &seconds->at[j]));
    for (int32_t i = 0; i < firsts->count && hunter_step(fitter->hunter, seconds->count / 8); i++) {
        const Moments first = moments_owed(lines, &firsts->at[i]);
        const Moments left = moments_less(&all, &first);
        for (int32_t j = 0; j < seconds->count; j++) {
            const Moments spare = moments_less(&left, &fitter->moments.at[j]);
            if (moments_possible(&spare))
                seat_pair(fitter, seating, &firsts->at[i], &seconds->at[j], &spare);
        }
    }
}

void fitter_free(Fitter *fitter) {
    for (int32_t colour = 0; colour < COLOURS; colour++)
        LIST_FREE(&fitter->ways[colour]);
    LIST_FREE(&fitter->moments);
}
