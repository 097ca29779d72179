/* Everything the program knows about one kind of puzzle. Functions may be NULL where noted. */
#pragma once

#include "core/hand.h"
#include "core/json.h"

typedef struct Model Model;     /* solve/model.h */
typedef struct Solver Solver;   /* solve/solver.h */
typedef struct Teacher Teacher; /* solve/hint.h */
typedef struct Maker Maker;     /* solve/generate.h */

typedef enum {
    KEY_PUZZLE,    /* part of the puzzle: written to files, and offered by the editor */
    KEY_PROGRESS,  /* holds the position, in place of a `position:` grid */
    KEY_SHORTHAND, /* another way to set a KEY_PUZZLE; never written */
    KEY_RECIPE,    /* steers the generator; never written */
} KeyUse;

/* A key of the puzzle file and of a SPEC. */
typedef struct {
    const char *name;
    const char *help; /* the values it takes */
    KeyUse use;
} KindKey;

/* What a symbol does, as bits: a number in rooks is AS_WALL | AS_CLUE. */
typedef enum {
    AS_WALL = 1 << 0,      /* nothing can be put there */
    AS_CLUE = 1 << 1,      /* a number that the solution must agree with */
    AS_OPEN_CLUE = 1 << 2, /* a clue whose number is not chosen yet */
    AS_PIECE = 1 << 3,     /* part of a solution; on the board, a given */
    AS_NOTE = 1 << 4,      /* the player's reminder, and no part of a solution */
} SymbolRole;

/* Symbols that share a role, a look and a name. */
typedef struct {
    const char *symbols;
    const char *name;    /* in the singular: "diagonal" */
    const char *variety; /* tells it from others of that name: "rising"; or NULL */
    uint32_t roles;      /* SymbolRole bits */
    Figure figure;
    bool numbered; /* each shows its index in `symbols` */
} SymbolClass;

/* Which of the kind's symbols one puzzle may hold, besides SYMBOL_EMPTY. */
typedef struct {
    char board[12];
    char position[48]; /* those the player can put down, SYMBOL_MARK among them if it applies */
} Alphabet;

enum { SIZE_PRESETS = 4 };

struct Kind {
    const char *name;       /* "rooks" */
    const char *aliases[3]; /* ends with NULL */
    const char *summary;    /* one line for menus; the full rules are assets/rules/NAME.txt */
    int32_t longest_side;
    int32_t usual_side;               /* for a new board */
    int32_t menu_sides[SIZE_PRESETS]; /* that the menu offers; the second is its usual one */
    int32_t menu_density;             /* if not 0, the menu's puzzles have walls by `density=` */
    bool board_on_vertices;
    bool covers_cells; /* a solution leaves no cell without ROLE_COVERED, but for walls */

    /* Its symbols: all but SYMBOL_EMPTY and SYMBOL_MARK, which mean the same in every kind. */
    const SymbolClass *symbols;
    int32_t symbol_count;
    /* A symbol as a mirror shows it. NULL if each looks the same. */
    char (*mirror_symbol)(char symbol);

    /* The puzzle */
    const KindKey *keys;
    int32_t key_count;
    /* Sets the default goal and amounts for the puzzle's size. NULL: any, and zeroes. */
    void (*set_defaults)(Puzzle *puzzle);
    /* `key` is one of `keys`; both are NULL if there are none. `get_key` appends the value, or
     * nothing for a key that need not be written. */
    bool (*set_key)(Puzzle *puzzle, const char *key, const char *value, Error *error);
    void (*get_key)(const Puzzle *puzzle, const char *key, Text *value);
    /* See puzzle_validate(). May be NULL. */
    bool (*validate)(const Puzzle *puzzle, Error *error);
    Alphabet (*alphabet)(const Puzzle *puzzle);
    /* What the goal counts, in the singular: "queen". */
    const char *(*piece_name)(const Puzzle *puzzle);
    /* One sentence: "Cover the board with the fewest queens." */
    void (*describe_goal)(const Puzzle *puzzle, Text *out);

