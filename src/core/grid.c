#include "core/grid.h"

#include "core/memory.h"

#include <assert.h>
#include <string.h>

Grid grid_new(int32_t width, int32_t height) {
    Grid grid = {.width = width, .height = height};
    grid.at = NEW(char, grid_area(&grid));
    memset(grid.at, SYMBOL_EMPTY, (size_t)grid_area(&grid));
    return grid;
}

Grid grid_copy(const Grid *grid) {
    Grid copy = *grid;
    copy.at = COPY(char, grid->at, grid_area(grid));
    return copy;
}

void grid_assign(Grid *grid, const Grid *source) {
    if (grid->at == NULL) {
        *grid = grid_copy(source);
        return;
    }
    assert(grid->width == source->width && grid->height == source->height);
    memmove(grid->at, source->at, (size_t)grid_area(grid));
}

void grid_free(Grid *grid) {
    free(grid->at);
    *grid = (Grid){0};
}

bool grid_equal(const Grid *a, const Grid *b) {
    return a->width == b->width && a->height == b->height &&
           (grid_area(a) == 0 || memcmp(a->at, b->at, (size_t)grid_area(a)) == 0);
}

int32_t grid_count(const Grid *grid, char symbol) {
    int32_t count = 0;
    for (int32_t cell = 0; cell < grid_area(grid); cell++)
        count += grid->at[cell] == symbol;
    return count;
}

bool grid_is_empty(const Grid *grid) {
    return grid_count(grid, SYMBOL_EMPTY) == grid_area(grid);
}

void grid_replace(Grid *grid, char symbol, char replacement) {
    for (int32_t cell = 0; cell < grid_area(grid); cell++)
        if (grid->at[cell] == symbol)
            grid->at[cell] = replacement;
}

Neighbours grid_neighbours(const Grid *grid, int32_t cell) {
    Neighbours beside = {0};
    for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
        beside.at[beside.count] = grid_neighbour(grid, cell, side);
        beside.count += beside.at[beside.count] != NO_CELL;
    }
    return beside;
}
