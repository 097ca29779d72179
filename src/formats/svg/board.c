#include "formats/svg/board.h"

#include "formats/svg/shapes.h"

#define ACCENT "#b4472b"
/* What opens a path, and the two ways to close it. */
#define PATH "<path d=\""
#define FILLED(colour) "\" fill=\"" colour "\"/>\n"
#define STROKED(colour, width) \
    "\" stroke=\"" colour "\" stroke-width=\"" #width "\" stroke-linecap=\"round\"/>\n"

enum { HALF = SVG_CELL / 2 };

typedef struct {
    Spot spot;
    int32_t x; /* of its top left corner */
    int32_t y;
} PlacedSpot;

typedef void SpotPainter(PlacedSpot cell, Text *out);

/* Paints every cell, between an opening and a closing text; an empty layer has neither. */
static void add_layer(const Scene *scene, const char *open, SpotPainter *paint, const char *close,
                      Text *out) {
    Text row = {0};
    bool opened = false;
    for (int32_t y = 0; y < scene->height && !text_is_closed(out); y++) {
        for (int32_t x = 0; x < scene->width; x++)
            paint((PlacedSpot){scene->spots[y * scene->width + x], x * SVG_CELL, y * SVG_CELL},
                  &row);
        text_add(out, row.length > 0 && !opened ? open : "");
        opened |= row.length > 0;
        text_add_bytes(out, row.bytes, row.length);
        text_clear(&row);
    }
    text_add(out, opened ? close : "");
    text_free(&row);
}

static void paint_square_if(bool wanted, PlacedSpot cell, Text *out) {
    if (wanted)
        text_format(out, "M%d %dh%dv%dh-%dz", cell.x, cell.y, SVG_CELL, SVG_CELL, SVG_CELL);
}

static void paint_dark_square(PlacedSpot cell, Text *out) {
    paint_square_if((cell.x + cell.y) / SVG_CELL % 2 == 1, cell, out);
}

static void paint_cover(PlacedSpot cell, Text *out) {
    paint_square_if((cell.spot.roles & ROLE_COVERED) != 0, cell, out);
}

static void paint_wall(PlacedSpot cell, Text *out) {
    paint_square_if(cell.spot.figure == FIGURE_WALL, cell, out);
}

static void paint_wall_clue(PlacedSpot cell, Text *out) {
    if (cell.spot.figure == FIGURE_WALL && cell.spot.number != NO_NUMBER)
        text_format(out, "<text x=\"%d\" y=\"%d\">%c</text>\n", cell.x + HALF, cell.y + HALF + 8,
                    spot_label(cell.spot));
}

static void paint_diagonal(PlacedSpot cell, Text *out) {
    if (cell.spot.figure == FIGURE_FALLING)
        text_format(out, "M%d %dl%d %d", cell.x, cell.y, SVG_CELL, SVG_CELL);
    if (cell.spot.figure == FIGURE_RISING)
        text_format(out, "M%d %dl-%d %d", cell.x + SVG_CELL, cell.y, SVG_CELL, SVG_CELL);
}

static void paint_stone(PlacedSpot cell, Text *out) {
    for (Direction way = RIGHT; way <= DOWN; way++)
        if ((cell.spot.joined & 1 << way) != 0)
            svg_place_stone(way, cell.x, cell.y, out);
}

static void paint_figure(PlacedSpot cell, Text *out) {
    svg_place_figure(cell.spot, cell.x, cell.y, out);
}

/* An arrowhead bridges the gap from each stone to the next. */
static void paint_link(PlacedSpot cell, Text *out) {
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t across = (way == RIGHT) - (way == LEFT);
        const int32_t down = (way == DOWN) - (way == UP);
        if ((cell.spot.leads & ~cell.spot.joined & 1 << way) != 0)
            text_format(out, "M%d %dl%d %d %d %dz", cell.x + HALF + across * (HALF + 6),
                        cell.y + HALF + down * (HALF + 6), -10 * across - 6 * down,
                        -10 * down - 6 * across, 12 * down, 12 * across);
    }
}

/* Where the chain has no direction, a bar bridges that gap. */
static void paint_joint(PlacedSpot cell, Text *out) {
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t across = (way == RIGHT) - (way == LEFT);
        const int32_t down = (way == DOWN) - (way == UP);
        if ((cell.spot.linked & ~cell.spot.leads & 1 << way) != 0)
            text_format(out, "M%d %dl%d %d", cell.x + HALF + across * (HALF - 3),
                        cell.y + HALF + down * (HALF - 3), 6 * across, 6 * down);
    }
}

