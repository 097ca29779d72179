#include "tui/widgets/tray.h"

#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/view/view.h"

#include <stdio.h>

static void draw_piece_tool(Panel *panel, const Tool *tool, bool chosen) {
    const Canvas canvas = panel->canvas;
    const int32_t left = tool->supply - tool->placed;
    Panel rest = {canvas_part(canvas, (Rect){5, 0, canvas.area.width, canvas.area.height}),
                  panel->y};
    if (chosen)
        canvas_text(canvas, 0, panel->y, PAINT_ACCENT, canvas_glyph(canvas, GLYPH_POINTER));
    canvas_text(canvas, 1, panel->y, PAINT_KEY, (const char[]){tool->key, '\0'});
    view_draw_sample(canvas, 3, panel->y, tool->faces[0]);
    if (tool->supply == UNLIMITED)
        panel_row(&rest, tool->name, PAINT_TEXT, "%d placed", tool->placed);
    else if (left < 0)
        panel_row(&rest, tool->name, PAINT_BAD, "%d too many", -left);
    else
        panel_row(&rest, tool->name, left == 0 ? PAINT_GOOD : PAINT_TEXT, "%d of %d", tool->placed,
                  tool->supply);
    if (chosen)
        canvas_text(canvas, 5, panel->y, PAINT_STRONG, tool->name);
    panel->y++;
}

static Name stone_label(const Canvas *canvas, const Tool *tool) {
    Name label;
    const int32_t left = tool->supply - tool->placed;
    const int32_t length = snprintf(label.text, sizeof label.text, "%d-%d", tool->faces[0].number,
                                    tool->faces[1].number);
    if (left > 1)
        snprintf(label.text + length, sizeof label.text - (size_t)length, "%s%d",
                 canvas_glyph(*canvas, GLYPH_TIMES), left);
    return label;
}

/* Those that can be laid now look like stones; those used up leave a dot. */
static void draw_stone_tool(Canvas slot, const Tool *tool, bool chosen) {
    if (tool->placed >= tool->supply && !chosen) {
        canvas_text(slot, 1, 0, PAINT_RULE, canvas_glyph(slot, GLYPH_DOT));
        return;
    }
    const Paint paint = chosen ? PAINT_BADGE : tool->playable ? PAINT_STRONG : PAINT_FAINT;
    canvas_text(slot, 0, 0, paint, stone_label(&slot, tool).text);
}

void tray_draw(Panel *panel, const Tray *tray, int32_t chosen, Rect areas[TRAY_CAPACITY]) {
    const Canvas canvas = panel->canvas;
    int32_t pitch = 1;
    for (int32_t i = 0; i < tray->count; i++)
        if (tray->at[i].name == NULL)
            pitch = larger(pitch, string_columns(stone_label(&canvas, &tray->at[i]).text) + 1);
    const int32_t across = clamp((canvas.area.width + 1) / pitch, 1, 7);
    for (int32_t i = 0; i < tray->count; i++) {
        const Tool *tool = &tray->at[i];
        Rect area = {0, panel->y, canvas.area.width, 1};
        if (tool->name != NULL) {
            draw_piece_tool(panel, tool, i == chosen && tray->count > 1);
        } else {
            area = (Rect){i % across * pitch, panel->y, pitch - 1, 1};
            draw_stone_tool(canvas_part(canvas, area), tool, i == chosen);
            panel->y += i % across == across - 1 || i == tray->count - 1;
        }
        if (areas != NULL)
            areas[i] = canvas_part(canvas, area).area;
    }
}
