/* show_text(). */
#include "core/numbers.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"
#include "tui/widgets/list.h"

#include <string.h>

enum { PAGE_WIDTH = 72, KEY_COLUMNS = 18 };

typedef struct {
    App *app;
    Phrase title;
    char *text;
    int32_t first; /* line in sight */
    int32_t lines; /* these two are as of the latest picture */
    int32_t page;
} Pager;

static void write_line(Panel *panel, char *line) {
    char *tab = strchr(line, '\t');
    if (*line == '\0') {
        panel_gap(panel);
    } else if (starts_with(line, "# ")) {
        panel_heading(panel, "%s", line + 2);
    } else if (starts_with(line, "- ")) {
        panel_item(panel, GLYPH_BULLET, PAINT_TEXT, line + 2);
    } else if (tab != NULL) {
        *tab = '\0';
        const int32_t indent = smaller(KEY_COLUMNS, panel->canvas.width / 3);
        panel->y += panel_put(panel, 0, PAINT_KEY, line) >= indent;
        panel_indented(panel, indent, PAINT_TEXT, tab + 1);
    } else {
        panel_paragraph(panel, PAINT_TEXT, line);
    }
}

/* Returns how many lines there are. */
static int32_t write_text(const Pager *pager, Canvas canvas) {
    Panel panel = {.canvas = canvas, .y = -pager->first};
    char *copy = duplicate_string(pager->text);
    for (char *rest = copy; rest != NULL && *rest != '\0';)
        write_line(&panel, strsep(&rest, "\n"));
    free(copy);
    return panel.y + pager->first;
}

static void draw(void *self, Canvas screen) {
    Pager *pager = self;
    const int32_t width = smaller(PAGE_WIDTH, screen.width - 4);
    pager->lines = write_text(pager, canvas_part(screen, 0, 0, width, 0));
    const Canvas page = box_draw_over_faded(screen, pager->title.text, width, pager->lines);
    pager->page = page.height;
    pager->first = clamp(pager->first, 0, pager->lines - pager->page);
    write_text(pager, page);
    const int32_t right = page.x + width + 1;
    if (pager->first > 0)
        canvas_put_glyph(screen, right, page.y, PAINT_ACCENT, GLYPH_UP);
    KeyLine keys = key_line_blank(pager->app, screen);
    if (pager->first + pager->page < pager->lines) {
        canvas_put_glyph(screen, right, page.y + pager->page - 1, PAINT_ACCENT, GLYPH_DOWN);
        key_line_add_key(&keys, ' ', "more");
    }
    key_line_add(&keys, "app.back", "close");
}

static void move(void *self, Motion motion) {
    Pager *pager = self;
    const int32_t lines = motion_lines(motion, larger(1, pager->page - 2), pager->lines);
    pager->first = larger(0, pager->first + lines);
}

static bool intercept(void *self, const UserEvent *event) {
    Pager *pager = self;
    const Key key = event->kind == USER_KEY ? event->key : NO_KEY;
    if (key == ' ' && pager->first + pager->page < pager->lines)
        move(pager, MOTION_PAGE_DOWN);
    else if (key == ' ' || key == ENTER_KEY || key == '?')
        app_close(pager->app, pager);
    else
        return false;
    return true;
}

static void close_pager(void *self) {
    Pager *pager = self;

    free(pager->text);
    free(pager);
}

static const ScreenType PAGER = {
    .overlay = true, .draw = draw, .intercept = intercept, .move = move, .close = close_pager};

void show_text(App *app, const char *title, const char *text) {
    Pager *pager = NEW(Pager, 1);
    *pager = (Pager){.app = app, .title = phrase("%s", title), .text = duplicate_string(text)};
    app_push(app, &PAGER, pager);
}
