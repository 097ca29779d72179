/* Places that a message can point at, and their names. */
#pragma once

#include "core/grid.h"
#include "core/list.h"
#include "core/text.h"

/* A cell's index; or, past the last cell, a vertex (a corner of cells), in row order.
 * `cells` below is any grid of the puzzle's size in cells, such as its position. */
typedef int32_t Site;
typedef IntList SiteList;

enum { NO_SITE = -1 };

/* Returned by value, for use as an argument: printf("%s", site_name(cells, site).text). */
typedef struct {
    char text[40];
} Name;

/* Cuts what does not fit. */
Name name_format(const char *format, ...) PRINTF_LIKE(1);

static inline bool site_is_vertex(const Grid *cells, Site site) {
    return site >= grid_area(cells);
}

static inline Site vertex_site(const Grid *cells, int32_t row, int32_t column) {
    return grid_area(cells) + row * (cells->width + 1) + column;
}

/* Appends the site if it is a cell, and the cells around it if it is a vertex. */
void site_add_cells(const Grid *cells, Site site, IntList *out);

/* "a" to "z", then "aa". */
Name column_name(int32_t column);
/* "c4" (row 1 is the top); for a vertex, "the top left of c4". Both read well after "at". */
Name site_name(const Grid *cells, Site site);
/* "a1, b2 and c3"; a long list ends "and 12 more". */
void text_add_sites(Text *text, const Grid *cells, const SiteList *sites);
/* Reads a name such as "c4" and moves past it; NO_CELL if it names no cell of the grid. */
int32_t scan_cell_name(const Grid *cells, const char **cursor);
