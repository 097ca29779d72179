#include "tui/watch/legend.h"

#include "tui/term/measure.h"

enum { LEGEND_LINES = 2, SAMPLE_WIDTH = 2, GAP = 2 };

static const char *evidence_meaning(const Watch *watch) {
    if (watch->overlay == OVERLAY_BOUND)
        return "the bound's evidence";
    const bool chooses = watch->playback.setup.mode == WATCH_SEARCH &&
                         log_current(&watch->playback.log)->event.kind == EVENT_DECISION;
    return chooses ? "candidates" : "why";
}

static void add_entry(Canvas canvas, Point *at, Spot sample, const char *meaning) {
    if (at->x + SAMPLE_WIDTH + string_columns(meaning) > canvas.area.width)
        *at = (Point){0, at->y + 1};
    view_draw_sample(canvas, at->x, at->y, sample);
    at->x = canvas_text(canvas, at->x + SAMPLE_WIDTH, at->y, PAINT_FAINT, meaning) + GAP;
}

void legend_draw(const Watch *watch, const Scene *scene, Panel *panel) {
    const struct {
        Role role;
        const char *meaning;
    } entries[] = {{ROLE_HINT, "this step"},
                   {ROLE_HINT_EMPTY, "ruled out"},
                   {ROLE_ERROR, "conflict"},
                   {ROLE_EVIDENCE, evidence_meaning(watch)},
                   {ROLE_SUPPOSED, "decided"}};
    Rect *area = &panel->canvas.area;
    if (panel_room(panel) < 4 * LEGEND_LINES)
        return;
    const Canvas canvas = canvas_part(
        panel->canvas, (Rect){0, area->height - LEGEND_LINES, area->width, LEGEND_LINES});
    area->height -= LEGEND_LINES;
    uint32_t roles = 0;
    const int32_t vertices = scene->has_vertices ? (scene->width + 1) * (scene->height + 1) : 0;
    for (Site site = 0; site < scene->width * scene->height + vertices; site++)
        roles |= scene->spots[site].roles;
    Point at = {0, 0};
    for (int32_t i = 0; i < LENGTH(entries); i++)
        if ((roles & entries[i].role) != 0)
            add_entry(canvas, &at, (Spot){.roles = entries[i].role, .number = NO_NUMBER},
                      entries[i].meaning);
    if (watch->overlay == OVERLAY_WEIGHTS) {
        add_entry(canvas, &at, (Spot){.heat = 1, .number = NO_NUMBER}, "one conflict");
        add_entry(canvas, &at, (Spot){.heat = HOTTEST, .number = NO_NUMBER}, "over a hundred");
    }
}
