#include "formats/drawing.h"

#include "formats/sheet.h"
#include "formats/write.h"

#include <stdio.h>
#include <string.h>

/* Each is one column wide. */
typedef struct {
    const char *figures[FIGURE_COUNT];
    const char *clue_sides[2];
    const char *arrows[DIRECTION_COUNT];
    const char *lines[1 << DIRECTION_COUNT]; /* by the Direction bits that they reach */
} Glyphs;

static const Glyphs UNICODE = {
    .figures = {"·", "█", "", "×", "♛", "♜", "♝", "♞", "♚", "╱", "╲"},
    .clue_sides = {"█", "█"},
    .arrows = {"→", "↓", "←", "↑"},
    .lines = {" ", "─", "│", "┌", "─", "─", "┐", "┬", "│", "└", "│", "├", "┘", "┴", "┤", "┼"},
};

static const Glyphs ASCII = {
    .figures = {".", "#", "", "x", "Q", "R", "B", "N", "K", "/", "\\"},
    .clue_sides = {"[", "]"},
    .arrows = {">", "v", "<", "^"},
    .lines = {" ", "-", "|", "+", "-", "-", "+", "+", "|", "+", "|", "+", "+", "+", "+", "+"},
};

enum { ACROSS = 1 << LEFT | 1 << RIGHT, UPRIGHT = 1 << UP | 1 << DOWN };
enum { CELL_COLUMNS = 3, STONES_TO_A_LINE = 7 };

typedef struct {
    const Scene *scene;
    const Glyphs *glyphs;
    bool lattice;   /* cells have room between them, for vertices or the outlines of stones */
    int32_t margin; /* the width of the row labels */
    Text *out;
} Drawing;

/* An empty spot outside the board. */
static Spot spot_at(const Scene *scene, int32_t row, int32_t column) {
    const bool inside = row >= 0 && row < scene->height && column >= 0 && column < scene->width;
    return inside ? scene->spots[row * scene->width + column] : (Spot){.number = NO_NUMBER};
}

static void add_three(Text *out, const char *left, const char *middle, const char *right) {
    text_add(out, left);
    text_add(out, middle);
    text_add(out, right);
}

static void end_line(Text *out) {
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        out->length--;
    text_add_char(out, '\n');
}

static void add_cell(const Drawing *drawing, Spot spot) {
    const Glyphs *glyphs = drawing->glyphs;
    const char digit[] = {spot_label(spot), '\0'};
    const char *figure = digit[0] != '\0' ? digit : glyphs->figures[spot.figure];
    if (spot.figure == FIGURE_WALL && spot.number != NO_NUMBER)
        add_three(drawing->out, glyphs->clue_sides[0], figure, glyphs->clue_sides[1]);
    else if (spot.figure == FIGURE_WALL)
        add_three(drawing->out, figure, figure, figure);
    else if ((spot.roles & (ROLE_GIVEN | ROLE_CHAIN_START)) != 0)
        add_three(drawing->out, "(", figure, ")");
    else if (spot.figure == FIGURE_NONE && drawing->scene->has_vertices)
        text_add(drawing->out, "   ");
    else
        add_three(drawing->out, " ", figure, " ");
}

/* Is there a line on the top (side UP) or left (side LEFT) of a cell, which may lie one past the
 * board? The frame has one, and so has the outline of a stone. */
static bool has_edge(const Scene *scene, int32_t row, int32_t column, Direction side) {
    const int32_t along = side == UP ? column : row;
    const int32_t across = side == UP ? row : column;
    if (along < 0 || along >= (side == UP ? scene->width : scene->height))
        return false;
    if (across == 0 || across == (side == UP ? scene->height : scene->width))
        return true;
    const Spot here = spot_at(scene, row, column);
    const Spot beyond = spot_at(scene, row - (side == UP), column - (side == LEFT));
    return (here.figure == FIGURE_PIPS || beyond.figure == FIGURE_PIPS) &&
           (here.joined & 1 << side) == 0;
}

/* The middle of such an edge: an arrow where the chain crosses it. */
static const char *edge_glyph(const Drawing *drawing, int32_t row, int32_t column, Direction side) {
    const Scene *scene = drawing->scene;
    if (!has_edge(scene, row, column, side))
        return " ";
    if ((spot_at(scene, row, column).leads & 1 << side) != 0)
        return drawing->glyphs->arrows[side];
    if ((spot_at(scene, row - (side == UP), column - (side == LEFT)).leads & 1 << opposite(side)))
        return drawing->glyphs->arrows[opposite(side)];
    return drawing->glyphs->lines[side == UP ? ACROSS : UPRIGHT];
}

