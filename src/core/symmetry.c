#include "core/symmetry.h"

#include "core/kind.h"

int32_t transform_cell(Transform transform, const Grid *grid, int32_t cell) {
    int32_t row = cell / grid->width;
    int32_t column = cell % grid->width;
    if (transform & TRANSFORM_MIRROR)
        column = grid->width - 1 - column;
    if (transform & TRANSFORM_FLIP)
        row = grid->height - 1 - row;
    return transform_swaps_sides(transform) ? column * grid->height + row
                                            : row * grid->width + column;
}

char transform_symbol(const Kind *kind, Transform transform, char symbol) {
    const bool mirrors = (transform & TRANSFORM_MIRROR) != 0;
    const bool flips = (transform & TRANSFORM_FLIP) != 0;
    if (mirrors == flips || kind->mirror_symbol == NULL)
        return symbol;
    return kind->mirror_symbol(symbol);
}

Grid transform_grid(Transform transform, const Grid *grid) {
    const Grid image = transform_swaps_sides(transform) ? grid_new(grid->height, grid->width)
                                                        : grid_new(grid->width, grid->height);
    for (int32_t cell = 0; cell < grid_area(grid); cell++)
        image.at[transform_cell(transform, grid, cell)] = grid->at[cell];
    return image;
}

Grid transform_position(const Kind *kind, Transform transform, const Grid *position) {
    const Grid image = transform_grid(transform, position);
    for (int32_t cell = 0; cell < grid_area(&image); cell++)
        image.at[cell] = transform_symbol(kind, transform, image.at[cell]);
    return image;
}

static bool maps_onto_itself(const Kind *kind, Transform transform, const Grid *grid) {
    if (transform_swaps_sides(transform) && grid->width != grid->height)
        return false;
    for (int32_t cell = 0; cell < grid_area(grid); cell++)
        if (grid->at[transform_cell(transform, grid, cell)] !=
            transform_symbol(kind, transform, grid->at[cell]))
            return false;
    return true;
}

Symmetries puzzle_symmetries(const Puzzle *puzzle) {
    Symmetries group = {.at = {TRANSFORM_NONE}, .count = 1};
    for (Transform transform = TRANSFORM_MIRROR; transform < TRANSFORM_COUNT; transform++)
        if (maps_onto_itself(puzzle->kind, transform, &puzzle->board) &&
            maps_onto_itself(puzzle->kind, transform, &puzzle->position))
            group.at[group.count++] = transform;
    return group;
}
