#include "tui/widgets/tray.h"

#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/view/view.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>

static void draw_piece_tool(Panel *panel, const Tool *tool, bool chosen) {
    const Canvas canvas = panel->canvas;
    const int32_t left = tool->supply - tool->placed;
    const int32_t indent = tool->key != 0 ? 6 : 4;
    Panel rest = {canvas_part(canvas, (Rect){indent, 0, canvas.area.width, canvas.area.height}),
                  panel->y};
    if (chosen)
        canvas_text(canvas, 0, panel->y, PAINT_ACCENT, canvas_glyph(canvas, GLYPH_POINTER));
    canvas_text(canvas, 1, panel->y, PAINT_KEY, (const char[]){tool->key, '\0'});
    view_draw_sample(canvas, indent - 3, panel->y, tool->faces[0]);
    if (tool->supply == UNLIMITED)
        panel_row(&rest, tool->name, PAINT_TEXT, "%d placed", tool->placed);
    else if (left < 0)
        panel_row(&rest, tool->name, PAINT_BAD, "%d too many", -left);
    else
        panel_row(&rest, tool->name, left == 0 ? PAINT_GOOD : PAINT_TEXT, "%d of %d", tool->placed,
                  tool->supply);
    if (chosen)
        canvas_text(canvas, indent, panel->y, PAINT_STRONG, tool->name);
    panel->y++;
}

enum { FACES = 7, STONE_COLUMNS = 3 };
enum { LINES_BELOW = 14 /* kept for the tally, the score and a hint */ };

static int32_t copies_left(const Tool *tool) {
    return larger(0, tool->supply - tool->placed);
}

static Name copies_label(Canvas canvas, const Tool *tool) {
    Name label = {{0}};
    if (copies_left(tool) > 1)
        snprintf(label.text, sizeof label.text, "%s%d", canvas_glyph(canvas, GLYPH_TIMES),
                 copies_left(tool));
    return label;
}

/* Those that cannot be laid now lie in the shade, and those used up leave a dot. Packed close, an
 * underline parts a stone from the one beneath; with `margin` 1, it has ends of its own. */
static void draw_stone_tool(Canvas slot, const Tool *tool, bool chosen, int32_t margin) {
    if (copies_left(tool) == 0 && !chosen) {
        canvas_text(slot, margin + 1, 0, PAINT_RULE, canvas_glyph(slot, GLYPH_DOT));
        return;
    }
    const Paint paint = chosen ? PAINT_OPEN_END : tool->playable ? PAINT_STONE : PAINT_STONE_IDLE;
    Style style = canvas_style(slot, paint);
    if (chosen && style.paper == NO_COLOUR)
        style = canvas_style(slot, PAINT_KEY);
    style.effects |= margin == 0 ? EFFECT_UNDERLINE : 0;
    char faces[16];
    snprintf(faces, sizeof faces, "%*s%c%s%c%*s", margin, "", spot_label(tool->faces[0]),
             canvas_glyph(slot, GLYPH_VERTICAL), spot_label(tool->faces[1]), margin, "");
    const int32_t end = canvas_styled(slot, 0, 0, style, faces);
    canvas_text(slot, end, 0, PAINT_TEXT, copies_label(slot, tool).text);
}

/* How many of the halves left show each number. The odd ones are where a chain must end. */
static void draw_tally(Panel *panel, const Tray *tray) {
    int64_t halves[FACES] = {0};
    bool occurs[FACES] = {false};
    for (int32_t i = 0; i < 2 * tray->count; i++) {
        const int32_t pips = (uint8_t)tray->at[i / 2].faces[i % 2].number;
        assert(pips < FACES);
        halves[pips] += copies_left(&tray->at[i / 2]);
        occurs[pips] = occurs[pips] || tray->at[i / 2].supply > 0;
    }
    const Canvas canvas = panel->canvas;
    const int32_t first = canvas.area.width >= 4 + 3 * FACES ? 4 : 0;
    if (first > 0) {
        canvas_text(canvas, 0, panel->y, PAINT_FAINT, "Pips");
        canvas_text(canvas, 0, panel->y + 1, PAINT_FAINT, "Left");
    }
    for (int32_t pips = 0, x = first; pips < FACES; pips++) {
        char count[24];
        const int32_t width = snprintf(count, sizeof count, " %2" PRId64, halves[pips]);
        if (!occurs[pips] || x + width > canvas.area.width)
            continue;
        canvas_text(canvas, x + width - 1, panel->y, PAINT_FAINT,
                    (const char[]){(char)('0' + pips), '\0'});
        x = canvas_text(canvas, x, panel->y + 1, halves[pips] % 2 == 1 ? PAINT_ACCENT : PAINT_TEXT,
                        count);
    }
    panel->y += 2;
}

/* The stones lie apart if the panel has lines to spare. */
static void draw_stones(Panel *panel, const Tray *tray, int32_t chosen, Rect areas[TRAY_CAPACITY]) {
    const Canvas canvas = panel->canvas;
    int32_t width = 0;
    for (int32_t i = 0; i < tray->count; i++)
        width =
            larger(width, STONE_COLUMNS + string_columns(copies_label(canvas, &tray->at[i]).text));
    const int32_t roomy_across = clamp((canvas.area.width + 1) / (width + 3), 1, FACES);
    const int32_t margin =
        2 * ((tray->count - 1) / roomy_across + 1) + LINES_BELOW <= panel_room(panel);
    width += 2 * margin;
    const int32_t across = clamp((canvas.area.width + 1) / (width + 1), 1, FACES);
    for (int32_t i = 0; i < tray->count; i++) {
        const Canvas slot =
            canvas_part(canvas, (Rect){i % across * (width + 1), panel->y, width, 1});
        draw_stone_tool(slot, &tray->at[i], i == chosen, margin);
        if (areas != NULL)
            areas[i] = slot.area;
        if (i % across == across - 1 || i == tray->count - 1)
            panel->y += 1 + margin;
    }
    draw_tally(panel, tray);
}

void tray_draw(Panel *panel, const Tray *tray, int32_t chosen, Rect areas[TRAY_CAPACITY]) {
    const Canvas canvas = panel->canvas;
    if (tray->count > 0 && tray->at[0].name == NULL) {
        draw_stones(panel, tray, chosen, areas);
        return;
    }
    for (int32_t i = 0; i < tray->count; i++) {
        if (areas != NULL)
            areas[i] = canvas_part(canvas, (Rect){0, panel->y, canvas.area.width, 1}).area;
        draw_piece_tool(panel, &tray->at[i], i == chosen && tray->count > 1);
    }
}
