#include "kinds/queens/engines/n_queens.h"

#include "kinds/queens/engines/walks.h"

#include <assert.h>

/* The rows that still wait for their queen. */
typedef struct {
    int32_t count;
    int32_t tightest; /* the index of the one with the fewest columns */
    uint64_t required[SLOPES];
    uint64_t columns[WORD_BITS];
    int32_t rows[WORD_BITS];
} RowDomains;

typedef struct {
    const LineBoard *lines;
    TreeWorker *worker;
    Images images;
} RowSearch;

/* A queen takes one diagonal of this slope. So it fails if more are required than queens are to
 * come, or if one has no cell left; and with just as many, every queen must take one. */
static bool keep_to_required(const LineBoard *lines, RowDomains *domains, Slope slope) {
    const uint64_t required = domains->required[slope];
    const int32_t spare = domains->count - count_bits(required);
    uint64_t within_reach = 0;
    for (int32_t i = 0; i < domains->count; i++) {
        const int32_t shift = lines_shift(lines, slope, domains->rows[i]);
        domains->columns[i] &= spare == 0 ? required >> shift : UINT64_MAX;
        within_reach |= domains->columns[i] << shift;
    }
    return spare >= 0 && (required & ~within_reach) == 0;
}

/* False if a row or a required diagonal cannot get a queen, or the rows have too few columns. */
static bool narrow(const LineBoard *lines, RowDomains *domains) {
    for (Slope slope = RISING; slope < SLOPES; slope++)
        if (domains->required[slope] != 0 && !keep_to_required(lines, domains, slope))
            return false;
    uint64_t columns = 0;
    int32_t fewest = INT32_MAX;
    int32_t tightest = 0;
    for (int32_t i = 0; i < domains->count; i++) {
        const int32_t count = count_bits(domains->columns[i]);
        tightest = count < fewest ? i : tightest;
        fewest = smaller(fewest, count);
        columns |= domains->columns[i];
    }
    domains->tightest = tightest;
    return fewest > 0 && count_bits(columns) >= domains->count;
}

static bool place_in_tightest(const LineBoard *lines, const RowDomains *before, int32_t column,
                              RowDomains *after) {
    const int32_t row = before->rows[before->tightest];
    const uint64_t queen = bit(column);
    bool stranded = false;
    after->count = before->count - 1;
    for (int32_t i = 0; i < after->count; i++) {
        const int32_t from = i + (i >= before->tightest);
        const int32_t distance = abs(before->rows[from] - row);
        after->rows[i] = before->rows[from];
        after->columns[i] =
            before->columns[from] & ~(queen | queen << distance | queen >> distance);
        stranded |= after->columns[i] == 0;
    }
    for (Slope slope = RISING; slope < SLOPES; slope++)
        after->required[slope] =
            before->required[slope] & ~(queen << lines_shift(lines, slope, row));
    return !stranded && narrow(lines, after);
}

static void place_rest(const RowSearch *search, const RowDomains *domains, TreeSlice slice) {
    TreeWorker *worker = search->worker;
    if (domains->count <= 0) {
        if (slice.index == 0)
            tree_deliver(worker, search->images);
        return;
    }
    uint64_t columns = domains->columns[domains->tightest];
    const int32_t children = count_bits(columns);
    int64_t next = slice_first(slice, children);
    for (int32_t child = 0; child < children; child++) {
        const int32_t column = take_lowest_bit(&columns);
        if (child != next)
            continue;
        next += slice.count;
        RowDomains rest;
        if (!tree_step(worker, 1))
            return;
        if (!place_in_tightest(search->lines, domains, column, &rest))
            continue;
        const int32_t row = domains->rows[domains->tightest];
        LIST_PUSH(&worker->added, lines_cell(search->lines, row, column));
        place_rest(search, &rest, slice_within(slice, children));
        worker->added.count--;
    }
}

/* The queen of the middle row is kept to the columns `middle`. */
static void place_all(const LineBoard *lines, const RowProblem *problem, uint64_t middle,
                      TreeSlice slice, TreeWorker *worker) {
    RowDomains domains;
    domains.count = 0;
    for (uint64_t rows = problem->rows; rows != 0; domains.count++) {
        const int32_t row = take_lowest_bit(&rows);
        uint64_t columns = lines->free[row] & problem->columns;
        for (Slope slope = RISING; slope < SLOPES; slope++)
            columns &= ~(problem->forbidden[slope] >> lines_shift(lines, slope, row));
        domains.rows[domains.count] = row;
        domains.columns[domains.count] = columns;
    }
    if (domains.count > 0)
        domains.columns[domains.count / 2] &= middle;
    memcpy(domains.required, problem->required, sizeof domains.required);
    if (narrow(lines, &domains))
        place_rest(&(RowSearch){lines, worker, problem->images}, &domains, slice);
}

void place_in_rows(const LineBoard *lines, const RowProblem *problem, TreeWorker *worker) {
    place_all(lines, problem, UINT64_MAX, (TreeSlice){0, 1}, worker);
}

/* Symmetry cut: the mirror keeps each row, so it pairs the completions that have the middle row's
 * queen on the left with those that have her on the right. */
void walk_n_queens(TreeSlice slice, TreeWorker *worker) {
    const TreeSearch *tree = worker->tree;
    const Grid *cells = tree->board->position;
    const LineBoard lines = lines_new(tree, cells->height > cells->width);
    const uint8_t mirror = lines.rows != 0 ? lines_symmetry(&lines, TRANSFORM_MIRROR) : 0;
    RowProblem problem = {.rows = lines.rows, .columns = lines.columns, .images = {2, 1 | mirror}};
    assert(tree->adding.fewest == count_bits(lines.rows));
    if (mirror != 0)
        place_all(&lines, &problem, bits_below(lines.width / 2), slice, worker);
    problem.images = ITSELF_ALONE;
    if (mirror == 0 || (lines.width % 2 == 1 && !worker->done))
        place_all(&lines, &problem, mirror == 0 ? UINT64_MAX : bit(lines.width / 2), slice, worker);
}
