/* Laying stones at the ends of one chain; board/play.c lays them anywhere. The hand's cursor and
 * facing give the place of the next stone, and its tool is the stone's sort: the tray always lists
 * all 28. */
#include "kinds/dominoes/board/play.h"
#include "core/numbers.h"
#include "kinds/dominoes/both_ends.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"

/* How many stones ahead the hand looks when it picks its next place. */
enum { FORESIGHT = 2000 };

/* Is one of the sort left, with a half that fits these pips? */
static bool can_follow(const Multigraph *left, int32_t pips, int32_t sort) {
    const Stone stone = stone_of_sort(sort);
    return multigraph_copies(left, stone) > 0 && (pips_fit(pips, stone.near) || pips == stone.far);
}

static Spot spot_for_pips(int32_t pips) {
    return (Spot){.figure = FIGURE_PIPS, .number = (int8_t)pips};
}

/* On a board, any stone that is left can be laid; in a chain, one that matches either end. */
void dominoes_fill_tray(const Puzzle *puzzle, Tray *tray) {
    const Remainder rest =
        has_board_model(puzzle)
            ? (Remainder){.first = NO_CELL, .pips = NO_PIPS, .left = stones_left(puzzle)}
            : remainder_of(puzzle);
    const int32_t front = pips_at(&puzzle->position, rest.first);
    for (int32_t sort = 0; sort < SORTS; sort++) {
        const Stone stone = stone_of_sort(sort);
        const bool follows = can_follow(&rest.left, rest.pips, sort);
        tray->at[sort] =
            (Tool){.faces = {spot_for_pips(stone.near), spot_for_pips(stone.far)},
                   .placed = puzzle->amounts[sort] - multigraph_copies(&rest.left, stone),
                   .supply = puzzle->amounts[sort],
                   .playable = follows || can_follow(&rest.left, front, sort)};
        if (follows && rest.pips != NO_PIPS)
            tray->at[sort].key = (char)('0' + stone.near + stone.far - rest.pips);
    }
    tray->count = SORTS;
}

static void pick_up(Hand *hand, Stone stone) {
    hand->tool = stone_sort(stone);
    hand->reversed = stone.near > stone.far;
}

/* Keeps the stone in hand if it can be played, and else takes the next one that can. */
static void fit_stone(const Remainder *rest, Hand *hand) {
    hand->tool = clamp(hand->tool, 0, SORTS - 1);
    for (int32_t tried = 0; tried < SORTS && !can_follow(&rest->left, rest->pips, hand->tool);
         tried++)
        hand->tool = (hand->tool + 1) % SORTS;
    if (rest->pips != NO_PIPS)
        hand->reversed = stone_of_sort(hand->tool).near != rest->pips;
}

static int32_t faced_cell(const Remainder *rest, const Hand *hand) {
    return grid_neighbour(rest->position, hand->cursor, hand->facing);
}

static void hold_over(const Remainder *rest, Hand *hand, StonePlace place) {
    hand->cursor = place.near;
    hand->facing = direction_between(rest->position, place.near, place.far);
}

/* Turns clockwise, so many times and then until the far half is on a free cell. */
static void fit_facing(const Remainder *rest, Hand *hand, int32_t turns) {
    for (int32_t i = 0; i < turns + DIRECTION_COUNT &&
                        (i < turns || !cell_is_free(rest->position, faced_cell(rest, hand)));
         i++)
        hand->facing = (Direction)((hand->facing + 1) % DIRECTION_COUNT);
}

/* Moves to the next place of a route with room for the stones left, or the longest in sight. */
static void follow(const Remainder *rest, Hand *hand) {
    Control control = control_new();
    const int32_t most = clamp(rest->left.total, 0, FORESIGHT);
    Route route =
        route_find(&(RouteRequest){rest->position, rest->end, 0, most, ROUNDS_GLANCE}, &control);
    if (route_length(&route) > 0)
        hold_over(rest, hand, route_place(&route, 0));
    else if (rest->end != NO_CELL)
        hand->cursor = rest->end;
    LIST_FREE(&route.cells);
    hand->pending = 0;
    fit_stone(rest, hand);
}

static bool is_stuck(const Remainder *rest) {
    return rest->end != NO_CELL && (rest->left.matches[rest->pips] == 0 ||
                                    places_after(rest->position, rest->end).count == 0);
}

/* Goes to the chain's other end, if only that one can grow. */
static void follow_either_end(const Remainder *rest, Hand *hand) {
    follow(rest, hand);
    if (!is_stuck(rest))
        return;
    Puzzle turned = turned_round(rest->puzzle);
    const Remainder front = remainder_of(&turned);
    if (!is_stuck(&front))
        follow(&front, hand);
    puzzle_free(&turned);
}

static bool require_room(const Remainder *rest, Error *refusal) {
    return places_after(rest->position, rest->end).count > 0 ||
           FAIL(refusal, "There is no room for a stone beside the open end at %s.",
                site_name(rest->position, rest->end).text);
}

