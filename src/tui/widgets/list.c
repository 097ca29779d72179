#include "tui/widgets/list.h"

#include "core/numbers.h"
#include "tui/look/phrase.h"
#include "tui/term/measure.h"

/* From the top of the whole list. */
static int32_t row_of(const ListView *list, int32_t item) {
    return item + (list->gap > 0 && item >= list->gap);
}

static int32_t last_first_row(const ListView *list) {
    return row_of(list, list->count - 1) + 1 - list->canvas.height;
}

static void draw_arrows(const ListView *list) {
    if (list->first > 0)
        canvas_put_glyph(list->canvas, 0, 0, PAINT_ACCENT, GLYPH_UP);
    if (list->first < last_first_row(list))
        canvas_put_glyph(list->canvas, 0, list->canvas.height - 1, PAINT_ACCENT, GLYPH_DOWN);
}

void list_lay_out(ListView *list, Canvas canvas) {
    const int32_t margin = canvas.height > 4;
    list->canvas = canvas;
    list->selected = clamp(list->selected, 0, list->count - 1);
    const int32_t row = row_of(list, list->selected);
    list->first = clamp(list->first, row + margin - canvas.height + 1, row - margin);
    list->first = clamp(list->first, 0, last_first_row(list));
}

void list_draw_line(const ListView *list, int32_t item, ListLine line) {
    const Canvas row =
        canvas_part(list->canvas, 0, row_of(list, item) - list->first, list->canvas.width, 1);
    if (row.height == 0)
        return;
    const bool selected = item == list->selected;
    const Style ground = selected ? canvas_style(row, PAINT_SELECTED) : (Style){0};
    canvas_fill(row, ground);
    if (selected)
        canvas_styled(row, 0, 0, style_over(ground, canvas_style(row, PAINT_ACCENT)),
                      canvas_glyph(row, GLYPH_POINTER));
    draw_arrows(list);
    int32_t x = 2;
    if (line.sign != NULL)
        x = 1 + canvas_styled(row, x, 0, style_over(ground, canvas_style(row, line.sign_paint)),
                              line.sign);
    const int32_t width = row.width - 1;
    const bool has_detail = *line.detail != '\0';
    const int32_t label_end = x + smaller(string_columns(line.label), (width - x) / 2);
    const int32_t split = list->detail_column > 0 && has_detail
                              ? list->detail_column
                              : larger(label_end + 1, width - string_columns(line.detail));
    canvas_fitted(row, x, 0, split - x - has_detail, ground, line.label);
    canvas_fitted(row, split, 0, width - split, selected ? ground : canvas_style(row, PAINT_FAINT),
                  line.detail);
}

void list_draw_field(const ListView *list, int32_t item, const char *label, const char *value,
                     bool steps) {
    const Phrase detail = steps && item == list->selected
                              ? phrase("%s %s %s", canvas_glyph(list->canvas, GLYPH_LEFT), value,
                                       canvas_glyph(list->canvas, GLYPH_RIGHT))
                              : phrase("  %s  ", value);
    list_draw_line(list, item, (ListLine){.label = label, .detail = detail.text});
}

int32_t motion_lines(Motion motion, int32_t page, int32_t all) {
    const int32_t lines[MOTION_ZOOM_OUT + 1] = {
        [MOTION_DOWN] = 1,        [MOTION_UP] = -1,      [MOTION_PAGE_DOWN] = page,
        [MOTION_PAGE_UP] = -page, [MOTION_START] = -all, [MOTION_END] = all,
    };
    return lines[motion];
}

void list_move(ListView *list, Motion motion) {
    const int32_t lines = motion_lines(motion, larger(1, list->canvas.height - 1), list->count);
    list->selected = clamp(list->selected + lines, 0, list->count - 1);
}

int32_t list_clicked(const ListView *list, const UserEvent *event) {
    if (event->kind != USER_PRESS || !canvas_holds(list->canvas, event->point))
        return -1;
    for (int32_t item = 0; item < list->count; item++)
        if (row_of(list, item) == list->first + event->point.y - list->canvas.y)
            return item;
    return -1;
}
