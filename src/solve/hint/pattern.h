/* How a kind teaches the patterns that a person sees across several constraints. */
#pragma once

#include "solve/propagator.h"

/* What is known at one moment of the reasoning. */
typedef struct {
    const Puzzle *puzzle; /* a fewest or most goal has become the exact best; read `state`, not the
                             position, for what stands where */
    const Model *model;
    const Propagator *state;          /* also holds what the board cannot show: "no queen here" */
    const void *tables;               /* from Teacher.build_tables */
    const Constraint *const *by_site; /* see view_constraint_at() */
} View;

/* What a pattern found. It arrives empty, and is read only if the pattern returns true. */
typedef struct {
    LiteralList settles; /* see insight_settle() */
    bool worded;         /* if false, the rest is not wanted and need not be filled in */
    const char *rule;    /* these five are as in a Step */
    Text where;          /* if left empty, it is made from `focus` */
    SiteList focus;
    Text text;
    SiteList because; /* the focus is added to it */
} Insight;

/* Tried only once no single constraint settles anything. Its steps grade as medium. */
typedef struct {
    /* The name of a Rule: `find` is asked about each of its constraints that has undecided
     * literals. With NULL it is asked once about the whole board, and its `anchor` is NULL. */
    const char *rule;
    /* True if it settled something that was unknown, and holds in every solution. */
    bool (*find)(const View *view, const Constraint *anchor, Insight *insight);
} Pattern;

static inline Name view_name(const View *view, Site site) {
    return site_name(&view->puzzle->position, site);
}

static inline bool view_is_open(const View *view, Literal literal) {
    return view->state->values[literal] == VALUE_UNKNOWN;
}

/* The `high` of a clue that a generator has hidden, whose `low` is then 0. */
enum { HIDDEN_CLUE = INT32_MAX };

/* The last constraint with this site; NULL if there is none, or if it is hidden. */
static inline const Constraint *view_constraint_at(const View *view, Site site) {
    const Constraint *constraint = view->by_site[site];
    return constraint != NULL && constraint->high != HIDDEN_CLUE ? constraint : NULL;
}

/* How many more of the constraint's literals must hold; zero or less once it is met. */
static inline int32_t view_needs(const View *view, const Constraint *constraint) {
    return constraint->low - view->state->holding[constraint - view->model->constraints.at];
}

/* How many of the constraint's literals are undecided. */
static inline int32_t view_open_count(const View *view, const Constraint *constraint) {
    const ptrdiff_t index = constraint - view->model->constraints.at;
    return view->state->possible[index] - view->state->holding[index];
}

/* How many of its undecided literals the constraint can do without. */
static inline int32_t view_spares(const View *view, const Constraint *constraint) {
    return view_open_count(view, constraint) - view_needs(view, constraint);
}

/* Concludes that a literal holds, unless it is decided already. */
void insight_settle(Insight *insight, const View *view, Literal literal);
/* Appends the cells of the literals settled so far. */
void insight_cells(const Insight *insight, const View *view, SiteList *cells);
/* Settles as `holding` those of a constraint's literals that are not on the two cells. */
void insight_settle_rest(Insight *insight, const View *view, const Constraint *constraint,
                         const int32_t except[2], bool holding);
/* Adds to the text the cells of the literals settled from `first` on, and one of two endings. */
void insight_say_cells(Insight *insight, const View *view, int32_t first, const char *for_one,
                       const char *for_several);
void insight_clear(Insight *insight);
void insight_free(Insight *insight);
