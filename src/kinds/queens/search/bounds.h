/* What is plain, without search, about how many more pieces a position takes. */
#pragma once

#include "kinds/queens/search/realm.h"

/* At least: the size of a set of open cells, no two of which one piece can cover. */
int32_t scattered_cells(const Realm *realm, const uint64_t *open, const uint64_t *free);
/* At most: the number of groups, each of cells that attack each other, that the free cells fall
 * into. Counts no further than `enough`. */
int32_t room_for_pieces(const Realm *realm, const uint64_t *free, int32_t enough);

/* For the realm's own position, by these and by arguments for each piece; `fewest` may pass `most`.
 * For rooks, bishops and knights it fills `packing` with the most that fit. */
Range pieces_to_add(const Realm *realm, IntList *packing);
/* The same, narrowed to an exact goal. */
Range pieces_for_goal(const Realm *realm, Goal goal);