/* The first stone spins where it is, and then swaps its halves. Later ones go round the end. */
static bool turn(const Remainder *rest, Hand *hand, Error *refusal) {
    if (rest->end == NO_CELL) {
        const Direction before = hand->facing;
        fit_facing(rest, hand, 1);
        hand->reversed ^= hand->facing <= before && hand->pending == 0;
        return true;
    }
    if (!require_room(rest, refusal))
        return false;
    const StonePlaces places = places_after(rest->position, rest->end);
    int32_t next = 0;
    for (int32_t i = 0; i < places.count; i++)
        if (places.at[i].near == hand->cursor && places.at[i].far == faced_cell(rest, hand))
            next = (i + 1) % places.count;
    hold_over(rest, hand, places.at[next]);
    return true;
}

/* A hand that has strayed is brought back, so that the same key works the next time. */
static bool require_touch(const Remainder *rest, Hand *hand, Error *refusal) {
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++)
        if (grid_neighbour(rest->position, rest->end, side) == hand->cursor)
            return true;
    follow(rest, hand);
    return FAIL(refusal, "The next stone must begin beside an end of the chain, at %s or %s.",
                site_name(rest->position, rest->first).text,
                site_name(rest->position, rest->end).text);
}

static bool lay(const Remainder *rest, Hand *hand, Stone stone, Move *move, Error *refusal) {
    const Puzzle *puzzle = rest->puzzle;
    const StonePlace place = {hand->cursor, faced_cell(rest, hand)};
    const bool first = rest->end == NO_CELL;
    if (!first && rest->left.matches[rest->pips] == 0)
        return FAIL(refusal, "No stone is left that matches the %d at %s.", rest->pips,
                    site_name(rest->position, rest->end).text);
    if (!require_stone(puzzle, &rest->left, stone, refusal) ||
        !(first || (require_room(rest, refusal) && require_touch(rest, hand, refusal))) ||
        !require_vacant(puzzle, place.near, refusal))
        return false;
    if (place.far == NO_CELL)
        return FAIL(refusal, "The stone would stick out of the board.");
    if (!require_vacant(puzzle, place.far, refusal))
        return false;
    move_lay(move, rest->position, rest->end, place, stone);
    Puzzle after = puzzle_copy(puzzle);
    move_apply(move, &after.position);
    const Remainder next = remainder_of(&after);
    follow_either_end(&next, hand);
    puzzle_free(&after);
    return true;
}

/* A digit gives the far pips. The first stone has no near pips to match, and takes two digits. */
static bool lay_by_pips(const Remainder *rest, Hand *hand, char key, Move *move, Error *refusal) {
    const int32_t pips = key - '0';
    const int32_t near = hand->pending != 0 ? hand->pending - '0' : rest->pips;
    hand->pending = 0;
    if (pips < 0 || pips >= PIPS)
        return FAIL(refusal, "Pips run from 0 to %d.", PIPS - 1);
    if (near != NO_PIPS)
        return lay(rest, hand, (Stone){near, pips}, move, refusal);
    if (rest->left.matches[pips] == 0)
        return FAIL(refusal, "No stone shows a %d.", pips);
    hand->pending = key;
    pick_up(hand, (Stone){pips, lowest_bit(rest->left.matches[pips])});
    return true;
}

/* Takes back the stone under the cursor and all after it; from elsewhere, the last one. The hand
 * ends up holding it where it lay. */
static bool take_back(const Remainder *rest, Hand *hand, Move *move, Error *refusal) {
    Chain chain = chain_read(rest->position);
    int32_t kept = larger(0, rest->laid - 1);
    for (int32_t i = 0; i < chain.cells.count; i++)
        if (chain.cells.at[i] == hand->cursor)
            kept = i / 2;
    move_take_back(move, &chain, kept);
    if (kept < rest->laid) {
        hold_over(rest, hand, chain_place(&chain, kept));
        pick_up(hand, chain_stone(&chain, kept));
    }
    chain_free(&chain);
    return move->count > 0 || FAIL(refusal, "There is no stone to take back.");
}

static bool act_at_end(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal) {
    const Remainder rest = remainder_of(puzzle);
    const int32_t cell = hand->cursor;
    const bool marked = rest.position->at[cell] == SYMBOL_MARK;
    if (rest.end != NO_CELL)
        hand->pending = 0;
    switch (input.gesture) {
    case GESTURE_PLACE:
        if (rest.end != NO_CELL && (cell == rest.end || next_half(rest.position, cell) == rest.end))
            return take_back(&rest, hand, move, refusal);
        fit_stone(&rest, hand);
        return lay(&rest, hand, stone_in_hand(hand), move, refusal);
    case GESTURE_ALTERNATE:
        if (!marked && !require_vacant(puzzle, cell, refusal))
            return false;
        move_put(move, rest.position, cell, marked ? SYMBOL_EMPTY : SYMBOL_MARK);
        break;
    case GESTURE_ERASE:
        if (marked)
            move_put(move, rest.position, cell, SYMBOL_EMPTY);
        else if (hand->pending != 0)
            hand->pending = 0;
        else
            return take_back(&rest, hand, move, refusal);
        break;
    case GESTURE_TURN:
        return turn(&rest, hand, refusal);
    case GESTURE_KEY:
        return lay_by_pips(&rest, hand, input.key, move, refusal);
    case GESTURE_AIM:
        fit_stone(&rest, hand);
        fit_facing(&rest, hand, 0);
        break;
    case GESTURE_FOLLOW:
        follow_either_end(&rest, hand);
        break;
    }
    return true;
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