    /* Showing it */
    /* Finishes a scene whose plain symbols are drawn already: shading, satisfied clues, stones.
     * May be NULL. */
    void (*decorate)(const Puzzle *puzzle, int32_t tool, Scene *scene);
    /* What scripts see for a symbol of the position. NULL: the symbol itself. */
    char (*public_symbol)(char symbol);
    /* Add JSON fields to those that every puzzle, or every answer, has. May be NULL. */
    void (*export_puzzle)(const Puzzle *puzzle, Json *json);
    void (*export_answer)(const Puzzle *solved, Json *json);

    /* Playing it */
    void (*fill_tray)(const Puzzle *puzzle, Tray *tray);
    /* Appends to `move`, if the input makes one, and updates the hand. False with the reason if
     * the input cannot be played. */
    bool (*act)(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal);
    const char *play_keys;       /* those that `act` takes as GESTURE_KEY: "12345QRBNK" */
    const char *play_keys_label; /* "1-5"; NULL if there are none */
    const char *play_keys_help;  /* "place a piece" */
    const char *place_help;      /* for the key line: "rook" */
    const char *alternate_help;  /* "mark" */
    bool pieces_turn;            /* they span two cells: show a preview, and drag to aim */
    /* For those: draws the piece in hand over the cursor's spot and the one that it faces. */
    void (*preview)(const Puzzle *puzzle, const Hand *hand, Spot spots[2]);
    /* As `act`, while the player takes notes (Puzzle.notes). NULL if the kind has none. */
    bool (*note)(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal);
    const char *note_help; /* for the key line: "strike out" */
    /* Draws the notes, whatever bytes they hold; if `automatic`, also what is plain to see. */
    void (*show_notes)(const Puzzle *puzzle, bool automatic, Scene *scene);
    /* Gives ROLE_GROUNDED and ROLE_CONNECTED, of those in `roles`. NULL if nothing joins up. */
    void (*shade_lines)(const Puzzle *puzzle, int32_t cursor, uint32_t roles, Scene *scene);

    /* Designing it */
    /* Changes how many of a tool the puzzle gives. NULL if that is not the designer's choice. */
    bool (*adjust_supply)(Puzzle *puzzle, int32_t tool, int32_t change, Error *refusal);
    /* The clue or given at an index of the board that would be true of the solved position, or 0
     * if none can go there. NULL if the kind has neither. */
    char (*true_clue)(const Puzzle *solved, int32_t index);

    /* Solving it */
    /* States the rules. NULL for a kind whose Solver and Teacher do every job themselves. */
    void (*build_model)(const Puzzle *puzzle, Model *model);
    /* Has this puzzle one? NULL: each has, if the kind has `build_model`. */
    bool (*has_model)(const Puzzle *puzzle);
    const Solver *solver;
    const Teacher *teacher;
    const Maker *maker;
};

/* NULL if the kind has no such key. Ignores case. */
const KindKey *kind_find_key(const Kind *kind, const char *name);
bool kind_has_keys(const Kind *kind, KeyUse use);
/* False if a KEY_PROGRESS key holds the position. */
bool kind_has_position_grid(const Kind *kind);
/* Never NULL: a symbol that the kind does not declare has no role and no figure. */
const SymbolClass *kind_symbol(const Kind *kind, char symbol);
/* Has the symbol any of these SymbolRole bits? */
bool symbol_acts(const Kind *kind, char symbol, uint32_t roles);
/* "queen", "diagonal", "mark". */
const char *symbol_name(const Kind *kind, char symbol);
/* What is left of a board symbol once its information is removed: a clue on a wall leaves the wall.
 */
char kind_blank_clue(const Kind *kind, char symbol);
bool puzzle_has_model(const Puzzle *puzzle);
