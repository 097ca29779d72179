/* Pieces on the board, or a bishop's colours, break the open cells into regions that no attack
 * joins. Each is then a puzzle of its own. Not for queens, whose engines and bounds
 * read the whole position. */
#pragma once

#include "kinds/queens/search/quest.h"

/* The open cells of the largest region. */
int32_t largest_region(const Realm *realm);
/* Leaves the realm with only the region of an open cell, and no symmetry. */
void keep_region(Realm *realm, int32_t cell);

/* As quest_solve() and quest_count(), region by region where there are several and the goal allows.
 * An exact goal ties them together, unless it is the fewest or the most that there can be. */
Answer solve_by_regions(const Quest *quest, const SolveOptions *options);
void count_by_regions(const Quest *quest, const CountOptions *options, Count *count);
