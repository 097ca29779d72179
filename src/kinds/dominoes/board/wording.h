/* The hints' sentences for the model's constraints, and the reasons that the patterns share. */
#pragma once

#include "kinds/dominoes/board/rules.h"
#include "solve/hint/pattern.h"

static inline Value value_of(const View *view, Literal literal) {
    return view->state->values[literal];
}

/* NO_PIPS if they are not known. */
static inline int32_t pips_of(const View *view, int32_t cell) {
    return known_pips(view->model, view->state->values, cell);
}

/* Is the cell known to end the chain? */
static inline bool ends_at(const View *view, int32_t cell) {
    return view->puzzle->board.at[cell] != SYMBOL_WALL &&
           value_of(view, is_end(view->model, cell)) == VALUE_TRUE;
}

/* A Teacher's `word`. */
bool dominoes_word(const View *view, const Constraint *constraint, Finding finding,
                   const SiteList *cells, Insight *insight);

/* "the 4 at c3", or "c3" if its pips are not known. */
Name cell_phrase(const View *view, int32_t cell);
/* The same, to open a sentence. */
Name opening_phrase(const View *view, int32_t cell);
/* Ends a sentence with why the cell's other neighbours cannot be its partner (FACT_STONE) or its
 * joint (FACT_JOINT), if there are any, and gives them as evidence. */
void say_ruled_out(const View *view, int32_t cell, FactType type, Insight *insight);
/* Concludes with the literal: "So a1 and b1 are one stone, the 2-5." */
void say_conclusion(const View *view, Literal literal, Insight *insight);
