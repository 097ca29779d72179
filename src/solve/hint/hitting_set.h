/* The smallest set that has a member of each of several sets. */
#pragma once

#include "core/list.h"
#include "solve/control.h"

typedef LIST(IntList) SetList;

/* Members are from 0 to `universe` - 1, and no set is empty. Looks for one of just `size` members
 * or fewer, and puts it in `chosen`. False if there is none, or if stopped. */
bool find_hitting_set(const SetList *sets, int32_t universe, int32_t size, Control *control,
                      IntList *chosen);
