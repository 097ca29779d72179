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
    FIGURE_PIPS,   /* half a stone; with ROLE_GIVEN, it lies on printed pips */
    FIGURE_NUMBER, /* pips without a stone: printed with ROLE_GIVEN, or else the player's note */
    FIGURE_LETTER, /* a piece that is drawn as its own symbol */
    FIGURE_COUNT,
} Figure;

/* The first group is set by scene_new() and the kinds; the second by whoever shows the scene. */
typedef enum {
    ROLE_GIVEN = 1 << 0,
    ROLE_COVERED = 1 << 1,
    ROLE_SATISFIED = 1 << 2,
    ROLE_CHAIN_START = 1 << 3,
    ROLE_OPEN_END = 1 << 4,

    ROLE_ERROR = 1 << 5,
    ROLE_HINT = 1 << 6,       /* where to look; where a step puts a piece */
    ROLE_HINT_EMPTY = 1 << 7, /* where a step rules a piece out */
    ROLE_EVIDENCE = 1 << 8,   /* why */
    ROLE_SUPPOSED = 1 << 9,
    ROLE_PENCIL = 1 << 10,
    ROLE_PREVIEW = 1 << 11,   /* where the piece in hand would go */
    ROLE_DIFFERS = 1 << 12,   /* between solutions */
    ROLE_TRIAL = 1 << 13,     /* played since a checkpoint */
    ROLE_GROUNDED = 1 << 14,  /* a line that is joined to the border */
    ROLE_CONNECTED = 1 << 15, /* a line that is joined to the one under the cursor */
    ROLE_FORCED = 1 << 16,    /* the same in every solution */
} Role;

enum { NO_NUMBER = -1, OPEN_NUMBER = -2 };
enum { HOTTEST = 8 };

/* The fields that hold sides have the bit 1 << Direction for each. */
typedef struct {
    Figure figure;
    int32_t order;      /* of a stone in its chain, from 1; or 0 */
    uint32_t roles;     /* Role bits */
    int8_t number;      /* clue or pips; OPEN_NUMBER for an open clue; or NO_NUMBER */
    char letter;        /* of FIGURE_LETTER */
    uint8_t joined;     /* sides: the other half of this stone */
    uint8_t leads;      /* sides: the next half along the chain */
    uint8_t linked;     /* sides: a noted joint. It is enough to set this on one of the two cells */
    uint8_t parted;     /* sides: a noted non-joint, likewise */
    uint8_t aims;       /* sides: the one that the cursor faces */
    uint8_t candidates; /* the pieces that may yet stand here: bit 1 << (figure - FIGURE_QUEEN) */
    uint8_t struck;     /* those that a hint rules out, in the same bits */
    uint8_t heat;       /* 1 to HOTTEST tints the cell; 0 does not */
} Spot;

typedef struct Scene {
    int32_t width; /* in cells */
    int32_t height;
    bool has_vertices;
    bool chequered;  /* reads best as a chessboard */
    bool has_stones; /* or will have */
    Spot *spots;     /* indexed by Site */
} Scene;

/* `tool` is the piece in the player's hand, whose attacks a kind may shade; or NO_TOOL. */
Scene scene_new(const Puzzle *puzzle, int32_t tool);
void scene_free(Scene *scene);
/* Its cells, and its vertices if it has them. */
int32_t scene_site_count(const Scene *scene);
void scene_add_role(Scene *scene, const SiteList *sites, Role role);
/* How a symbol of the file format looks. */
Spot spot_for_symbol(const Kind *kind, char symbol);
/* The character that is written on a spot: its digit, its letter, or '?'; 0 if there is none. */
char spot_label(Spot spot);
