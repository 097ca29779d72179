#include "support/screen_board.h"

#include "support/screen.h"
#include "support/testing.h"

#include <stdlib.h>
#include <string.h>

/* The column labels are the first line that begins "a b", however spaced. */
static bool has_labels(const char *line, int32_t *first, int32_t *pitch) {
    *first = (int32_t)strspn(line, " ");
    if (line[*first] != 'a')
        return false;
    *pitch = 1 + (int32_t)strspn(line + *first + 1, " ");
    return *pitch > 1 && line[*first + *pitch] == 'b';
}

ScreenPoint screen_cell(const char *name) {
    Text screen = screen_text();
    int32_t first = 0;
    int32_t pitch = 0;
    bool labelled = false;
    ScreenPoint found = {-1, -1};
    char *rest = screen.bytes;
    for (int32_t y = 0; rest != NULL && found.y < 0; y++) {
        const char *line = strsep(&rest, "\n");
        const char *label = line + strspn(line, " ");
        if (!labelled)
            labelled = has_labels(line, &first, &pitch);
        else if (label - line < first && strtol(label, NULL, 10) == strtol(name + 1, NULL, 10))
            found = (ScreenPoint){first + (name[0] - 'a') * pitch, y};
    }
    text_free(&screen);
    assert_true(found.y >= 0);
    return found;
}

void screen_click_cell(int32_t button, const char *name) {
    const ScreenPoint cell = screen_cell(name);
    screen_click(button, cell.x, cell.y);
}

void screen_drag_cells(int32_t button, const char *from, const char *to) {
    const ScreenPoint start = screen_cell(from);
    const ScreenPoint end = screen_cell(to);
    screen_drag(button, start.x, start.y, end.x, end.y);
}
