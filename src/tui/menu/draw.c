/* Draws a page of the menu: a list, and a preview of what is selected. */
#include "core/numbers.h"
#include "core/utf8.h"
#include "kinds/kinds.h"
#include "tui/menu/pages.h"
#include "tui/term/measure.h"
#include "tui/widgets/frame.h"
#include "tui/widgets/keyline.h"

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

static Phrase page_name(const MenuEntry *page) {
    static const char *const NAMES[] = {[PAGE_HOME] = "Puzzles",
                                        [PAGE_WATCH] = "Watch",
                                        [PAGE_UNFINISHED] = "Resume",
                                        [PAGE_OWN] = "Your puzzles",
                                        [PAGE_BOOKLET] = "Booklet"};
    if (page->what == PAGE_DAILY)
        return phrase("Daily puzzles, %s", date_text(page->date, DATE_SHORT).text);
    if (page->what != PAGE_COLLECTION)
        return capitalised(page->what == PAGE_LIBRARY ? page->kind->name : NAMES[page->what]);
    const char *slash = strrchr(page->path.bytes, '/');
    Phrase name;
    utf8_copy_clean(name.text, sizeof name.text, slash != NULL ? slash + 1 : page->path.bytes);
    return name;
}

static void draw_list(Menu *menu, Canvas canvas) {
    Panel panel = {.canvas = canvas};
    const int32_t spare = canvas.height - menu->entries.count - LOGO_HEIGHT - 2;
    if (menu->page.what == PAGE_HOME && spare >= 0) {
        panel.y = spare / 2;
        write_logo(&panel);
    } else {
        panel_heading(&panel, "%s", page_name(&menu->page).text);
    }
    /* The kinds stand apart from the rest; on the first page, only if all fits even so. */
    const bool parted = menu->page.what == PAGE_DAILY ||
                        (menu->page.what == PAGE_HOME && menu->entries.count < panel_room(&panel));
    menu->list.gap = parted ? KIND_COUNT : 0;
    list_lay_out(&menu->list, canvas_part(canvas, 0, panel.y, canvas.width, canvas.height));
    for (int32_t i = 0; i < menu->entries.count; i++) {
        const MenuEntry *entry = &menu->entries.at[i];
        list_draw_line(
            &menu->list, i,
            (ListLine){entry->sign_paint != PAINT_TEXT ? canvas_glyph(canvas, entry->sign) : " ",
                       entry->sign_paint, text_string(&entry->label), text_string(&entry->detail)});
    }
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
    const int32_t width = smaller(canvas.width, 48);
    const char *about = text_string(&entry->about);
    const int32_t lines = 1 + wrapped_height(about, width);
    GridView view = {.mode = CURSOR_HIDDEN, .bare = true};
    const int32_t board =
        menu->preview.spots == NULL
            ? 0
            : view_fit(&view, &menu->preview,
                       canvas_part(canvas, 0, 0, canvas.width, canvas.height - lines))
                  .size.y;
    const int32_t gap = board > 0 && board + lines < canvas.height;
    const int32_t top = larger(0, canvas.height - board - gap - lines) / 2;
    if (board > 0)
        view_draw(&view, &menu->preview, canvas_part(canvas, 0, top, canvas.width, board));
    Panel panel = {canvas_part(canvas, (canvas.width - width) / 2, 0, width, canvas.height),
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
    if (menu->page.what != PAGE_HOME)
        key_line_add(&keys, "app.back", "back");
    if (menu_can_discard(menu))
        key_line_add(&keys, "menu.discard",
                     menu_is_on(menu, PAGE_COLLECTION) ? "forget" : "discard");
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
    if (menu->page.what != PAGE_DAILY)
        key_line_add(&keys, "menu.daily", "daily");
    key_line_add(&keys, "menu.open", "file or link");
    key_line_add(&keys, "app.settings", "settings");
}

void menu_draw(void *self, Canvas screen) {
    Menu *menu = self;
    const Canvas body = frame_title(screen, "Rookery", NULL,
                                    menu->watching ? "choose a puzzle to watch" : ROOKERY_VERSION);
    const int32_t width = smaller(body.width - 2, WIDEST);
    const int32_t height = smaller(body.height - (body.height > 12 ? 2 : 0), TALLEST);
    const Canvas page =
        canvas_part(body, (body.width - width) / 2, (body.height - height) / 2, width, height);
    const int32_t list_width =
        width < NARROWEST_WITH_PREVIEW ? width : clamp(width * 3 / 7, 32, 44);
    draw_list(menu, canvas_part(page, 0, 0, list_width, height));
    if (menu_selected(menu) != NULL && list_width < width)
        draw_preview(menu, menu_selected(menu),
                     canvas_part(page, list_width + 3, 0, width, height));
    draw_keys(menu, screen);
}
