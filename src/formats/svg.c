#include "formats/svg.h"

#include "core/numbers.h"
#include "core/utf8.h"
#include "formats/sheet.h"
#include "formats/svg_board.h"
#include "formats/svg_shapes.h"

#include <string.h>

/* A page is laid out in units of a quarter of a millimetre. A board that would not fit on A4 or
 * Letter paper is scaled down, and the captions keep their size. */
enum { UNITS_PER_MILLIMETRE = 4, NARROWEST_PAGE = 400, WIDEST_PAGE = 740, TALLEST_BOARD = 760 };
enum { MARGIN = 20, MILLIONTHS = 1000000 };
/* The stones below the board are drawn at half size, in slots of this size. */
enum { SLOT_WIDTH = 50, SLOT_HEIGHT = 38 };

static const struct {
    int32_t size;
    const char *attributes;
} STYLES[CAPTION_COUNT] = {
    [CAPTION_TITLE] = {22, "font-weight=\"bold\" fill=\"" SVG_INK "\""},
    [CAPTION_CREDIT] = {11, "fill=\"" SVG_FAINT "\""},
    [CAPTION_SOURCE] = {9, "fill=\"" SVG_FAINT "\""},
    [CAPTION_GOAL] = {13, "fill=\"" SVG_INK "\""},
};

typedef struct {
    Text body;
    int32_t width;
    int32_t bottom; /* of what is on it so far */
} Page;

static void add_escaped(Text *out, const char *start, const char *end) {
    for (; start < end; start++) {
        if (*start == '<' || *start == '>' || *start == '&')
            text_add(out, *start == '&' ? "&amp;" : *start == '<' ? "&lt;" : "&gt;");
        else
            text_add_char(out, *start);
    }
}

/* In hundredths of the font size, and on the generous side, since the font is not ours to know. */
static int32_t estimated_width(uint32_t character) {
    if (character >= 0x300 && character < 0x370)
        return 0;
    if (character >= 0x1100 || character == 'W' || character == 'M' || character == 'm')
        return 105;
    return character == ' ' ? 35 : character >= 'a' && character <= 'z' ? 60 : 75;
}

/* The end of the longest start of `text` that fits: at a space, if there is one. */
static const char *line_end(const char *text, int32_t room) {
    const char *space = NULL;
    for (const char *cursor = text; *cursor != '\0';) {
        const char *here = cursor;
        const uint32_t character = utf8_next(&cursor);
        space = character == ' ' ? here : space;
        room -= estimated_width(character);
        if (room < 0)
            return space != NULL ? space : here;
    }
    return text + strlen(text);
}

static void add_caption(Page *page, Caption caption, const char *text) {
    const int32_t size = STYLES[caption].size;
    page->bottom += caption == CAPTION_GOAL ? size / 2 : 0;
    for (text += strspn(text, " "); *text != '\0'; text += strspn(text, " ")) {
        const char *end = line_end(text, 100 * (page->width - 2 * MARGIN) / size);
        page->bottom += size * 7 / 5;
        text_format(&page->body,
                    "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\" font-size=\"%d\" %s>",
                    page->width / 2, page->bottom - size / 3, size, STYLES[caption].attributes);
        add_escaped(&page->body, text, end);
        text_add(&page->body, "</text>\n");
        text = end;
    }
}

static int32_t span_of_cells(int32_t cells) {
    return cells * SVG_CELL + 2 * SVG_BOARD_MARGIN;
}

/* In millionths, since printf would write a fraction with the locale's decimal sign. */
static int32_t board_scale(const Scene *scene) {
    return smaller(MILLIONTHS, smaller(WIDEST_PAGE * MILLIONTHS / span_of_cells(scene->width),
                                       TALLEST_BOARD * MILLIONTHS / span_of_cells(scene->height)));
}

static int32_t scaled(const Scene *scene, int32_t cells) {
    return (int32_t)((int64_t)span_of_cells(cells) * board_scale(scene) / MILLIONTHS) + 1;
}

