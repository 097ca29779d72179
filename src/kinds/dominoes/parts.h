/* The parts of DOMINOES that have files of their own. Where the comments say no more, the contract
 * is that of the field which each one fills. */
#pragma once

#include "solve/engine.h"
#include "solve/generate.h"
#include "solve/hint/teacher.h"
#include "solve/solver.h"

/* keys.c */
enum { DOMINO_KEY_COUNT = 7 };
extern const KindKey DOMINO_KEYS[DOMINO_KEY_COUNT];
bool dominoes_set_key(Puzzle *puzzle, const char *key, const char *value, Error *error);
void dominoes_get_key(const Puzzle *puzzle, const char *key, Text *value);

/* play.c and scene.c */
void dominoes_fill_tray(const Puzzle *puzzle, Tray *tray);
bool dominoes_act(const Puzzle *puzzle, Hand *hand, Input input, Move *move, Error *refusal);
void dominoes_preview(const Puzzle *puzzle, const Hand *hand, Spot halves[2]);
void dominoes_decorate(const Puzzle *puzzle, int32_t tool, Scene *scene);

/* solver.c, with its parts in check.c, search/, count/ and board/engines.c */
extern const Solver DOMINOES_SOLVER;
Report dominoes_check(const Puzzle *puzzle);
extern const OwnSearch CHAIN_SEARCH;
extern const Engine BEST_THEOREM_ENGINE;
extern const Engine INCLUSION_EXCLUSION_ENGINE;
extern const Engine MULTISET_DP_ENGINE;
extern const Engine PATHS_TIMES_TRAILS_ENGINE;
extern const Engine PROPAGATION_ENGINE;
/* Is there too little room, or can the cells that must be covered no longer be linked? */
bool dominoes_prunes(const View *view, int32_t fewest, int32_t most, Insight *insight);

/* teacher.c, with its parts in board/explainer.c and hint/ */
extern const Teacher DOMINOES_TEACHER;
extern const Explainer BOARD_EXPLAINER;
extern const Explainer CHAIN_EXPLAINER;
/* For a chain that cannot grow to exactly `target` stones. False if stopped. */
bool find_wrong_turn(const Puzzle *puzzle, int32_t target, Control *control, Step *step);

/* maker.c and board/maker.c */
extern const Maker DOMINOES_MAKER;
/* A board with walls and printed pips, which all the stones fill in just one way. */
bool make_board(const Recipe *recipe, Control *control, Puzzle *puzzle, Error *error);
