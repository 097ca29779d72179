#include "kinds/dominoes/board/play.h"

#include "core/numbers.h"
#include "kinds/dominoes/board/notes.h"

enum { KEY_END = '*', KEY_UNUSED = '.' };

/* Printed, or else noted; or NO_PIPS. */
static int32_t pips_for(const Puzzle *puzzle, int32_t cell) {
    return printed_pips(puzzle, cell) != NO_PIPS ? printed_pips(puzzle, cell)
                                                 : noted_pips(puzzle, cell);
}

static StonePlace place_of(const Puzzle *puzzle, const Hand *hand) {
    return (StonePlace){hand->cursor, floor_neighbour(puzzle, hand->cursor, hand->facing)};
}

Stone stone_in_hand(const Hand *hand) {
    const Stone stone = stone_of_sort(clamp(hand->tool, 0, SORTS - 1));
    return hand->reversed ? stone_reversed(stone) : stone;
}

/* With NO_PIPS where they are not known. False if the two cells are not both vacant. */
static bool stone_at_hand(const Puzzle *puzzle, const Hand *hand, Stone *stone) {
    const StonePlace at = place_of(puzzle, hand);
    if (!cell_is_vacant(puzzle, at.near) || !cell_is_vacant(puzzle, at.far))
        return false;
    *stone = (Stone){pips_for(puzzle, at.near), pips_for(puzzle, at.far)};
    const Multigraph left = stones_left(puzzle);
    Stone held = stone_in_hand(hand);
    for (int32_t way = 0; way < 2 && multigraph_copies(&left, held) > 0;
         way++, held = stone_reversed(held))
        if (pips_fit(stone->near, held.near) && pips_fit(stone->far, held.far))
            *stone = held;
    return true;
}

bool floor_preview(const Puzzle *puzzle, const Hand *hand, Stone *stone) {
    const Multigraph left = stones_left(puzzle);
    return stone_at_hand(puzzle, hand, stone) && stone->near != NO_PIPS && stone->far != NO_PIPS &&
           multigraph_copies(&left, *stone) > 0;
}

bool require_vacant(const Puzzle *puzzle, int32_t cell, Error *refusal) {
    if (cell == NO_CELL)
        return FAIL(refusal, "A stone needs two cells of floor, side by side.");
    const char symbol = puzzle->position.at[cell];
    return cell_is_vacant(puzzle, cell) ||
           FAIL(refusal,
                symbol == SYMBOL_WALL   ? "%s is a wall."
                : symbol == SYMBOL_MARK ? "%s is marked to stay empty."
                                        : "A stone lies on %s already.",
                site_name(&puzzle->board, cell).text);
}

bool require_stone(const Puzzle *puzzle, const Multigraph *left, Stone stone, Error *refusal) {
    return multigraph_copies(left, stone) > 0 ||
           FAIL(refusal,
                puzzle->amounts[stone_sort(stone)] == 0 ? "This puzzle has no %s."
                                                        : "There is no %s left.",
                stone_name(stone).text);
}

/* The side on which the cell is noted to have its other half, or NOWHERE. */
static Direction noted_partner(const Puzzle *puzzle, int32_t cell) {
    Direction way = RIGHT;
    while (way < NOWHERE &&
           noted_side(puzzle, cell, floor_neighbour(puzzle, cell, way)) != SIDE_STONE)
        way++;
    return way;
}

/* Notes what lies between the two cells, in place of any partner that either was noted to have. */
static void note_pair(Puzzle *puzzle, StonePlace place, SideNote side) {
    for (int32_t half = 0; half < 2; half++) {
        const int32_t cell = half == 0 ? place.near : place.far;
        for (Direction way; (way = noted_partner(puzzle, cell)) != NOWHERE;)
            note_side(puzzle, cell, floor_neighbour(puzzle, cell, way), SIDE_UNKNOWN);
    }
    note_side(puzzle, place.near, place.far, side);
}

/* The stone replaces the notes that led to it. */
static bool lay(Puzzle *puzzle, StonePlace place, Stone stone, Error *refusal) {
    const Multigraph left = stones_left(puzzle);
    if (!require_stone(puzzle, &left, stone_upright(stone), refusal))
        return false;
    note_pair(puzzle, place, SIDE_UNKNOWN);
    note_pips(puzzle, place.near, NO_PIPS);
    note_pips(puzzle, place.far, NO_PIPS);
    put_stone(&puzzle->position, place, stone);
    return true;
}

