#include "formats/booklet.h"

#include "core/assets.h"
#include "core/utf8.h"
#include "formats/sheet.h"
#include "formats/svg/board.h"
#include "formats/svg/shapes.h"
#include "solve/design/clues.h"

#include <string.h>

enum { BOARD_MARGIN = 14 }; /* in the picture's units: room for the clues on the rim */

/* The first that leaves a board's cells large enough is taken. In tenths of a millimetre. */
typedef struct {
    const char *style; /* a class of booklet.css */
    int32_t width;
    int32_t height;
    int32_t smallest_cell;
    int32_t largest_cell;
} FigureSize;

/* Six, four or one to a page; and twelve, six or one of the answers. */
static const FigureSize PUZZLE_SIZES[] = {
    {"half", 850, 640, 72, 105}, {"half", 850, 950, 62, 90}, {"whole", 1740, 1900, 0, 80}};
static const FigureSize ANSWER_SIZES[] = {
    {"third", 550, 445, 36, 65}, {"half", 850, 850, 30, 40}, {"whole", 1740, 1900, 0, 40}};

void booklet_add(Booklet *booklet, const Puzzle *puzzle, const Grid *answer) {
    BookletEntry entry = {puzzle_cleared(puzzle), answer != NULL ? grid_copy(answer) : (Grid){0}};
    LIST_PUSH(&booklet->entries, entry);
}

void booklet_free(Booklet *booklet) {
    for (int32_t i = 0; i < booklet->entries.count; i++) {
        puzzle_free(&booklet->entries.at[i].puzzle);
        grid_free(&booklet->entries.at[i].answer);
    }
    LIST_FREE(&booklet->entries);
}

static void add_element(const char *tag, Slice text, Text *out) {
    text_format(out, "<%s>", tag);
    markup_add_escaped(text, out);
    text_format(out, "</%s>\n", tag);
}

/* A kind's rules go on, after their list, to tell of the screen. */
static void add_rules(const Kind *kind, Text *out) {
    const Asset *rules = asset_find(name_format("assets/rules/%s.txt", kind->name).text);
    text_add(out, "<section class=\"rules\">\n");
    bool in_list = false;
    for (Slice rest = slice_of(rules != NULL ? rules->text : kind->summary); rest.length > 0;) {
        Slice line = slice_cut(&rest, '\n');
        if (slice_skip(&line, "- ")) {
            text_add(out, in_list ? "" : "<ul>\n");
            add_element("li", line, out);
            in_list = true;
        } else if (in_list) {
            break;
        } else if (line.length > 0) {
            const char *tag = slice_skip(&line, "# ") ? "h2" : "p";
            add_element(tag, line, out);
        }
    }
    text_format(out, "%s</section>\n", in_list ? "</ul>\n" : "");
}

static bool is_first_of_kind(const Booklet *booklet, int32_t index) {
    for (int32_t i = index - 1; i >= 0; i--)
        if (booklet->entries.at[i].puzzle.kind == booklet->entries.at[index].puzzle.kind)
            return false;
    return true;
}

static int32_t span_of_cells(int32_t cells) {
    return cells * SVG_CELL + 2 * BOARD_MARGIN;
}

/* In tenths of a millimetre, for SVG_CELL units of the picture. */
static double cell_size(const FigureSize *size, const Grid *cells) {
    const double across = (double)size->width * SVG_CELL / span_of_cells(cells->width);
    const double down = (double)size->height * SVG_CELL / span_of_cells(cells->height);
    const double fitting = across < down ? across : down;
    return fitting < size->largest_cell ? fitting : size->largest_cell;
}

static void add_picture(const Puzzle *puzzle, double cell, Text *out) {
    Scene scene = scene_new(puzzle, NO_TOOL);
    /* Printed small, pieces read best black on white, unless givens must be told from them. */
    const bool has_givens = board_holds(puzzle, AS_PIECE);
    for (Spot *spot = scene.spots; spot < scene.spots + grid_area(&puzzle->position); spot++) {
        spot->roles &= ~(uint32_t)ROLE_COVERED;
        spot->roles |= has_givens || scene.has_stones ? 0 : ROLE_GIVEN;
    }
    const int32_t width = span_of_cells(scene.width);
    const int32_t height = span_of_cells(scene.height);
    const int32_t tenths = (int32_t)(cell * width / SVG_CELL);
    text_format(out, "<svg width=\"%d.%dmm\" viewBox=\"%d %d %d %d\">\n", tenths / 10, tenths % 10,
                -BOARD_MARGIN, -BOARD_MARGIN, width, height);
    svg_add_board(&scene, false, out);
    text_add(out, "</svg>\n");
    scene_free(&scene);
}

