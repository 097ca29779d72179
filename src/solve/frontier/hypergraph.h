/* The constraint hypergraph. A hyperedge is a group of variables about which the DP must remember
 * something while it has passed some of them and not others. */
#pragma once

#include "solve/component.h"

/* Widths are in eighths of a bit. */
enum { WIDTH_PER_BIT = 8 };

/* How a constraint is remembered. */
typedef enum {
    FORM_IGNORED,     /* implied */
    FORM_CLAUSE,      /* a bit: is it met? */
    FORM_EXACTLY_ONE, /* likewise */
    FORM_AT_MOST_ONE, /* a bit for each literal ahead: has any constraint barred it? */
    FORM_COUNTER,
} StateForm;

typedef struct {
    int32_t width;  /* roughly the logarithm of how many ways it can stand */
    int32_t keeper; /* the variable that ends it early, or NO_VARIABLE */
    bool exact;     /* the last of its variables has no choice */
} Hyperedge;

typedef struct {
    LIST(Hyperedge) all;
    Model graph;   /* constraint i holds the true literals of hyperedge i's variables */
    int32_t folds; /* as in a Component: tied hyperedges count only once */
} Hypergraph;

StateForm constraint_form(const Constraint *constraint);
Hypergraph hypergraph_new(const Component *component);
void hypergraph_free(Hypergraph *hypergraph);
