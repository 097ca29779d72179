/* Finds the completions with an exact number of queens, lines first and cells last.
 *
 * Queens share no row or column, so their number fixes how many of each stay empty, and this tries
 * every choice of those. Where an empty row crosses an empty column only a diagonal can cover the
 * cell; every other cell is covered wherever the queens stand. The matching bound: crossings that
 * share no diagonal, like peaceful bishops, each need a diagonal of their own, and a queen brings
 * just two. So a greedy placing of bishops rules out most choices long before they are whole, and
 * moments.h goes on from the rest.
 *
 * On a blank board a choice slides: it is made once, against the top and the left, and stands for
 * all its translations. The bishops do not depend on where it lies, so they are placed once. The
 * colours are tested at the four offsets of 0 or 1, and the moments at each even shift of those. */
#include "kinds/queens/engines/walks.h"

#include "kinds/queens/engines/moments.h"

#include <assert.h>

/* The empty columns, and some of the empty rows. */
typedef struct {
    Crossing crossing; /* the diagonals of the standing queens, and of the bishops */
    uint64_t rows;
    int32_t rows_missing;
    int32_t spare; /* how many more bishops the queens' diagonals could answer */
} PartialChoice;

static int32_t extent_of(uint64_t lines) {
    return highest_bit(lines) - lowest_bit(lines);
}

/* A choice that slides is reflected within its bounding box. The board's reflection maps its
 * translations one to one onto those of that image, and all translations are tried. */
static uint64_t reverse_lines(const MomentSearch *search, uint64_t lines, int32_t length) {
    return reverse_bits(lines, search->slides ? highest_bit(lines) + 1 : length);
}

static EmptyLines transform_lines(const MomentSearch *search, Transform transform,
                                  EmptyLines empty) {
    const LineBoard *lines = search->lines;
    if (transform & TRANSFORM_MIRROR)
        empty.columns = reverse_lines(search, empty.columns, lines->width);
    if (transform & TRANSFORM_FLIP)
        empty.rows = reverse_lines(search, empty.rows, lines->height);
    return transform_swaps_sides(transform) ? (EmptyLines){empty.columns, empty.rows} : empty;
}

/* Symmetry cut: a symmetry maps the completions of one choice one to one onto those of its image,
 * so only the first image in this total order is searched. The order is by what is chosen first,
 * so that most of the others are never begun. */
static bool comes_before(EmptyLines a, EmptyLines b) {
    if (extent_of(a.columns) != extent_of(b.columns))
        return extent_of(a.columns) < extent_of(b.columns);
    return a.columns != b.columns ? a.columns < b.columns : a.rows < b.rows;
}

/* Its different images, or none if it is not the first of them. */
static Images images_of(const MomentSearch *search, EmptyLines empty) {
    const LineBoard *lines = search->lines;
    EmptyLines seen[TRANSFORM_COUNT];
    Images images = {0};
    for (int32_t s = 0; s < lines->symmetries.count; s++) {
        seen[s] = transform_lines(search, lines->symmetries.at[s], empty);
        if (comes_before(seen[s], empty))
            return (Images){0};
        int32_t twin = 0;
        while (seen[twin].rows != seen[s].rows || seen[twin].columns != seen[s].columns)
            twin++;
        images.count += twin == s;
        images.symmetries |= (uint8_t)((twin == s) << s);
    }
    assert(images.count > 0 && lines->symmetries.count % images.count == 0);
    return images;
}

/* Cells of one row share no diagonal, so every one that is not attacked takes a bishop. */
static inline PartialChoice with_row(PartialChoice choice, int32_t row) {
    const uint64_t bishops = crossing_cells(&choice.crossing, row);
    choice.crossing.rising |= bishops << row;
    choice.crossing.falling |= bishops << (choice.crossing.last_row - row);
    choice.rows |= bit(row);
    choice.rows_missing--;
    choice.spare -= count_bits(bishops);
    return choice;
}

/* Sliding by an even distance keeps the colours, so a choice that slides starts from four places.
 */
static void finish_choice(MomentSearch *search, const PartialChoice *choice) {
    const LineBoard *lines = search->lines;
    const EmptyLines empty = {choice->rows, choice->crossing.columns};
    const uint64_t bishops = choice->crossing.rising & ~lines->taken[RISING];
    const Images images = images_of(search, empty);
    for (int32_t start = 0; images.count > 0 && start < (search->slides ? 4 : 1); start++) {
        const EmptyLines moved = {empty.rows << start / 2, empty.columns << start % 2};
        if (highest_bit(moved.rows) < lines->height && highest_bit(moved.columns) < lines->width &&
            colours_may_fit(lines, moved, bishops << (start / 2 + start % 2)))
            complete_empty_lines(search, moved, images);
    }
}

/* A row that would take too many bishops now is in no choice that includes the present rows: the
 * bound holds in whatever order the rows are taken. */
static uint64_t affordable_rows(const PartialChoice *choice, uint64_t rows) {
    uint64_t affordable = 0;
    while (rows != 0) {
        const int32_t row = take_lowest_bit(&rows);
        const int32_t bishops = count_bits(crossing_cells(&choice->crossing, row));
        affordable |= (uint64_t)(bishops <= choice->spare) << row;
    }
    return affordable;
}

/* Takes rows from the outside in, from top and bottom in turn. */
static void choose_inner_rows(MomentSearch *search, const PartialChoice *choice, uint64_t rows) {
    if (!tree_step(search->worker, 1) || choice->spare < 0 || choice->rows_missing < 0)
        return;
    if (choice->rows_missing == 0) {
        finish_choice(search, choice);
        return;
    }
    rows = affordable_rows(choice, rows);
    for (int32_t left = count_bits(rows); left >= choice->rows_missing; left--) {
        const int32_t row = choice->rows_missing % 2 == 0 ? lowest_bit(rows) : highest_bit(rows);
        const PartialChoice next = with_row(*choice, row);
        rows &= ~bit(row);
        choose_inner_rows(search, &next, rows);
    }
}

