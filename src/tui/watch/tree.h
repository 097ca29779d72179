/* The decision tree around the present branch: the decisions in force, and beside each the ones
 * that were tried before it. A twig never changes what earlier twigs show, so every moment can
 * keep its own view of the tree, and a twig lasts only as long as some moment can see it. */
#pragma once

#include "tui/widgets/panel.h"

typedef struct Twig Twig;

struct Twig {
    Twig *parent;
    Twig *previous; /* its elder sibling, or else its parent; this is the reference it holds */
    int64_t number; /* of nodes so far, with this one */
    int32_t references;
    int32_t depth;
    int32_t elders;
    Site site;
    bool fruitful; /* a solution lay beneath it */
    char label[19];
};

/* Each takes NULL for the root. */
/* The twig of a new decision, where `latest` is that of the one before. */
Twig *twig_grow(Twig *latest, int32_t depth, int64_t number, Site site, const char *label);
Twig *twig_hold(Twig *twig);
void twig_release(Twig *twig);
/* Itself, or its deepest ancestor that is no deeper. */
Twig *twig_at_depth(Twig *twig, int32_t depth);
void twig_bear_fruit(Twig *twig);

/* Draws the end of the tree in so many lines. Decisions deeper than `depth` are over. */
void tree_draw(Panel *panel, int32_t lines, const Twig *latest, int32_t depth, int64_t nodes);
