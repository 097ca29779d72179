/* Turns a constraint's finding into a sentence. A Rule's sentences may hold:
 *
 *     {site}            the constraint's site: "c4"
 *     {cells}           the cells concerned: "a1, b2 and c3"
 *     {count}           how many those are, as a word
 *     {line}            the line through the constraint's cells: "row 3", "the diagonal a1-h8"
 *     {low} {high}      its bounds, in digits
 *     {piece}           its piece: "knight"; without one, what the goal counts
 *     {low piece}       "one knight", "three knights"; likewise {high piece} and {count piece}
 *     {holds|hold}      the first for one cell concerned, the second for several
 *
 * The first letter of a sentence is made a capital, unless it begins a cell's name. */
#pragma once

#include "solve/model.h"

typedef struct {
    const Puzzle *puzzle;
    const Model *model;
    const Constraint *constraint;
    const SiteList *cells;
} Subject;

void say_finding(const Subject *subject, Finding finding, Text *out);
void say_template(const Subject *subject, const char *sentence, Text *out);
/* That what stands on the cells forms a loop. */
void say_loop(const Puzzle *puzzle, const Model *model, const SiteList *cells, Text *out);
/* For a model with a notation: that the literal would close a loop, and so does not hold. */
void say_loop_closed(const Model *model, Literal closing, Text *out);
