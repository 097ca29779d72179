/* The characters between the insides of the cells. With many colours the board is tiled: a cell
 * takes the column to its right and half of each row beside it, which makes it a square and never
 * asks one character for more than two colours. Otherwise lines are ruled there. */
#include "tui/view/painter.h"

enum { QUARTERS = 4, ALL_QUARTERS = 15 };

/* Only the ink can be the terminal's own ink, and only the paper its own paper. */
void draw_quarters(Canvas canvas, Point at, int32_t bits, Fill front, Fill back) {
    static const char *const BLOCKS[] = {" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
                                         "▗", "▚", "▐", "▜", "▄", "▙", "▟", "█"};
    if (front == back || bits == ALL_QUARTERS) {
        canvas_styled(canvas, at.x, at.y, on_fill((Style){0}, front), " ");
        return;
    }
    const bool swapped = front == NO_COLOUR || back == FILLED_WITH_INK;
    const Fill ink = swapped ? back : front;
    const Style style = {.ink = (Colour)(ink == FILLED_WITH_INK ? NO_COLOUR : ink),
                         .paper = (Colour)(swapped ? front : back)};
    canvas_styled(canvas, at.x, at.y, style, BLOCKS[swapped ? bits ^ ALL_QUARTERS : bits]);
}

static bool is_figure(const Spot *spot, Figure figure) {
    return spot != NULL && spot->figure == figure;
}

Fill ground_of(const Painter *painter, Point place) {
    if (!painter->tiled)
        return NO_COLOUR;
    if (is_figure(painter_cell(painter, place), FIGURE_PIPS))
        return canvas_style(painter->canvas, PAINT_FLOOR_DARK).paper;
    return fill_of(cell_style(painter, place));
}

static void draw_tiles(const Painter *painter) {
    const Point pitch = painter->pitch;
    const Point first = painter->view->scroll;
    const Point shown = painter->view->layout.shown;
    for (Point place = first; place.y <= first.y + shown.y; place.y++) {
        for (place.x = first.x; place.x < first.x + shown.x; place.x++) {
            const Point corner = painter_corner(painter, place);
            const Fill above = ground_of(painter, (Point){place.x, place.y - 1});
            const Fill own = ground_of(painter, place);
            for (int32_t x = 1; x <= pitch.x; x++)
                draw_quarters(painter->canvas, (Point){corner.x + x, corner.y}, UPPER_HALF, above,
                              own);
            for (int32_t y = 1; y < pitch.y; y++)
                draw_quarters(painter->canvas, (Point){corner.x + pitch.x, corner.y + y},
                              ALL_QUARTERS, own, own);
        }
    }
}

const char *line_glyph(const Look *look, int32_t arms, bool thick) {
    static const char *const THIN[] = {" ", "╶", "╷", "┌", "╴", "─", "┐", "┬",
                                       "╵", "└", "│", "├", "┘", "┴", "┤", "┼"};
    static const char *const THICK[] = {" ", "╺", "╻", "┏", "╸", "━", "┓", "┳",
                                        "╹", "┗", "┃", "┣", "┛", "┻", "┫", "╋"};
    if (look->unicode)
        return (thick ? THICK : THIN)[arms];
    if (arms == (1 << LEFT | 1 << RIGHT))
        return thick ? "=" : "-";
    if (arms == (1 << UP | 1 << DOWN))
        return "|";
    return arms == 0 ? " " : "+";
}

static bool is_laid_stone(const Spot *spot) {
    return is_figure(spot, FIGURE_PIPS) && !has_role(spot, ROLE_PREVIEW);
}

/* With block glyphs a stone has a shape of its own; without, the lines around it are its shape. */
static bool has_line(const Look *look, const Spot *first, const Spot *second, Direction way) {
    if (first == second || (is_figure(first, FIGURE_PIPS) && (first->joined & 1 << way) != 0))
        return false;
    return !look->unicode || (!is_laid_stone(first) && !is_laid_stone(second));
}

/* Walls grow over the lines, to their full size. */
static void draw_ruling(const Painter *painter, Point at) {
    const Canvas canvas = painter->canvas;
    const Point pitch = painter->pitch;
    const Point first = painter->view->scroll;
    const Spot *spots[QUARTERS];
    int32_t walls = 0;
    for (int32_t i = 0; i < QUARTERS; i++) {
        spots[i] = painter_cell(
            painter, (Point){first.x + at.x / pitch.x - (at.x % pitch.x == 0 && i % 2 == 0),
                             first.y + at.y / pitch.y - (at.y % pitch.y == 0 && i < 2)});
        walls |= is_figure(spots[i], FIGURE_WALL) << i;
    }
    const Fill floor = canvas_style(canvas, PAINT_FLOOR).paper;
    const int32_t arms = has_line(canvas.look, spots[1], spots[3], DOWN) << RIGHT |
                         has_line(canvas.look, spots[2], spots[3], RIGHT) << DOWN |
                         has_line(canvas.look, spots[0], spots[2], DOWN) << LEFT |
                         has_line(canvas.look, spots[0], spots[1], RIGHT) << UP;
    /* In ASCII, lines would be taken for the diagonals' own strokes. */
    const bool bare = painter->scene->has_vertices && (!canvas.look->unicode || floor == NO_COLOUR);
    const bool corner = at.x % pitch.x == 0 && at.y % pitch.y == 0;
    const char *dot = corner ? canvas_glyph(canvas, GLYPH_DOT) : " ";
    if (walls != 0 && canvas.look->unicode)
        draw_quarters(canvas, at, walls, fill_of(canvas_style(canvas, PAINT_WALL)), floor);
    else
        canvas_styled(canvas, at.x, at.y, on_fill(canvas_style(canvas, PAINT_GRID), floor),
                      bare ? dot : line_glyph(canvas.look, arms, false));
}

void draw_lattice(const Painter *painter) {
    if (painter->tiled) {
        draw_tiles(painter);
        return;
    }
    for (Point at = {0}; at.y < painter->canvas.area.height; at.y++) {
        const int32_t step = at.y % painter->pitch.y == 0 ? 1 : painter->pitch.x;
        for (at.x = 0; at.x < painter->canvas.area.width; at.x += step)
            draw_ruling(painter, at);
    }
}
