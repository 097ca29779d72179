#include "core/move.h"

void move_put(Move *move, const Grid *position, int32_t cell, char symbol) {
    if (position->at[cell] != symbol)
        LIST_PUSH(move, (Change){.cell = cell, .before = position->at[cell], .after = symbol});
}

void move_note(Move *move, const Puzzle *puzzle, int32_t cell, uint8_t note) {
    if (puzzle_note(puzzle, cell) != note)
        LIST_PUSH(move, (Change){cell, (char)puzzle_note(puzzle, cell), (char)note, LAYER_NOTES});
}

void move_between(Move *move, const Grid *from, const Grid *to) {
    for (int32_t cell = 0; cell < grid_area(from); cell++)
        move_put(move, from, cell, to->at[cell]);
}

Move move_copy(const Move *move) {
    return LIST_COPY(move);
}

void move_apply(const Move *move, Grid *position) {
    for (int32_t i = 0; i < move->count; i++)
        if (move->at[i].layer == LAYER_POSITION)
            position->at[move->at[i].cell] = move->at[i].after;
}

void move_apply_all(const Move *move, Puzzle *puzzle) {
    move_apply(move, &puzzle->position);
    for (int32_t i = 0; i < move->count; i++)
        if (move->at[i].layer == LAYER_NOTES)
            puzzle_set_note(puzzle, move->at[i].cell, (uint8_t)move->at[i].after);
}

void move_revert(const Move *move, Grid *position) {
    for (int32_t i = move->count - 1; i >= 0; i--)
        if (move->at[i].layer == LAYER_POSITION)
            position->at[move->at[i].cell] = move->at[i].before;
}

void move_revert_all(const Move *move, Puzzle *puzzle) {
    move_revert(move, &puzzle->position);
    for (int32_t i = move->count - 1; i >= 0; i--)
        if (move->at[i].layer == LAYER_NOTES)
            puzzle_set_note(puzzle, move->at[i].cell, (uint8_t)move->at[i].before);
}

void move_to_match(Move *move, const Puzzle *from, const Puzzle *to) {
    move_between(move, &from->position, &to->position);
    for (int32_t cell = 0; cell < grid_area(&from->position); cell++)
        move_note(move, from, cell, puzzle_note(to, cell));
}