static void add_stones(const Tray *stones, const FigureSize *size, Text *out) {
    const int32_t width = size->width * 2 / 5;
    if (stones->count == 0)
        return;
    text_format(out, "<svg width=\"%dmm\" viewBox=\"0 -4 %d %d\">\n", size->width / 10, width,
                svg_stones_height(stones, width));
    svg_add_stones(stones, width, 0, out);
    text_add(out, "</svg>\n");
}

static void add_figure(const BookletEntry *entry, int32_t number, bool is_answer, Text *out) {
    const Puzzle shown =
        puzzle_with(&entry->puzzle, is_answer ? &entry->answer : &entry->puzzle.position);
    const FigureSize *size = is_answer ? ANSWER_SIZES : PUZZLE_SIZES;
    while (cell_size(size, &shown.position) < size->smallest_cell)
        size++;
    Sheet sheet = sheet_new(&entry->puzzle, false);
    Text text = text_of("%s%d%s%s",
                        is_answer                ? "Answer "
                        : shown.title[0] == '\0' ? "Puzzle "
                                                 : "",
                        number, shown.title[0] != '\0' ? ". " : "", shown.title);
    text_format(out, "<figure class=\"%s\"><figcaption>", size->style);
    add_element("b", text_slice(&text), out);
    if (!is_answer)
        add_element("span", text_slice(&sheet.captions[CAPTION_CREDIT]), out);
    text_add(out, "</figcaption>\n");
    add_picture(&shown, cell_size(size, &shown.position), out);
    /* Do the kind's rules leave something to be said of this one? */
    if (!is_answer && (kind_has_keys(shown.kind, KEY_PUZZLE) || shown.goal.kind != GOAL_ANY)) {
        text_clear(&text);
        shown.kind->describe_goal(&shown, &text);
        add_element("p", text_slice(&text), out);
    }
    if (!is_answer)
        add_stones(&sheet.stones, size, out);
    text_add(out, "</figure>\n");
    text_free(&text);
    sheet_free(&sheet);
}

static void add_figures(const Booklet *booklet, bool answers, Text *out) {
    text_add(out, "<div class=\"boards\">\n");
    for (int32_t i = 0; i < booklet->entries.count && !text_is_closed(out); i++)
        if (!answers || booklet->entries.at[i].answer.at != NULL)
            add_figure(&booklet->entries.at[i], i + 1, answers, out);
    text_add(out, "</div>\n");
}

/* "Rooks and slant", and "12 puzzles by Ann". */
static void add_titles(const Booklet *booklet, Text *title, Text *subtitle) {
    const BookletEntry *entries = booklet->entries.at;
    const int32_t count = booklet->entries.count;
    int32_t kinds = 0;
    bool one_author = count > 0 && entries[0].puzzle.author[0] != '\0';
    for (int32_t i = 0; i < count; i++) {
        kinds += is_first_of_kind(booklet, i);
        one_author = one_author && strcmp(entries[i].puzzle.author, entries[0].puzzle.author) == 0;
    }
    text_format(subtitle, "%d puzzle%s%s%s", count, plural(count), one_author ? " by " : "",
                one_author ? entries[0].puzzle.author : "");
    if (booklet->title != NULL)
        utf8_add_clean(title, booklet->title);
    if (title->length > 0)
        return;
    for (int32_t i = 0, named = 0; i < count; i++)
        if (is_first_of_kind(booklet, i))
            text_format(title, "%s%s", list_separator(named++, kinds),
                        entries[i].puzzle.kind->name);
    if (title->length > 0)
        title->bytes[0] = upper_case(title->bytes[0]);
}

void booklet_write(const Booklet *booklet, Text *out) {
    Text title = {0};
    Text subtitle = {0};
    add_titles(booklet, &title, &subtitle);
    text_add(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    add_element("title", text_slice(&title), out);
    text_format(out, "<style>\n%s</style>\n</head>\n<body>\n",
                asset_find("assets/print/booklet.css")->text);
    text_add(out, "<svg width=\"0\" height=\"0\" style=\"position: absolute\">\n");
    svg_define_shapes(out);
    text_add(out, "</svg>\n<header>\n");
    add_element("h1", text_slice(&title), out);
    add_element("p", text_slice(&subtitle), out);
    text_add(out, "</header>\n");
    bool has_answers = false;
    for (int32_t i = 0; i < booklet->entries.count; i++) {
        if (is_first_of_kind(booklet, i))
            add_rules(booklet->entries.at[i].puzzle.kind, out);
        has_answers = has_answers || booklet->entries.at[i].answer.at != NULL;
    }
    add_figures(booklet, false, out);
    if (has_answers) {
        text_add(out, "<section class=\"answers\">\n<header><h2>Answers</h2></header>\n");
        add_figures(booklet, true, out);
        text_add(out, "</section>\n");
    }
    text_add(out, "</body>\n</html>\n");
    text_free(&title);
    text_free(&subtitle);
}
