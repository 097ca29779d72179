/* Neighbouring cells share the characters between them. Where their colours differ, such a
 * character is split by a block glyph, so that each cell is a true square; elsewhere it is a line.
 */
#include "tui/view/painter.h"

/* The colour that fills a cell: a Colour, or the terminal's own ink. */
enum { FILLED_WITH_INK = -1 };
enum { QUARTERS = 4, ALL_QUARTERS = 15 };

/* The cells that a character lies on, in the order of quarter_block(). */
typedef struct {
    const Spot *spots[QUARTERS];
    int32_t fills[QUARTERS];
} Junction;

typedef enum { EDGE_NONE, EDGE_THIN, EDGE_THICK } Edge;

const char *quarter_block(int32_t bits) {
    static const char *const BLOCKS[] = {" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
                                         "▗", "▚", "▐", "▜", "▄", "▙", "▟", "█"};
    return BLOCKS[bits];
}

/* `arms` has bit 1 << Direction for each line that leaves the middle. */
static const char *line_glyph(const Look *look, int32_t arms, Edge edge) {
    static const char *const THIN[] = {" ", "╶", "╷", "┌", "╴", "─", "┐", "┬",
                                       "╵", "└", "│", "├", "┘", "┴", "┤", "┼"};
    static const char *const THICK[] = {" ", "╺", "╻", "┏", "╸", "━", "┓", "┳",
                                        "╹", "┗", "┃", "┣", "┛", "┻", "┫", "╋"};
    if (look->unicode)
        return (edge == EDGE_THICK ? THICK : THIN)[arms];
    if (arms == (1 << LEFT | 1 << RIGHT))
        return edge == EDGE_THICK ? "=" : "-";
    if (arms == (1 << UP | 1 << DOWN))
        return edge == EDGE_THICK ? "#" : "|";
    return arms == 0 ? " " : edge == EDGE_THICK ? "#" : "+";
}

static int32_t fill_of(Style style) {
    if ((style.effects & EFFECT_REVERSE) == 0)
        return style.paper;
    return style.ink != NO_COLOUR ? style.ink : FILLED_WITH_INK;
}

static Style on_fill(Style ink, int32_t fill) {
    if (fill == FILLED_WITH_INK)
        return (Style){.effects = EFFECT_REVERSE};
    return (Style){
        .ink = ink.ink, .paper = (Colour)fill, .effects = ink.effects & (uint8_t)~EFFECT_REVERSE};
}

static bool is_figure(const Spot *spot, Figure figure) {
    return spot != NULL && spot->figure == figure;
}

/* `way` leads from the first cell to the second. */
static Edge edge_between(const Spot *first, const Spot *second, Direction way) {
    if (first == second || (is_figure(first, FIGURE_WALL) && is_figure(second, FIGURE_WALL)))
        return EDGE_NONE;
    if (is_figure(first, FIGURE_PIPS) && (first->joined & 1 << way) != 0)
        return EDGE_NONE;
    return is_figure(first, FIGURE_PIPS) || is_figure(second, FIGURE_PIPS) ? EDGE_THICK : EDGE_THIN;
}

static void draw_lines(const Painter *painter, Point at, const Junction *junction, int32_t fill) {
    const Spot *const *spots = junction->spots;
    const Edge edges[DIRECTION_COUNT] = {[RIGHT] = edge_between(spots[1], spots[3], DOWN),
                                         [DOWN] = edge_between(spots[2], spots[3], RIGHT),
                                         [LEFT] = edge_between(spots[0], spots[2], DOWN),
                                         [UP] = edge_between(spots[0], spots[1], RIGHT)};
    int32_t arms[EDGE_THICK + 1] = {0};
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
        arms[edges[way]] |= 1 << way;
    const Edge edge = arms[EDGE_THICK] != 0 ? EDGE_THICK : EDGE_THIN;
    const Canvas canvas = painter->canvas;
    const bool on_stone = edge == EDGE_THICK && canvas.look->unicode;
    const Paint paint = on_stone ? PAINT_STONE : edge == EDGE_THICK ? PAINT_TEXT : PAINT_GRID;
    canvas_styled(canvas, at.x, at.y, on_fill(canvas_style(canvas, paint), fill),
                  line_glyph(canvas.look, arms[edge], edge));
}

static int32_t quarters_filled_with(const Junction *junction, int32_t fill) {
    int32_t bits = 0;
    for (int32_t i = 0; i < QUARTERS; i++)
        bits |= (junction->fills[i] == fill) << i;
    return bits;
}

/* How much it would show if this quarter took another's colour. */
static int32_t prominence(const Junction *junction, int32_t quarter) {
    const Spot *spot = junction->spots[quarter];
    if (spot == NULL)
        return 4;
    if (is_figure(spot, FIGURE_WALL) || is_figure(spot, FIGURE_PIPS))
        return 3;
    if (has_role(spot, ROLE_ERROR | ROLE_HINT | ROLE_EVIDENCE | ROLE_SUPPOSED | ROLE_DIFFERS))
        return 2;
    return has_role(spot, ROLE_COVERED);
}

