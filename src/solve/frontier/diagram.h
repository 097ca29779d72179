/* A sweep that keeps its layers, as a graph whose paths are the solutions that meet a goal. */
#pragma once

#include "solve/frontier/dp.h"

enum { NO_NODE = -1 };

typedef struct {
    int32_t next[2]; /* by choice: a node of the next layer, or NO_NODE */
} Node;

typedef struct {
    Node *nodes;
    size_t count;
} Tier;

typedef struct {
    Control *control;
    int32_t steps;
    Tier *tiers;   /* by step */
    int32_t *path; /* by step: the node reached */
    bool *choices; /* by step */
    bool started;
} Diagram;

/* False if memory is short or it is stopped. Either way, the caller frees it. */
bool diagram_build(const Machine *machine, Goal goal, Control *control, Diagram *diagram);
void diagram_free(Diagram *diagram);
/* Moves `choices` to the next path. False if there are no more. */
bool diagram_next(Diagram *diagram);
