/* The colours of a spot, and the signs that stand in for them. */
#include "tui/view/painter.h"

typedef struct {
    Role role;
    Paint paint;
    const char *signs;
} Highlight;

/* Later ones win. */
static const Highlight HIGHLIGHTS[] = {
    {ROLE_DIFFERS, PAINT_DIFFERS, "~~"},     {ROLE_EVIDENCE, PAINT_EVIDENCE, "()"},
    {ROLE_SUPPOSED, PAINT_SUPPOSED, "??"},   {ROLE_HINT, PAINT_HINT, "**"},
    {ROLE_HINT_EMPTY, PAINT_EVIDENCE, "--"}, {ROLE_ERROR, PAINT_ERROR, "!!"},
};

/* Reverse video would swap a new paper with the ink. */
static Style lay(Canvas canvas, Style style, Paint paint) {
    const Style top = canvas_style(canvas, paint);
    if (top.paper != NO_COLOUR)
        style.effects &= (uint8_t)~EFFECT_REVERSE;
    return style_over(style, top);
}

static Paint figure_paint(const Spot *spot) {
    const bool satisfied = has_role(spot, ROLE_SATISFIED);
    switch (spot->figure) {
    case FIGURE_WALL:
        return satisfied ? PAINT_WALL_SATISFIED : PAINT_WALL;
    case FIGURE_CLUE:
        return satisfied ? PAINT_CLUE_SATISFIED : PAINT_CLUE;
    case FIGURE_MARK:
        return PAINT_MARK;
    case FIGURE_RISING:
    case FIGURE_FALLING:
        return PAINT_DIAGONAL;
    case FIGURE_PIPS:
        return has_role(spot, ROLE_OPEN_END) ? PAINT_OPEN_END : PAINT_STONE;
    case FIGURE_NUMBER:
    case FIGURE_LETTER:
        return has_role(spot, ROLE_GIVEN) ? PAINT_CLUE : PAINT_PENCIL;
    case FIGURE_NONE:
        return PAINT_GRID;
    default:
        return (Paint)(PAINT_QUEEN + spot->figure - FIGURE_QUEEN);
    }
}

static Style lay_figure(Canvas canvas, Style style, const Spot *spot) {
    if (has_role(spot, ROLE_PREVIEW))
        return lay(canvas, style, PAINT_PREVIEW);
    if (has_role(spot, ROLE_PENCIL))
        return lay(canvas, style, PAINT_PENCIL);
    style = lay(canvas, style, figure_paint(spot));
    return is_piece(spot) && has_role(spot, ROLE_GIVEN) ? lay(canvas, style, PAINT_GIVEN) : style;
}

Style figure_style(Canvas canvas, const Spot *spot) {
    return lay_figure(canvas, (Style){0}, spot);
}

static const Highlight *top_highlight(const Spot *spot) {
    for (int32_t i = LENGTH(HIGHLIGHTS) - 1; i >= 0; i--)
        if (has_role(spot, HIGHLIGHTS[i].role))
            return &HIGHLIGHTS[i];
    return NULL;
}

/* What is solid stays so: it takes the highlight's colours the other way round. The shade of
 * differences can fill the board, so it has a `dark` one to keep the chequer. */
static Style highlighted(Canvas canvas, Style style, const Spot *spot, bool dark) {
    const Highlight *highlight = top_highlight(spot);
    if (highlight == NULL)
        return style;
    const Paint paint =
        dark && highlight->role == ROLE_DIFFERS ? PAINT_DIFFERS_DARK : highlight->paint;
    const Style top = canvas_style(canvas, paint);
    const bool solid = spot->figure == FIGURE_WALL || spot->figure == FIGURE_PIPS;
    if (solid && top.paper != NO_COLOUR)
        return (Style){.ink = top.paper, .paper = top.ink, .effects = EFFECT_BOLD};
    style.effects &= (uint8_t)~EFFECT_DIM;
    return lay(canvas, style, paint);
}

Style with_highlights(Canvas canvas, Style style, const Spot *spot) {
    return highlighted(canvas, style, spot, false);
}

Style with_cursor(Canvas canvas, Style style) {
    const Style cursor = canvas_style(canvas, PAINT_CURSOR);
    return (Style){.ink = cursor.ink,
                   .effects = (uint8_t)(cursor.ink != NO_COLOUR ? EFFECT_REVERSE
                                                                : style.effects ^ EFFECT_REVERSE)};
}

static bool is_odd(Point place) {
    return (place.x + place.y) % 2 == 1;
}

/* Where no lines part the cells, a chequer does. */
static bool needs_chequer(const Painter *painter) {
    return painter->tiled || !painter->view->layout.ruled;
}

static Paint ground_paint(const Painter *painter, Point place) {
    const bool chessboard = painter->scene->chequered;
    if (has_role(painter_cell(painter, place), ROLE_COVERED))
        return !chessboard ? PAINT_LIT : is_odd(place) ? PAINT_COVERED_DARK : PAINT_COVERED;
    return (chessboard || needs_chequer(painter)) && is_odd(place) ? PAINT_FLOOR_DARK : PAINT_FLOOR;
}

Style cell_style(const Painter *painter, Point place) {
    const Spot *spot = painter_cell(painter, place);
    if (spot == NULL)
        return (Style){0};
    const Canvas canvas = painter->canvas;
    const bool unruled = !painter->view->layout.ruled;
    const Style ground = canvas_style(canvas, ground_paint(painter, place));
    Style style = lay_figure(canvas, ground, spot);
    if (spot->figure == FIGURE_NONE)
        style = style_over(style, ground);
    /* With no lines, only their shades tell one stone from the next. */
    if (unruled && spot->figure == FIGURE_PIPS && spot->order % 2 == 0 &&
        !has_role(spot, ROLE_OPEN_END | ROLE_PREVIEW | ROLE_PENCIL))
        style = lay(canvas, style, PAINT_STONE_DARK);
    /* One character is too slight for a piece, so where it has no picture, it colours its cell. */
    if (is_piece(spot) && !has_role(spot, ROLE_PENCIL) && painter->tiled && painter->pitch.y < 4)
        style = (Style){.ink = canvas_style(canvas, PAINT_FLOOR).paper,
                        .paper = style.ink,
                        .effects = style.effects};
    return highlighted(canvas, style, spot, needs_chequer(painter) && is_odd(place));
}

const char *role_signs(Canvas canvas, const Spot *spot) {
    const Highlight *highlight = top_highlight(spot);
    if (highlight != NULL && (highlight->role == ROLE_ERROR ||
                              canvas_style(canvas, highlight->paint).paper == NO_COLOUR))
        return highlight->signs;
    if (has_role(spot, ROLE_PENCIL))
        return " ?";
    const bool plain_end = canvas_style(canvas, PAINT_OPEN_END).paper == NO_COLOUR;
    return has_role(spot, ROLE_OPEN_END) && plain_end ? "<>" : NULL;
}

Fill fill_of(Style style) {
    if ((style.effects & EFFECT_REVERSE) == 0)
        return style.paper;
    return style.ink != NO_COLOUR ? style.ink : FILLED_WITH_INK;
}

Style on_fill(Style ink, Fill fill) {
    if (fill == FILLED_WITH_INK)
        return (Style){.effects = EFFECT_REVERSE};
    return (Style){
        .ink = ink.ink, .paper = (Colour)fill, .effects = ink.effects & (uint8_t)~EFFECT_REVERSE};
}
