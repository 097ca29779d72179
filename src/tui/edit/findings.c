#include "tui/edit/findings.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "solve/check.h"
#include "solve/hint.h"

/* Seconds. Nobody asked for the count or the differences, so they may not run for ever, nor take
 * the machine. */
#define QUICK_TIME 0.5
#define UNASKED_TIME 20.0
#define UNASKED_MEMORY ((size_t)512 << 20)

enum { FIRST_PAGE = 8, CELLS_PER_PAGE = 1 << 20, LARGEST_UNASKED_PATH = 1024 };

static Text copy_text(const Text *text) {
    Text copy = {0};
    text_add_bytes(&copy, text_string(text), text->length);
    return copy;
}

static IntList copy_list(const IntList *list) {
    return (IntList){COPY(int32_t, list->at, list->count), list->count, list->count};
}

Findings findings_copy(const Findings *findings) {
    Findings copy = *findings;
    if (findings->solution.at != NULL)
        copy.solution = grid_copy(&findings->solution);
    copy.path = solving_path_copy(&findings->path);
    copy.clues = copy_list(&findings->clues);
    copy.broken = copy_text(&findings->broken);
    copy.differences = copy_list(&findings->differences);
    copy.count = copy_text(&findings->count);
    copy.page.cells = copy_text(&findings->page.cells);
    return copy;
}

void findings_free(Findings *findings) {
    grid_free(&findings->solution);
    solving_path_free(&findings->path);
    LIST_FREE(&findings->clues);
    text_free(&findings->broken);
    LIST_FREE(&findings->differences);
    text_free(&findings->count);
    text_free(&findings->page.cells);
    *findings = (Findings){0};
}

Grid findings_solution(const Findings *findings, int64_t number) {
    Grid solution = findings->solution;
    if (findings->verdict != VERDICT_SEVERAL)
        return solution;
    const BrowsedSolutions *page = &findings->page;
    const bool at_hand = number >= page->first && number < page->first + page->count;
    solution.at =
        at_hand ? page->cells.bytes + (number - page->first) * grid_area(&solution) : NULL;
    return solution;
}

static bool is_wanted(const Findings *findings, AnalysisStage stage, AnalysisOptions options) {
    switch (stage) {
    case STAGE_VERDICT:
        return true;
    case STAGE_CONTRADICTION:
        return findings->verdict == VERDICT_NONE;
    case STAGE_GRADE:
        return findings->verdict == VERDICT_UNIQUE;
    case STAGE_PATH:
        return findings->verdict == VERDICT_UNIQUE &&
               (options.shows_path || (grid_area(&findings->solution) <= LARGEST_UNASKED_PATH &&
                                       findings->difficulty < DIFFICULTY_EXPERT));
    case STAGE_SPARE:
        return findings->verdict == VERDICT_UNIQUE && options.spare_clues;
    case STAGE_PAGE:
        return findings->verdict == VERDICT_SEVERAL && options.browsing &&
               findings_solution(findings, options.solution).at == NULL;
    default:
        return findings->verdict == VERDICT_SEVERAL;
    }
}

AnalysisStage findings_next_stage(const Findings *findings, AnalysisOptions options) {
    AnalysisStage stage = STAGE_VERDICT;
    while (stage < STAGE_NONE &&
           (findings_have(findings, stage) || !is_wanted(findings, stage, options)))
        stage++;
    return stage;
}

static void judge(Findings *findings, const Puzzle *puzzle, Control *control) {
    grid_free(&findings->solution);
    findings->verdict = judge_puzzle(puzzle, control, &findings->solution);
    if (findings->solution.at != NULL && goal_optimises(puzzle->goal))
        findings->value = solution_value(puzzle, &findings->solution);
}

static void explain_contradiction(Findings *findings, const Puzzle *puzzle, int32_t near,
                                  Control *control) {
    text_clear(&findings->broken);
    if (!find_contradiction(puzzle, near, control, &findings->clues)) {
        text_add(&findings->broken, "The cause was not found.");
        return;
    }
    Puzzle core = puzzle_copy(puzzle);
    keep_only_clues(&core, &findings->clues);
    Report report = check_position(&core);
    if (report.broken.count > 0)
        text_add(&findings->broken, report.broken.at[0].message);
    report_free(&report);
    puzzle_free(&core);
}

