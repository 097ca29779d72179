#include "tui/term/canvas.h"

#include "core/numbers.h"
#include "core/utf8.h"
#include "tui/look/palette.h"
#include "tui/term/measure.h"

#include <curses.h>

Canvas canvas_part(Canvas canvas, Rect part) {
    const int32_t left = clamp(part.x, 0, canvas.area.width);
    const int32_t top = clamp(part.y, 0, canvas.area.height);
    canvas.area = (Rect){.x = canvas.area.x + left,
                         .y = canvas.area.y + top,
                         .width = clamp(part.x + part.width, left, canvas.area.width) - left,
                         .height = clamp(part.y + part.height, top, canvas.area.height) - top};
    return canvas;
}

static attr_t attributes_of(Style style) {
    static const attr_t BY_EFFECT[] = {A_BOLD, A_DIM, A_UNDERLINE, A_REVERSE};
    attr_t attributes = A_NORMAL;
    for (int32_t bit = 0; bit < LENGTH(BY_EFFECT); bit++)
        if ((style.effects >> bit & 1) != 0)
            attributes |= BY_EFFECT[bit];
    return attributes;
}

static short pair_of(Style style) {
    if (style.ink == NO_COLOUR && style.paper == NO_COLOUR)
        return 0;
    return (short)larger(0, alloc_pair(style.ink - 1, style.paper - 1));
}

/* Reads a character and the combining ones after it, and returns the columns they take. */
static int32_t next_cluster(const char **cursor, wchar_t cluster[CCHARW_MAX + 1]) {
    const uint32_t first = utf8_next(cursor);
    const int32_t columns = character_columns(first);
    int32_t length = 0;
    cluster[length++] = columns < 0 ? L'?' : (wchar_t)first;
    for (const char *next = *cursor; *next != '\0';) {
        const uint32_t mark = utf8_next(&next);
        if (character_columns(mark) != 0)
            break;
        if (length < CCHARW_MAX)
            cluster[length++] = (wchar_t)mark;
        *cursor = next;
    }
    cluster[length] = L'\0';
    return columns < 0 ? 1 : columns;
}

int32_t canvas_styled(Canvas canvas, int32_t x, int32_t y, Style style, const char *string) {
    const Rect area = canvas.area;
    if (y < 0 || y >= area.height)
        return x + string_columns(string);
    const attr_t attributes = attributes_of(style);
    const short pair = pair_of(style);
    while (*string != '\0') {
        wchar_t cluster[CCHARW_MAX + 1];
        const int32_t columns = next_cluster(&string, cluster);
        cchar_t cell;
        if (columns > 0 && x >= 0 && x + columns <= area.width &&
            setcchar(&cell, cluster, attributes, pair, NULL) == OK)
            mvadd_wch(area.y + y, area.x + x, &cell);
        x += columns;
    }
    return x;
}

int32_t canvas_text(Canvas canvas, int32_t x, int32_t y, Paint paint, const char *string) {
    return canvas_styled(canvas, x, y, canvas_style(canvas, paint), string);
}

int32_t canvas_fitted(Canvas canvas, Point at, int32_t width, Style style, const char *string) {
    if (string[bytes_that_fit(string, width)] == '\0')
        return canvas_styled(canvas, at.x, at.y, style, string);
    if (width <= 0)
        return at.x;
    Text start = {0};
    text_add_bytes(&start, string, bytes_that_fit(string, width - 1));
    text_add(&start, canvas_glyph(canvas, GLYPH_ELLIPSIS));
    const int32_t end = canvas_styled(canvas, at.x, at.y, style, text_string(&start));
    text_free(&start);
    return end;
}

void canvas_fill(Canvas canvas, Style style) {
    for (int32_t y = 0; y < canvas.area.height; y++)
        for (int32_t x = 0; x < canvas.area.width; x++)
            canvas_styled(canvas, x, y, style, " ");
}

static Style colours_at(int32_t x, int32_t y) {
    cchar_t cell;
    wchar_t cluster[CCHARW_MAX + 1];
    attr_t attributes = A_NORMAL;
    short pair = 0;
    short ink = -1;
    short paper = -1;
    if (mvin_wch(y, x, &cell) == OK && getcchar(&cell, cluster, &attributes, &pair, NULL) == OK &&
        pair != 0)
        pair_content(pair, &ink, &paper);
    return (Style){.ink = (Colour)(ink + 1),
                   .paper = (Colour)(paper + 1),
                   .effects = (attributes & A_REVERSE) != 0 ? EFFECT_REVERSE : 0};
}

void canvas_fade(Canvas canvas) {
    const Theme *theme = &canvas.look->theme;
    const Rect area = canvas.area;
    for (int32_t y = area.y; theme_can_fade(theme) && y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++) {
            const Style faded = style_faded(theme, colours_at(x, y));
            mvchgat(y, x, 1, attributes_of(faded), pair_of(faded), NULL);
        }
}
