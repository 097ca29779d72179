#include "core/scene.h"

#include "core/kind.h"

#include <string.h>

Spot spot_for_symbol(const Kind *kind, char symbol) {
    const SymbolClass *class = kind_symbol(kind, symbol);
    Spot spot = {.figure = class->figure, .number = NO_NUMBER};
    if (class->numbered)
        spot.number = (int8_t)(strchr(class->symbols, symbol) - class->symbols);
    if ((class->roles & AS_OPEN_CLUE) != 0)
        spot.number = OPEN_NUMBER;
    if (class->figure == FIGURE_LETTER)
        spot.letter = symbol;
    return spot;
}

char spot_label(Spot spot) {
    if (spot.number == NO_NUMBER)
        return spot.letter;
    return (char)(spot.number == OPEN_NUMBER ? '?' : '0' + spot.number);
}

/* A 0 has its number from the start, but has something to tell while a cell beside it is open. */
static void keep_zeroes_bright(const Grid *cells, Spot *spots) {
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        if (spots[cell].figure != FIGURE_WALL || spots[cell].number != 0)
            continue;
        const Neighbours beside = grid_neighbours(cells, cell);
        for (int32_t i = 0; i < beside.count; i++)
            if (spots[beside.at[i]].figure == FIGURE_NONE &&
                (spots[beside.at[i]].roles & ROLE_COVERED) == 0)
                spots[cell].roles &= ~(uint32_t)ROLE_SATISFIED;
    }
}

int32_t scene_site_count(const Scene *scene) {
    return scene->width * scene->height +
           (scene->has_vertices ? (scene->width + 1) * (scene->height + 1) : 0);
}

Scene scene_new(const Puzzle *puzzle, int32_t tool) {
    const Grid *cells = &puzzle->position;
    const bool has_vertices = puzzle->kind->board_on_vertices;
    Scene scene = {
        .width = cells->width,
        .height = cells->height,
        .has_vertices = has_vertices,
        .has_stones = puzzle->kind->pieces_turn,
    };
    scene.spots = NEW(Spot, scene_site_count(&scene));
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        scene.spots[cell] = spot_for_symbol(puzzle->kind, cells->at[cell]);
        if (puzzle_cell_is_fixed(puzzle, cell))
            scene.spots[cell].roles = ROLE_GIVEN;
    }
    for (int32_t vertex = 0; has_vertices && vertex < grid_area(&puzzle->board); vertex++)
        scene.spots[puzzle_board_site(puzzle, vertex)] =
            spot_for_symbol(puzzle->kind, puzzle->board.at[vertex]);
    if (puzzle->kind->decorate != NULL)
        puzzle->kind->decorate(puzzle, tool, &scene);
    keep_zeroes_bright(cells, scene.spots);
    return scene;
}

void scene_free(Scene *scene) {
    free(scene->spots);
    *scene = (Scene){0};
}

void scene_add_role(Scene *scene, const SiteList *sites, Role role) {
    for (int32_t i = 0; i < sites->count; i++)
        scene->spots[sites->at[i]].roles |= role;
}