/* Without both pips, it only notes that the two cells are one stone. */
static bool place(Puzzle *puzzle, const Hand *hand, Error *refusal) {
    const StonePlace at = place_of(puzzle, hand);
    Stone stone = {0};
    if (pips_at(&puzzle->position, at.near) != NO_PIPS) {
        lift_stone(puzzle, at.near);
        return true;
    }
    if (!stone_at_hand(puzzle, hand, &stone))
        return require_vacant(puzzle, at.near, refusal) && require_vacant(puzzle, at.far, refusal);
    if (stone.near != NO_PIPS && stone.far != NO_PIPS)
        return lay(puzzle, at, stone, refusal);
    const bool noted = noted_side(puzzle, at.near, at.far) == SIDE_STONE;
    note_pair(puzzle, at, noted ? SIDE_UNKNOWN : SIDE_STONE);
    return true;
}

static bool may_pair(const Puzzle *puzzle, int32_t cell, int32_t other) {
    return cell_is_vacant(puzzle, other) && noted_side(puzzle, cell, other) == SIDE_UNKNOWN &&
           noted_partner(puzzle, other) == NOWHERE;
}

/* The side that the hand faces; or, if these far pips do not fit there, the only one that they do.
 */
static StonePlace place_for(const Puzzle *puzzle, const Hand *hand, int32_t pips) {
    StonePlace place = place_of(puzzle, hand);
    int32_t fitting = NO_CELL;
    int32_t places = 0;
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t other = floor_neighbour(puzzle, place.near, way);
        if (may_pair(puzzle, place.near, other) && pips_fit(pips_for(puzzle, other), pips)) {
            fitting = other;
            places++;
        }
    }
    if (places == 1 && noted_partner(puzzle, place.near) == NOWHERE)
        place.far = fitting;
    return place;
}

/* A digit gives the cursor's pips if they are not known, and else the far ones. Either lays a stone
 * that it completes. */
static bool type_pips(Puzzle *puzzle, const Hand *hand, int32_t pips, Error *refusal) {
    const StonePlace at = place_for(puzzle, hand, pips);
    if (!require_vacant(puzzle, at.near, refusal))
        return false;
    const int32_t near = pips_for(puzzle, at.near);
    const int32_t far = cell_is_vacant(puzzle, at.far) ? pips_for(puzzle, at.far) : NO_PIPS;
    if (near == NO_PIPS && far != NO_PIPS && noted_side(puzzle, at.near, at.far) == SIDE_STONE)
        return lay(puzzle, at, (Stone){pips, far}, refusal);
    if (near == NO_PIPS) {
        note_pips(puzzle, at.near, pips);
        return true;
    }
    if (!require_vacant(puzzle, at.far, refusal))
        return false;
    if (printed_pips(puzzle, at.far) != NO_PIPS && far != pips)
        return FAIL(refusal, "The other half lies on %s, which is printed with a %d.",
                    site_name(&puzzle->board, at.far).text, far);
    return lay(puzzle, at, (Stone){near, pips}, refusal);
}

static bool cycle_side(Puzzle *puzzle, const Hand *hand, Error *refusal) {
    static const SideNote NEXT[] = {[SIDE_UNKNOWN] = SIDE_JOINT,
                                    [SIDE_JOINT] = SIDE_APART,
                                    [SIDE_STONE] = SIDE_JOINT,
                                    [SIDE_APART] = SIDE_UNKNOWN};
    const StonePlace at = place_of(puzzle, hand);
    if (at.far == NO_CELL || puzzle->board.at[at.near] == SYMBOL_WALL ||
        partner_of(&puzzle->position, at.near) == at.far)
        return FAIL(refusal, "A joint lies between two stones: turn towards a neighbour first.");
    SideNote side = noted_side(puzzle, at.near, at.far);
    if (joint_of(&puzzle->position, at.near) == at.far) {
        cut_joint(&puzzle->position, at.near);
        side = SIDE_JOINT;
    }
    note_side(puzzle, at.near, at.far, NEXT[side]);
    return true;
}

