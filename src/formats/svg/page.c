/* A page for printing: captions, the board drawn from its scene, and the stones to lay. */
#include "core/numbers.h"
#include "core/utf8.h"
#include "formats/sheet.h"
#include "formats/svg/board.h"
#include "formats/svg/shapes.h"
#include "formats/write.h"

#include <string.h>

/* A page is laid out in units of a quarter of a millimetre. A board that would not fit on A4 or
 * Letter paper is scaled down, and the captions keep their size. */
enum { UNITS_PER_MILLIMETRE = 4, NARROWEST_PAGE = 400, WIDEST_PAGE = 740, TALLEST_BOARD = 760 };
enum { MARGIN = 20, MILLIONTHS = 1000000 };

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
} SvgPage;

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

static void add_caption(SvgPage *page, Caption caption, const char *text) {
    const int32_t size = STYLES[caption].size;
    page->bottom += caption == CAPTION_GOAL ? size / 2 : 0;
    for (text += strspn(text, " "); *text != '\0'; text += strspn(text, " ")) {
        const char *end = line_end(text, 100 * (page->width - 2 * MARGIN) / size);
        page->bottom += size * 7 / 5;
        text_format(&page->body,
                    "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\" font-size=\"%d\" %s>",
                    page->width / 2, page->bottom - size / 3, size, STYLES[caption].attributes);
        markup_add_escaped((Slice){text, (int32_t)(end - text)}, &page->body);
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

static void add_board(const SvgPage *page, const Scene *scene, Text *out) {
    const int32_t scale = board_scale(scene);
    text_format(out, "<g transform=\"translate(%d %d) scale(%d.%06d) translate(%d %d)\">\n",
                (page->width - scaled(scene, scene->width) + 1) / 2, page->bottom,
                scale / MILLIONTHS, scale % MILLIONTHS, SVG_BOARD_MARGIN, SVG_BOARD_MARGIN);
    svg_add_board(scene, true, out);
    text_add(out, "</g>\n");
}

static int32_t whole_millimetres(int32_t units) {
    return (units + UNITS_PER_MILLIMETRE - 1) / UNITS_PER_MILLIMETRE;
}

static void add_opening(const SvgPage *page, const Sheet *sheet, Text *out) {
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
    markup_add_escaped(text_slice(name), out);
    text_add(out, "</title>\n");
    svg_define_shapes(out);
    text_add(out, "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
}

bool svg_write(const Puzzle *puzzle, const WriteOptions *options, Written *out, Error *error) {
    (void)error;
    Sheet sheet = sheet_new(puzzle, options->is_answer);
    Scene scene = scene_new(puzzle, NO_TOOL);
    SvgPage page = {.width = larger(NARROWEST_PAGE, scaled(&scene, scene.width)), .bottom = MARGIN};
    for (Caption caption = CAPTION_TITLE; caption < CAPTION_COUNT; caption++)
        add_caption(&page, caption, text_string(&sheet.captions[caption]));
    page.bottom += MARGIN / 2;
    SvgPage whole = page;
    const int32_t stones_top = page.bottom + scaled(&scene, scene.height);
    whole.bottom = stones_top + svg_stones_height(&sheet.stones, page.width);
    add_opening(&whole, &sheet, &out->text);
    text_add(&out->text, text_string(&page.body));
    add_board(&page, &scene, &out->text);
    svg_add_stones(&sheet.stones, page.width, stones_top, &out->text);
    text_add(&out->text, "</svg>\n");
    text_free(&page.body);
    scene_free(&scene);
    sheet_free(&sheet);
    return true;
}
