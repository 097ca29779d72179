#include "kinds/chess/covering.h"

#include "kinds/chess/clues.h"

Piece covering_piece(const Puzzle *puzzle) {
    return piece_for_symbol(puzzle->kind->alphabet(puzzle).position[0]);
}

const char *covering_piece_name(const Puzzle *puzzle) {
    return piece_singular(covering_piece(puzzle));
}

void covering_describe_goal(const Puzzle *puzzle, Text *out) {
    const Goal goal = puzzle->goal;
    text_add(out, "Cover every cell with ");
    if (goal.kind != GOAL_ANY)
        text_format(out, "%s %s ", goal.kind == GOAL_EXACT ? "exactly" : "the",
                    goal_name(goal).text);
    text_format(out, "%s%s, none attacking another.", covering_piece_name(puzzle),
                goal.kind == GOAL_EXACT ? plural(goal.pieces) : "s");
}

void covering_fill_tray(const Puzzle *puzzle, Tray *tray) {
    const Piece piece = covering_piece(puzzle);
    const int32_t supply = puzzle->goal.kind == GOAL_EXACT ? puzzle->goal.pieces : UNLIMITED;
    tray->at[0] = tool_for_symbol(puzzle, piece_symbol(piece), piece_plural(piece), supply);
    tray->count = 1;
}

char covering_true_clue(const Puzzle *solved, int32_t cell) {
    const char piece = piece_symbol(covering_piece(solved));
    if (symbol_is_wall(solved->board.at[cell]))
        return (char)('0' + pieces_beside(&solved->position, cell, piece));
    return (char)(solved->position.at[cell] == piece ? piece : 0);
}
