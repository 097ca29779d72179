#include "tui/edit/path_view.h"

#include "core/numbers.h"
#include "tui/view/view.h"

void path_view_colour(const SolvingPath *path, Scene *scene) {
    for (int32_t cell = 0; cell < path->order.count; cell++) {
        const int64_t step = path->order.at[cell];
        if (step == 0)
            continue;
        scene->spots[cell].heat =
            (uint8_t)(1 + (step - 1) * (HOTTEST - 1) / larger(1, path->steps - 1));
        scene->spots[cell].roles &= ~(uint32_t)ROLE_COVERED;
    }
    scene->spots[path->opening].roles |= ROLE_HINT;
    if (path->explanation.difficulty > DIFFICULTY_EASY)
        scene->spots[path->hardest].roles |= ROLE_EVIDENCE;
}

static void draw_scale(const SolvingPath *path, Panel *panel) {
    int32_t x = canvas_text(panel->canvas, 0, panel->y, PAINT_FAINT, "Step 1 ");
    for (int32_t i = 0; i < 2 * HOTTEST; i++)
        view_draw_sample(canvas_part(panel->canvas, (Rect){x++, panel->y, 1, 1}), 0, 0,
                         (Spot){.number = NO_NUMBER, .heat = (uint8_t)(1 + i / 2)});
    Panel rest = {.canvas = canvas_part(panel->canvas,
                                        (Rect){x + 1, panel->y++, panel->canvas.area.width, 1})};
    panel_text(&rest, PAINT_FAINT, "%d", path->steps);
}

void path_view_describe(const SolvingPath *path, const Grid *cells, int32_t lines, Panel *panel) {
    const int32_t end = panel->y + lines;
    panel_heading(panel, "Solving path");
    draw_scale(path, panel);
    panel_text(panel, PAINT_TEXT, "It opens at %s.", site_name(cells, path->opening).text);
    if (path->explanation.difficulty > DIFFICULTY_EASY)
        panel_text(panel, PAINT_TEXT, "Step %d is the hardest, at %s.", path->hardest_step,
                   site_name(cells, path->hardest).text);
    int32_t left = path->uses.count;
    for (Difficulty level = DIFFICULTY_EXPERT; level > DIFFICULTY_UNKNOWN; level--) {
        for (int32_t i = 0; i < path->uses.count; i++) {
            const RuleUse *use = &path->uses.at[i];
            if (use->difficulty != level || panel->y + (left > 1) >= end)
                continue;
            panel_row(panel, use->rule, level > DIFFICULTY_EASY ? PAINT_STRONG : PAINT_TEXT, "%s%d",
                      canvas_glyph(panel->canvas, GLYPH_TIMES), use->steps);
            left--;
        }
    }
    if (left > 0)
        panel_text(panel, PAINT_FAINT, "and %d simpler rule%s", left, plural(left));
}
