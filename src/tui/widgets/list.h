/* The selection and scrolling of a list with one line an item. */
#pragma once

#include "tui/app/action.h"
#include "tui/term/canvas.h"

/* Zeroed, it is at the first item. */
typedef struct {
    int32_t count;
    int32_t selected;
    int32_t first;         /* in sight */
    int32_t gap;           /* if not 0, a blank line stands before this item where there is room */
    int32_t detail_column; /* where details begin; 0 to have them end at the right */
    Rect area;             /* of the latest picture */
} ListView;

typedef struct {
    const char *sign; /* one column before the label; may be NULL */
    Paint sign_paint;
    const char *label;
    const char *detail; /* may be NULL */
} ListLine;

/* What `describe` returns may point into `scratch`, which it gets empty. */
typedef ListLine (*Describer)(const void *context, int32_t item, Text *scratch);

void list_draw(ListView *list, Canvas canvas, Describer describe, const void *context);
void list_move(ListView *list, Motion motion);
/* The item that the event clicks on, or -1. */
int32_t list_clicked(const ListView *list, const UserEvent *event);
/* How far down a motion goes, where a page and the whole are so many lines. */
int32_t motion_lines(Motion motion, int32_t page, int32_t all);