static void erase(Puzzle *puzzle, int32_t cell) {
    if (pips_at(&puzzle->position, cell) != NO_PIPS) {
        lift_stone(puzzle, cell);
    } else if (puzzle->position.at[cell] == SYMBOL_MARK) {
        puzzle->position.at[cell] = SYMBOL_EMPTY;
    } else if (noted_pips(puzzle, cell) != NO_PIPS) {
        note_pips(puzzle, cell, NO_PIPS);
    } else {
        note_end(puzzle, cell, false);
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
            if (floor_neighbour(puzzle, cell, way) != NO_CELL)
                note_side(puzzle, cell, floor_neighbour(puzzle, cell, way), SIDE_UNKNOWN);
    }
}

static bool press_key(Puzzle *puzzle, const Hand *hand, char key, Error *refusal) {
    const int32_t cell = hand->cursor;
    char *symbol = &puzzle->position.at[cell];
    if (key >= '0' && key < '0' + PIPS)
        return type_pips(puzzle, hand, key - '0', refusal);
    if (key == KEY_END && *symbol != SYMBOL_WALL)
        note_end(puzzle, cell, !noted_end(puzzle, cell));
    else if (key == KEY_UNUSED && (*symbol == SYMBOL_EMPTY || *symbol == SYMBOL_MARK))
        *symbol = (char)(*symbol == SYMBOL_MARK ? SYMBOL_EMPTY : SYMBOL_MARK);
    else
        return FAIL(refusal, "That cannot be noted on %s.", site_name(&puzzle->board, cell).text);
    return true;
}

/* Turns clockwise to the next neighbour: with `vacant`, to one that a stone could be laid on. */
static bool face_next(const Puzzle *puzzle, Hand *hand, int32_t first_turn, bool vacant) {
    for (int32_t turns = first_turn; turns < first_turn + DIRECTION_COUNT; turns++) {
        const Direction way = (Direction)(((int32_t)hand->facing + turns) % DIRECTION_COUNT);
        const int32_t other = floor_neighbour(puzzle, hand->cursor, way);
        if (other != NO_CELL && other != partner_of(&puzzle->position, hand->cursor) &&
            (!vacant || may_pair(puzzle, hand->cursor, other))) {
            hand->facing = way;
            return true;
        }
    }
    return false;
}

static void aim(const Puzzle *puzzle, Hand *hand) {
    if (noted_partner(puzzle, hand->cursor) != NOWHERE)
        hand->facing = noted_partner(puzzle, hand->cursor);
    else if (!face_next(puzzle, hand, 0, true))
        face_next(puzzle, hand, 0, false);
}

static void empty_hand(const Puzzle *puzzle, Hand *hand) {
    const Multigraph left = stones_left(puzzle);
    for (int32_t sort = 0; sort < SORTS; sort++)
        if (multigraph_copies(&left, stone_of_sort(sort)) <= 0)
            hand->tool = sort;
}

bool floor_act(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal) {
    const Direction faced = hand->facing;
    Puzzle after = puzzle_copy(puzzle);
    bool played = true;
    hand->pending = 0;
    switch (input.gesture) {
    case GESTURE_PLACE:
        played = place(&after, hand, refusal);
        break;
    case GESTURE_ALTERNATE:
        played = cycle_side(&after, hand, refusal);
        break;
    case GESTURE_ERASE:
        erase(&after, hand->cursor);
        break;
    case GESTURE_KEY:
        played = press_key(&after, hand, input.key, refusal);
        break;
    case GESTURE_TURN: /* after a whole turn, the stone in hand swaps its halves */
        face_next(puzzle, hand, 1, false);
        hand->reversed ^= hand->facing <= faced;
        break;
    case GESTURE_AIM:
    case GESTURE_FOLLOW:
        aim(puzzle, hand);
        break;
    }
    move_to_match(move, puzzle, &after); /* a refusal has changed nothing */
    if (input.gesture == GESTURE_FOLLOW || !grid_equal(&puzzle->position, &after.position))
        empty_hand(&after, hand);
    puzzle_free(&after);
    return played;
}