static void find_spare(Findings *findings, const Puzzle *puzzle, const SymmetryMode *symmetry,
                       Control *control) {
    findings->clues.count = 0;
    find_spare_clues(puzzle, &findings->solution, symmetry, control, &findings->clues);
}

static void trace_path(Findings *findings, const Puzzle *puzzle, Control *control) {
    solving_path_free(&findings->path);
    findings->path = solving_path_new(puzzle, control);
    if (findings->path.explanation.outcome != OUTCOME_SOLVED)
        solving_path_free(&findings->path);
}

static void compare(Findings *findings, const Puzzle *puzzle, Control *control) {
    if (find_differences(puzzle, &findings->solution, control, &findings->differences))
        findings->done |= 1U << STAGE_DIFFERENCES;
    else
        findings->cut_short |= findings->done & 1U << STAGE_DIFFERENCES;
    int_list_sort_unique(&findings->differences);
}

static void count(Findings *findings, const Puzzle *puzzle, Control *control) {
    Count count;
    count_init(&count);
    count_solutions(puzzle, &(CountOptions){0}, control, &count);
    findings->counted = count.status == COUNT_EXACT;
    if (mpz_cmp_ui(count.total, 2) < 0)
        mpz_set_ui(count.total, 2);
    char *digits = NEW(char, mpz_sizeinbase(count.total, 10) + 2);
    text_clear(&findings->count);
    text_add(&findings->count, mpz_get_str(digits, 10, count.total));
    free(digits);
    count_free(&count);
}

typedef struct {
    BrowsedSolutions *page;
    int64_t to_skip;
    int32_t size;
} PageFiller;

static bool add_to_page(void *context, const Grid *solution) {
    PageFiller *filler = context;
    if (filler->to_skip-- > 0)
        return true;
    if (filler->page->count == filler->size)
        return false;
    text_add_bytes(&filler->page->cells, solution->at, (size_t)grid_area(solution));
    filler->page->count++;
    return true;
}

/* Each page is listed from the start, so pages grow, and reach back a little too. */
static void fetch_page(BrowsedSolutions *page, const Puzzle *puzzle, int64_t wanted,
                       Control *control) {
    const int32_t most = larger(1, CELLS_PER_PAGE / grid_area(&puzzle->position));
    const int64_t ample = FIRST_PAGE + 2 * wanted;
    const int32_t size = ample < most ? (int32_t)ample : most;
    text_clear(&page->cells);
    page->first = wanted > size / 2 ? wanted - size / 2 : 0;
    page->count = 0;
    PageFiller filler = {page, page->first, size};
    page->is_last = list_solutions(puzzle, control, add_to_page, &filler) != COUNT_LIMIT;
}

void findings_extend(Findings *findings, const Puzzle *puzzle, AnalysisStage stage,
                     AnalysisOptions options, Control *control) {
    findings->done |= 1U << stage;
    if (stage == STAGE_QUICK_DIFFERENCES)
        control->deadline = clock_seconds() + QUICK_TIME;
    if (stage >= STAGE_COUNT && !options.unlimited) {
        control->deadline = clock_seconds() + UNASKED_TIME;
        control->memory_limit = UNASKED_MEMORY;
    }
    if (stage == STAGE_VERDICT)
        judge(findings, puzzle, control);
    else if (stage == STAGE_CONTRADICTION)
        explain_contradiction(findings, puzzle, options.cursor, control);
    else if (stage == STAGE_GRADE)
        findings->difficulty = explain_puzzle(puzzle, control, NULL, NULL).difficulty;
    else if (stage == STAGE_PATH)
        trace_path(findings, puzzle, control);
    else if (stage == STAGE_SPARE)
        find_spare(findings, puzzle, options.symmetry, control);
    else if (stage == STAGE_COUNT)
        count(findings, puzzle, control);
    else if (stage == STAGE_PAGE)
        fetch_page(&findings->page, puzzle, options.solution, control);
    else
        compare(findings, puzzle, control);
    const bool stopped = stage == STAGE_COUNT ? !findings->counted : control_stopped(control);
    if (stopped && stage != STAGE_QUICK_DIFFERENCES)
        findings->cut_short |= 1U << stage;
}