static void paint_chain_start(PlacedSpot cell, Text *out) {
    if ((cell.spot.roles & ROLE_CHAIN_START) != 0)
        text_format(out, "<rect x=\"%d\" y=\"%d\" width=\"28\" height=\"28\" rx=\"4\"/>\n",
                    cell.x + 6, cell.y + 6);
}

static void add_grid_lines(const Scene *scene, Text *out) {
    text_add(out, "<path d=\"");
    for (int32_t column = 1; column < scene->width; column++)
        text_format(out, "M%d 0V%d", column * SVG_CELL, scene->height * SVG_CELL);
    for (int32_t row = 1; row < scene->height; row++)
        text_format(out, "M0 %dH%d", row * SVG_CELL, scene->width * SVG_CELL);
    text_add(out, "\" stroke=\"#a9afb8\" stroke-width=\".8\"/>\n");
}

static void add_frame(const Scene *scene, Text *out) {
    text_format(out,
                "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"%s\" "
                "stroke-width=\"%s\"/>\n",
                scene->width * SVG_CELL, scene->height * SVG_CELL,
                scene->has_vertices ? SVG_FAINT : SVG_INK, scene->has_vertices ? "1.2" : "2");
}

static void add_vertex_clues(const Scene *scene, Text *out) {
    const Spot *vertices = scene->spots + scene->width * scene->height;
    text_add(out, "<g font-size=\"15\" font-weight=\"bold\" fill=\"" SVG_INK "\">\n");
    for (int32_t vertex = 0; vertex < (scene->width + 1) * (scene->height + 1); vertex++) {
        const int32_t x = vertex % (scene->width + 1) * SVG_CELL;
        const int32_t y = vertex / (scene->width + 1) * SVG_CELL;
        if (vertices[vertex].number != NO_NUMBER)
            text_format(out,
                        "<circle cx=\"%d\" cy=\"%d\" r=\"11\" fill=\"#fff\" stroke=\"" SVG_INK
                        "\" stroke-width=\"1.4\"/><text x=\"%d\" y=\"%d.4\">%c</text>\n",
                        x, y, x, y + 5, spot_label(vertices[vertex]));
    }
    text_add(out, "</g>\n");
}

static void add_labels(const Scene *scene, Text *out) {
    const int32_t distance = scene->has_vertices ? 15 : 8;
    text_add(out, "<g font-size=\"11\" fill=\"" SVG_FAINT "\">\n");
    for (int32_t column = 0; column < scene->width; column++)
        text_format(out, "<text x=\"%d\" y=\"%d\">%s</text>\n", column * SVG_CELL + HALF, -distance,
                    column_name(column).text);
    for (int32_t row = 0; row < scene->height; row++)
        text_format(out, "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%d</text>\n", -distance,
                    row * SVG_CELL + HALF + 4, row + 1);
    text_add(out, "</g>\n");
}

void svg_add_board(const Scene *scene, bool labelled, Text *out) {
    text_add(out, "<g text-anchor=\"middle\">\n");
    if (scene->chequered) {
        add_layer(scene, PATH, paint_dark_square, FILLED("#e2dccf"), out);
    } else {
        add_layer(scene, PATH, paint_cover, FILLED("#fdf3cf"), out);
        add_grid_lines(scene, out);
    }
    add_layer(scene, PATH, paint_wall, FILLED(SVG_INK), out);
    add_frame(scene, out);
    add_layer(scene, "<g font-size=\"23\" font-weight=\"bold\" fill=\"#fff\">\n", paint_wall_clue,
              "</g>\n", out);
    add_layer(scene, PATH, paint_diagonal, STROKED(SVG_INK, 3), out);
    add_layer(scene, "", paint_stone, "", out);
    add_layer(scene, "<g fill=\"#f3cdb9\">\n", paint_chain_start, "</g>\n", out);
    add_layer(scene, "", paint_figure, "", out);
    add_layer(scene, PATH, paint_joint, STROKED(ACCENT, 9), out);
    add_layer(scene, PATH, paint_link, FILLED(ACCENT), out);
    if (scene->has_vertices)
        add_vertex_clues(scene, out);
    if (labelled)
        add_labels(scene, out);
    text_add(out, "</g>\n");
}
