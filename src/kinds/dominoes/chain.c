#include "kinds/dominoes/chain.h"

#include <assert.h>

static const char BLANKS[] = {
    [RIGHT] = 'a', [DOWN] = 'h', [LEFT] = 'o', [UP] = 'C', [NOWHERE] = 'S'};

Half half_of(char symbol) {
    for (Direction leads = RIGHT; symbol != SYMBOL_EMPTY && leads <= NOWHERE; leads++)
        if (symbol >= BLANKS[leads] && symbol < BLANKS[leads] + PIPS)
            return (Half){symbol - BLANKS[leads], leads};
    return (Half){NO_PIPS, NOWHERE};
}

Direction direction_between(const Grid *grid, int32_t from, int32_t to) {
    assert(abs(to - from) == 1 || abs(to - from) == grid->width);
    if (abs(to - from) == grid->width)
        return to > from ? DOWN : UP;
    return to > from ? RIGHT : LEFT;
}

int32_t pips_at(const Grid *position, int32_t cell) {
    return cell == NO_CELL ? NO_PIPS : half_of(position->at[cell]).pips;
}

StonePlaces places_after(const Grid *position, int32_t end) {
    StonePlaces places = {0};
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        const int32_t near = grid_neighbour(position, end, side);
        for (int32_t turn = -1; turn <= 1 && cell_is_free(position, near); turn++) {
            const int32_t way = ((int32_t)side + turn + DIRECTION_COUNT) % DIRECTION_COUNT;
            const int32_t far = grid_neighbour(position, near, (Direction)way);
            if (cell_is_free(position, far))
                places.at[places.count++] = (StonePlace){near, far};
        }
    }
    return places;
}

int32_t next_half(const Grid *position, int32_t cell) {
    const Direction leads = half_of(position->at[cell]).leads;
    const int32_t next = leads == NOWHERE ? NO_CELL : grid_neighbour(position, cell, leads);
    return pips_at(position, next) == NO_PIPS ? NO_CELL : next;
}

int32_t previous_half(const Grid *position, int32_t cell) {
    for (Direction side = RIGHT; side < DIRECTION_COUNT && pips_at(position, cell) != NO_PIPS;
         side++) {
        const int32_t beside = grid_neighbour(position, cell, side);
        if (beside != NO_CELL && half_of(position->at[beside]).leads == opposite(side))
            return beside;
    }
    return NO_CELL;
}

int32_t last_half(const Grid *position, int32_t cell) {
    for (int32_t steps = grid_area(position); steps > 0 && next_half(position, cell) != NO_CELL;
         steps--)
        cell = next_half(position, cell);
    return cell;
}

int32_t count_halves(const Grid *position) {
    int32_t halves = 0;
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        halves += pips_at(position, cell) != NO_PIPS;
    return halves;
}

int32_t chain_start(const Grid *position) {
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (pips_at(position, cell) != NO_PIPS && previous_half(position, cell) == NO_CELL)
            return cell;
    return NO_CELL;
}

void reverse_chain(Grid *position, int32_t first) {
    for (int32_t cell = first, before = NO_CELL; cell != NO_CELL;) {
        const int32_t next = next_half(position, cell);
        lead_half(position, cell, before);
        before = cell;
        cell = next;
    }
}

Chain chain_read_from(const Grid *position, const IntList *starts) {
    Chain chain = {.position = position};
    bool *linked = NEW(bool, grid_area(position));
    for (int32_t i = 0; i < starts->count; i++) {
        for (int32_t near = starts->at[i]; near != NO_CELL && !linked[near];) {
            const int32_t far = next_half(position, near);
            if (far == NO_CELL || linked[far])
                break;
            linked[near] = linked[far] = true;
            LIST_PUSH(&chain.cells, near);
            LIST_PUSH(&chain.cells, far);
            near = next_half(position, far);
        }
    }
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (pips_at(position, cell) != NO_PIPS && !linked[cell])
            LIST_PUSH(&chain.strays, cell);
    free(linked);
    return chain;
}

Chain chain_read(const Grid *position) {
    int32_t start = chain_start(position);
    return chain_read_from(position, &(IntList){.at = &start, .count = 1});
}

bool chain_is_joined(const Chain *chain, int32_t index) {
    return index > 0 &&
           half_of(chain->position->at[chain_place(chain, index - 1).far]).leads != NOWHERE;
}

void chain_free(Chain *chain) {
    LIST_FREE(&chain->cells);
    LIST_FREE(&chain->strays);
}

StonePlace chain_place(const Chain *chain, int32_t index) {
    return (StonePlace){chain->cells.at[2 * index], chain->cells.at[2 * index + 1]};
}

Stone chain_stone(const Chain *chain, int32_t index) {
    const StonePlace place = chain_place(chain, index);
    return (Stone){pips_at(chain->position, place.near), pips_at(chain->position, place.far)};
}

Multigraph chain_leftovers(const Chain *chain, const Puzzle *puzzle, int32_t stones) {
    Multigraph graph = multigraph_of(puzzle);
    for (int32_t i = 0; i < stones; i++)
        multigraph_add(&graph, chain_stone(chain, i), -1);
    return graph;
}

int32_t chain_sound_length(const Chain *chain, const Puzzle *puzzle) {
    Multigraph graph = multigraph_of(puzzle);
    int32_t open = NO_PIPS;
    for (int32_t i = 0; i < chain_length(chain); i++) {
        const Stone stone = chain_stone(chain, i);
        if (multigraph_copies(&graph, stone) == 0 || !pips_fit(open, stone.near))
            return i;
        multigraph_add(&graph, stone, -1);
        open = stone.far;
    }
    return chain_length(chain);
}

char half_leading(const Grid *position, int32_t from, int32_t to, int32_t pips) {
    assert(pips >= 0 && pips < PIPS);
    return (char)(BLANKS[to != NO_CELL ? direction_between(position, from, to) : NOWHERE] + pips);
}

void lead_half(Grid *position, int32_t from, int32_t to) {
    if (from != NO_CELL)
        position->at[from] = half_leading(position, from, to, pips_at(position, from));
}

void put_half(Grid *position, int32_t end, int32_t cell, int32_t pips) {
    lead_half(position, end, cell);
    position->at[cell] = half_leading(position, cell, NO_CELL, pips);
}

void move_lay(Move *move, const Grid *position, int32_t end, StonePlace place, Stone stone) {
    move_put(move, position, place.near, half_leading(position, place.near, place.far, stone.near));
    move_put(move, position, place.far, half_leading(position, place.far, NO_CELL, stone.far));
    if (end != NO_CELL)
        move_put(move, position, end,
                 half_leading(position, end, place.near, pips_at(position, end)));
}

void move_take_back(Move *move, const Chain *chain, int32_t stones) {
    const Grid *position = chain->position;
    for (int32_t i = 2 * stones; i < chain->cells.count; i++)
        move_put(move, position, chain->cells.at[i], SYMBOL_EMPTY);
    for (int32_t i = 0; i < chain->strays.count; i++)
        move_put(move, position, chain->strays.at[i], SYMBOL_EMPTY);
    if (stones > 0) {
        const int32_t end = chain->cells.at[2 * stones - 1];
        move_put(move, position, end, half_leading(position, end, NO_CELL, pips_at(position, end)));
    }
}
