#include "kinds/dominoes/play.h"

#include "core/numbers.h"
#include "kinds/dominoes/board/pieces.h"
#include "kinds/dominoes/board/play.h"
#include "kinds/dominoes/both_ends.h"
#include "kinds/dominoes/route/route.h"

/* How many stones ahead the hand looks when it picks its next place. */
enum { FORESIGHT = 2000 };

typedef struct {
    const Puzzle *puzzle;
    const Grid *position;
    Chain chain;
    int32_t end;
    int32_t pips;
    Multigraph left;
} ChainInPlay;

static ChainInPlay table_new(const Puzzle *puzzle, const Grid *position) {
    ChainInPlay table = {.puzzle = puzzle, .position = position, .chain = chain_read(position)};
    table.end = chain_end(&table.chain);
    table.pips = pips_at(position, table.end);
    table.left = chain_leftovers(&table.chain, puzzle, chain_length(&table.chain));
    return table;
}

static bool is_playable(const ChainInPlay *table, int32_t sort) {
    const Stone stone = stone_of_sort(sort);
    return multigraph_copies(&table->left, stone) > 0 &&
           (table->pips == NO_PIPS || table->pips == stone.near || table->pips == stone.far);
}

/* On a board, any stone that is left can be laid; in a chain, one that matches either end. */
void dominoes_fill_tray(const Puzzle *puzzle, Tray *tray) {
    ChainInPlay table = table_new(puzzle, &puzzle->position);
    const bool anywhere = has_board_model(puzzle) || table.end == NO_CELL;
    const int32_t front = anywhere ? NO_PIPS : chain_stone(&table.chain, 0).near;
    if (has_board_model(puzzle))
        table.left = stones_left(puzzle);
    for (int32_t sort = 0; sort < SORTS; sort++) {
        const Stone stone = stone_of_sort(sort);
        const int32_t left = multigraph_copies(&table.left, stone);
        Tool *tool = &tray->at[sort];
        *tool = (Tool){.faces = {spot_for_pips(stone.near), spot_for_pips(stone.far)},
                       .placed = puzzle->amounts[sort] - left,
                       .supply = puzzle->amounts[sort],
                       .playable =
                           is_playable(&table, sort) ||
                           (left > 0 && (anywhere || stone.near == front || stone.far == front))};
        if (!anywhere && is_playable(&table, sort))
            tool->key = (char)('0' + stone.near + stone.far - table.pips);
    }
    tray->count = SORTS;
    chain_free(&table.chain);
}

static Stone stone_in_hand(const Hand *hand) {
    const Stone stone = stone_of_sort(clamp(hand->tool, 0, SORTS - 1));
    return hand->reversed ? (Stone){stone.far, stone.near} : stone;
}

static void pick_up(Hand *hand, Stone stone) {
    hand->tool = stone_sort(stone);
    hand->reversed = stone.near > stone.far;
}

/* Keeps the stone in hand if it can be played, and else takes the next one that can. */
static void fit_stone(const ChainInPlay *table, Hand *hand) {
    hand->tool = clamp(hand->tool, 0, SORTS - 1);
    for (int32_t tried = 0; tried < SORTS && !is_playable(table, hand->tool); tried++)
        hand->tool = (hand->tool + 1) % SORTS;
    if (table->pips != NO_PIPS) {
        hand->reversed = stone_of_sort(hand->tool).near != table->pips;
        hand->pending = 0;
    }
}

static StonePlace place_of_hand(const ChainInPlay *table, const Hand *hand) {
    return (StonePlace){hand->cursor, grid_neighbour(table->position, hand->cursor, hand->facing)};
}

static void hold_over(const ChainInPlay *table, Hand *hand, StonePlace place) {
    hand->cursor = place.near;
    hand->facing = direction_between(table->position, place.near, place.far);
}

