#include "tui/look/look.h"

static const char *const GLYPHS[GLYPH_COUNT][2] = {
    [GLYPH_RIGHT] = {">", "→"},       [GLYPH_DOWN] = {"v", "↓"},
    [GLYPH_LEFT] = {"<", "←"},        [GLYPH_UP] = {"^", "↑"},
    [GLYPH_POINTER] = {">", "▸"},     [GLYPH_DOT] = {".", "·"},
    [GLYPH_BULLET] = {"*", "•"},      [GLYPH_TICK] = {"+", "✓"},
    [GLYPH_CROSS] = {"!", "✗"},       [GLYPH_STAR] = {"*", "★"},
    [GLYPH_ELLIPSIS] = {"~", "…"},    [GLYPH_TIMES] = {"x", "×"},
    [GLYPH_BAR_FULL] = {"#", "━"},    [GLYPH_BAR_EMPTY] = {"-", "─"},
    [GLYPH_HORIZONTAL] = {"-", "─"},  [GLYPH_VERTICAL] = {"|", "│"},
    [GLYPH_TOP_LEFT] = {"+", "╭"},    [GLYPH_TOP_RIGHT] = {"+", "╮"},
    [GLYPH_BOTTOM_LEFT] = {"+", "╰"}, [GLYPH_BOTTOM_RIGHT] = {"+", "╯"},
    [GLYPH_BRANCH] = {"+", "├"},      [GLYPH_QUEEN] = {"Q", "♛"},
    [GLYPH_ROOK] = {"R", "♜"},        [GLYPH_BISHOP] = {"B", "♝"},
    [GLYPH_KNIGHT] = {"N", "♞"},      [GLYPH_KING] = {"K", "♚"},
    [GLYPH_RISING] = {"/", "╱"},      [GLYPH_FALLING] = {"\\", "╲"},
};

const char *look_glyph(const Look *look, Glyph glyph) {
    return GLYPHS[glyph][look->unicode];
}