static void add_vertex(const Drawing *drawing, int32_t row, int32_t column) {
    const Scene *scene = drawing->scene;
    const int32_t lines =
        has_edge(scene, row, column, UP) << RIGHT | has_edge(scene, row, column, LEFT) << DOWN |
        has_edge(scene, row, column - 1, UP) << LEFT | has_edge(scene, row - 1, column, LEFT) << UP;
    const int32_t site = scene->width * scene->height + row * (scene->width + 1) + column;
    if (scene->has_vertices && scene->spots[site].number != NO_NUMBER)
        text_add_char(drawing->out, spot_label(scene->spots[site]));
    else if (scene->has_vertices && lines == 0)
        text_add(drawing->out, drawing->glyphs->figures[FIGURE_NONE]);
    else
        text_add(drawing->out, drawing->glyphs->lines[lines]);
}

static bool has_gap_before(const Drawing *drawing, int32_t index, int32_t count) {
    return drawing->lattice || index == 0 || index == count;
}

/* The line of characters above a row of cells. */
static void add_rule(const Drawing *drawing, int32_t row) {
    const Scene *scene = drawing->scene;
    text_format(drawing->out, "%*s ", drawing->margin, "");
    for (int32_t column = 0; column <= scene->width; column++) {
        if (has_gap_before(drawing, column, scene->width))
            add_vertex(drawing, row, column);
        const char *line = drawing->glyphs->lines[has_edge(scene, row, column, UP) ? ACROSS : 0];
        add_three(drawing->out, line, edge_glyph(drawing, row, column, UP), line);
    }
    end_line(drawing->out);
}

static void add_row(const Drawing *drawing, int32_t row) {
    const Scene *scene = drawing->scene;
    text_format(drawing->out, "%*d ", drawing->margin, row + 1);
    for (int32_t column = 0; column <= scene->width; column++) {
        if (has_gap_before(drawing, column, scene->width))
            text_add(drawing->out, edge_glyph(drawing, row, column, LEFT));
        if (column < scene->width)
            add_cell(drawing, spot_at(scene, row, column));
    }
    end_line(drawing->out);
}

static void add_column_labels(const Drawing *drawing) {
    text_format(drawing->out, "%*s  ", drawing->margin, "");
    for (int32_t column = 0; column < drawing->scene->width; column++) {
        const Name name = column_name(column);
        const int32_t indent = strlen(name.text) < CELL_COLUMNS;
        text_format(drawing->out, "%*s%-*s", indent, "", CELL_COLUMNS - indent + drawing->lattice,
                    name.text);
    }
    end_line(drawing->out);
}

static bool has_stones(const Scene *scene) {
    for (int32_t cell = 0; cell < scene->width * scene->height; cell++)
        if (scene->spots[cell].figure == FIGURE_PIPS)
            return true;
    return false;
}

void drawing_add_board(const Puzzle *puzzle, bool ascii, Text *out) {
    Scene scene = scene_new(puzzle, NO_TOOL);
    const Drawing drawing = {.scene = &scene,
                             .glyphs = ascii ? &ASCII : &UNICODE,
                             .lattice = scene.has_vertices || has_stones(&scene),
                             .margin = snprintf(NULL, 0, "%d", scene.height),
                             .out = out};
    add_column_labels(&drawing);
    for (int32_t row = 0; row <= scene.height && !text_is_closed(out); row++) {
        if (has_gap_before(&drawing, row, scene.height))
            add_rule(&drawing, row);
        if (row < scene.height)
            add_row(&drawing, row);
    }
    scene_free(&scene);
}

static void add_stones(const Tray *stones, bool ascii, Text *out) {
    for (int32_t i = 0; i < stones->count; i++) {
        const Tool *stone = &stones->at[i];
        text_add(out, i % STONES_TO_A_LINE == 0 ? "\n" : "  ");
        text_format(out, "[%d|%d]", stone->faces[0].number, stone->faces[1].number);
        if (stone->supply > 1)
            text_format(out, "%s%d", ascii ? "x" : "×", stone->supply);
    }
    if (stones->count > 0)
        text_add_char(out, '\n');
}

/* The board under its captions, with the stones to lay if it has any. */
bool drawing_write(const Puzzle *puzzle, const WriteOptions *options, Written *out, Error *error) {
    (void)error;
    Sheet sheet = sheet_new(puzzle, options->is_answer);
    for (int32_t i = 0; i < CAPTION_COUNT; i++)
        if (sheet.captions[i].length > 0)
            text_format(&out->text, "%s\n", text_string(&sheet.captions[i]));
    text_add_char(&out->text, '\n');
    drawing_add_board(puzzle, options->ascii, &out->text);
    add_stones(&sheet.stones, options->ascii, &out->text);
    sheet_free(&sheet);
    return true;
}
