/* A puzzle's solutions as the screens show them: how many there are, and a page of them at a time.
 */
#pragma once

#include "solve/count.h"

/* A run of the solutions, in the order of list_solutions(). Zeroed, it is empty. */
typedef struct {
    int64_t first; /* they are numbered from 0 */
    int32_t count;
    CountStatus listed; /* how the listing ended: with COUNT_LIMIT if the page did */
    int32_t width;
    int32_t height;
    Text cells; /* their grids, one after another; the owner frees it */
} SolutionPage;

/* Lists up to `size` solutions in place of the page's. It is centred on the one `wanted`, so that
 * turning back does not list again at once. With a `deadline` other than 0, it does not wait to see
 * whether a full page is the last, and after that time it ends as soon as it has the one wanted. */
void page_fetch(SolutionPage *page, const Puzzle *puzzle, int64_t wanted, int32_t size,
                double deadline, Control *control);
/* Lends a solution; its `at` is NULL if the page does not hold it. */
Grid page_solution(const SolutionPage *page, int64_t number);

/* Puts the number of solutions, or as many as are proved, in place of `digits`. `known` were seen
 * before. Returns whether it is exact. */
bool count_in_digits(const Puzzle *puzzle, int64_t known, Control *control, Text *digits);
