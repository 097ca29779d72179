/* Counting and listing the completions of a crowd. */
#pragma once

#include "kinds/crowded/engines/count_plan.h"
#include "solve/count.h"

/* The plan's crowd is not broken. Adds to `total`, until that reaches the limit. No classes. */
CountStatus count_crowd(const CrowdPlan *plan, const CountOptions *options, Control *control,
                        mpz_t total);
/* As list_solutions(). It never goes long without a solution, if one is easy to find. */
CountStatus list_crowd(const Crowd *crowd, Control *control, Visitor visit, void *context);
