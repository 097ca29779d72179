#include "kinds/queens/search/frames.h"

#include "kinds/queens/search/fitting.h"

/* A frame whose columns are settled, and some of its rows. */
typedef struct {
    Crossing crossing; /* the diagonals of the standing queens, and of the bishops */
    uint64_t rows;
    int32_t rows_missing;
    int32_t spare; /* how many more bishops the queens' diagonals could answer */
} Draft;

typedef struct {
    const Lines *lines;
    Hunter *hunter;
    Fitter *fitter;
    uint64_t (*sparse_rows)(const Crossing *crossing, uint64_t rows, int32_t most);
    int32_t queens;
} Framer;

static int32_t span_of(uint64_t lines) {
    return highest_bit(lines) - lowest_bit(lines);
}

static Frame transform_frame(const Lines *lines, Transform transform, Frame frame) {
    if (transform & TRANSFORM_MIRROR)
        frame.columns = reverse_bits(frame.columns, lines->width);
    if (transform & TRANSFORM_FLIP)
        frame.rows = reverse_bits(frame.rows, lines->height);
    return transform_swaps_sides(transform) ? (Frame){frame.columns, frame.rows} : frame;
}

/* The first of a frame's images stands for them all. The order is by what is chosen first, so that
 * most of the others are never drafted; and puts rows that lie far apart first, as they take the
 * most bishops. */
static bool comes_before(Frame a, Frame b) {
    if (span_of(a.columns) != span_of(b.columns))
        return span_of(a.columns) < span_of(b.columns);
    return a.columns != b.columns ? a.columns < b.columns : a.rows < b.rows;
}

/* How many images the frame has, or 0 if it is not the first of them. */
static int32_t frame_weight(const Lines *lines, Frame frame) {
    int32_t fixing = 1;
    for (int32_t i = 1; i < lines->symmetries.count; i++) {
        const Frame image = transform_frame(lines, lines->symmetries.at[i], frame);
        if (comes_before(image, frame))
            return 0;
        fixing += image.rows == frame.rows && image.columns == frame.columns;
    }
    return lines->symmetries.count / fixing;
}

/* Cells of one row share no diagonal, so every one that is not attacked takes a bishop. */
static inline Draft with_row(Draft draft, int32_t row) {
    const uint64_t bishops = crossing_cells(&draft.crossing, row);
    draft.crossing.rising |= bishops << row;
    draft.crossing.falling |= bishops << (draft.crossing.last_row - row);
    draft.rows |= bit(row);
    draft.rows_missing--;
    draft.spare -= count_bits(bishops);
    return draft;
}

static void finish_frame(const Framer *framer, const Draft *draft) {
    const Lines *lines = framer->lines;
    const Frame frame = {draft->rows, draft->crossing.columns};
    if (!colours_may_fit(lines, frame, draft->crossing.rising & ~lines->taken[RISING]))
        return;
    const int32_t weight = frame_weight(lines, frame);
    if (weight > 0)
        fit_frame(framer->fitter, frame, weight);
}

/* Takes rows from the outside in, from top and bottom in turn. */
static void choose_inner_rows(const Framer *framer, const Draft *draft, uint64_t rows) {
    if (!hunter_step(framer->hunter, 1) || draft->spare < 0 || draft->rows_missing < 0)
        return;
    if (draft->rows_missing == 0) {
        finish_frame(framer, draft);
        return;
    }
    if (rows != 0)
        rows = framer->sparse_rows(&draft->crossing, rows, draft->spare);
    for (int32_t left = count_bits(rows); left >= draft->rows_missing; left--) {
        const int32_t row = draft->rows_missing % 2 == 0 ? lowest_bit(rows) : highest_bit(rows);
        const Draft next = with_row(*draft, row);
        rows &= ~bit(row);
        choose_inner_rows(framer, &next, rows);
    }
}

