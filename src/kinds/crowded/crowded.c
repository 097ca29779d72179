#include "kinds/crowded/crowded.h"

#include "core/numbers.h"

#include <strings.h>

enum { MOST_PIECES = CHESS_LONGEST_SIDE * CHESS_LONGEST_SIDE };

static const KindKey KEYS[PIECE_COUNT] = {
    [PIECE_QUEEN] = {"queens", "a number, or max", KEY_PUZZLE},
    [PIECE_ROOK] = {"rooks", "a number, or max", KEY_PUZZLE},
    [PIECE_BISHOP] = {"bishops", "a number, or max", KEY_PUZZLE},
    [PIECE_KNIGHT] = {"knights", "a number, or max", KEY_PUZZLE},
    [PIECE_KING] = {"kings", "a number, or max", KEY_PUZZLE},
};

/* The goal is reset only when `max` comes or goes, so that other counts leave it alone. */
static void set_amount(Puzzle *puzzle, Piece piece, int32_t amount) {
    const Piece before = crowded_goal_piece(puzzle);
    puzzle->amounts[piece] = amount;
    const Piece after = crowded_goal_piece(puzzle);
    if (after != before)
        puzzle->goal = (Goal){.kind = after == NO_PIECE ? GOAL_ANY : GOAL_MOST};
}

static void set_defaults(Puzzle *puzzle) {
    const int32_t side = smaller(puzzle->position.width, puzzle->position.height);
    set_amount(puzzle, PIECE_QUEEN, side);
    set_amount(puzzle, PIECE_ROOK, side);
    set_amount(puzzle, PIECE_BISHOP, 2 * side - 2);
    set_amount(puzzle, PIECE_KNIGHT, BY_GOAL);
}

static bool set_key(Puzzle *puzzle, const char *key, const char *value, Error *error) {
    int64_t amount = BY_GOAL;
    if (strcasecmp(value, "max") != 0 && !parse_number(value, &amount))
        return FAIL(error, "%s must be a number or max, not '%.40s'", key, value);
    if (amount > MOST_PIECES)
        return FAIL(error, "too many %s: the limit is %d", key, MOST_PIECES);
    set_amount(puzzle, piece_for_name(key), (int32_t)amount);
    return true;
}

static void get_key(const Puzzle *puzzle, const char *key, Text *value) {
    const int32_t amount = puzzle->amounts[piece_for_name(key)];
    if (amount == BY_GOAL)
        text_add(value, "max");
    else
        text_format(value, "%d", amount);
}

static bool validate(const Puzzle *puzzle, Error *error) {
    const Piece first = crowded_goal_piece(puzzle);
    if (first == NO_PIECE && puzzle->goal.kind != GOAL_ANY)
        return FAIL(error, "the goal '%s' applies to the piece whose count is max, and none is",
                    goal_name(puzzle->goal).text);
    for (Piece other = first + 1; other < PIECE_COUNT; other++)
        if (puzzle->amounts[other] == BY_GOAL)
            return FAIL(error, "only one count may be max, but %s and %s both are%s",
                        piece_plural(first), piece_plural(other),
                        puzzle->amounts[PIECE_KNIGHT] == BY_GOAL
                            ? " (knights are max unless given a number)"
                            : "");
    return true;
}

static const SymbolClass SYMBOLS[] = {PIECE_SYMBOLS};

static Alphabet alphabet(const Puzzle *puzzle) {
    (void)puzzle;
    return (Alphabet){.board = "QRBNK", .position = "QRBNKx"};
}

static const char *piece_name(const Puzzle *puzzle) {
    const Piece piece = crowded_goal_piece(puzzle);
    return piece == NO_PIECE ? "piece" : piece_singular(piece);
}

static void describe_army(const Puzzle *puzzle, Piece piece, Text *out) {
    const int32_t wanted = crowded_wanted(puzzle, piece);
    if (wanted != BY_GOAL)
        text_format(out, "%d %s%s", wanted, piece_singular(piece), plural(wanted));
    else if (goal_optimises(puzzle->goal))
        text_format(out, "the %s %s", goal_name(puzzle->goal).text, piece_plural(piece));
    else
        text_format(out, "any number of %s", piece_plural(piece));
}

static void describe_goal(const Puzzle *puzzle, Text *out) {
    Piece armies[PIECE_COUNT];
    int32_t count = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        if (crowded_wanted(puzzle, piece) != 0)
            armies[count++] = piece;
    text_add(out, "Place ");
    for (int32_t i = 0; i < count; i++) {
        text_add(out, list_separator(i, count));
        describe_army(puzzle, armies[i], out);
    }
    text_add(out, count == 0 ? "no pieces." : ", none attacking its own kind.");
}

static void decorate(const Puzzle *puzzle, int32_t tool, Scene *scene) {
    scene->chequered = true;
    if (tool >= 0 && tool < PIECE_COUNT)
        piece_shade_attacked((Piece)tool, &puzzle->position, scene);
}

/* All five, whatever the counts, so that a piece has the same key in every puzzle. */
static void fill_tray(const Puzzle *puzzle, Tray *tray) {
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        const int32_t wanted = crowded_wanted(puzzle, piece);
        tray->at[piece] = tool_for_symbol(puzzle, piece_symbol(piece), piece_plural(piece),
                                          wanted == BY_GOAL ? UNLIMITED : wanted);
        tray->at[piece].key = (char)('1' + piece);
        tray->at[piece].playable = wanted != 0;
    }
    tray->count = PIECE_COUNT;
}

