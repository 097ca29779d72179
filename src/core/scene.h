/* What a position looks like. Screen, text and SVG draw scenes, and know no kinds. */
#pragma once

#include "core/puzzle.h"

typedef enum {
    FIGURE_NONE,
    FIGURE_WALL, /* with a number, a clue */
    FIGURE_CLUE, /* a number on a vertex */
    FIGURE_MARK,
    FIGURE_QUEEN,
    FIGURE_ROOK,
    FIGURE_BISHOP,
    FIGURE_KNIGHT,
    FIGURE_KING,
    FIGURE_RISING,
    FIGURE_FALLING,
    FIGURE_PIPS, /* half a stone */
} Figure;

/* The first group is set by scene_new() and the kinds; the second by whoever shows the scene. */
typedef enum {
    ROLE_GIVEN = 1 << 0,
    ROLE_COVERED = 1 << 1,
    ROLE_SATISFIED = 1 << 2,
    ROLE_CHAIN_START = 1 << 3,
    ROLE_OPEN_END = 1 << 4,

    ROLE_ERROR = 1 << 5,
    ROLE_HINT = 1 << 6,     /* where to look; what a step changes */
    ROLE_EVIDENCE = 1 << 7, /* why */
    ROLE_SUPPOSED = 1 << 8,
    ROLE_PENCIL = 1 << 9,
    ROLE_PREVIEW = 1 << 10, /* where the piece in hand would go */
    ROLE_DIFFERS = 1 << 11, /* between solutions */
} Role;

enum { NO_NUMBER = -1 };

typedef struct {
    Figure figure;
    int32_t order;  /* of a stone in its chain, from 1 */
    uint16_t roles; /* Role bits */
    int8_t number;  /* clue or pips, or NO_NUMBER */
    uint8_t joined; /* bit 1 << Direction: the other half of this stone */
    uint8_t leads;  /* bit 1 << Direction: the next half along the chain */
} Spot;

typedef struct Scene {
    int32_t width; /* in cells */
    int32_t height;
    bool has_vertices;
    bool chequered; /* reads best as a chessboard */
    Spot *spots;    /* indexed by Site */
} Scene;

/* `tool` is the piece in the player's hand, whose attacks a kind may shade; or NO_TOOL. */
Scene scene_new(const Puzzle *puzzle, int32_t tool);
void scene_free(Scene *scene);
void scene_add_role(Scene *scene, const SiteList *sites, Role role);
/* How a symbol of the file format looks in a cell. */
Spot spot_for_symbol(char symbol);
