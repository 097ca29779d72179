#include "tui/solutions.h"

#include "core/clock.h"

typedef struct {
    SolutionPage *page;
    int64_t wanted;
    int32_t size;
    double deadline;
    int64_t seen;
} PageFiller;

static bool add_to_page(void *context, const Grid *solution) {
    PageFiller *filler = context;
    SolutionPage *page = filler->page;
    if (filler->seen++ < page->first)
        return true;
    if (page->count == filler->size)
        return false;
    text_add_bytes(&page->cells, solution->at, (size_t)grid_area(solution));
    page->count++;
    return filler->deadline == 0 ||
           (page->count < filler->size &&
            (filler->seen <= filler->wanted || clock_seconds() < filler->deadline));
}

void page_fetch(SolutionPage *page, const Puzzle *puzzle, int64_t wanted, int32_t size,
                double deadline, Control *control) {
    text_free(&page->cells);
    *page = (SolutionPage){.first = wanted > size / 2 ? wanted - size / 2 : 0,
                           .width = puzzle->position.width,
                           .height = puzzle->position.height};
    page->listed = list_solutions(puzzle, control, add_to_page,
                                  &(PageFiller){page, wanted, size, deadline, 0});
}

Grid page_solution(const SolutionPage *page, int64_t number) {
    Grid solution = {page->width, page->height, NULL};
    if (number >= page->first && number < page->first + page->count)
        solution.at = page->cells.bytes + (number - page->first) * grid_area(&solution);
    return solution;
}

bool count_in_digits(const Puzzle *puzzle, int64_t known, Control *control, Text *digits) {
    Count count = count_new();
    count_solutions(puzzle, &(CountOptions){0}, control, &count);
    if (mpz_cmp_si(count.total, known) < 0)
        mpz_set_si(count.total, known);
    char *written = NEW(char, mpz_sizeinbase(count.total, 10) + 2);
    text_clear(digits);
    text_add(digits, mpz_get_str(written, 10, count.total));
    free(written);
    const bool exact = count.status == COUNT_EXACT;
    count_free(&count);
    return exact;
}
