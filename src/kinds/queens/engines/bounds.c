#include "kinds/queens/engines/bounds.h"

#include "kinds/chess/matching.h"
#include "kinds/queens/engines/ferrers.h"

#include <assert.h>

int32_t packing_bound(const Bitboard *board, const uint64_t *uncovered, const uint64_t *free,
                      uint64_t *claimed) {
    int32_t cells = 0;
    for (SetIterator each = set_iterate(uncovered, board->words); set_next(&each);)
        cells += packing_takes(board, free, claimed, each.cell);
    return cells;
}

/* A counting sort. */
void rank_by_gain(const Bitboard *board, const uint64_t *free, int32_t greatest,
                  GainRanking *ranking) {
    int32_t next[MOST_GAIN + 1];
    assert(greatest <= MOST_GAIN);
    memset(next, 0, sizeof next[0] * (size_t)(greatest + 1));
    for (SetIterator each = set_iterate(free, board->words); set_next(&each);)
        next[ranking->gains[each.cell]]++;
    ranking->count = 0;
    for (int32_t gain = greatest; gain >= 0; gain--) {
        const int32_t cells = next[gain];
        next[gain] = ranking->count;
        ranking->count += cells;
    }
    for (SetIterator each = set_iterate(free, board->words); set_next(&each);)
        ranking->cells[next[ranking->gains[each.cell]]++] = each.cell;
}

int32_t sum_of_best_gains(const GainRanking *ranking, int32_t pieces) {
    int32_t sum = 0;
    for (int32_t i = 0; i < smaller(pieces, ranking->count); i++)
        sum += ranking->gains[ranking->cells[i]];
    return sum;
}

bool keep_last_places(const Bitboard *board, const uint64_t *uncovered, uint64_t *free) {
    uint64_t any = 1;
    for (SetIterator each = set_iterate(uncovered, board->words); any != 0 && set_next(&each);) {
        any = 0;
        for (int32_t word = 0; word < board->words; word++)
            any |= free[word] &= neighbourhood(board, each.cell)[word];
    }
    return any != 0;
}

int32_t clique_cover_bound(const Bitboard *board, const uint64_t *free, int32_t enough) {
    uint64_t ungrouped[MOST_WORDS];
    uint64_t joining[MOST_WORDS];
    set_copy(ungrouped, free, board->words);
    int32_t groups = 0;
    for (int32_t word = 0; word < board->words; word++) {
        const int32_t words = words_near(board, word).end - word;
        for (; ungrouped[word] != 0 && groups < enough; groups++) {
            set_copy(joining, ungrouped + word, words);
            for (int32_t index; (index = set_first(joining, words)) != NO_BIT;) {
                const int32_t cell = word * WORD_BITS + index;
                set_remove(ungrouped, cell);
                set_remove(joining, index);
                set_intersect(joining, joining, neighbourhood(board, cell) + word, words);
            }
        }
    }
    return groups;
}

int32_t lines_with_room(const Bitboard *board, const uint64_t *free, GroupShape shape) {
    uint64_t lines[MOST_WORDS] = {0};
    assert(shape < GROUP_LEAP && piece_slides(board->piece));
    for (SetIterator each = set_iterate(free, board->words); set_next(&each);)
        set_add(lines, board->lines[each.cell][shape]);
    return set_size(lines, board->line_count[shape] / WORD_BITS + 1);
}

/* The rim bound. Unless the queens fill the rows or the columns, diagonals must cover the cells
 * where the empty ones cross. A queen brings two diagonals; and a diagonal meets each empty row or
 * column once, and the crossings' rim (those in the outermost empty lines) twice at most. */
static int32_t fewest_queens(int32_t width, int32_t height) {
    for (int32_t queens = 0;; queens++) {
        const int32_t across = width - queens;
        const int32_t down = height - queens;
        const int32_t rim = across * down - larger(0, across - 2) * larger(0, down - 2);
        if (across == 0 || down == 0 || (larger(across, down) <= 2 * queens && rim <= 4 * queens))
            return queens;
    }
}

/* For rooks and bishops a cell is an edge between its two lines, and an independent set is a
 * matching. Appends a largest one among `cells`. */
