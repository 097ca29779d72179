#include "tui/widgets/tray.h"

#include "core/numbers.h"
#include "tui/term/measure.h"
#include "tui/view/view.h"

#include <assert.h>
#include <inttypes.h>

static void draw_piece_tool(Canvas row, const Tool *tool, bool chosen) {
    const int32_t left = tool->supply - tool->placed;
    const int32_t indent = tool->key != 0 ? 6 : 4;
    Panel rest = {canvas_part(row, indent, 0, row.width, 1), 0};
    if (chosen)
        canvas_put_glyph(row, 0, 0, PAINT_ACCENT, GLYPH_POINTER);
    canvas_text(row, 1, 0, PAINT_KEY, phrase("%c", tool->key).text);
    view_draw_sample(row, indent - 3, 0, tool->faces[0]);
    if (tool->supply == UNLIMITED)
        panel_row(&rest, tool->name, PAINT_TEXT, "%d placed", tool->placed);
    else if (left < 0)
        panel_row(&rest, tool->name, PAINT_BAD, "%d too many", -left);
    else
        panel_row(&rest, tool->name, left == 0 ? PAINT_GOOD : PAINT_TEXT, "%d of %d", tool->placed,
                  tool->supply);
    if (chosen)
        canvas_text(row, indent, 0, PAINT_STRONG, tool->name);
}

enum { FACES = 7, STONE_COLUMNS = 3 };
enum { LINES_BELOW = 14 /* kept for the tally, the score and a hint */ };

static int32_t copies_left(const Tool *tool) {
    return larger(0, tool->supply - tool->placed);
}

static Phrase copies_label(Canvas canvas, const Tool *tool) {
    return copies_left(tool) > 1
               ? phrase("%s%d", canvas_glyph(canvas, GLYPH_TIMES), copies_left(tool))
               : (Phrase){""};
}

/* Those that cannot be laid now lie in the shade, and those used up leave a dot. Packed close, an
 * underline parts a stone from the one beneath; with `margin` 1, it has ends of its own. */
static void draw_stone_tool(Canvas slot, const Tool *tool, bool chosen, int32_t margin) {
    if (copies_left(tool) == 0 && !chosen) {
        canvas_put_glyph(slot, margin + 1, 0, PAINT_RULE, GLYPH_DOT);
        return;
    }
    const Paint paint = chosen ? PAINT_OPEN_END : tool->playable ? PAINT_STONE : PAINT_STONE_IDLE;
    Style style = canvas_style(slot, paint);
    if (chosen && style.paper == NO_COLOUR)
        style = canvas_style(slot, PAINT_KEY);
    style.effects |= margin == 0 ? EFFECT_UNDERLINE : 0;
    const Phrase faces =
        phrase("%*s%c%s%c%*s", margin, "", spot_label(tool->faces[0]),
               canvas_glyph(slot, GLYPH_VERTICAL), spot_label(tool->faces[1]), margin, "");
    const int32_t end = canvas_styled(slot, 0, 0, style, faces.text);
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
    const int32_t first = canvas.width >= 4 + 3 * FACES ? 4 : 0;
    if (first > 0) {
        canvas_text(canvas, 0, panel->y, PAINT_FAINT, "Pips");
        canvas_text(canvas, 0, panel->y + 1, PAINT_FAINT, "Left");
    }
    for (int32_t pips = 0, x = first; pips < FACES; pips++) {
        const Phrase count = phrase(" %2" PRId64, halves[pips]);
        const int32_t width = string_columns(count.text);
        if (!occurs[pips] || x + width > canvas.width)
            continue;
        panel_put(panel, x + width - 1, PAINT_FAINT, phrase("%d", pips).text);
        x = canvas_text(canvas, x, panel->y + 1, halves[pips] % 2 == 1 ? PAINT_ACCENT : PAINT_TEXT,
                        count.text);
    }
    panel->y += 2;
}

static bool is_given(const Tool *tool) {
    return tool->supply != 0 || tool->placed > 0;
}

/* The stones lie apart if the panel has lines to spare. */
static void draw_stones(App *app, Panel *panel, const Tray *tray, int32_t given, int32_t chosen) {
    const Canvas canvas = panel->canvas;
    int32_t width = 0;
    for (int32_t i = 0; i < tray->count; i++)
        width =
            larger(width, STONE_COLUMNS + string_columns(copies_label(canvas, &tray->at[i]).text));
    const int32_t roomy_across = clamp((canvas.width + 1) / (width + 3), 1, FACES);
    const int32_t margin = 2 * ((given - 1) / roomy_across + 1) + LINES_BELOW <= panel_room(panel);
    width += 2 * margin;
    const int32_t across = clamp((canvas.width + 1) / (width + 1), 1, FACES);
    for (int32_t i = 0, drawn = 0; i < tray->count; i++) {
        if (!is_given(&tray->at[i]))
            continue;
        const Canvas slot = canvas_part(canvas, drawn++ % across * (width + 1), panel->y, width, 1);
        draw_stone_tool(slot, &tray->at[i], i == chosen, margin);
        app_mark_item(app, slot, i);
        if (drawn % across == 0 || drawn == given)
            panel->y += 1 + margin;
    }
    draw_tally(panel, tray);
}

void tray_draw(App *app, Panel *panel, const Tray *tray, int32_t chosen) {
    int32_t given = 0;
    for (int32_t i = 0; i < tray->count; i++)
        given += is_given(&tray->at[i]);
    if (given > 0 && tray->at[0].name == NULL) {
        draw_stones(app, panel, tray, given, chosen);
        return;
    }
    for (int32_t i = 0; i < tray->count; i++) {
        if (is_given(&tray->at[i])) {
            const Canvas row = panel_take_line(panel);
            draw_piece_tool(row, &tray->at[i], i == chosen && given > 1);
            app_mark_item(app, row, i);
        }
    }
}
