#include "core/hand.h"

#include "core/kind.h"
#include "core/numbers.h"

Tool tool_for_symbol(const Puzzle *puzzle, char symbol, const char *name, int32_t supply) {
    return (Tool){.faces = {spot_for_symbol(puzzle->kind, symbol), {.number = NO_NUMBER}},
                  .name = name,
                  .symbol = symbol,
                  .placed = grid_count(&puzzle->position, symbol),
                  .supply = supply,
                  .playable = true};
}

static bool pick_tool(const Tray *tray, char key, Hand *hand) {
    for (int32_t tool = 0; tool < tray->count; tool++) {
        if (tray->at[tool].key == key || tray->at[tool].symbol == key) {
            hand->tool = tool;
            return true;
        }
    }
    return false;
}

/* The symbol that the input toggles, or 0 if it names no piece of this puzzle. */
static char chosen_symbol(const Puzzle *puzzle, Hand *hand, Input input) {
    if (input.gesture == GESTURE_ERASE)
        return SYMBOL_EMPTY;
    if (input.gesture == GESTURE_ALTERNATE)
        return SYMBOL_MARK;
    Tray tray = {0};
    puzzle->kind->fill_tray(puzzle, &tray);
    if (tray.count == 0 || (input.gesture == GESTURE_KEY && !pick_tool(&tray, input.key, hand)))
        return 0;
    return tray.at[clamp(hand->tool, 0, tray.count - 1)].symbol;
}

bool act_on_cell(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal) {
    if (input.gesture == GESTURE_TURN || input.gesture == GESTURE_AIM ||
        input.gesture == GESTURE_FOLLOW)
        return true;
    const char symbol = chosen_symbol(puzzle, hand, input);
    const char present = puzzle->position.at[hand->cursor];
    if (symbol == 0)
        return FAIL(refusal, "This puzzle has no such piece.");
    if (puzzle_cell_is_fixed(puzzle, hand->cursor))
        return FAIL(refusal,
                    symbol_acts(puzzle->kind, present, AS_WALL) ? "%s is a wall."
                                                                : "The piece at %s is given.",
                    site_name(&puzzle->position, hand->cursor).text);
    move_put(move, &puzzle->position, hand->cursor,
             (char)(present == symbol ? SYMBOL_EMPTY : symbol));
    return true;
}
