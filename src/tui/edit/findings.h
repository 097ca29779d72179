/* What the solver has found out about a design, one stage after another. */
#pragma once

#include "solve/design.h"
#include "solve/design/solving_path.h"
#include "tui/look/phrase.h"
#include "tui/solutions.h"

/* The more urgent come first. */
typedef enum {
    STAGE_VERDICT,
    STAGE_CONTRADICTION,
    STAGE_SPARE,
    STAGE_GRADE,
    STAGE_PATH,
    STAGE_PAGE,
    STAGE_QUICK_DIFFERENCES, /* the differences, if they come quickly */
    STAGE_COUNT,
    STAGE_DIFFERENCES,
    STAGE_NONE,
} AnalysisStage;

/* What the designer has asked for, besides what is always found. */
typedef struct {
    bool spare_clues;
    bool unlimited; /* go on however long it takes */
    bool paused;
    bool shows_path;
    const SymmetryMode *symmetry; /* for the spare clues */
    int32_t cursor; /* an index into the board, near which a contradiction is sought */
    bool browsing;
    int64_t solution; /* which to show, from 0 */
} AnalysisOptions;

/* Zeroed, nothing is known. */
typedef struct {
    uint32_t done;      /* bit 1 << AnalysisStage */
    uint32_t cut_short; /* those of them that were stopped */
    Verdict verdict;
    Grid solution;
    int32_t value;
    Difficulty difficulty;
    SolvingPath path;
    IntList clues; /* those that contradict each other, or those that are spare */
    Phrase broken; /* a rule that the contradicting clues plainly break */
    SiteList differences;
    Text count; /* decimal; a lower bound unless `counted` */
    bool counted;
    SolutionPage page;
} Findings;

Findings findings_copy(const Findings *findings);
void findings_free(Findings *findings);

static inline bool findings_have(const Findings *findings, AnalysisStage stage) {
    return (findings->done >> stage & 1) != 0;
}

/* It has run, and to its end. */
static inline bool findings_complete(const Findings *findings, AnalysisStage stage) {
    return ((findings->done & ~findings->cut_short) >> stage & 1) != 0;
}

/* The most urgent stage that is left. */
AnalysisStage findings_next_stage(const Findings *findings, AnalysisOptions options);
/* Runs on the solver thread. */
void findings_extend(Findings *findings, const Puzzle *puzzle, AnalysisStage stage,
                     AnalysisOptions options, Control *control);
/* Lends the solution of that number; its `at` is NULL if it is not at hand. */
Grid findings_solution(const Findings *findings, int64_t number);
