/* Nogoods: recent leftovers that could not make the chain long enough. The order in which the other
 * stones were laid makes no difference to them. A new entry may push out an old one. */
#pragma once

#include "kinds/dominoes/multigraph.h"

typedef struct Nogood Nogood;

/* Freed with free(). */
Nogood *nogoods_new(void);
void nogoods_add(Nogood *nogoods, const Multigraph *left, int32_t pips);
bool nogoods_have(const Nogood *nogoods, const Multigraph *left, int32_t pips);
