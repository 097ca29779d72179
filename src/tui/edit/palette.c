/* What the designer draws with, or how many of each piece or stone the puzzle gives. */
#include "core/numbers.h"
#include "tui/edit/brush.h"
#include "tui/edit/draw.h"
#include "tui/term/measure.h"

#include <string.h>

enum { SWATCH_WIDTH = 3, WIDEST_STONE_COLUMN = 5 };

/* A symbol is shown as the key that draws it. */
static void draw_swatch(const Editor *editor, Canvas area, int32_t brush) {
    canvas_text(area, 0, 0, brush == editor->brush.symbol ? PAINT_BADGE : PAINT_KEY,
                phrase(" %c ", editor_alphabet(editor).board[brush]).text);
    app_mark_item(editor->app, area, brush);
}

static void draw_symbols(const Editor *editor, const char *symbols, Panel *panel) {
    const int32_t count = (int32_t)strlen(symbols);
    const Canvas row = panel_take_line(panel);
    const int32_t left = row.width - count * SWATCH_WIDTH;
    if (left > string_columns("Draw"))
        canvas_text(row, 0, 0, PAINT_FAINT, "Draw");
    for (int32_t brush = 0; brush < count; brush++)
        draw_swatch(editor, canvas_part(row, left + brush * SWATCH_WIDTH, 0, SWATCH_WIDTH, 1),
                    brush);
    if (editor_has_open_clues(editor))
        panel_paragraph(panel, PAINT_FAINT,
                        app_phrase(editor->app, "Type or click; {edit.open} draws a ?").text);
    else
        panel_text(panel, PAINT_FAINT, "Type %s, or click to draw.", count > 1 ? "one" : "it");
}

static void draw_stepper(App *app, Canvas row, int32_t x, const char *action, const char *sign) {
    canvas_text(row, x, 0, PAINT_KEY, sign);
    app_mark_key(app, canvas_part(row, x - 1, 0, 3, 1), app_key(app, action));
}

static void draw_piece(const Editor *editor, const Tray *tray, int32_t brush, Canvas row) {
    const Puzzle *puzzle = &editor->puzzle;
    const Tool *tool = &tray->at[larger(0, editor_tool(editor, tray, brush))];
    const bool chosen = brush == editor->brush.symbol;
    draw_swatch(editor, row, brush);
    view_draw_sample(row, 4, 0, tool->faces[0]);
    canvas_text(row, 6, 0, chosen ? PAINT_STRONG : PAINT_FAINT, tool->name);
    /* The kind's key says it best, where one has the tool's name: "max". */
    Text supply = {0};
    if (kind_find_key(puzzle->kind, tool->name) != NULL)
        puzzle->kind->get_key(puzzle, tool->name, &supply);
    else
        text_add_integer(&supply, tool->supply);
    canvas_text(row, row.width - 2 - (int32_t)supply.length, 0, PAINT_TEXT, text_string(&supply));
    text_free(&supply);
    if (chosen) {
        draw_stepper(editor->app, row, row.width - 7, "edit.fewer", "<");
        draw_stepper(editor->app, row, row.width - 1, "edit.more", ">");
    }
}

static void draw_stone_count(Canvas slot, int32_t count, bool chosen) {
    Name digits = name_format("%d", count);
    if (string_columns(digits.text) >= slot.width)
        digits = (Name){"++"};
    const Paint paint = chosen ? PAINT_BADGE : count > 0 ? PAINT_STRONG : PAINT_FAINT;
    if (chosen)
        canvas_fill(slot, canvas_style(slot, paint));
    canvas_text(slot, larger(0, slot.width - 1 - string_columns(digits.text)), 0, paint,
                count > 0 ? digits.text : canvas_glyph(slot, GLYPH_DOT));
}

/* A triangle, with a row for the higher pips and a column for the lower. */
static void draw_stones(const Editor *editor, const Tray *tray, Panel *panel) {
    int32_t sorts = 1;
    int32_t total = 0;
    for (int32_t tool = 0; tool < tray->count; tool++) {
        sorts = larger(sorts, tray->at[tool].faces[0].number + 1);
        total += tray->at[tool].supply;
    }
    const Canvas canvas = panel->canvas;
    const int32_t pitch = clamp((canvas.width - 2) / sorts, 2, WIDEST_STONE_COLUMN);
    for (int32_t tool = 0; tool < tray->count; tool++) {
        const Spot *faces = tray->at[tool].faces;
        const int32_t high = larger(faces[0].number, faces[1].number);
        const int32_t x = 2 + smaller(faces[0].number, faces[1].number) * pitch;
        const Canvas slot = canvas_part(canvas, x, panel->y + high, pitch, 1);
        draw_stone_count(slot, tray->at[tool].supply, tool == editor->brush.stone);
        app_mark_item(editor->app, slot, tool);
    }
    for (int32_t pips = 0; pips < sorts; pips++) {
        const Name digit = name_format("%d", pips);
        canvas_text(canvas, 0, panel->y + pips, PAINT_KEY, digit.text);
        canvas_text(canvas, (pips + 1) * pitch, panel->y + sorts, PAINT_KEY, digit.text);
    }
    const Tool *chosen = &tray->at[editor->brush.stone];
    Panel corner = *panel;
    panel_row(&corner, "", PAINT_TEXT, "%d stone%s", total, plural(total));
    if (editor->brush.first_pips != NO_NUMBER)
        panel_row(&corner, "", PAINT_ACCENT, "%d-?", editor->brush.first_pips);
    else
        panel_row(&corner, "", PAINT_ACCENT, "%d-%d %s%d", chosen->faces[0].number,
                  chosen->faces[1].number, canvas_glyph(canvas, GLYPH_TIMES), chosen->supply);
    panel_row(&corner, "", PAINT_FAINT, "type to add");
    panel->y += sorts + 1;
}

void editor_draw_palette(const Editor *editor, Panel *panel) {
    const Alphabet alphabet = editor_alphabet(editor);
    const Tray tray = editor_tray(editor);
    if (editor->brush.on_stones) {
        panel_heading(panel, "Stones");
        draw_stones(editor, &tray, panel);
    } else if (editor_has_supply(editor) && !editor_has_stones(editor)) {
        panel_heading(panel, "Pieces");
        for (int32_t brush = 0; alphabet.board[brush] != '\0'; brush++)
            draw_piece(editor, &tray, brush, panel_take_line(panel));
    } else {
        panel_heading(panel, "Design");
        draw_symbols(editor, alphabet.board, panel);
    }
}
