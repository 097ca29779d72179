#include "tui/widgets/list.h"

#include "core/numbers.h"
#include "tui/term/measure.h"

static void draw_line(Canvas row, ListLine line, bool selected, int32_t detail_column) {
    const Style ground = selected ? canvas_style(row, PAINT_SELECTED) : (Style){0};
    const int32_t width = row.area.width - 1;
    canvas_fill(row, ground);
    if (selected)
        canvas_styled(row, 0, 0, style_over(ground, canvas_style(row, PAINT_ACCENT)),
                      canvas_glyph(row, GLYPH_POINTER));
    int32_t x = 2;
    if (line.sign != NULL)
        x = 1 + canvas_styled(row, x, 0, style_over(ground, canvas_style(row, line.sign_paint)),
                              line.sign);
    const char *detail = line.detail != NULL ? line.detail : "";
    const int32_t label_end = x + smaller(string_columns(line.label), (width - x) / 2);
    const bool in_column = detail_column > 0 && *detail != '\0';
    const int32_t split =
        in_column ? detail_column : larger(label_end + 1, width - string_columns(detail));
    canvas_fitted(row, (Point){x, 0}, split - x - (*detail != '\0'), ground, line.label);
    canvas_fitted(row, (Point){split, 0}, width - split,
                  selected ? ground : canvas_style(row, PAINT_FAINT), detail);
}

static int32_t row_of(const ListView *list, int32_t item) {
    const bool parted = list->gap > 0 && item >= list->gap && list->count < list->area.height;
    return item - list->first + parted;
}

void list_draw(ListView *list, Canvas canvas, Describer describe, const void *context) {
    const int32_t height = canvas.area.height;
    const int32_t margin = height > 4;
    list->area = canvas.area;
    list->selected = clamp(list->selected, 0, list->count - 1);
    list->first = clamp(list->first, list->selected + margin - height + 1, list->selected - margin);
    list->first = clamp(list->first, 0, list->count - height);
    Text scratch = {0};
    for (int32_t item = list->first; item < smaller(list->count, list->first + height); item++) {
        text_clear(&scratch);
        draw_line(canvas_part(canvas, (Rect){0, row_of(list, item), canvas.area.width, 1}),
                  describe(context, item, &scratch), item == list->selected, list->detail_column);
    }
    text_free(&scratch);
    if (list->first > 0)
        canvas_text(canvas, 0, 0, PAINT_ACCENT, canvas_glyph(canvas, GLYPH_UP));
    if (list->first + height < list->count)
        canvas_text(canvas, 0, height - 1, PAINT_ACCENT, canvas_glyph(canvas, GLYPH_DOWN));
}

int32_t motion_lines(Motion motion, int32_t page, int32_t all) {
    const int32_t lines[MOTION_ZOOM_OUT + 1] = {
        [MOTION_DOWN] = 1,        [MOTION_UP] = -1,      [MOTION_PAGE_DOWN] = page,
        [MOTION_PAGE_UP] = -page, [MOTION_START] = -all, [MOTION_END] = all,
    };
    return lines[motion];
}

void list_move(ListView *list, Motion motion) {
    const int32_t lines = motion_lines(motion, larger(1, list->area.height - 1), list->count);
    list->selected = clamp(list->selected + lines, 0, list->count - 1);
}

int32_t list_clicked(const ListView *list, const UserEvent *event) {
    if (event->kind != USER_PRESS || !rect_holds(list->area, event->point))
        return -1;
    for (int32_t item = list->first; item < list->count; item++)
        if (row_of(list, item) == event->point.y - list->area.y)
            return item;
    return -1;
}
