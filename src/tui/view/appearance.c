#include "tui/view/appearance.h"

#include "tui/look/palette.h"

#include <string.h>

typedef struct {
    Role role;
    Paint paint;
    const char *signs;
} RolePaint;

/* In each table, the first that applies wins. */
static const RolePaint HIGHLIGHTS[] = {
    {ROLE_ERROR, PAINT_ERROR, "!!"},       {ROLE_HINT_EMPTY, PAINT_HINT_EMPTY, "--"},
    {ROLE_HINT, PAINT_HINT, "**"},         {ROLE_SUPPOSED, PAINT_SUPPOSED, "??"},
    {ROLE_EVIDENCE, PAINT_EVIDENCE, "{}"},
};
static const RolePaint GROUNDS[] = {
    {ROLE_DIFFERS, PAINT_DIFFERS, "~~"},
    {ROLE_FORCED, PAINT_FORCED, "=="},
    {ROLE_OPEN_END, PAINT_OPEN_END, "<>"},
};
static const RolePaint STATES[] = {
    {ROLE_PENCIL, PAINT_PENCIL, " ?"},
    {ROLE_TRIAL, PAINT_TRIAL, " '"},
    {ROLE_CONNECTED, PAINT_CONNECTED, " +"},
    {ROLE_GROUNDED, PAINT_GROUNDED, " ."},
};

static RolePaint first_applying(const RolePaint *table, int32_t count, const Spot *spot) {
    for (int32_t i = 0; i < count; i++)
        if (has_role(spot, table[i].role))
            return table[i];
    return (RolePaint){.paint = PAINT_TEXT};
}

static Paint piece_paint(Figure figure) {
    return (Paint)(PAINT_QUEEN + figure - FIGURE_QUEEN);
}

static Style heat_style(const Style *styles, int32_t heat) {
    const Style cold = styles[PAINT_COLD];
    const Style hot = styles[PAINT_HOT];
    if (!colour_is_known(hot.paper))
        return 2 * heat > HOTTEST ? hot : cold;
    return (Style){.paper = colour_blend(cold.paper, hot.paper, 100 * (heat - 1) / (HOTTEST - 1))};
}

static Style ground_style(const Style *styles, const Scene *scene, const Spot *spot, bool dark) {
    Paint paint = scene->has_stones ? PAINT_TABLE : scene->has_vertices ? PAINT_SHEET : PAINT_FLOOR;
    if (has_role(spot, ROLE_COVERED) ||
        (scene->chequered && is_chess_piece(spot) && colour_is_known(styles[paint].paper) &&
         !has_role(spot, ROLE_PENCIL)))
        paint = scene->chequered ? PAINT_COVERED : PAINT_LIT;
    if (has_role(spot, ROLE_DIFFERS | ROLE_FORCED))
        paint = has_role(spot, ROLE_DIFFERS) ? PAINT_DIFFERS : PAINT_FORCED;
    if (has_role(spot, ROLE_DIFFERS | ROLE_FORCED) && scene->has_vertices)
        paint = has_role(spot, ROLE_DIFFERS) ? PAINT_SHEET_DIFFERS : PAINT_SHEET_FORCED;
    if (has_role(spot, ROLE_OPEN_END) && !is_stone(spot))
        return styles[PAINT_OPEN_END];
    return spot->heat > 0 ? heat_style(styles, spot->heat)
                          : styles[paint + (dark && paint < PAINT_TABLE)];
}

static Style stone_style(const Style *styles, const Spot *spot, bool dark) {
    Style style = styles[dark ? PAINT_STONE_DARK : PAINT_STONE];
    if (has_role(spot, ROLE_PREVIEW) || spot->order == 0)
        style = styles[PAINT_PREVIEW];
    else if (has_role(spot, ROLE_OPEN_END))
        style = styles[PAINT_OPEN_END];
    else if (spot->heat > 0)
        style = style_over(style, heat_style(styles, spot->heat));
    if (has_role(spot, ROLE_TRIAL | ROLE_PENCIL))
        style.ink = styles[has_role(spot, ROLE_TRIAL) ? PAINT_TRIAL : PAINT_PENCIL].ink;
    else if (has_role(spot, ROLE_GIVEN) && colour_is_known(style.ink))
        style.ink = styles[PAINT_GIVEN].paper;
    return style;
}

/* Where the colours are known, a piece stands on a token: the player's is in the piece's colour,
 * and a given's is black. Underlining would not do, as the Linux console has none with colour. */
static Style piece_style(const Style *styles, const Spot *spot) {
    const Style own = styles[is_chess_piece(spot) ? piece_paint(spot->figure) : PAINT_ROOK];
    const Style given = styles[PAINT_GIVEN];
    const Colour colour = styles[PAINT_TRIAL].ink;
    if (has_role(spot, ROLE_GIVEN) && colour_is_known(own.paper))
        return (Style){colour_blend(own.paper, own.ink, 75), given.paper, own.effects};
    if (has_role(spot, ROLE_GIVEN))
        return style_over(own, given);
    if (has_role(spot, ROLE_TRIAL) && colour_is_known(own.paper))
        return (Style){own.ink, colour, own.effects};
    return has_role(spot, ROLE_TRIAL) ? styles[PAINT_TRIAL] : own;
}