/* Turns clockwise until the far half is on a free cell. */
static void fit_facing(const ChainInPlay *table, Hand *hand) {
    for (int32_t tried = 0; tried < DIRECTION_COUNT; tried++) {
        if (cell_is_free(table->position, place_of_hand(table, hand).far))
            return;
        hand->facing = (Direction)((hand->facing + 1) % DIRECTION_COUNT);
    }
}

/* Moves to the next place of a route with room for the stones left, or the longest in sight. */
static void follow(const ChainInPlay *table, Hand *hand) {
    Control control;
    control_init(&control);
    const RouteRequest request = {.position = table->position,
                                  .end = table->end,
                                  .most = clamp(table->left.total, 0, FORESIGHT),
                                  .rounds = ROUNDS_GLANCE};
    Route route = route_find(&request, &control);
    if (route_length(&route) > 0)
        hold_over(table, hand, (StonePlace){route.cells.at[0], route.cells.at[1]});
    else if (table->end != NO_CELL)
        hand->cursor = table->end;
    LIST_FREE(&route.cells);
    control_free(&control);
    hand->pending = 0;
    fit_stone(table, hand);
}

static bool is_stuck(const ChainInPlay *table) {
    return table->end != NO_CELL && (table->left.matches[table->pips] == 0 ||
                                     places_after(table->position, table->end).count == 0);
}

/* Goes to the chain's other end, if only that one can grow. */
static void follow_either_end(const ChainInPlay *table, Hand *hand) {
    follow(table, hand);
    if (!is_stuck(table))
        return;
    Grid turned = grid_copy(table->position);
    reverse_chain(&turned, table->chain.cells.at[0]);
    ChainInPlay front = table_new(table->puzzle, &turned);
    if (!is_stuck(&front))
        follow(&front, hand);
    chain_free(&front.chain);
    grid_free(&turned);
}

static void follow_move(const ChainInPlay *table, Hand *hand, const Move *move) {
    Grid position = grid_copy(table->position);
    move_apply(move, &position);
    ChainInPlay after = table_new(table->puzzle, &position);
    follow_either_end(&after, hand);
    chain_free(&after.chain);
    grid_free(&position);
}

/* The first stone spins where it is, and then swaps its halves. */
static void spin(const ChainInPlay *table, Hand *hand) {
    const Direction before = hand->facing;
    hand->facing = (Direction)((before + 1) % DIRECTION_COUNT);
    fit_facing(table, hand);
    if (hand->facing <= before && hand->pending == 0)
        hand->reversed = !hand->reversed;
}

static bool refuse_for_room(const ChainInPlay *table, Error *refusal) {
    return FAIL(refusal, "There is no room for a stone beside the open end at %s.",
                site_name(table->position, table->end).text);
}

static bool turn(const ChainInPlay *table, Hand *hand, Error *refusal) {
    if (table->end == NO_CELL) {
        spin(table, hand);
        return true;
    }
    const StonePlaces places = places_after(table->position, table->end);
    if (places.count == 0)
        return refuse_for_room(table, refusal);
    const StonePlace held = place_of_hand(table, hand);
    int32_t next = 0;
    for (int32_t i = 0; i < places.count; i++)
        if (places.at[i].near == held.near && places.at[i].far == held.far)
            next = (i + 1) % places.count;
    hold_over(table, hand, places.at[next]);
    return true;
}

static bool require_stone(const ChainInPlay *table, Stone stone, Error *refusal) {
    if (table->pips != NO_PIPS && table->left.matches[table->pips] == 0)
        return FAIL(refusal, "No stone is left that matches the %d at %s.", table->pips,
                    site_name(table->position, table->end).text);
    if (table->puzzle->amounts[stone_sort(stone)] == 0)
        return FAIL(refusal, "This puzzle has no %s.", stone_name(stone).text);
    return multigraph_copies(&table->left, stone) > 0 ||
           FAIL(refusal, "There is no %s left.", stone_name(stone).text);
}