static void add_board(const Page *page, const Scene *scene, Text *out) {
    const int32_t scale = board_scale(scene);
    text_format(out, "<g transform=\"translate(%d %d) scale(%d.%06d) translate(%d %d)\">\n",
                (page->width - scaled(scene, scene->width) + 1) / 2, page->bottom,
                scale / MILLIONTHS, scale % MILLIONTHS, SVG_BOARD_MARGIN, SVG_BOARD_MARGIN);
    svg_add_board(scene, out);
    text_add(out, "</g>\n");
}

static void add_stone(const Tool *stone, int32_t x, int32_t y, Text *out) {
    text_format(out, "<g transform=\"translate(%d %d) scale(.5)\">\n", x - SVG_CELL / 2, y);
    svg_place_stone(RIGHT, 0, 0, out);
    svg_place_figure(stone->faces[0], 0, 0, out);
    svg_place_figure(stone->faces[1], SVG_CELL, 0, out);
    text_add(out, "</g>\n");
    if (stone->supply > 1)
        text_format(out,
                    "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\" font-size=\"9\" "
                    "fill=\"" SVG_INK "\">×%d</text>\n",
                    x, y + SVG_CELL / 2 + 9, stone->supply);
}

static void add_stones(Page *page, const Tray *stones) {
    const int32_t per_row = (page->width - 2 * MARGIN) / SLOT_WIDTH;
    for (int32_t first = 0; first < stones->count; first += per_row) {
        const int32_t count = smaller(per_row, stones->count - first);
        for (int32_t i = 0; i < count; i++)
            add_stone(&stones->at[first + i], (page->width + (2 * i + 1 - count) * SLOT_WIDTH) / 2,
                      page->bottom, &page->body);
        page->bottom += SLOT_HEIGHT;
    }
}

static int32_t whole_millimetres(int32_t units) {
    return (units + UNITS_PER_MILLIMETRE - 1) / UNITS_PER_MILLIMETRE;
}

static void add_opening(const Page *page, const Sheet *sheet, Text *out) {
    const int32_t width = whole_millimetres(page->width);
    const int32_t height = whole_millimetres(page->bottom + MARGIN / 2);
    const Text *title = &sheet->captions[CAPTION_TITLE];
    const Text *name = title->length > 0 ? title : &sheet->captions[CAPTION_CREDIT];
    text_format(out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                "<svg xmlns=\"http://www.w3.org/2000/svg\" "
                "xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"%dmm\" height=\"%dmm\" "
                "viewBox=\"0 0 %d %d\" font-family=\"Helvetica, Arial, sans-serif\">\n<title>",
                width, height, width * UNITS_PER_MILLIMETRE, height * UNITS_PER_MILLIMETRE);
    add_escaped(out, name->bytes, name->bytes + name->length);
    text_add(out, "</title>\n");
    svg_define_shapes(out);
    text_add(out, "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
}

bool svg_write(const Puzzle *puzzle, const WriteOptions *options, Written *out, Error *error) {
    (void)options;
    (void)error;
    Sheet sheet = sheet_new(puzzle);
    Scene scene = scene_new(puzzle, NO_TOOL);
    Page page = {.width = larger(NARROWEST_PAGE, scaled(&scene, scene.width)), .bottom = MARGIN};
    for (Caption caption = CAPTION_TITLE; caption < CAPTION_COUNT; caption++)
        add_caption(&page, caption, text_string(&sheet.captions[caption]));
    page.bottom += MARGIN / 2;
    /* The opening gives the height, so all but the board, which may be vast, is laid out first. */
    Page upper = page;
    page.body = (Text){0};
    page.bottom += scaled(&scene, scene.height);
    add_stones(&page, &sheet.stones);
    add_opening(&page, &sheet, &out->text);
    text_add(&out->text, text_string(&upper.body));
    add_board(&upper, &scene, &out->text);
    text_format(&out->text, "%s</svg>\n", text_string(&page.body));
    text_free(&upper.body);
    text_free(&page.body);
    scene_free(&scene);
    sheet_free(&sheet);
    return true;
}
