#include "tui/term/canvas.h"

#include "core/numbers.h"
#include "core/utf8.h"
#include "tui/look/palette.h"
#include "tui/look/phrase.h"
#include "tui/term/measure.h"

#include <curses.h>

Canvas canvas_part(Canvas canvas, int32_t x, int32_t y, int32_t width, int32_t height) {
    const int32_t left = clamp(x, 0, canvas.width);
    const int32_t top = clamp(y, 0, canvas.height);
    return (Canvas){canvas.look, canvas.x + left, canvas.y + top,
                    clamp(x + width, left, canvas.width) - left,
                    clamp(y + height, top, canvas.height) - top};
}

/* Both are in the order of TextEffect. */
static const attr_t ATTRIBUTES[] = {A_BOLD, A_DIM, A_UNDERLINE, A_REVERSE};

static const char *const ANSI_EFFECTS[] = {";1", ";2", ";4", ";7"};

static attr_t attributes_of(Style style) {
    attr_t attributes = A_NORMAL;
    for (int32_t bit = 0; bit < LENGTH(ATTRIBUTES); bit++)
        if ((style.effects >> bit & 1) != 0)
            attributes |= ATTRIBUTES[bit];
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
    if (y < 0 || y >= canvas.height)
        return x + string_columns(string);
    const attr_t attributes = attributes_of(style);
    const short pair = pair_of(style);
    while (*string != '\0') {
        wchar_t cluster[CCHARW_MAX + 1];
        const int32_t columns = next_cluster(&string, cluster);
        cchar_t cell;
        if (columns > 0 && x >= 0 && x + columns <= canvas.width &&
            setcchar(&cell, cluster, attributes, pair, NULL) == OK)
            mvadd_wch(canvas.y + y, canvas.x + x, &cell);
        x += columns;
    }
    return x;
}

int32_t canvas_text(Canvas canvas, int32_t x, int32_t y, Paint paint, const char *string) {
    return canvas_styled(canvas, x, y, canvas_style(canvas, paint), string);
}

int32_t canvas_put_glyph(Canvas canvas, int32_t x, int32_t y, Paint paint, Glyph glyph) {
    return canvas_text(canvas, x, y, paint, canvas_glyph(canvas, glyph));
}

int32_t canvas_fitted(Canvas canvas, int32_t x, int32_t y, int32_t width, Style style,
                      const char *string) {
    if (string[bytes_that_fit(string, width)] == '\0')
        return canvas_styled(canvas, x, y, style, string);
    if (width <= 0)
        return x;
    return canvas_styled(canvas, x, y, style,
                         phrase("%.*s%s", (int)bytes_that_fit(string, width - 1), string,
                                canvas_glyph(canvas, GLYPH_ELLIPSIS))
                             .text);
}

void canvas_fill(Canvas canvas, Style style) {
    for (int32_t y = 0; y < canvas.height; y++)
        for (int32_t x = 0; x < canvas.width; x++)
            canvas_styled(canvas, x, y, style, " ");
}

/* One place of the picture, as it was drawn. */
typedef struct {
    wchar_t cluster[CCHARW_MAX + 1];
    Style style;
} DrawnCell;

static DrawnCell read_cell(Canvas canvas, int32_t x, int32_t y) {
    DrawnCell drawn = {.cluster = {L' '}};
    cchar_t cell;
    attr_t attributes = A_NORMAL;
    short pair = 0;
    short ink = -1;
    short paper = -1;
    if (mvin_wch(canvas.y + y, canvas.x + x, &cell) == OK &&
        getcchar(&cell, drawn.cluster, &attributes, &pair, NULL) == OK && pair != 0)
        pair_content(pair, &ink, &paper);
    drawn.style = (Style){.ink = (Colour)(ink + 1), .paper = (Colour)(paper + 1)};
    for (int32_t bit = 0; bit < LENGTH(ATTRIBUTES); bit++)
        drawn.style.effects |= (uint8_t)(((attributes & ATTRIBUTES[bit]) != 0) << bit);
    return drawn;
}

void canvas_fade(Canvas canvas) {
    const Theme *theme = &canvas.look->theme;
    for (int32_t y = 0; theme_can_fade(theme) && y < canvas.height; y++)
        for (int32_t x = 0; x < canvas.width; x++) {
            const Style faded = style_faded(theme, read_cell(canvas, x, y).style);
            mvchgat(canvas.y + y, canvas.x + x, 1, attributes_of(faded), pair_of(faded), NULL);
        }
}

static void add_style(Style style, Text *out) {
    text_add(out, "\033[0");
    for (int32_t bit = 0; bit < LENGTH(ANSI_EFFECTS); bit++)
        if ((style.effects >> bit & 1) != 0)
            text_add(out, ANSI_EFFECTS[bit]);
    if (style.ink != NO_COLOUR)
        text_format(out, ";38;5;%d", style.ink - 1);
    if (style.paper != NO_COLOUR)
        text_format(out, ";48;5;%d", style.paper - 1);
    text_add_char(out, 'm');
}

void canvas_read_row(Canvas canvas, int32_t y, Text *out) {
    Style last = {0};
    for (int32_t x = 0; x < canvas.width;) {
        const DrawnCell drawn = read_cell(canvas, x, y);
        if (drawn.style.ink != last.ink || drawn.style.paper != last.paper ||
            drawn.style.effects != last.effects)
            add_style(drawn.style, out);
        last = drawn.style;
        for (const wchar_t *character = drawn.cluster; *character != L'\0'; character++)
            utf8_add(out, (uint32_t)*character);
        x += larger(1, character_columns((uint32_t)drawn.cluster[0]));
    }
    text_add(out, "\033[0m");
}
