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

/* The symbols that may appear besides SYMBOL_EMPTY. */
typedef struct {
    char board[12];
    char position[48]; /* those the player can put down, SYMBOL_MARK among them if it applies */
} Alphabet;

struct Kind {
    const char *name;       /* "rooks" */
    const char *aliases[3]; /* ends with NULL */
    const char *summary;    /* one line for menus; the full rules are assets/rules/NAME.txt */
    int32_t longest_side;
    int32_t usual_side; /* for a new board */
    bool board_on_vertices;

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
    /* Finishes a scene whose plain symbols are drawn already: shading, satisfied clues, stones. */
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

    /* Designing it */
    /* Changes how many of a tool the puzzle gives. NULL if that is not the designer's choice. */
    bool (*adjust_supply)(Puzzle *puzzle, int32_t tool, int32_t change, Error *refusal);
    /* The clue or given at an index of the board that would be true of the solved position, or 0
     * if none can go there. NULL if the kind has neither. */
    char (*true_clue)(const Puzzle *solved, int32_t index);

    /* Solving it */
    /* States the rules. NULL for a kind whose Solver and Teacher do every job themselves. */
    void (*build_model)(const Puzzle *puzzle, Model *model);
    const Solver *solver;
    const Teacher *teacher;
    const Maker *maker;
};

/* NULL if the kind has no such key. Ignores case. */
const KindKey *kind_find_key(const Kind *kind, const char *name);
/* False if a KEY_PROGRESS key holds the position. */
bool kind_has_position_grid(const Kind *kind);
/* What is left of a board symbol once its information is removed: a clue on a cell stays a wall. */
char kind_blank_clue(const Kind *kind, char symbol);
