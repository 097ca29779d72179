/* The selection and scrolling of a list with one line an item. */
#pragma once

#include "tui/app/action.h"
#include "tui/term/canvas.h"

/* Zeroed, it is at the first item. */
typedef struct {
    int32_t count;
    int32_t selected;
    int32_t first;         /* row in sight */
    int32_t gap;           /* if not 0, a blank line stands before this item */
    int32_t detail_column; /* where details begin; 0 to have them end at the right */
    Canvas canvas;         /* of the latest picture */
} ListView;

typedef struct {
    const char *sign; /* one column before the label; may be NULL */
    Paint sign_paint;
    const char *label;
    const char *detail;
} ListLine;

/* Scrolls to the selection. Then draw every item; those out of sight are passed over. */
void list_lay_out(ListView *list, Canvas canvas);
void list_draw_line(const ListView *list, int32_t item, ListLine line);
/* A line of a form. If the value `steps`, it has arrows beside it while it is selected. */
void list_draw_field(const ListView *list, int32_t item, const char *label, const char *value,
                     bool steps);
void list_move(ListView *list, Motion motion);
/* The item that the event clicks on, or -1. */
int32_t list_clicked(const ListView *list, const UserEvent *event);
/* How far down a motion goes, where a page and the whole are so many lines. */
int32_t motion_lines(Motion motion, int32_t page, int32_t all);