static Style figure_style(const Style *styles, const Spot *spot, bool dark) {
    const bool satisfied = has_role(spot, ROLE_SATISFIED);
    const Paint state = first_applying(STATES, LENGTH(STATES), spot).paint;
    if (is_stone(spot))
        return stone_style(styles, spot, dark);
    if (spot->figure == FIGURE_WALL)
        return styles[satisfied ? PAINT_WALL_SATISFIED : PAINT_WALL];
    if (spot->figure == FIGURE_CLUE)
        return styles[satisfied ? PAINT_CLUE_SATISFIED : PAINT_CLUE];
    if ((is_chess_piece(spot) || spot->figure == FIGURE_LETTER) && state != PAINT_PENCIL)
        return piece_style(styles, spot);
    if (spot->figure == FIGURE_NUMBER || spot->figure == FIGURE_PIPS)
        return styles[has_role(spot, ROLE_GIVEN) ? PAINT_PRINTED : PAINT_PENCIL];
    if (state != PAINT_TEXT)
        return styles[state];
    return styles[is_diagonal(spot) ? PAINT_DIAGONAL : PAINT_MARK];
}

static void choose_glyph(const Look *look, const Spot *spot, char glyph[5]) {
    glyph[0] = spot_label(*spot);
    const char *drawn = NULL;
    const bool stays_empty =
        spot->figure == FIGURE_NONE && has_role(spot, ROLE_HINT_EMPTY) && spot->candidates == 0;
    if (spot->figure == FIGURE_MARK || stays_empty)
        drawn = look_glyph(look, GLYPH_TIMES);
    else if (is_chess_piece(spot) || is_diagonal(spot))
        drawn = look_glyph(look, (Glyph)(GLYPH_QUEEN + spot->figure - FIGURE_QUEEN));
    if (drawn != NULL)
        memcpy(glyph, drawn, strlen(drawn) + 1);
}

/* A ground or a state needs its signs only in a theme that gives it no colour. */
static const char *quiet_signs(const Style *styles, const Spot *spot) {
    static const char *const HEATS[HOTTEST] = {" 1", " 2", " 3", " 4", " 5", " 6", " 7", " 8"};
    const RolePaint ground = first_applying(GROUNDS, LENGTH(GROUNDS), spot);
    const RolePaint state = first_applying(STATES, LENGTH(STATES), spot);
    const bool given = has_role(spot, ROLE_GIVEN) && spot->figure != FIGURE_WALL;
    if (ground.signs != NULL && styles[ground.paint].paper == NO_COLOUR)
        return ground.signs;
    if (state.paint == PAINT_PENCIL ? !is_stone(spot) && spot->number == NO_NUMBER
                                    : state.signs != NULL && styles[state.paint].ink == NO_COLOUR)
        return state.signs;
    if (spot->heat > 0 && styles[PAINT_HOT].paper == NO_COLOUR)
        return HEATS[spot->heat - 1];
    return given && !colour_is_known(styles[PAINT_GIVEN].paper) ? "()" : NULL;
}

Appearance appearance_of(const Look *look, const Scene *scene, const Spot *spot, bool dark) {
    const Style *styles = look->theme.styles;
    const RolePaint highlight = first_applying(HIGHLIGHTS, LENGTH(HIGHLIGHTS), spot);
    Appearance shown = {.ground = ground_style(styles, scene, spot, dark && !is_stone(spot)),
                        .figure = figure_style(styles, spot, dark),
                        .highlight = highlight.paint,
                        .signs = highlight.signs};
    if (shown.signs == NULL)
        shown.signs = quiet_signs(styles, spot);
    const Style alarm = styles[PAINT_ERROR];
    if (highlight.paint == PAINT_ERROR && colour_is_known(shown.figure.paper))
        shown.figure = (Style){styles[PAINT_WALL].ink, alarm.ink, EFFECT_BOLD};
    if (spot->figure == FIGURE_WALL)
        shown.ground = shown.figure;
    if (shown.figure.paper == NO_COLOUR && (shown.figure.effects & EFFECT_REVERSE) == 0)
        shown.figure.paper = shown.ground.paper;
    if (shown.figure.ink == shown.figure.paper &&
        !colour_is_known(shown.figure.ink)) /* with 8 colours, some must meet */
        shown.figure.ink = shown.ground.ink;
    choose_glyph(look, spot, shown.glyph);
    if (shown.glyph[0] != '\0' && (!is_diagonal(spot) || spot->roles & (ROLE_PENCIL | ROLE_TRIAL)))
        shown.figure.ink = colour_legible(shown.figure.ink, shown.figure.paper);
    return shown;
}
