#include "kinds/dominoes/search/branching.h"

StoneSet matching_stones(const Multigraph *left, int32_t pips) {
    StoneSet stones = 0;
    for (int32_t near = 0; near < PIPS; near++)
        if (pips == NO_PIPS || pips == near)
            stones |= (StoneSet)multigraph_matches(left, near) << near * PIPS;
    return stones;
}

static bool has_lower_twin(const Multigraph *left, int32_t pips, int32_t fixed) {
    for (int32_t twin = 0; twin < pips; twin++) {
        bool same = twin != fixed && left->of[twin][twin] == left->of[pips][pips];
        for (int32_t other = 0; same && other < PIPS; other++)
            same = other == twin || other == pips || left->of[twin][other] == left->of[pips][other];
        if (same)
            return true;
    }
    return false;
}

StoneSet without_twins(const Multigraph *left, StoneSet stones, bool first) {
    for (StoneSet rest = stones; rest != 0; rest &= rest - 1) {
        const Stone stone = lowest_stone(rest);
        if ((first && has_lower_twin(left, stone.near, NO_PIPS)) ||
            (stone.far != stone.near && has_lower_twin(left, stone.far, stone.near)))
            stones &= ~stone_bit(stone);
    }
    return stones;
}

/* A domain is the sorts of stone that could follow. The least cost goes first. */
static double cost_of(const Multigraph *left, Stone stone, Heuristic heuristic,
                      const int64_t weights[PIPS]) {
    const Multigraph rest = multigraph_without(left, stone);
    const double domain = set_size(multigraph_matches(&rest, stone.far));
    const double degree = 1 + multigraph_halves(&rest, stone.far);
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
    Stone best = lowest_stone(stones);
    double least = cost_of(left, best, heuristic, weights);
    for (stones &= stones - 1; stones != 0; stones &= stones - 1) {
        const double cost = cost_of(left, lowest_stone(stones), heuristic, weights);
        if (cost < least) {
            best = lowest_stone(stones);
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
