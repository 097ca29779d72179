/* The cheapest set that has a member of each of several sets, by branch and bound. */
#pragma once

#include "core/list.h"
#include "solve/budget.h"

typedef LIST(IntList) SetList;

typedef struct {
    const SetList *sets;
    int32_t universe; /* members are from 0 to this - 1 */
    int32_t most_members;
    /* No set may cost less than a part of it. NULL if any hitting set will do. */
    int64_t (*cost)(const void *context, const IntList *members);
    const void *context;
    int64_t bar; /* the cost to beat */
} HittingTask;

/* Puts the answer in `chosen`. False if there is none, or if the budget ran out. */
bool find_hitting_set(const HittingTask *task, Budget budget, IntList *chosen);

void set_list_free(SetList *sets);