/* `barren` rows have no free cell in the columns that get a queen, so they are in the frame. */
static void draft_between(const Framer *framer, Draft draft, int32_t top, int32_t bottom,
                          uint64_t barren) {
    const uint64_t between = framer->lines->rows & bits_below(bottom) & ~bits_below(top + 1);
    draft = with_row(draft, top);
    if (bottom != top)
        draft = with_row(draft, bottom);
    if ((barren & ~(between | draft.rows)) != 0)
        return;
    for (uint64_t rest = barren & between; rest != 0;)
        draft = with_row(draft, take_lowest_bit(&rest));
    choose_inner_rows(framer, &draft, between & ~barren);
}

static uint64_t barren_rows(const Lines *lines, uint64_t columns) {
    uint64_t barren = 0;
    for (int32_t row = 0; row < lines->height; row++)
        barren |= (uint64_t)((lines->free[row] & columns) == 0) << row;
    return barren & lines->rows;
}

static void choose_outer_rows(const Framer *framer, uint64_t columns, Share share) {
    const Lines *lines = framer->lines;
    const int32_t last = lines->height - 1;
    const Draft draft = {.crossing = lines_crossing(lines, columns),
                         .rows_missing = count_bits(lines->rows) - framer->queens,
                         .spare = 2 * framer->queens};
    const uint64_t barren = barren_rows(lines, lines->columns & ~columns);
    const bool flips = lines_have_symmetry(lines, TRANSFORM_FLIP);
    const bool transposes = lines_have_symmetry(lines, TRANSFORM_TRANSPOSE);
    const int32_t least_span = transposes ? span_of(columns) : draft.rows_missing - 1;
    int64_t turn = share.index;
    for (int32_t top = 0; top <= last; top++) {
        for (int32_t bottom = top + least_span; bottom <= (flips ? last - top : last); bottom++) {
            if (turn-- > 0)
                continue;
            turn = share.count - 1;
            if ((lines->rows & bit(top)) != 0 && (lines->rows & bit(bottom)) != 0)
                draft_between(framer, draft, top, bottom, barren);
        }
    }
}

/* At most 32 lines, so the products fit. */
static int64_t binomial(int32_t lines, int32_t chosen) {
    int64_t ways = 1;
    for (int32_t i = 1; i <= chosen; i++)
        ways = ways * (lines - chosen + i) / i;
    return chosen > lines ? 0 : ways;
}

/* The rank-th of the `ways` ways to choose `chosen` of `lines`. */
static uint64_t subset_at(uint64_t lines, int32_t chosen, int64_t rank, int64_t ways) {
    uint64_t subset = 0;
    for (int32_t left = count_bits(lines); chosen > 0 && left > 0; left--) {
        const uint64_t line = bit(take_lowest_bit(&lines));
        const int64_t ways_with = ways * chosen / left;
        if (rank < ways_with) {
            subset |= line;
            chosen--;
            ways = ways_with;
        } else {
            rank -= ways_with;
            ways -= ways_with;
        }
    }
    return subset;
}

void search_frames(const void *plan, Share share, Hunter *hunter) {
    const Lines *lines = plan;
    const Hunt *hunt = hunter->hunt;
    Fitter fitter = {.lines = lines, .hunter = hunter};
    const Framer framer = {lines, hunter, &fitter, hunt->realm->popcounts->sparse_rows,
                           hunt->adding.most};
    const bool mirrors = lines_have_symmetry(lines, TRANSFORM_MIRROR);
    uint64_t usable = 0;
    for (int32_t row = 0; row < lines->height; row++)
        usable |= lines->free[row];
    const int64_t ways = binomial(count_bits(usable), framer.queens);
    for (int64_t rank = share_first(share, ways); rank < ways && hunter_step(hunter, 4);
         rank += share.count) {
        const uint64_t columns = lines->columns & ~subset_at(usable, framer.queens, rank, ways);
        if (!mirrors || columns <= reverse_bits(columns, lines->width))
            choose_outer_rows(&framer, columns, share_within(share, ways));
    }
    fitter_free(&fitter);
}
