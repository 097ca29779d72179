#include "kinds/crowded/engines/queen_search.h"

#include "kinds/crowded/engines/moment_bound.h"

#include <assert.h>

enum {
    LOOKS_PER_ROW = 10,
    /* With fewer queens to place, the moment bound costs more than it cuts. On 14x13, 5 and 8 are
     * much alike, and 11 is half as slow again. */
    FEWEST_FOR_MOMENTS = 7,
    /* Of one colour's unreserved cells: with more, a row is the better thing to branch on. */
    MOST_CELLS_TO_BRANCH_ON = 40,
};

/* The board is transposed if need be, so that it has no more rows than columns. */
typedef struct {
    CrowdBacktracker *backtracker;
    const ArmySearch *search;
    int32_t width;
    int32_t height;
    int32_t row_step; /* between the crowd's cells */
    int32_t column_step;
    uint64_t reserved[LONGEST_BITBOARD_SIDE]; /* by row, a bit for each column */
} QueenBoard;

typedef struct {
    int32_t rows; /* that have an open cell */
    int32_t spare;
    int32_t least[COLOURS];
    uint8_t row[LONGEST_BITBOARD_SIDE];
    uint32_t open[LONGEST_BITBOARD_SIDE]; /* as `row` */
} QueenNode;

static void add_row(QueenNode *node, int32_t row, uint64_t open) {
    node->row[node->rows] = (uint8_t)row;
    node->open[node->rows] = (uint32_t)open;
    node->rows += open != 0;
}

static bool passes_bounds(const QueenBoard *board, const QueenNode *node, int32_t queens) {
    const ParallelLines diagonals = {.count = board->width + board->height - 1};
    QueenLines lines = {{.count = board->height}, {.count = board->width}, diagonals, diagonals};
    for (int32_t i = 0; i < node->rows; i++) {
        const int32_t row = node->row[i];
        const uint64_t open = node->open[i];
        const uint64_t free = open & ~board->reserved[row];
        lines.rows.open[0] |= bit(row);
        lines.rows.free[0] |= (uint64_t)(free != 0) << row;
        lines.columns.open[0] |= open;
        lines.columns.free[0] |= free;
        lines.falling.open[0] |= open << (board->height - 1 - row);
        lines.falling.free[0] |= free << (board->height - 1 - row);
        lines.rising.open[0] |= open << row;
        lines.rising.free[0] |= free << row;
    }
    const int32_t free_lines =
        smaller(smaller(count_bits(lines.rows.free[0]), count_bits(lines.columns.free[0])),
                smaller(count_bits(lines.falling.free[0]), count_bits(lines.rising.free[0])));
    return free_lines + node->spare >= queens && count_bits(lines.columns.open[0]) >= queens &&
           (queens < FEWEST_FOR_MOMENTS || passes_moment_bound(&lines, queens, node->spare));
}

static bool extend(const QueenBoard *board, QueenNode *node);

static bool try_cell(const QueenBoard *board, const QueenNode *node, int32_t row, int32_t column) {
    Crowd *crowd = &board->backtracker->crowd;
    const uint64_t queen = bit(column);
    QueenNode child;
    child.rows = 0;
    child.spare = node->spare - has_bit(board->reserved[row], column);
    assert(child.spare >= 0);
    for (int32_t colour = 0; colour < COLOURS; colour++)
        child.least[colour] = node->least[colour] - ((row + column) % 2 == colour);
    const uint64_t too_costly = child.spare == 0 ? UINT64_MAX : 0;
    for (int32_t i = 0; i < node->rows; i++) {
        const int32_t other = node->row[i];
        const int32_t apart = abs(other - row);
        const uint64_t closed =
            queen | queen << apart | queen >> apart | (board->reserved[other] & too_costly);
        add_row(&child, other, apart == 0 ? 0 : node->open[i] & ~closed);
    }
    const int32_t cell = row * board->row_step + column * board->column_step;
    crowd_put(crowd, PIECE_QUEEN, cell);
    const bool go_on = extend(board, &child);
    crowd_lift(crowd, PIECE_QUEEN, cell);
    return go_on;
}