static bool require_free(const ChainInPlay *table, int32_t cell, Error *refusal) {
    if (cell == NO_CELL)
        return FAIL(refusal, "The stone would stick out of the board.");
    return cell_is_free(table->position, cell) ||
           FAIL(refusal,
                table->position->at[cell] == SYMBOL_MARK ? "%s is marked to stay empty."
                                                         : "A stone lies on %s already.",
                site_name(table->position, cell).text);
}

/* A hand that has strayed is brought back, so that the same key works the next time. */
static bool require_touch(const ChainInPlay *table, Hand *hand, Error *refusal) {
    if (table->end == NO_CELL)
        return true;
    if (places_after(table->position, table->end).count == 0)
        return refuse_for_room(table, refusal);
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++)
        if (grid_neighbour(table->position, table->end, side) == hand->cursor)
            return true;
    follow(table, hand);
    return FAIL(refusal, "The next stone must begin beside an end of the chain, at %s or %s.",
                site_name(table->position, table->chain.cells.at[0]).text,
                site_name(table->position, table->end).text);
}

static bool lay(const ChainInPlay *table, Hand *hand, Stone stone, Move *move, Error *refusal) {
    const StonePlace place = place_of_hand(table, hand);
    if (!require_stone(table, stone, refusal) || !require_touch(table, hand, refusal) ||
        !require_free(table, place.near, refusal) || !require_free(table, place.far, refusal))
        return false;
    move_lay(move, table->position, table->end, place, stone);
    follow_move(table, hand, move);
    return true;
}

/* A digit gives the far pips. The first stone has no near pips to match, and takes two digits. */
static bool lay_by_pips(const ChainInPlay *table, Hand *hand, char key, Move *move,
                        Error *refusal) {
    const int32_t pips = key - '0';
    const int32_t near = hand->pending != 0 ? hand->pending - '0' : table->pips;
    hand->pending = 0;
    if (pips < 0 || pips >= PIPS)
        return FAIL(refusal, "Pips run from 0 to %d.", PIPS - 1);
    if (near != NO_PIPS)
        return lay(table, hand, (Stone){near, pips}, move, refusal);
    if (table->left.matches[pips] == 0)
        return FAIL(refusal, "No stone shows a %d.", pips);
    hand->pending = key;
    pick_up(hand, (Stone){pips, set_lowest(table->left.matches[pips])});
    return true;
}

/* Takes back the stone under the cursor and all after it; from elsewhere, the last one. The hand
 * ends up holding it where it lay. */
static bool take_back(const ChainInPlay *table, Hand *hand, Move *move, Error *refusal) {
    const Chain *chain = &table->chain;
    int32_t kept = larger(0, chain_length(chain) - 1);
    for (int32_t i = 0; i < chain->cells.count; i++)
        if (chain->cells.at[i] == hand->cursor)
            kept = i / 2;
    move_take_back(move, chain, kept);
    if (kept < chain_length(chain)) {
        hold_over(table, hand, chain_place(chain, kept));
        pick_up(hand, chain_stone(chain, kept));
    }
    return move->count > 0 || FAIL(refusal, "There is no stone to take back.");
}

static bool place(const ChainInPlay *table, Hand *hand, Move *move, Error *refusal) {
    const int32_t last = chain_length(&table->chain) - 1;
    if (last >= 0 &&
        (hand->cursor == table->end || hand->cursor == chain_place(&table->chain, last).near))
        return take_back(table, hand, move, refusal);
    fit_stone(table, hand);
    return lay(table, hand, stone_in_hand(hand), move, refusal);
}

static bool toggle_mark(const ChainInPlay *table, const Hand *hand, Move *move, Error *refusal) {
    const bool marked = table->position->at[hand->cursor] == SYMBOL_MARK;
    if (!marked && !require_free(table, hand->cursor, refusal))
        return false;
    move_put(move, table->position, hand->cursor, marked ? SYMBOL_EMPTY : SYMBOL_MARK);
    return true;
}

static bool erase(const ChainInPlay *table, Hand *hand, Move *move, Error *refusal) {
    if (table->position->at[hand->cursor] == SYMBOL_MARK)
        return toggle_mark(table, hand, move, refusal);
    if (hand->pending == 0)
        return take_back(table, hand, move, refusal);
    hand->pending = 0;
    return true;
}

