/* Recent leftovers that could not make the chain long enough. The order in which the other stones
 * were laid makes no difference to them. A new entry may push out an old one. */
#pragma once

#include "kinds/dominoes/stock.h"

typedef struct Failure Failure;

/* Freed with free(). */
Failure *failures_new(void);
void failures_add(Failure *failures, const Stock *left, int32_t pips);
bool failures_have(const Failure *failures, const Stock *left, int32_t pips);