static void match_lines(const Bitboard *board, const uint64_t *cells, IntList *matched) {
    assert(board->piece == PIECE_ROOK || board->piece == PIECE_BISHOP);
    const GroupShape left = board->piece == PIECE_ROOK ? GROUP_ROW : GROUP_RISING;
    const GroupShape right = board->piece == PIECE_ROOK ? GROUP_COLUMN : GROUP_FALLING;
    Matching matching = matching_new(larger(board->line_count[left], board->line_count[right]));
    for (SetIterator each = set_iterate(cells, board->words); set_next(&each);)
        matching_link(&matching, board->lines[each.cell][left], board->lines[each.cell][right]);
    matching_grow(&matching);
    for (SetIterator each = set_iterate(cells, board->words); set_next(&each);)
        if (matching.right_of[board->lines[each.cell][left]] == board->lines[each.cell][right])
            LIST_PUSH(matched, each.cell);
    matching_free(&matching);
}

/* Of uncovered cells that share no line, a rook covers two at most; and so does a bishop, of its
 * own colour. */
static int32_t fewest_rooks_or_bishops(const Bitboard *board) {
    IntList apart = {0};
    int32_t by_colour[COLOURS] = {0};
    match_lines(board, board->start.uncovered, &apart);
    for (int32_t i = 0; i < apart.count; i++)
        by_colour[board->piece == PIECE_BISHOP ? cell_colour(board->position, apart.at[i]) : 0]++;
    LIST_FREE(&apart);
    return (by_colour[0] + 1) / 2 + (by_colour[1] + 1) / 2;
}

static int32_t fewest_to_add(const Bitboard *board) {
    const Grid *cells = board->position;
    const int32_t packed =
        packing_bound(board, board->start.uncovered, board->start.free, (uint64_t[MOST_WORDS]){0});
    if (board->piece == PIECE_ROOK || board->piece == PIECE_BISHOP)
        return larger(packed, larger(ferrers_fewest(board), fewest_rooks_or_bishops(board)));
    if (board->piece == PIECE_QUEEN && !board->has_walls)
        return larger(packed, fewest_queens(cells->width, cells->height) - board->standing);
    return packed;
}

/* Knights attack only the other colour, so by König's theorem a largest matching of attacks yields
 * a maximum independent set: what it reaches of one colour, and what that does not attack of the
 * other. */
static void match_knights(const Bitboard *board, IntList *fullest) {
    const uint64_t *free = board->start.free;
    Matching matching = matching_new(grid_area(board->position));
    for (SetIterator from = set_iterate(free, board->words); set_next(&from);) {
        if (cell_colour(board->position, from.cell) != 0)
            continue;
        for (SetIterator to = set_iterate(neighbourhood(board, from.cell), board->words);
             set_next(&to);)
            if (to.cell != from.cell && set_has(free, to.cell))
                matching_link(&matching, from.cell, to.cell);
    }
    matching_grow(&matching);
    for (SetIterator each = set_iterate(free, board->words); set_next(&each);) {
        const bool is_left = cell_colour(board->position, each.cell) == 0;
        const int32_t mate = (is_left ? matching.right_of : matching.left_of)[each.cell];
        if (mate == NO_MATE || (is_left ? matching.reached[each.cell] : !matching.reached[mate]))
            LIST_PUSH(fullest, each.cell);
    }
    matching_free(&matching);
}

static int32_t most_to_add(const Bitboard *board, IntList *fullest) {
    const uint64_t *free = board->start.free;
    if (board->piece == PIECE_KING)
        return clique_cover_bound(board, free, INT32_MAX);
    if (board->piece == PIECE_QUEEN)
        return clique_cover_bound(board, free,
                                  smaller(lines_with_room(board, free, GROUP_ROW),
                                          lines_with_room(board, free, GROUP_COLUMN)));
    if (board->piece == PIECE_KNIGHT)
        match_knights(board, fullest);
    else
        match_lines(board, board->start.free, fullest);
    return fullest->count;
}

PieceRange pieces_to_add(const Bitboard *board, IntList *fullest) {
    if (board->broken)
        return (PieceRange){1, 0};
    return (PieceRange){fewest_to_add(board), most_to_add(board, fullest)};
}

PieceRange pieces_for_goal(const Bitboard *board, Goal goal) {
    IntList fullest = {0};
    const PieceRange possible = pieces_to_add(board, &fullest);
    const int32_t adding = goal.pieces - board->standing;
    LIST_FREE(&fullest);
    if (goal.kind != GOAL_EXACT)
        return possible;
    return (PieceRange){larger(possible.fewest, adding), smaller(possible.most, adding)};
}