static bool act_at(const ChainInPlay *table, Hand *hand, Input input, Move *move, Error *refusal) {
    switch (input.gesture) {
    case GESTURE_PLACE:
        return place(table, hand, move, refusal);
    case GESTURE_ALTERNATE:
        return toggle_mark(table, hand, move, refusal);
    case GESTURE_ERASE:
        return erase(table, hand, move, refusal);
    case GESTURE_TURN:
        return turn(table, hand, refusal);
    case GESTURE_KEY:
        return lay_by_pips(table, hand, input.key, move, refusal);
    case GESTURE_AIM:
        fit_stone(table, hand);
        fit_facing(table, hand);
        break;
    case GESTURE_FOLLOW:
        follow_either_end(table, hand);
        break;
    }
    return true;
}

static bool act_at_end(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal) {
    ChainInPlay table = table_new(puzzle, &puzzle->position);
    if (table.end != NO_CELL)
        hand->pending = 0;
    const bool played = act_at(&table, hand, input, move, refusal);
    chain_free(&table.chain);
    return played;
}

/* The two ends lie on different chessboard colours, so no cell is beside both. */
static bool is_at_front(const Grid *position, const Hand *hand) {
    for (Direction way = RIGHT; way < DIRECTION_COUNT && cell_is_free(position, hand->cursor);
         way++) {
        const int32_t beside = grid_neighbour(position, hand->cursor, way);
        if (pips_at(position, beside) != NO_PIPS && previous_half(position, beside) == NO_CELL)
            return true;
    }
    return false;
}

/* To take a stone before its first, the chain turns round. */
bool dominoes_act(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal) {
    if (has_board_model(puzzle))
        return floor_act(puzzle, hand, input, move, refusal);
    if (input.gesture == GESTURE_FOLLOW || input.gesture == GESTURE_ERASE ||
        input.gesture == GESTURE_ALTERNATE || !is_at_front(&puzzle->position, hand))
        return act_at_end(puzzle, hand, input, move, refusal);
    Puzzle turned = turned_round(puzzle);
    Move laid = {0};
    const bool played = act_at_end(&turned, hand, input, &laid, refusal);
    move_apply(&laid, &turned.position);
    if (laid.count > 0)
        move_between(move, &puzzle->position, &turned.position);
    LIST_FREE(&laid);
    puzzle_free(&turned);
    return played;
}

static bool can_lay_held(const Puzzle *puzzle, const Hand *hand) {
    Tray tray = {0};
    dominoes_fill_tray(puzzle, &tray);
    return tray.at[clamp(hand->tool, 0, SORTS - 1)].playable;
}

/* On a board, a stone shows only if it could be laid; an arrow tells the side that keys act on. */
void dominoes_preview(const Puzzle *puzzle, const Hand *hand, Spot halves[2]) {
    Stone stone = stone_in_hand(hand);
    const uint8_t facing = (uint8_t)(1 << hand->facing);
    if (has_board_model(puzzle)) {
        halves[0].aims = halves[0].figure != FIGURE_WALL ? facing : 0;
        if (!floor_preview(puzzle, hand, &stone))
            return;
    } else if (halves[0].figure != FIGURE_NONE || halves[1].figure != FIGURE_NONE ||
               !can_lay_held(puzzle, hand)) {
        return;
    }
    halves[0].figure = halves[1].figure = FIGURE_PIPS;
    halves[0].number = (int8_t)stone.near;
    halves[1].number = (int8_t)(hand->pending != 0 ? NO_NUMBER : stone.far);
    halves[0].roles |= ROLE_PREVIEW;
    halves[1].roles |= ROLE_PREVIEW | (hand->pending != 0 ? ROLE_PENCIL : 0);
    halves[0].joined = halves[0].leads = facing;
    halves[1].joined = (uint8_t)(1 << opposite(hand->facing));
}
