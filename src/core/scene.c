#include "core/scene.h"

#include "core/kind.h"

#include <limits.h>

static const Figure FIGURES[UCHAR_MAX + 1] = {
    [SYMBOL_WALL] = FIGURE_WALL,
    [SYMBOL_MARK] = FIGURE_MARK,
    [SYMBOL_RISING] = FIGURE_RISING,
    [SYMBOL_FALLING] = FIGURE_FALLING,
    ['Q'] = FIGURE_QUEEN,
    ['R'] = FIGURE_ROOK,
    ['B'] = FIGURE_BISHOP,
    ['N'] = FIGURE_KNIGHT,
    ['K'] = FIGURE_KING,
};

Spot spot_for_symbol(char symbol) {
    if (symbol_is_clue(symbol))
        return (Spot){.figure = FIGURE_WALL, .number = (int8_t)(symbol - '0')};
    return (Spot){.figure = FIGURES[(uint8_t)symbol], .number = NO_NUMBER};
}

static void draw_vertices(const Puzzle *puzzle, Scene *scene) {
    for (int32_t vertex = 0; vertex < grid_area(&puzzle->board); vertex++) {
        Spot *spot = &scene->spots[puzzle_board_site(puzzle, vertex)];
        *spot = spot_for_symbol(puzzle->board.at[vertex]);
        if (spot->number != NO_NUMBER)
            spot->figure = FIGURE_CLUE;
    }
}

Scene scene_new(const Puzzle *puzzle, int32_t tool) {
    const Grid *cells = &puzzle->position;
    const bool has_vertices = puzzle->kind->board_on_vertices;
    Scene scene = {
        .width = cells->width,
        .height = cells->height,
        .has_vertices = has_vertices,
        .spots = NEW(Spot, grid_area(cells) + (has_vertices ? grid_area(&puzzle->board) : 0)),
    };
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        scene.spots[cell] = spot_for_symbol(cells->at[cell]);
        if (puzzle_cell_is_fixed(puzzle, cell))
            scene.spots[cell].roles = ROLE_GIVEN;
    }
    if (has_vertices)
        draw_vertices(puzzle, &scene);
    puzzle->kind->decorate(puzzle, tool, &scene);
    return scene;
}

void scene_free(Scene *scene) {
    free(scene->spots);
    *scene = (Scene){0};
}

void scene_add_role(Scene *scene, const SiteList *sites, Role role) {
    for (int32_t i = 0; i < sites->count; i++)
        scene->spots[sites->at[i]].roles |= (uint16_t)role;
}
