#include "core/site.h"

#include "core/numbers.h"

#include <stdio.h>

enum { LETTERS = 26, LONGEST_COLUMN_NAME = 3, MOST_NAMED = 6 };

Name name_format(const char *format, ...) {
    Name name;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(name.text, sizeof name.text, format, arguments);
    va_end(arguments);
    return name;
}

void site_add_cells(const Grid *cells, Site site, IntList *out) {
    if (!site_is_vertex(cells, site)) {
        LIST_PUSH(out, site);
        return;
    }
    const int32_t vertex = site - grid_area(cells);
    for (int32_t corner = 0; corner < 4; corner++) {
        const int32_t cell = grid_cell(cells, vertex / (cells->width + 1) - 1 + corner / 2,
                                       vertex % (cells->width + 1) - 1 + corner % 2);
        if (cell != NO_CELL)
            LIST_PUSH(out, cell);
    }
}

Name column_name(int32_t column) {
    int32_t length = 0;
    for (int32_t rest = column; rest >= 0; rest = rest / LETTERS - 1)
        length++;
    Name name = {{0}};
    for (int32_t rest = column; rest >= 0; rest = rest / LETTERS - 1)
        name.text[--length] = (char)('a' + rest % LETTERS);
    return name;
}

static Name place_name(const char *corner, int32_t row, int32_t column) {
    return name_format("%s%s%d", corner, column_name(column).text, row + 1);
}

Name site_name(const Grid *cells, Site site) {
    static const char *const CORNERS[2][2] = {{"the top left of ", "the top right of "},
                                              {"the bottom left of ", "the bottom right of "}};
    if (!site_is_vertex(cells, site))
        return place_name("", site / cells->width, site % cells->width);
    const int32_t row = (site - grid_area(cells)) / (cells->width + 1);
    const int32_t column = (site - grid_area(cells)) % (cells->width + 1);
    const bool bottom = row == cells->height;
    const bool right = column == cells->width;
    return place_name(CORNERS[bottom][right], row - bottom, column - right);
}

void text_add_sites(Text *text, const Grid *cells, const SiteList *sites) {
    const int32_t named = sites->count > MOST_NAMED ? MOST_NAMED - 2 : sites->count;
    for (int32_t i = 0; i < named; i++)
        text_format(text, "%s%s", list_separator(i, sites->count),
                    site_name(cells, sites->at[i]).text);
    if (named < sites->count)
        text_format(text, " and %d more", sites->count - named);
}

int32_t scan_cell_name(const Grid *cells, const char **cursor) {
    int32_t column = 0;
    for (int32_t i = 0; i < LONGEST_COLUMN_NAME && is_letter(**cursor); i++, ++*cursor)
        column = column * LETTERS + lower_case(**cursor) - 'a' + 1;
    int64_t row = 0;
    if (!scan_number(cursor, &row) || row > cells->height)
        return NO_CELL;
    return grid_cell(cells, (int32_t)row - 1, column - 1);
}
