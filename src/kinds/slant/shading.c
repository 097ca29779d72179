/* Shows how the diagonals drawn so far join up into lines. */
#include "kinds/slant/slant.h"

#include "solve/union_find.h"

/* The vertex at the upper end of a cell's diagonal. */
static int32_t upper_end(const Grid *position, int32_t cell) {
    return cell + cell / position->width + (position->at[cell] == SYMBOL_RISING);
}

static int32_t line_of(const UnionFind *lines, const Grid *position, int32_t cell) {
    return union_find_root(lines, upper_end(position, cell));
}

/* Lines that meet the border at different points stay different lines: no loop runs along it. */
void slant_shade_lines(const Puzzle *puzzle, int32_t cursor, uint32_t roles, Scene *scene) {
    const Grid *position = &puzzle->position;
    const Grid *vertices = &puzzle->board;
    UnionFind lines = union_find_new(grid_area(vertices));
    for (int32_t cell = 0; cell < grid_area(position); cell++) {
        const int32_t top = upper_end(position, cell);
        if (position->at[cell] != SYMBOL_EMPTY)
            union_find_join(&lines, top,
                            top + vertices->width + (position->at[cell] == SYMBOL_RISING ? -1 : 1));
    }
    uint32_t *shades = NEW(uint32_t, grid_area(vertices));
    for (int32_t vertex = 0; vertex < grid_area(vertices); vertex++)
        for (Direction side = RIGHT; side < DIRECTION_COUNT; side++)
            if (grid_neighbour(vertices, vertex, side) == NO_CELL)
                shades[union_find_root(&lines, vertex)] = ROLE_GROUNDED;
    if (position->at[cursor] != SYMBOL_EMPTY)
        shades[line_of(&lines, position, cursor)] |= ROLE_CONNECTED;
    for (int32_t cell = 0; cell < grid_area(position); cell++)
        if (position->at[cell] != SYMBOL_EMPTY)
            scene->spots[cell].roles |= shades[line_of(&lines, position, cell)] & roles;
    free(shades);
    union_find_free(&lines);
}