/* Each of the cells is closed once it has been tried. */
static bool try_cells(const QueenBoard *board, QueenNode *node, int32_t index, uint64_t cells) {
    for (; cells != 0; cells &= cells - 1) {
        if (!try_cell(board, node, node->row[index], lowest_bit(cells)))
            return false;
        node->open[index] &= ~(uint32_t)(cells & -cells);
    }
    return true;
}

static uint64_t free_of_colour(const QueenBoard *board, const QueenNode *node, int32_t index,
                               int32_t colour) {
    const int32_t row = node->row[index];
    return node->open[index] & ~board->reserved[row] & bits_of_parity(row + colour);
}

/* If a colour needs more queens than can be spared, one stands on an unreserved cell of it. Gives
 * such a colour if those cells are few; else -1. Branching on them makes crowded:17 over twice as
 * quick. */
static int32_t colour_to_branch_on(const QueenBoard *board, const QueenNode *node) {
    for (int32_t colour = 0; colour < COLOURS; colour++) {
        if (node->least[colour] <= node->spare)
            continue;
        int32_t cells = 0;
        for (int32_t i = 0; i < node->rows; i++)
            cells += count_bits(free_of_colour(board, node, i, colour));
        if (cells <= MOST_CELLS_TO_BRANCH_ON)
            return colour;
    }
    return -1;
}

static int32_t shortest_row(const QueenBoard *board, const QueenNode *node) {
    int32_t shortest = 0;
    int32_t fewest = INT32_MAX;
    for (int32_t i = 0; i < node->rows; i++) {
        const uint64_t open = node->open[i];
        const int32_t cells = count_bits(open | (open & ~board->reserved[node->row[i]]) << 32);
        shortest = cells < fewest ? i : shortest;
        fewest = smaller(cells, fewest);
    }
    return shortest;
}

static bool extend(const QueenBoard *board, QueenNode *node) {
    const ArmySearch *search = board->search;
    const int32_t queens = board->backtracker->crowd.missing[PIECE_QUEEN];
    if (node->rows < queens || (search->admits != NULL && !search->admits(search->context)))
        return true;
    if (queens == 0)
        return search->visit(search->context);
    while (node->rows >= queens && passes_bounds(board, node, queens)) {
        if (!spend_looks(&board->backtracker->budget, LOOKS_PER_ROW * board->height))
            return false;
        const int32_t colour = colour_to_branch_on(board, node);
        if (colour >= 0) {
            for (int32_t i = 0; i < node->rows; i++)
                if (!try_cells(board, node, i, free_of_colour(board, node, i, colour)))
                    return false;
            return true;
        }
        const int32_t index = shortest_row(board, node);
        const uint64_t reserved = board->reserved[node->row[index]];
        if (!try_cells(board, node, index, node->open[index] & ~reserved) ||
            !try_cells(board, node, index, node->open[index]))
            return false;
        node->row[index] = node->row[--node->rows];
        node->open[index] = node->open[node->rows];
    }
    return true;
}

bool place_queens(CrowdBacktracker *backtracker, const ArmySearch *search, int32_t spare) {
    const Grid *cells = &backtracker->crowd.position;
    const bool *set = backtracker->knight_set;
    assert(fits_bitboards(cells) && spare >= 0);
    QueenBoard board = {backtracker, search, cells->width, cells->height, cells->width, 1, {0}};
    if (cells->height > cells->width) {
        SWAP(board.width, board.height);
        SWAP(board.row_step, board.column_step);
    }
    QueenNode root = {.spare = spare};
    memcpy(root.least, backtracker->least_queens, sizeof root.least);
    for (int32_t row = 0; row < board.height; row++) {
        uint64_t open = 0;
        for (int32_t column = 0; column < board.width; column++) {
            const int32_t cell = row * board.row_step + column * board.column_step;
            open |= (uint64_t)crowd_allows(&backtracker->crowd, PIECE_QUEEN, cell) << column;
            board.reserved[row] |= (uint64_t)(set != NULL && set[cell]) << column;
        }
        add_row(&root, row, spare > 0 ? open : open & ~board.reserved[row]);
    }
    return extend(&board, &root);
}
