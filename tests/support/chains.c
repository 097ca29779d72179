#include "support/chains.h"

#include "core/numbers.h"
#include "kinds/dominoes/chain.h"
#include "kinds/dominoes/dominoes.h"

static int32_t longest_after(Grid *position, int32_t end, int32_t enough) {
    int32_t longest = 0;
    const int32_t options = end == NO_CELL ? grid_area(position) : DIRECTION_COUNT;
    for (int32_t i = 0; i < options && longest < enough; i++) {
        const int32_t cell = end == NO_CELL ? i : grid_neighbour(position, end, (Direction)i);
        if (cell == NO_CELL || position->at[cell] != SYMBOL_EMPTY)
            continue;
        position->at[cell] = SYMBOL_MARK;
        longest = larger(longest, 1 + longest_after(position, cell, enough - 1));
        position->at[cell] = SYMBOL_EMPTY;
    }
    return longest;
}

int32_t brute_route(const Grid *position, int32_t end, int32_t enough) {
    Grid copy = grid_copy(position);
    const int32_t longest = longest_after(&copy, end, enough);
    grid_free(&copy);
    return longest;
}

static Sequence with_stone(Sequence sequence, Stone stone) {
    return (sequence == 1 ? 8 + (Sequence)stone.near : sequence) * 8 + (Sequence)stone.far;
}

static int32_t stones_of(Sequence sequence) {
    return larger(0, (63 - __builtin_clzll(sequence)) / 3 - 1);
}

Sequence sequence_of(const Grid *position) {
    Chain chain = chain_read(position);
    Sequence sequence = 1;
    for (int32_t i = 0; i < chain_length(&chain); i++)
        sequence = with_stone(sequence, chain_stone(&chain, i));
    chain_free(&chain);
    return sequence;
}

static void extend(Sequences *found, Multigraph *left, Sequence sequence, int32_t room) {
    LIST_PUSH(&found->all, sequence);
    found->longest = larger(found->longest, stones_of(sequence));
    for (int32_t i = 0; i < PIPS * PIPS && room > 0; i++) {
        const Stone stone = {i / PIPS, i % PIPS};
        if (multigraph_copies(left, stone) == 0 ||
            (sequence > 1 && (int32_t)(sequence % 8) != stone.near))
            continue;
        multigraph_add(left, stone, -1);
        extend(found, left, with_stone(sequence, stone), room - 1);
        multigraph_add(left, stone, 1);
    }
}

static bool meets_goal(const Puzzle *puzzle, int32_t stones, int32_t laid, int32_t longest) {
    const int32_t least = stones_total(puzzle) > 0 && grid_area(&puzzle->position) > 1;
    switch (puzzle->goal.kind) {
    case GOAL_EXACT:
        return stones == puzzle->goal.pieces;
    case GOAL_MOST:
        return stones == longest && stones >= least;
    case GOAL_FEWEST:
        return stones == larger(least, laid);
    default:
        return stones >= least;
    }
}

static int compare_sequences(const void *a, const void *b) {
    return (*(const Sequence *)a > *(const Sequence *)b) -
           (*(const Sequence *)a < *(const Sequence *)b);
}

Sequences brute_sequences(const Puzzle *puzzle) {
    Chain chain = chain_read(&puzzle->position);
    const int32_t laid = chain_length(&chain);
    Multigraph left = chain_leftovers(&chain, puzzle, laid);
    const int32_t cells =
        smaller(2 * left.total, grid_count(&puzzle->position, SYMBOL_EMPTY) / 2 * 2);
    Sequences found = {0};
    extend(&found, &left, sequence_of(&puzzle->position),
           brute_route(&puzzle->position, chain_end(&chain), cells) / 2);
    chain_free(&chain);
    int32_t kept = 0;
    for (int32_t i = 0; i < found.all.count; i++)
        if (meets_goal(puzzle, stones_of(found.all.at[i]), laid, found.longest))
            found.all.at[kept++] = found.all.at[i];
    found.all.count = kept;
    qsort(found.all.at, (size_t)kept, sizeof(Sequence), compare_sequences);
    return found;
}

bool sequences_include(const Sequences *sequences, Sequence sequence) {
    return bsearch(&sequence, sequences->all.at, (size_t)sequences->all.count, sizeof sequence,
                   compare_sequences) != NULL;
}

/* A few tries for each stone, as most do not fit. */
void lay_at_random(Puzzle *puzzle, int32_t stones, Random *random) {
    Grid *position = &puzzle->position;
    Chain chain = chain_read(position);
    Multigraph left = chain_leftovers(&chain, puzzle, chain_length(&chain));
    int32_t end = chain_end(&chain);
    chain_free(&chain);
    for (int32_t tries = 40 * stones; tries > 0 && stones > 0; tries--) {
        Stone stone = {pips_at(position, end), random_below(random, PIPS)};
        if (end == NO_CELL)
            stone.near = random_below(random, PIPS);
        const int32_t near =
            end == NO_CELL ? random_below(random, grid_area(position))
                           : grid_neighbour(position, end, (Direction)random_below(random, 4));
        if (multigraph_copies(&left, stone) == 0 || !cell_is_free(position, near))
            continue;
        const int32_t far = grid_neighbour(position, near, (Direction)random_below(random, 4));
        if (!cell_is_free(position, far))
            continue;
        put_half(position, end, near, stone.near);
        put_half(position, near, far, stone.far);
        multigraph_add(&left, stone, -1);
        end = far;
        stones--;
    }
}

Puzzle random_dominoes(int32_t longest_side, int32_t most_stones, Random *random) {
    const int32_t width = 1 + random_below(random, longest_side);
    Puzzle puzzle = puzzle_new(&DOMINOES, width, longest_side - random_below(random, 3));
    const int32_t pips = 3 + random_below(random, PIPS - 2);
    stones_clear(&puzzle);
    for (int32_t stones = random_below(random, most_stones + 1); stones > 0; stones--) {
        const int32_t near = random_below(random, pips);
        puzzle.amounts[stone_sort((Stone){near, random_below(random, pips)})]++;
    }
    if (random_below(random, 2) == 0)
        puzzle.goal.kind = (GoalKind)random_below(random, GOAL_EXACT + 1);
    if (puzzle.goal.kind == GOAL_EXACT)
        puzzle.goal.pieces = random_below(random, most_stones * 2 / 3);
    lay_at_random(&puzzle, random_below(random, 4), random);
    for (int32_t marks = random_below(random, 8) - 3; marks > 0; marks--) {
        const int32_t cell = random_below(random, grid_area(&puzzle.position));
        if (cell_is_free(&puzzle.position, cell))
            puzzle.position.at[cell] = SYMBOL_MARK;
    }
    return puzzle;
}
