#include "kinds/queens/engines/lines.h"

#include <assert.h>

/* Transposing exchanges mirrors with flips, and left turns with right ones. */
static Transform transposed_transform(Transform transform) {
    const bool mirrors = (transform & TRANSFORM_MIRROR) != 0;
    const bool flips = (transform & TRANSFORM_FLIP) != 0;
    return mirrors == flips ? transform : (Transform)(transform ^ TRANSFORM_HALF_TURN);
}

static void take_lines(LineBoard *lines, int32_t row, int32_t column) {
    lines->rows &= ~bit(row);
    lines->columns &= ~bit(column);
    for (Slope slope = RISING; slope < SLOPES; slope++)
        lines->taken[slope] |= bit(column) << lines_shift(lines, slope, row);
}

LineBoard lines_new(const TreeSearch *tree, bool transposed) {
    const Bitboard *board = tree->board;
    assert(board->piece == PIECE_QUEEN && !board->has_walls && !board->broken);
    const Grid *position = board->position;
    LineBoard lines = {.width = transposed ? position->height : position->width,
                       .height = transposed ? position->width : position->height,
                       .transposed = transposed,
                       .symmetries = tree_symmetries(tree)};
    for (int32_t i = 0; transposed && i < lines.symmetries.count; i++)
        lines.symmetries.at[i] = transposed_transform(lines.symmetries.at[i]);
    lines.rows = bits_below(lines.height);
    lines.columns = bits_below(lines.width);
    for (int32_t row = 0; row < lines.height; row++) {
        for (int32_t column = 0; column < lines.width; column++) {
            const int32_t cell = lines_cell(&lines, row, column);
            if (set_has(board->start.free, cell))
                lines.free[row] |= bit(column);
            else if (position->at[cell] == piece_symbol(PIECE_QUEEN))
                take_lines(&lines, row, column);
        }
    }
    return lines;
}

uint8_t lines_symmetry(const LineBoard *lines, Transform transform) {
    for (int32_t i = 0; i < lines->symmetries.count; i++)
        if (lines->symmetries.at[i] == transform)
            return (uint8_t)bit(i);
    return 0;
}
