#include "kinds/dominoes/search/branching.h"

#include <math.h>

StoneSet matching_stones(const Multigraph *left, int32_t pips) {
    StoneSet stones = 0;
    for (int32_t near = 0; near < PIPS; near++)
        if (pips_fit(pips, near))
            stones |= left->matches[near] << near * PIPS;
    return stones;
}

/* Does swapping them map the stones onto themselves? */
static bool are_twins(const Multigraph *left, int32_t a, int32_t b) {
    bool same = left->of[a][a] == left->of[b][b];
    for (int32_t other = 0; same && other < PIPS; other++)
        same = other == a || other == b || left->of[a][other] == left->of[b][other];
    return same;
}

StoneSet twins_of(const Multigraph *left, StoneSet stones, Stone stone) {
    for (StoneSet rest = stones; rest != 0;) {
        const Stone other = take_stone(&rest);
        if ((other.near == other.far) != (stone.near == stone.far) ||
            !are_twins(left, other.near, stone.near) || !are_twins(left, other.far, stone.far))
            stones &= ~stone_bit(other);
    }
    return stones;
}

/* A domain is the sorts of stone that could follow. The least cost goes first. */
static double cost_of(const Multigraph *left, Stone stone, Heuristic heuristic,
                      const int64_t weights[PIPS]) {
    const Multigraph rest = multigraph_without(*left, stone);
    const double domain = count_bits(rest.matches[stone.far]);
    const double degree = 1 + rest.halves[stone.far];
    switch (heuristic) {
    case HEURISTIC_DOMAIN:
        return domain;
    case HEURISTIC_RATIO:
        return domain / degree;
    case HEURISTIC_WEIGHTED:
        return domain / (degree + (double)weights[stone.far]);
    default:
        return 0;
    }
}

Stone preferred_stone(const Multigraph *left, StoneSet stones, Heuristic heuristic,
                      const int64_t weights[PIPS]) {
    Stone best = {0};
    double least = INFINITY;
    while (stones != 0) {
        const Stone stone = take_stone(&stones);
        const double cost = cost_of(left, stone, heuristic, weights);
        if (cost < least) {
            best = stone;
            least = cost;
        }
    }
    return best;
}

static int32_t free_sides(const Grid *position, int32_t cell) {
    int32_t sides = 0;
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++)
        sides += cell_is_free(position, grid_neighbour(position, cell, side));
    return sides;
}

/* Cells with few free sides are the first to be cut off, so they are used first; but a dead end
 * comes last. */
static int32_t openness(const Grid *position, StonePlace place) {
    const int32_t onward = free_sides(position, place.far) - 1;
    return onward == 0 ? INT32_MAX : DIRECTION_COUNT * free_sides(position, place.near) + onward;
}

static bool ranked_first_place(const Grid *position, int32_t *rank, StonePlace *place) {
    for (; *rank < DIRECTION_COUNT * grid_area(position); ++*rank) {
        place->near = *rank / DIRECTION_COUNT;
        place->far = grid_neighbour(position, place->near, (Direction)(*rank % DIRECTION_COUNT));
        if (cell_is_free(position, place->near) && cell_is_free(position, place->far))
            return true;
    }
    return false;
}

bool ranked_place(const Grid *position, int32_t end, int32_t *rank, StonePlace *place) {
    if (end == NO_CELL)
        return ranked_first_place(position, rank, place);
    const StonePlaces places = places_after(position, end);
    int32_t scores[MOST_PLACES];
    for (int32_t i = 0; i < places.count; i++)
        scores[i] = openness(position, places.at[i]);
    for (int32_t i = 0; i < places.count; i++) {
        int32_t ahead = 0;
        for (int32_t other = 0; other < places.count; other++)
            ahead += scores[other] < scores[i] || (scores[other] == scores[i] && other < i);
        if (ahead == *rank)
            *place = places.at[i];
    }
    return *rank < places.count;
}
