#include "tui/term/snapshot.h"

#include "core/numbers.h"
#include "core/utf8.h"
#include "tui/term/measure.h"

#include <curses.h>

static void add_style(attr_t attributes, short pair, Text *out) {
    short ink = -1;
    short paper = -1;
    if (pair != 0)
        pair_content(pair, &ink, &paper);
    text_format(out, "\033[0%s%s%s%s", (attributes & A_BOLD) != 0 ? ";1" : "",
                (attributes & A_DIM) != 0 ? ";2" : "", (attributes & A_UNDERLINE) != 0 ? ";4" : "",
                (attributes & A_REVERSE) != 0 ? ";7" : "");
    if (ink >= 0)
        text_format(out, ";38;5;%d", ink);
    if (paper >= 0)
        text_format(out, ";48;5;%d", paper);
    text_add_char(out, 'm');
}

void snapshot_row(int32_t y, int32_t width, Text *out) {
    attr_t last_attributes = A_NORMAL;
    short last_pair = 0;
    for (int32_t x = 0; x < width;) {
        cchar_t cell;
        wchar_t cluster[CCHARW_MAX + 1] = {L' '};
        attr_t attributes = A_NORMAL;
        short pair = 0;
        if (mvin_wch(y, x, &cell) == OK)
            getcchar(&cell, cluster, &attributes, &pair, NULL);
        if (attributes != last_attributes || pair != last_pair)
            add_style(attributes, pair, out);
        last_attributes = attributes;
        last_pair = pair;
        for (const wchar_t *character = cluster; *character != L'\0'; character++)
            utf8_add(out, (uint32_t)*character);
        x += larger(1, character_columns((uint32_t)cluster[0]));
    }
    text_add(out, "\033[0m");
}
