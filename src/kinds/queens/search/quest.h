/* The solver's three jobs on a realm: bounds, local search and hunts, each where it does best. */
#pragma once

#include "kinds/queens/search/hunt.h"

Answer realm_solve(const Realm *realm, Goal goal, const SolveOptions *options, Control *control);
/* Classes are those of the board, and do not go with parts. */
void realm_count(const Realm *realm, Goal goal, const CountOptions *options, Control *control,
                 Count *count);
CountStatus realm_list(const Realm *realm, Goal goal, Control *control, Visitor visit,
                       void *context);
