#include "tui/edit/palette.h"

#include "core/numbers.h"
#include "tui/edit/brush.h"

#include <stdio.h>
#include <string.h>

enum { SWATCH_WIDTH = 3, WIDEST_STONE_COLUMN = 5 };

/* Each is shown as the key that draws it. */
static void draw_symbols(Editor *editor, const char *symbols, Panel *panel) {
    const int32_t count = (int32_t)strlen(symbols);
    const int32_t left = panel->canvas.area.width - count * SWATCH_WIDTH;
    if (left >= (int32_t)strlen("Brush"))
        canvas_text(panel->canvas, 0, panel->y, PAINT_FAINT, "Brush");
    for (int32_t brush = 0; brush < count; brush++) {
        const Canvas swatch = canvas_part(
            panel->canvas, (Rect){left + brush * SWATCH_WIDTH, panel->y, SWATCH_WIDTH, 1});
        const bool chosen = brush == editor->brush.symbol;
        canvas_text(swatch, 0, 0, chosen ? PAINT_BADGE : PAINT_KEY,
                    (const char[]){' ', symbols[brush], ' ', '\0'});
        editor->brush.symbol_areas[brush] = swatch.area;
    }
    panel->y++;
    if (editor_has_open_clues(editor))
        panel_text(panel, PAINT_FAINT, "Type or click; %s is ?",
                   app_key_name(editor->app, "edit.open").text);
    else
        panel_text(panel, PAINT_FAINT, "Type %s, or click to draw.", count > 1 ? "one" : "it");
}

/* The kind's key says it best, where one has the tool's name: "max". */
static void add_supply(const Puzzle *puzzle, const Tool *tool, Text *out) {
    if (kind_find_key(puzzle->kind, tool->name) != NULL)
        puzzle->kind->get_key(puzzle, tool->name, out);
    else
        text_format(out, "%d", tool->supply);
}

static void draw_stepper(Editor *editor, Canvas row, int32_t x, const char *action,
                         const char *sign) {
    canvas_text(row, x, 0, PAINT_KEY, sign);
    LIST_PUSH(&editor->app->hotspots, (Hotspot){canvas_part(row, (Rect){x - 1, 0, 3, 1}).area,
                                                app_key(editor->app, action)});
}

static void draw_pieces(Editor *editor, const Tray *tray, int32_t count, Panel *panel) {
    const int32_t width = panel->canvas.area.width;
    for (int32_t brush = 0; brush < count; brush++) {
        const Tool *tool = &tray->at[larger(0, editor_tool(editor, tray, brush))];
        const Canvas row = canvas_part(panel->canvas, (Rect){0, panel->y++, width, 1});
        const bool chosen = brush == editor->brush.symbol;
        canvas_text(row, 0, 0, chosen ? PAINT_BADGE : PAINT_KEY,
                    (const char[]){' ', tool->symbol, ' ', '\0'});
        view_draw_sample(row, 4, 0, tool->faces[0]);
        canvas_text(row, 6, 0, chosen ? PAINT_STRONG : PAINT_FAINT, tool->name);
        Text supply = {0};
        add_supply(&editor->puzzle, tool, &supply);
        canvas_text(row, width - 2 - (int32_t)supply.length, 0, PAINT_TEXT, text_string(&supply));
        text_free(&supply);
        if (chosen) {
            draw_stepper(editor, row, width - 7, "edit.fewer", "<");
            draw_stepper(editor, row, width - 1, "edit.more", ">");
        }
        editor->brush.symbol_areas[brush] = row.area;
    }
}

static void draw_stone_count(Canvas slot, int32_t count, bool chosen) {
    Name digits;
    int32_t length = snprintf(digits.text, sizeof digits.text, "%d", count);
    if (length >= slot.area.width)
        length = snprintf(digits.text, sizeof digits.text, "++");
    const Paint paint = chosen ? PAINT_BADGE : count > 0 ? PAINT_STRONG : PAINT_FAINT;
    if (chosen)
        canvas_fill(slot, canvas_style(slot, paint));
    canvas_text(slot, larger(0, slot.area.width - 1 - length), 0, paint,
                count > 0 ? digits.text : canvas_glyph(slot, GLYPH_DOT));
}

/* A triangle, with a row for the higher pips and a column for the lower. */
static void draw_stones(Editor *editor, const Tray *tray, Panel *panel) {
    int32_t sorts = 1;
    int32_t total = 0;
    for (int32_t tool = 0; tool < tray->count; tool++) {
        sorts = larger(sorts, tray->at[tool].faces[0].number + 1);
        total += tray->at[tool].supply;
    }
    const Canvas canvas = panel->canvas;
    const int32_t pitch = clamp((canvas.area.width - 2) / sorts, 2, WIDEST_STONE_COLUMN);
    for (int32_t tool = 0; tool < tray->count; tool++) {
        const Spot *faces = tray->at[tool].faces;
        const int32_t high = larger(faces[0].number, faces[1].number);
        const int32_t x = 2 + smaller(faces[0].number, faces[1].number) * pitch;
        const Canvas slot = canvas_part(canvas, (Rect){x, panel->y + high, pitch, 1});
        draw_stone_count(slot, tray->at[tool].supply, tool == editor->brush.stone);
        editor->brush.stone_areas[tool] = slot.area;
    }
    for (int32_t pips = 0; pips < sorts; pips++) {
        const char digit[] = {(char)('0' + pips), '\0'};
        canvas_text(canvas, 0, panel->y + pips, PAINT_KEY, digit);
        canvas_text(canvas, (pips + 1) * pitch, panel->y + sorts, PAINT_KEY, digit);
    }
    const Tool *chosen = &tray->at[editor->brush.stone];
    Panel corner = {.canvas = canvas, .y = panel->y};
    panel_row(&corner, "", PAINT_TEXT, "%d stone%s", total, plural(total));
    if (editor->brush.first_pips != NO_NUMBER)
        panel_row(&corner, "", PAINT_ACCENT, "%d-?", editor->brush.first_pips);
    else
        panel_row(&corner, "", PAINT_ACCENT, "%d-%d %s%d", chosen->faces[0].number,
                  chosen->faces[1].number, canvas_glyph(canvas, GLYPH_TIMES), chosen->supply);
    panel_row(&corner, "", PAINT_FAINT, "type to add");
    panel->y += sorts + 1;
}

void editor_draw_palette(Editor *editor, Panel *panel) {
    const Puzzle *puzzle = &editor->puzzle;
    const Alphabet alphabet = puzzle->kind->alphabet(puzzle);
    Tray tray = {0};
    puzzle->kind->fill_tray(puzzle, &tray);
    const bool has_pieces = editor_has_supply(editor) && !editor_has_stones(editor);
    panel_heading(panel, editor->brush.on_stones ? "Stones" : has_pieces ? "Pieces" : "Design");
    if (editor->brush.on_stones)
        draw_stones(editor, &tray, panel);
    else if (has_pieces)
        draw_pieces(editor, &tray, (int32_t)strlen(alphabet.board), panel);
    else
        draw_symbols(editor, alphabet.board, panel);
}
