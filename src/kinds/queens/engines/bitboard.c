#include "kinds/queens/engines/bitboard.h"

#include "kinds/chess/clues.h"

#include <assert.h>

static int32_t words_for(const Grid *cells) {
    return (grid_area(cells) + WORD_BITS - 1) / WORD_BITS;
}

size_t bitboard_bytes(const Puzzle *puzzle) {
    const size_t words = (size_t)words_for(&puzzle->position);
    return words * words * WORD_BITS * sizeof(uint64_t);
}

static void join_group(Bitboard *board, const AttackGroup *group) {
    uint64_t members[MOST_WORDS] = {0};
    for (int32_t i = 0; i < group->count; i++)
        set_add(members, group->cells[i]);
    const int32_t last = group->cells[group->count - 1] / WORD_BITS;
    for (int32_t i = 0; i < group->count; i++) {
        for (int32_t word = group->cells[0] / WORD_BITS; word <= last; word++)
            board->neighbourhoods[group->cells[i] * board->words + word] |= members[word];
        if (group->shape < GROUP_LEAP)
            board->lines[group->cells[i]][group->shape] = board->line_count[group->shape];
    }
    if (group->shape < GROUP_LEAP)
        board->line_count[group->shape]++;
}

Bitboard bitboard_new(const Puzzle *puzzle) {
    const Grid *position = &puzzle->position;
    const int32_t area = grid_area(position);
    const int32_t longest_leap = 2 * position->width + 1;
    assert(area <= MOST_CELLS);
    Bitboard board = {.piece = queens_piece(puzzle),
                      .has_walls = grid_has_walls(position),
                      .words = words_for(position)};
    board.radius = piece_slides(board.piece) ? board.words : longest_leap / WORD_BITS + 1;
    board.neighbourhoods = NEW(uint64_t, area * board.words);
    board.lines = allocate((size_t)area, sizeof *board.lines);
    for (int32_t cell = 0; cell < area; cell++)
        set_add(board.neighbourhoods + cell * board.words, cell);
    for (AttackGroup group = {.piece = board.piece, .board = position}; next_group(&group);)
        join_group(&board, &group);
    bitboard_set_position(&board, position);
    board.symmetries = puzzle_symmetries(puzzle);
    board.images = allocate((size_t)area, sizeof *board.images);
    for (int32_t s = 0; s < board.symmetries.count; s++)
        for (int32_t cell = 0; cell < area; cell++)
            board.images[cell][s] = (int16_t)transform_cell(board.symmetries.at[s], position, cell);
    return board;
}

void bitboard_free(Bitboard *board) {
    free(board->neighbourhoods);
    free(board->lines);
    LIST_FREE(&board->clues);
    free(board->images);
}

static void read_clue(Bitboard *board, int32_t cell) {
    const Grid *position = board->position;
    const ClueCells clue = {position->at[cell] - '0' -
                                pieces_beside(position, cell, piece_symbol(board->piece)),
                            floor_beside(position, cell)};
    board->broken |= clue.needs < 0;
    if (clue.needs > 0)
        LIST_PUSH(&board->clues, clue);
    for (int32_t i = 0; clue.needs == 0 && i < clue.beside.count; i++)
        set_remove(board->start.free, clue.beside.at[i]);
}

void bitboard_set_position(Bitboard *board, const Grid *position) {
    Coverage *start = &board->start;
    *start = (Coverage){0};
    board->position = position;
    board->standing = board->clues.count = 0;
    board->broken = false;
    board->symmetries = (Symmetries){.count = 1};
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (!symbol_is_wall(position->at[cell]))
            set_add(start->uncovered, cell);
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const char symbol = position->at[cell];
        if (symbol == SYMBOL_EMPTY) {
            set_add(start->free, cell);
        } else if (symbol != SYMBOL_MARK && !symbol_is_wall(symbol)) {
            board->broken |=
                symbol != piece_symbol(board->piece) || !set_has(start->uncovered, cell);
            board->standing++;
            set_minus(start->uncovered, start->uncovered, neighbourhood(board, cell), board->words);
        }
    }
    set_intersect(start->free, start->free, start->uncovered, board->words);
    for (int32_t cell = 0; board->has_walls && cell < grid_area(position); cell++)
        if (symbol_is_clue(position->at[cell]))
            read_clue(board, cell);
}

void bitboard_keep_component(Bitboard *board, int32_t cell) {
    Coverage *start = &board->start;
    uint64_t seen[MOST_WORDS] = {0};
    uint64_t queue[MOST_WORDS] = {0};
    for (; cell != NO_BIT; cell = set_first(queue, board->words)) {
        const uint64_t *near = neighbourhood(board, cell);
        set_add(seen, cell);
        for (int32_t word = 0; word < board->words; word++)
            queue[word] = (queue[word] | (near[word] & start->uncovered[word])) & ~seen[word];
    }
    set_intersect(start->uncovered, start->uncovered, seen, board->words);
    set_intersect(start->free, start->free, seen, board->words);
    board->symmetries.count = 1;
}

VECTORISED int32_t count_neighbours(const Bitboard *board, const uint64_t *cells,
                                    const uint64_t *targets, int32_t *counts) {
    int32_t greatest = 0;
    for (int32_t own = 0; own < board->words; own++) {
        const WordSpan span = words_near(board, own);
        for (uint64_t rest = cells[own]; rest != 0;) {
            const int32_t cell = own * WORD_BITS + take_lowest_bit(&rest);
            const uint64_t *near = neighbourhood(board, cell);
            int32_t count = 0;
            for (int32_t word = span.first; word < span.end; word++)
                count += count_bits(near[word] & targets[word]);
            counts[cell] = count;
            greatest = larger(greatest, count);
        }
    }
    return greatest;
}

int32_t tightest_cell(const Bitboard *board, const uint64_t *uncovered, const uint64_t *free,
                      int32_t *options) {
    count_neighbours(board, uncovered, free, options);
    int32_t least = INT32_MAX;
    for (SetIterator each = set_iterate(uncovered, board->words); set_next(&each);)
        least = smaller(least, options[each.cell] << 16 | each.cell);
    return least & UINT16_MAX;
}

int32_t compare_images(const Bitboard *board, int32_t a, int32_t b, const IntList *cells) {
    uint64_t first[MOST_WORDS];
    uint64_t second[MOST_WORDS];
    set_clear(first, board->words);
    set_clear(second, board->words);
    for (int32_t i = 0; i < cells->count; i++) {
        set_add(first, board->images[cells->at[i]][a]);
        set_add(second, board->images[cells->at[i]][b]);
    }
    for (int32_t word = 0; word < board->words; word++)
        if (first[word] != second[word])
            return first[word] < second[word] ? -1 : 1;
    return 0;
}

Grid bitboard_complete(const Bitboard *board, const IntList *cells) {
    Grid solution = grid_copy(board->position);
    grid_replace(&solution, SYMBOL_MARK, SYMBOL_EMPTY);
    for (int32_t i = 0; i < cells->count; i++) {
        assert(set_has(board->start.free, cells->at[i]));
        solution.at[cells->at[i]] = piece_symbol(board->piece);
    }
    return solution;
}
