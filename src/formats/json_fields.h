/* The JSON fields that several commands share. Rows and columns count from 0. */
#pragma once

#include "core/kind.h"
#include "solve/solve.h"

/* Nothing if the string is NULL or empty. */
void json_optional(Json *json, const char *key, const char *string);
/* [[row, column], ...]; a vertex stands for the cells around it. */
void json_cells(Json *json, const char *key, const Puzzle *puzzle, const SiteList *sites);
/* Does it change what scripts and sentences show of the position? */
bool change_is_public(const Kind *kind, Change change);
/* [[row, column, symbol], ...], of such changes. */
void json_move(Json *json, const char *key, const Puzzle *puzzle, const Move *move);
/* `grid`, and the kind's own fields. */
void json_solution(Json *json, const Puzzle *puzzle, const Grid *solution);
/* `type`, `width`, `height`, `goal` and the captions that are set. */
void json_heading(Json *json, const Puzzle *puzzle);
/* The heading, `board`, `position` if there is progress, and the kind's own fields. */
void json_puzzle(Json *json, const Puzzle *puzzle);
/* What scripts and sentences show for a symbol of the position. */
char public_symbol(const Kind *kind, char symbol);
/* The `status` of a job that ended so. */
const char *outcome_name(Outcome outcome);