static Piece piece_for_key(char key) {
    return key >= '1' && key < '1' + PIECE_COUNT ? (Piece)(key - '1') : piece_for_symbol(key);
}

/* Passes over the pieces that the puzzle does not have. */
static void take_up_playable(const Puzzle *puzzle, Hand *hand) {
    hand->tool = clamp(hand->tool, 0, PIECE_COUNT - 1);
    for (int32_t i = 0; i < PIECE_COUNT && crowded_wanted(puzzle, (Piece)hand->tool) == 0; i++)
        hand->tool = (hand->tool + 1) % PIECE_COUNT;
}

/* Takes in hand the piece that a key names. */
static bool choose_piece(const Puzzle *puzzle, Hand *hand, Input input, Error *refusal) {
    const Piece named = input.gesture == GESTURE_KEY ? piece_for_key(input.key) : NO_PIECE;
    if (named != NO_PIECE && crowded_wanted(puzzle, named) == 0)
        return FAIL(refusal, "This puzzle has no %s.", piece_plural(named));
    if (named != NO_PIECE)
        hand->tool = named;
    take_up_playable(puzzle, hand);
    return true;
}

static bool act(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal) {
    return choose_piece(puzzle, hand, input, refusal) &&
           act_on_cell(puzzle, hand, input, move, refusal);
}

/* A note has the bit 1 << Piece for each piece that is struck out. Marking works as ever. */
static bool note(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal) {
    const int32_t cell = hand->cursor;
    if (input.gesture == GESTURE_ALTERNATE || input.gesture == GESTURE_TURN)
        return act(puzzle, hand, input, move, refusal);
    if (!choose_piece(puzzle, hand, input, refusal))
        return false;
    if (puzzle->position.at[cell] != SYMBOL_EMPTY)
        return FAIL(refusal, "Notes go on empty cells, and %s is not.",
                    site_name(&puzzle->position, cell).text);
    const int32_t toggled = puzzle_note(puzzle, cell) ^ 1 << hand->tool;
    move_note(move, puzzle, cell, (uint8_t)(input.gesture == GESTURE_ERASE ? 0 : toggled));
    return true;
}

static void offer_piece(const Puzzle *puzzle, Piece piece, bool automatic, Scene *scene) {
    const Grid *position = &puzzle->position;
    const int32_t wanted = crowded_wanted(puzzle, piece);
    if (wanted == 0 ||
        (automatic && wanted != BY_GOAL && grid_count(position, piece_symbol(piece)) >= wanted))
        return;
    Scene attacks = scene_new(puzzle, automatic ? piece : NO_TOOL);
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const uint8_t struck = puzzle_note(puzzle, cell);
        if (position->at[cell] == SYMBOL_EMPTY && (automatic || struck != 0) &&
            (struck >> piece & 1) == 0 && (attacks.spots[cell].roles & ROLE_COVERED) == 0)
            scene->spots[cell].candidates |= (uint8_t)(1 << piece);
    }
    scene_free(&attacks);
}

/* Kept by hand, candidates show only where the player has struck one out. */
static void show_notes(const Puzzle *puzzle, bool automatic, Scene *scene) {
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
        offer_piece(puzzle, piece, automatic, scene);
}

/* `max` lies one below zero. */
static bool adjust_supply(Puzzle *puzzle, int32_t tool, int32_t change, Error *refusal) {
    const Piece piece = (Piece)clamp(tool, 0, PIECE_COUNT - 1);
    const Piece goal_piece = crowded_goal_piece(puzzle);
    const int32_t amount = larger(BY_GOAL, puzzle->amounts[piece] + change);
    if (change > 0 && amount > grid_area(&puzzle->position))
        return FAIL(refusal, "The board has no room for more %s.", piece_plural(piece));
    if (amount == BY_GOAL && goal_piece != NO_PIECE && goal_piece != piece)
        return FAIL(refusal, "Only one count may be max, and the %s' is.",
                    piece_plural(goal_piece));
    set_amount(puzzle, piece, amount);
    return true;
}

static char true_clue(const Puzzle *solved, int32_t cell) {
    const char symbol = solved->position.at[cell];
    return (char)(piece_for_symbol(symbol) != NO_PIECE ? symbol : 0);
}

const Kind CROWDED = {
    .name = "crowded",
    .summary = "Crowd the chess pieces together, none attacking its own kind",
    .longest_side = CHESS_LONGEST_SIDE,
    .usual_side = 6,
    .menu_sides = {5, 6, 7, 8},
    .keys = KEYS,
    .key_count = LENGTH(KEYS),
    .set_defaults = set_defaults,
    .set_key = set_key,
    .get_key = get_key,
    .validate = validate,
    .symbols = SYMBOLS,
    .symbol_count = LENGTH(SYMBOLS),
    .alphabet = alphabet,
    .piece_name = piece_name,
    .describe_goal = describe_goal,
    .decorate = decorate,
    .fill_tray = fill_tray,
    .act = act,
    .play_keys = "12345QRBNK",
    .play_keys_label = "1-5",
    .play_keys_help = "place a piece",
    .place_help = "place",
    .alternate_help = "mark",
    .note = note,
    .note_help = "strike out",
    .show_notes = show_notes,
    .adjust_supply = adjust_supply,
    .true_clue = true_clue,
    .build_model = crowded_build_model,
    .solver = &CROWDED_SOLVER,
    .teacher = &CROWDED_TEACHER,
    .maker = &CROWDED_MAKER,
};
