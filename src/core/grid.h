/* A rectangle of symbols, one byte each, the same ones that puzzle files use. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* These are spelt alike wherever a kind has them. */
enum { SYMBOL_EMPTY = '.', SYMBOL_WALL = '#', SYMBOL_MARK = 'x', SYMBOL_OPEN_CLUE = '?' };
enum { NO_CELL = -1 };

/* Clockwise. */
typedef enum { RIGHT, DOWN, LEFT, UP, DIRECTION_COUNT } Direction;

/* A cell's index is row * width + column. */
typedef struct {
    int32_t width;
    int32_t height;
    char *at;
} Grid;

/* All SYMBOL_EMPTY. */
Grid grid_new(int32_t width, int32_t height);
Grid grid_copy(const Grid *grid);
/* Overwrites `grid` in place, so the sizes must agree; a zeroed one becomes a copy. */
void grid_assign(Grid *grid, const Grid *source);
void grid_free(Grid *grid);
bool grid_equal(const Grid *a, const Grid *b);
/* All SYMBOL_EMPTY? */
bool grid_is_empty(const Grid *grid);
int32_t grid_count(const Grid *grid, char symbol);
void grid_replace(Grid *grid, char symbol, char replacement);

static inline int32_t grid_area(const Grid *grid) {
    return grid->width * grid->height;
}

/* NO_CELL outside the grid. */
static inline int32_t grid_cell(const Grid *grid, int32_t row, int32_t column) {
    const bool inside = row >= 0 && row < grid->height && column >= 0 && column < grid->width;
    return inside ? row * grid->width + column : NO_CELL;
}

/* NO_CELL past the edge. */
static inline int32_t grid_neighbour(const Grid *grid, int32_t cell, Direction direction) {
    return grid_cell(grid, cell / grid->width + (direction == DOWN) - (direction == UP),
                     cell % grid->width + (direction == RIGHT) - (direction == LEFT));
}

/* The cells beside one, clockwise from the right. */
typedef struct {
    int32_t at[DIRECTION_COUNT];
    int32_t count;
} Neighbours;

Neighbours grid_neighbours(const Grid *grid, int32_t cell);

static inline Direction opposite(Direction direction) {
    return (Direction)((direction + 2) % DIRECTION_COUNT);
}
