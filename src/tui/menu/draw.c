#include "tui/menu/draw.h"

#include "core/numbers.h"
#include "core/utf8.h"
#include "tui/menu/state.h"
#include "tui/term/measure.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"
#include "tui/widgets/words.h"

#include <string.h>

enum {
    WIDEST = 130,
    TALLEST = 38,
    NARROWEST_WITH_PREVIEW = 60,
    LOGO_HEIGHT = 3,
};

static const char *const LOGO[2][LOGO_HEIGHT] = {
    {"|_|_|                       ", " | |    R O O K E R Y       ",
     "/___\\                       "},
    {"█▄█▄█  ┏━┓┏━┓┏━┓╻┏ ┏━╸┏━┓╻ ╻", "▐███▌  ┣┳┛┃ ┃┃ ┃┣┻┓┣╸ ┣┳┛┗┳┛",
     "▟███▙  ╹┗╸┗━┛┗━┛╹ ╹┗━╸╹┗╸ ╹ "},
};

static void write_logo(Panel *panel) {
    for (int32_t row = 0; row < LOGO_HEIGHT; row++)
        canvas_text(panel->canvas, 2, panel->y++, PAINT_ACCENT,
                    LOGO[panel->canvas.look->unicode][row]);
    panel_gap(panel);
}

static ListLine describe(const void *context, int32_t index, Text *scratch) {
    (void)scratch;
    const MenuEntry *entry = &((const Menu *)context)->entries.at[index];
    return (ListLine){entry->sign, entry->sign_paint, text_string(&entry->label),
                      text_string(&entry->detail)};
}

static void add_page_name(const Menu *menu, Text *out) {
    static const char *const NAMES[] = {[PAGE_HOME] = "puzzles",
                                        [PAGE_WATCH] = "watch",
                                        [PAGE_UNFINISHED] = "resume",
                                        [PAGE_OWN] = "your puzzles",
                                        [PAGE_BOOKLET] = "booklet"};
    if (menu->page == PAGE_DAILY)
        text_format(out, "Daily puzzles, %s", date_text(menu->date, DATE_SHORT).text);
    else if (menu->page == PAGE_COLLECTION)
        utf8_add_clean(out, strrchr(menu->path.bytes, '/') != NULL
                                ? strrchr(menu->path.bytes, '/') + 1
                                : menu->path.bytes);
    else
        add_capitalised(menu->page == PAGE_LIBRARY ? menu->kind->name : NAMES[menu->page], out);
}

static void draw_list(Menu *menu, Canvas canvas) {
    Panel panel = {.canvas = canvas};
    const int32_t spare = canvas.area.height - menu->entries.count - LOGO_HEIGHT - 2;
    Text name = {0};
    add_page_name(menu, &name);
    if (menu->page == PAGE_HOME && spare >= 0) {
        panel.y = spare / 2;
        write_logo(&panel);
    } else {
        panel_heading(&panel, "%s", text_string(&name));
    }
    text_free(&name);
    list_draw(&menu->list,
              canvas_part(canvas, (Rect){0, panel.y, canvas.area.width, canvas.area.height}),
              describe, menu);
    if (menu->entries.count == 0)
        panel_text(&panel, PAINT_FAINT, "Nothing here yet.");
}

/* The board, and its words beneath, are centred together. */
static void draw_preview(Menu *menu, const MenuEntry *entry, Canvas canvas) {
    if (menu->previewed != entry) {
        scene_free(&menu->preview);
        if (entry->puzzle.kind != NULL)
            menu->preview = scene_new(&entry->puzzle, NO_TOOL);
        menu->previewed = entry;
    }
    const Rect area = canvas.area;
    const int32_t width = smaller(area.width, 48);
    const char *about = text_string(&entry->about);
    const int32_t lines = 1 + wrapped_height(about, width);
    GridView view = {.mode = CURSOR_HIDDEN, .bare = true};
    const int32_t board =
        menu->preview.spots == NULL
            ? 0
            : view_fit(&view, &menu->preview,
                       canvas_part(canvas, (Rect){0, 0, area.width, area.height - lines}))
                  .size.y;
    const int32_t gap = board > 0 && board + lines < area.height;
    const int32_t top = larger(0, area.height - board - gap - lines) / 2;
    if (board > 0)
        view_draw(&view, &menu->preview, canvas_part(canvas, (Rect){0, top, area.width, board}));
    Panel panel = {canvas_part(canvas, (Rect){(area.width - width) / 2, 0, width, area.height}),
                   top + board + gap};
    panel_centred(&panel, PAINT_STRONG, text_string(&entry->label));
    panel_centred(&panel, PAINT_FAINT, about);
}

static void draw_keys(const Menu *menu, Canvas screen) {
    KeyLine keys = key_line_new(menu->app, screen);
    const bool puzzle = menu_on_puzzle(menu);
    if (menu_selected(menu) != NULL)
        key_line_add(&keys, "menu.choose",
                     !puzzle && !menu_is_on(menu, ENTRY_DAILY) ? "open"
                     : menu->watching                          ? "watch"
                                                               : "play");
    if (menu->page != PAGE_HOME)
        key_line_add(&keys, "app.back", "back");
    if (menu_can_discard(menu))
        key_line_add(&keys, "menu.discard", menu_on_collection(menu) ? "forget" : "discard");
    if (puzzle)
        key_line_add(&keys, "menu.booklet",
                     puzzles_find(&menu->booklet->puzzles, &menu_selected(menu)->puzzle) < 0
                         ? "to booklet"
                         : "take out");
    if (puzzle && !menu->watching)
        key_line_add(&keys, "menu.watch", "watch");
    if (puzzle) {
        key_line_add(&keys, "menu.edit", "edit");
        key_line_add(&keys, "menu.export", "export");
    }
    key_line_add(&keys, "menu.new", "new");
    if (menu->page != PAGE_DAILY)
        key_line_add(&keys, "menu.daily", "daily");
    key_line_add(&keys, "menu.open", "file or link");
    key_line_add(&keys, "app.settings", "settings");
}

void menu_draw(void *self, Canvas screen) {
    Menu *menu = self;
    const Canvas body = frame_title(screen, "Rookery", NULL,
                                    menu->watching ? "choose a puzzle to watch" : ROOKERY_VERSION);
    const int32_t width = smaller(body.area.width - 2, WIDEST);
    const int32_t height = smaller(body.area.height - (body.area.height > 12 ? 2 : 0), TALLEST);
    const Canvas page = canvas_part(body, (Rect){(body.area.width - width) / 2,
                                                 (body.area.height - height) / 2, width, height});
    const int32_t list_width =
        width < NARROWEST_WITH_PREVIEW ? width : clamp(width * 3 / 7, 32, 44);
    draw_list(menu, canvas_part(page, (Rect){0, 0, list_width, height}));
    if (menu_selected(menu) != NULL && list_width < width)
        draw_preview(menu, menu_selected(menu),
                     canvas_part(page, (Rect){list_width + 3, 0, width, height}));
    draw_keys(menu, screen);
}