/* `barren` rows have no free cell in the columns that get a queen, so they must stay empty. */
static void choose_between(MomentSearch *search, PartialChoice choice, int32_t top, int32_t bottom,
                           uint64_t barren) {
    const uint64_t between = search->lines->rows & bits_below(bottom) & ~bits_below(top + 1);
    choice = with_row(choice, top);
    if (bottom != top)
        choice = with_row(choice, bottom);
    if ((barren & ~(between | choice.rows)) != 0)
        return;
    for (uint64_t rest = barren & between; rest != 0;)
        choice = with_row(choice, take_lowest_bit(&rest));
    choose_inner_rows(search, &choice, between & ~barren);
}

static uint64_t barren_rows(const LineBoard *lines, uint64_t columns) {
    uint64_t barren = 0;
    for (int32_t row = 0; row < lines->height; row++)
        barren |= (uint64_t)((lines->free[row] & columns) == 0) << row;
    return barren & lines->rows;
}

/* Two early forms of the symmetry cut. If the rows span less than the columns, the transposed
 * choice comes first. If `bottom` is nearer its edge than `top` is, the flipped choice has the same
 * columns and a smaller last row, and so comes first. A choice that slides has `top` 0. */
static void choose_outer_rows(MomentSearch *search, uint64_t columns, TreeSlice slice) {
    const LineBoard *lines = search->lines;
    const int32_t queens = search->worker->tree->adding.most;
    const int32_t last = lines->height - 1;
    const PartialChoice choice = {.crossing = lines_crossing(lines, columns),
                                  .rows_missing = count_bits(lines->rows) - queens,
                                  .spare = 2 * queens};
    const uint64_t barren = search->slides ? 0 : barren_rows(lines, lines->columns & ~columns);
    const bool flips = lines_symmetry(lines, TRANSFORM_FLIP) != 0;
    const bool transposes = lines_symmetry(lines, TRANSFORM_TRANSPOSE) != 0;
    const int32_t least_span = transposes ? extent_of(columns) : choice.rows_missing - 1;
    assert(!transposes || lines->rows == lines->columns);
    int64_t turn = slice.index;
    for (int32_t top = 0; top <= (search->slides ? 0 : last); top++) {
        for (int32_t bottom = top + least_span; bottom <= (flips ? last - top : last); bottom++) {
            if (turn-- > 0)
                continue;
            turn = slice.count - 1;
            if (has_bit(lines->rows, top) && has_bit(lines->rows, bottom))
                choose_between(search, choice, top, bottom, barren);
        }
    }
}

/* Pascal's triangle. Where lines_hold_diagonals(), the shorter side is half a word at most. */
typedef struct {
    int32_t at[WORD_BITS / 2 + 1][WORD_BITS / 2 + 1];
} Binomials;

static void fill_binomials(Binomials *ways, int32_t lines) {
    assert(lines < LENGTH(ways->at));
    for (int32_t n = 0; n <= lines; n++) {
        ways->at[n][0] = 1;
        for (int32_t k = 1; k <= lines; k++)
            ways->at[n][k] = n == 0 ? 0 : ways->at[n - 1][k - 1] + ways->at[n - 1][k];
    }
}

/* The rank-th way to choose `chosen` of `lines`. */
static uint64_t subset_at(const Binomials *ways, uint64_t lines, int32_t chosen, int64_t rank) {
    uint64_t subset = 0;
    for (int32_t left = count_bits(lines); chosen > 0; left--, lines &= lines - 1) {
        const int32_t ways_with = ways->at[left - 1][chosen - 1];
        const uint64_t takes = rank < ways_with;
        subset |= lines & -lines & -takes;
        chosen -= (int32_t)takes;
        rank -= ways_with & (int64_t)(takes - 1);
    }
    return subset;
}

/* The third early cut: mirrored columns span the same, so the smaller set comes first. */
void walk_empty_lines(TreeSlice slice, TreeWorker *worker) {
    const TreeSearch *tree = worker->tree;
    const Grid *cells = tree->board->position;
    const LineBoard lines = lines_new(tree, cells->width > cells->height);
    const int32_t queens = tree->adding.most;
    assert(lines_hold_diagonals(cells));
    assert(tree->adding.fewest == queens && queens < count_bits(lines.columns));
    MomentSearch search = {.lines = &lines,
                           .worker = worker,
                           .slides = set_size(tree->board->start.free, tree->board->words) ==
                                     grid_area(cells)};
    const bool mirrors = lines_symmetry(&lines, TRANSFORM_MIRROR) != 0;
    uint64_t usable = 0;
    for (int32_t row = 0; row < lines.height; row++)
        usable |= lines.free[row];
    if (search.slides) /* against the left, column 0 is empty */
        usable &= ~bit(0);
    Binomials binomials;
    fill_binomials(&binomials, lines.width);
    const int64_t ways = binomials.at[count_bits(usable)][queens];
    for (int64_t rank = slice_first(slice, ways); rank < ways && tree_step(worker, 4);
         rank += slice.count) {
        const uint64_t columns = lines.columns & ~subset_at(&binomials, usable, queens, rank);
        if (!mirrors || columns <= reverse_lines(&search, columns, lines.width))
            choose_outer_rows(&search, columns, slice_within(slice, ways));
    }
    moment_search_free(&search);
}
