#include "tui/view/raster.h"

#include "core/numbers.h"
#include "core/utf8.h"
#include "tui/look/palette.h"

#include <assert.h>

enum { PIXELS = 4, ALL_PIXELS = 15 };

Raster raster_new(Point size) {
    return (Raster){.size = size, .cells = NEW(RasterCell, size.x * size.y)};
}

/* NULL outside. */
static RasterCell *cell_at(const Raster *raster, Point at) {
    const bool inside = rect_holds((Rect){0, 0, raster->size.x, raster->size.y}, at);
    return inside ? &raster->cells[at.y * raster->size.x + at.x] : NULL;
}

void raster_fill(const Raster *raster, Rect area, Colour colour) {
    for (int32_t y = larger(0, area.y); y < area.y + area.height; y++) {
        for (int32_t x = larger(0, area.x); x < area.x + area.width; x++) {
            RasterCell *cell = cell_at(raster, (Point){x / 2, y / 2});
            if (cell != NULL) {
                cell->pixels[y % 2 * 2 + x % 2] = colour;
                cell->character = 0;
            }
        }
    }
}

void raster_fill_all(const Raster *raster, Colour colour) {
    raster_fill(raster, (Rect){0, 0, 2 * raster->size.x, 2 * raster->size.y}, colour);
}

Colour style_fill(Style style) {
    if ((style.effects & EFFECT_REVERSE) == 0)
        return style.paper;
    return (Colour)(style.ink != NO_COLOUR ? style.ink : TERMINAL_INK);
}

void raster_write(const Raster *raster, Point at, Style style, const char *glyph) {
    RasterCell *cell = cell_at(raster, at);
    if (cell == NULL)
        return;
    if (style_fill(style) == NO_COLOUR && cell->pixels[0] == TERMINAL_INK)
        style = (Style){.effects = style.effects | EFFECT_REVERSE};
    else if (style_fill(style) == NO_COLOUR)
        style.paper = cell->pixels[0];
    cell->style = style;
    cell->character = utf8_next(&glyph);
}

Colour raster_colour(const Raster *raster, Point at) {
    const RasterCell *cell = cell_at(raster, at);
    assert(cell != NULL);
    return cell->pixels[0];
}

bool raster_is_blank(const Raster *raster, Point at) {
    const RasterCell *cell = cell_at(raster, at);
    return cell != NULL && cell->character == 0 && cell->pixels[0] == cell->pixels[1] &&
           cell->pixels[0] == cell->pixels[2] && cell->pixels[0] == cell->pixels[3];
}

/* A block element in two colours. */
typedef struct {
    Colour front;
    Colour back;
    int32_t bits;  /* the pixels that get `front` */
    int32_t error; /* how far they all are from what they should be */
} Block;

static Block fit_block(const Colour pixels[PIXELS], Colour front, Colour back) {
    Block block = {.front = front, .back = back};
    for (int32_t i = 0; i < PIXELS; i++) {
        const int32_t to_front = colour_distance(pixels[i], front);
        const int32_t to_back = colour_distance(pixels[i], back);
        block.bits |= (to_front < to_back) << i;
        block.error += smaller(to_front, to_back);
    }
    return block;
}

static Block best_block(const Colour pixels[PIXELS]) {
    Block best = fit_block(pixels, pixels[0], pixels[PIXELS - 1]);
    for (int32_t i = 0; i < PIXELS; i++) {
        for (int32_t j = i + 1; j < PIXELS && best.error > 0; j++) {
            const Block block = fit_block(pixels, pixels[i], pixels[j]);
            if (block.error < best.error)
                best = block;
        }
    }
    return best;
}

/* In some fonts a block stops short of the top of its character, where the paper then shows as a
 * hairline. So the paper should be the colour that runs along that edge. */
static bool front_suits_paper(Block block, const RasterCell *above) {
    const int32_t top = block.bits & 3;
    if (top == 0 || top == 3 || above == NULL)
        return top == 3;
    return above->pixels[2] == block.front && above->pixels[3] == block.front;
}

/* Only reverse video can draw in the terminal's own paper, or on its own ink. */
static void show_block(Canvas canvas, Point at, Block block, const RasterCell *above) {
    static const char *const BLOCKS[] = {" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛",
                                         "▗", "▚", "▐", "▜", "▄", "▙", "▟", "█"};
    if (front_suits_paper(block, above))
        block = (Block){.front = block.back, .back = block.front, .bits = block.bits ^ ALL_PIXELS};
    Style style = {.ink = (Colour)(block.bits != 0 ? block.front : TERMINAL_INK),
                   .paper = block.back};
    if (style.ink == NO_COLOUR || style.paper == TERMINAL_INK)
        style = (Style){style.paper, (Colour)larger(style.ink, NO_COLOUR), EFFECT_REVERSE};
    style.ink = (Colour)larger(style.ink, NO_COLOUR);
    canvas_styled(canvas, at.x, at.y, style, BLOCKS[block.bits]);
}

void raster_show(Raster *raster, Canvas canvas) {
    Text glyph = {0};
    for (Point at = {0}; at.y < raster->size.y; at.y++) {
        for (at.x = 0; at.x < raster->size.x; at.x++) {
            const RasterCell *cell = cell_at(raster, at);
            if (cell->character == 0) {
                show_block(canvas, at, best_block(cell->pixels),
                           cell_at(raster, (Point){at.x, at.y - 1}));
                continue;
            }
            text_clear(&glyph);
            utf8_add(&glyph, cell->character);
            canvas_styled(canvas, at.x, at.y, cell->style, text_string(&glyph));
        }
    }
    text_free(&glyph);
    free(raster->cells);
    *raster = (Raster){0};
}
