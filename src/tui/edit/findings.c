#include "tui/edit/findings.h"

#include "core/clock.h"
#include "core/numbers.h"
#include "solve/check.h"

/* Seconds. Nobody asked for the count or the differences, so they may not run for ever, nor take
 * the machine. */
#define QUICK_TIME 0.5
#define UNASKED_TIME 20.0
#define UNASKED_MEMORY ((size_t)512 << 20)

enum { FIRST_PAGE = 8, CELLS_PER_PAGE = 1 << 20, LARGEST_UNASKED_PATH = 1024 };

Findings findings_copy(const Findings *findings) {
    Findings copy = *findings;
    if (findings->solution.at != NULL)
        copy.solution = grid_copy(&findings->solution);
    copy.path = solving_path_copy(&findings->path);
    copy.clues = LIST_COPY(&findings->clues);
    copy.differences = LIST_COPY(&findings->differences);
    copy.count = text_of("%s", text_string(&findings->count));
    copy.page.cells = text_of("%s", text_string(&findings->page.cells));
    return copy;
}

void findings_free(Findings *findings) {
    grid_free(&findings->solution);
    solving_path_free(&findings->path);
    LIST_FREE(&findings->clues);

    LIST_FREE(&findings->differences);
    text_free(&findings->count);
    text_free(&findings->page.cells);
    *findings = (Findings){0};
}

Grid findings_solution(const Findings *findings, int64_t number) {
    return findings->verdict == VERDICT_SEVERAL ? page_solution(&findings->page, number)
                                                : findings->solution;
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

static void explain_contradiction(Findings *findings, const Puzzle *puzzle, int32_t near,
                                  Control *control) {
    if (!find_contradiction(puzzle, near, control, &findings->clues)) {
        findings->broken = phrase("The cause was not found.");
        return;
    }
    Puzzle core = puzzle_copy(puzzle);
    keep_only_clues(&core, &findings->clues);
    Report report = check_position(&core);
    findings->broken = phrase("%s", report.broken.count > 0 ? report.broken.at[0].message : "");
    report_free(&report);
    puzzle_free(&core);
}

/* Each page is listed from the start, so pages grow. */
static int32_t page_size(const Puzzle *puzzle, int64_t wanted) {
    const int32_t most = larger(1, CELLS_PER_PAGE / grid_area(&puzzle->position));
    const int64_t ample = FIRST_PAGE + 2 * wanted;
    return ample < most ? (int32_t)ample : most;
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
    if (stage == STAGE_VERDICT) {
        grid_free(&findings->solution);
        findings->verdict = judge_puzzle(puzzle, control, &findings->solution);
        if (findings->solution.at != NULL && goal_optimises(puzzle->goal))
            findings->value = solution_value(puzzle, &findings->solution);
    } else if (stage == STAGE_CONTRADICTION) {
        explain_contradiction(findings, puzzle, options.cursor, control);
    } else if (stage == STAGE_GRADE) {
        findings->difficulty = explain_puzzle(puzzle, control, NULL, NULL).difficulty;
    } else if (stage == STAGE_PATH) {
        solving_path_free(&findings->path);
        findings->path = solving_path_new(puzzle, control);
        if (findings->path.explanation.outcome != OUTCOME_SOLVED)
            solving_path_free(&findings->path);
    } else if (stage == STAGE_SPARE) {
        findings->clues.count = 0;
        find_spare_clues(puzzle, &findings->solution, options.symmetry, control, &findings->clues);
    } else if (stage == STAGE_COUNT) {
        findings->counted = count_in_digits(puzzle, 2, control, &findings->count);
    } else if (stage == STAGE_PAGE) {
        page_fetch(&findings->page, puzzle, options.solution, page_size(puzzle, options.solution),
                   0, control);
    } else {
        if (find_differences(puzzle, &findings->solution, control, &findings->differences))
            findings->done |= 1U << STAGE_DIFFERENCES;
        else
            findings->cut_short |= findings->done & 1U << STAGE_DIFFERENCES;
        int_list_sort_unique(&findings->differences);
    }
    const bool stopped = stage == STAGE_COUNT ? !findings->counted : control_stopped(control);
    if (stopped && stage != STAGE_QUICK_DIFFERENCES)
        findings->cut_short |= 1U << stage;
}
