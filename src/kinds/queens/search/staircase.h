/* Counts rooks or bishops by formula. It applies where, of any two lines of one sort and colour,
 * one meets every line that the other does: so with rooks, and with bishops on a square board. */
#pragma once

#include "kinds/queens/search/realm.h"

#include <gmp.h>

/* A number for each count of pieces. */
typedef struct {
    mpz_t at[2 * WORD_BITS + 1];
} BySize;

void by_size_init(BySize *counts);
void by_size_free(BySize *counts);
/* The first that is not zero. There must be one. */
int32_t by_size_least(const BySize *counts);

/* The completions by how many pieces they add, as if no cell were marked. False if the formula does
 * not apply. `counts` must be all zero. */
bool count_staircases(const Realm *realm, BySize *counts);
