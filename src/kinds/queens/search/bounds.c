#include "kinds/queens/search/bounds.h"

#include "kinds/chess/matching.h"
#include "kinds/queens/crossroads.h"
#include "kinds/queens/search/staircase.h"

#include <string.h>

int32_t scattered_cells(const Realm *realm, const uint64_t *open, const uint64_t *free) {
    uint64_t claimed[MOST_WORDS] = {0};
    int32_t cells = 0;
    for (SetWalk walk = set_walk(open, realm->words); set_next(&walk);) {
        const uint64_t *reach = realm_reach(realm, walk.cell);
        const WordSpan near = reach_words(&realm->table, walk.word);
        uint64_t shared = 0;
        for (int32_t word = near.first; word < near.end; word++)
            shared |= reach[word] & claimed[word];
        if (shared != 0)
            continue;
        cells++;
        for (int32_t word = near.first; word < near.end; word++)
            claimed[word] |= reach[word] & free[word];
    }
    return cells;
}

int32_t room_for_pieces(const Realm *realm, const uint64_t *free, int32_t enough) {
    uint64_t ungrouped[MOST_WORDS];
    uint64_t joining[MOST_WORDS];
    memcpy(ungrouped, free, sizeof free[0] * (size_t)realm->words);
    int32_t groups = 0;
    for (int32_t word = 0; word < realm->words; word++) {
        const int32_t words = reach_words(&realm->table, word).end - word;
        for (; ungrouped[word] != 0 && groups < enough; groups++) {
            memcpy(joining, ungrouped + word, sizeof joining[0] * (size_t)words);
            for (int32_t index; (index = set_first(joining, words)) != NO_BIT;) {
                const int32_t cell = word * WORD_BITS + index;
                set_remove(ungrouped, cell);
                set_remove(joining, index);
                set_intersect(joining, joining, realm_reach(realm, cell) + word, words);
            }
        }
    }
    return groups;
}

/* Unless the queens fill the rows or the columns, diagonals must cover the cells where empty ones
 * cross; and a diagonal meets the rim of those cells twice at most. */
static int32_t fewest_queens(int32_t width, int32_t height) {
    for (int32_t queens = 0;; queens++) {
        const int32_t across = width - queens;
        const int32_t down = height - queens;
        const int32_t rim = across * down - larger(0, across - 2) * larger(0, down - 2);
        if (across == 0 || down == 0 || (larger(across, down) <= 2 * queens && rim <= 4 * queens))
            return queens;
    }
}

static int32_t colour_of(const Grid *cells, int32_t cell) {
    return (cell / cells->width + cell % cells->width) % 2;
}

static Crossroads lines_through(const Realm *realm, int32_t cell) {
    Crossroads lines = crossroads_at(realm->piece, realm->position, cell);
    lines.first += lines.colour * WORD_BITS;
    lines.second += lines.colour * WORD_BITS;
    return lines;
}

/* Appends as many of `cells` as can be had with no two on one line. */
static void pack_lines(const Realm *realm, const uint64_t *cells, IntList *packing) {
    Matching matching = matching_new(2 * WORD_BITS);
    for (SetWalk walk = set_walk(cells, realm->words); set_next(&walk);) {
        const Crossroads lines = lines_through(realm, walk.cell);
        matching_link(&matching, lines.first, lines.second);
    }
    matching_grow(&matching);
    for (SetWalk walk = set_walk(cells, realm->words); set_next(&walk);) {
        const Crossroads lines = lines_through(realm, walk.cell);
        if (matching.right_of[lines.first] == lines.second)
            LIST_PUSH(packing, walk.cell);
    }
    matching_free(&matching);
}

/* Open cells of which no two share a diagonal: a bishop covers two at most, of its own colour. */
static int32_t bishops_by_colour(const Realm *realm) {
    IntList apart = {0};
    int32_t by_colour[2] = {0};
    pack_lines(realm, realm->start.open, &apart);
    for (int32_t i = 0; i < apart.count; i++)
        by_colour[colour_of(realm->position, apart.at[i])]++;
    LIST_FREE(&apart);
    return (by_colour[0] + 1) / 2 + (by_colour[1] + 1) / 2;
}

static int32_t fewest_bishops(const Realm *realm) {
    BySize counts;
    by_size_init(&counts);
    const int32_t fewest =
        count_staircases(realm, &counts) ? by_size_least(&counts) : bishops_by_colour(realm);
    by_size_free(&counts);
    return fewest;
}

static int32_t fewest_to_add(const Realm *realm) {
    const Grid *cells = realm->position;
    const int32_t scattered = scattered_cells(realm, realm->start.open, realm->start.free);
    switch (realm->piece) {
    case PIECE_QUEEN:
        return larger(scattered, fewest_queens(cells->width, cells->height) - realm->standing);
    case PIECE_ROOK:
        return smaller(cells->width, cells->height) - realm->standing;
    case PIECE_BISHOP:
        return larger(scattered, fewest_bishops(realm));
    default:
        return scattered;
    }
}

/* Knights attack only the other colour, so by König's theorem a largest matching of attacks yields
 * a largest packing: what it reaches of one colour, and what that leaves in peace of the other. */
static void pack_knights(const Realm *realm, IntList *packing) {
    const uint64_t *free = realm->start.free;
    Matching matching = matching_new(grid_area(realm->position));
    for (SetWalk from = set_walk(free, realm->words); set_next(&from);) {
        if (colour_of(realm->position, from.cell) != 0)
            continue;
        for (SetWalk to = set_walk(realm_reach(realm, from.cell), realm->words); set_next(&to);)
            if (to.cell != from.cell && set_has(free, to.cell))
                matching_link(&matching, from.cell, to.cell);
    }
    matching_grow(&matching);
    for (SetWalk walk = set_walk(free, realm->words); set_next(&walk);) {
        const int32_t mate = matching.left_of[walk.cell];
        if (colour_of(realm->position, walk.cell) == 0 ? matching.reached[walk.cell]
                                                       : mate == NO_MATE || !matching.reached[mate])
            LIST_PUSH(packing, walk.cell);
    }
    matching_free(&matching);
}

static int32_t most_to_add(const Realm *realm, IntList *packing) {
    const Grid *cells = realm->position;
    if (realm->piece == PIECE_KING)
        return room_for_pieces(realm, realm->start.free, INT32_MAX);
    if (realm->piece == PIECE_QUEEN)
        return room_for_pieces(realm, realm->start.free,
                               smaller(cells->width, cells->height) - realm->standing);
    if (realm->piece == PIECE_KNIGHT)
        pack_knights(realm, packing);
    else
        pack_lines(realm, realm->start.free, packing);
    return packing->count;
}

Range pieces_to_add(const Realm *realm, IntList *packing) {
    if (realm->broken)
        return (Range){1, 0};
    return (Range){fewest_to_add(realm), most_to_add(realm, packing)};
}

Range pieces_for_goal(const Realm *realm, Goal goal) {
    IntList packing = {0};
    const Range possible = pieces_to_add(realm, &packing);
    const int32_t adding = goal.pieces - realm->standing;
    LIST_FREE(&packing);
    if (goal.kind != GOAL_EXACT)
        return possible;
    return (Range){larger(possible.fewest, adding), smaller(possible.most, adding)};
}