/* A character has two colours only. The most prominent cells keep their shape, and the rest share
 * the colour that most of them have. */
static void draw_split(const Painter *painter, Point at, const Junction *junction) {
    int32_t foremost = 0;
    for (int32_t i = 1; i < QUARTERS; i++)
        if (prominence(junction, i) > prominence(junction, foremost))
            foremost = i;
    int32_t bits = quarters_filled_with(junction, junction->fills[foremost]);
    int32_t back = 0;
    int32_t best = -1;
    for (int32_t i = 0; i < QUARTERS; i++) {
        const int32_t share = quarters_filled_with(junction, junction->fills[i]);
        const int32_t weight = 8 * __builtin_popcount((uint32_t)share) + prominence(junction, i);
        if ((bits >> i & 1) == 0 && weight > best) {
            best = weight;
            back = junction->fills[i];
        }
    }
    int32_t front = junction->fills[foremost];
    if (front == NO_COLOUR || back == FILLED_WITH_INK) {
        front = back;
        back = junction->fills[foremost];
        bits ^= ALL_QUARTERS;
    }
    const Style style = {.ink = (Colour)(front == FILLED_WITH_INK ? NO_COLOUR : front),
                         .paper = (Colour)back};
    canvas_styled(painter->canvas, at.x, at.y, style, quarter_block(bits));
}

static Junction junction_at(const Painter *painter, Point at) {
    const Point pitch = painter->pitch;
    const Point place = {painter->view->scroll.x + at.x / pitch.x,
                         painter->view->scroll.y + at.y / pitch.y};
    Junction junction;
    for (int32_t i = 0; i < QUARTERS; i++) {
        const Point cell = {place.x - (at.x % pitch.x == 0 && i % 2 == 0),
                            place.y - (at.y % pitch.y == 0 && i < 2)};
        junction.spots[i] = painter_cell(painter, cell);
        junction.fills[i] = fill_of(cell_style(painter, cell));
    }
    return junction;
}

void draw_lattice(const Painter *painter) {
    for (Point at = {0}; at.y < painter->canvas.area.height; at.y++) {
        const int32_t step = at.y % painter->pitch.y == 0 ? 1 : painter->pitch.x;
        for (at.x = 0; at.x < painter->canvas.area.width; at.x += step) {
            const Junction junction = junction_at(painter, at);
            const int32_t fill = junction.fills[0];
            if (quarters_filled_with(&junction, fill) == ALL_QUARTERS)
                draw_lines(painter, at, &junction,
                           fill == FILLED_WITH_INK && !painter->canvas.look->unicode ? NO_COLOUR
                                                                                     : fill);
            else if (painter->canvas.look->unicode)
                draw_split(painter, at, &junction);
            else
                draw_lines(painter, at, &junction,
                           canvas_style(painter->canvas, PAINT_FLOOR).paper);
        }
    }
}

/* The ring goes round both halves of a stone that is about to be laid. */
static Rect ring_around_cursor(const Painter *painter, const Spot *spot) {
    const int32_t joined = has_role(spot, ROLE_PREVIEW) ? spot->joined : 0;
    const Point place = painter->view->cursor;
    const Point corner = painter_corner(
        painter, (Point){place.x - (joined == 1 << LEFT), place.y - (joined == 1 << UP)});
    return (Rect){corner.x, corner.y,
                  painter->pitch.x * (joined == 1 << LEFT || joined == 1 << RIGHT ? 2 : 1),
                  painter->pitch.y * (joined == 1 << UP || joined == 1 << DOWN ? 2 : 1)};
}

void draw_cursor_ring(const Painter *painter) {
    const Spot *spot = painter_cell(painter, painter->view->cursor);
    if (painter->view->mode != CURSOR_ON_CELLS || spot == NULL)
        return;
    const Canvas canvas = painter->canvas;
    const Rect ring = ring_around_cursor(painter, spot);
    const int32_t fill = fill_of(cell_style(painter, painter->view->cursor));
    const Style style = on_fill(canvas_style(canvas, PAINT_CURSOR), fill);
    for (int32_t y = 0; y <= ring.height; y++) {
        for (int32_t x = 0; x <= ring.width; x++) {
            const bool across = y == 0 || y == ring.height;
            const bool upright = x == 0 || x == ring.width;
            const int32_t arms = (across && x < ring.width) << RIGHT | (across && x > 0) << LEFT |
                                 (upright && y < ring.height) << DOWN | (upright && y > 0) << UP;
            if (arms != 0)
                canvas_styled(canvas, ring.x + x, ring.y + y, style,
                              line_glyph(canvas.look, arms, EDGE_THICK));
        }
    }
}
