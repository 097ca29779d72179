#include "tui/edit/analysis.h"

#include "tui/widgets/dialogs.h"
#include "tui/widgets/pager.h"

typedef struct {
    Puzzle puzzle;
    Findings findings;
    AnalysisStage stage;
    AnalysisOptions options;
} AnalysisJob;

static void run_analysis(void *data, Control *control) {
    AnalysisJob *job = data;
    findings_extend(&job->findings, &job->puzzle, job->stage, job->options, control);
}

static void free_analysis(void *data) {
    AnalysisJob *job = data;
    puzzle_free(&job->puzzle);
    findings_free(&job->findings);
    free(job);
}

static void take_findings(void *self, void *data) {
    Editor *editor = self;
    AnalysisJob *job = data;
    const Findings older = editor->findings;
    editor->findings = job->findings;
    job->findings = older;
    const Findings *findings = &editor->findings;
    if (findings->verdict != VERDICT_SEVERAL || findings_have(findings, STAGE_QUICK_DIFFERENCES)) {
        editor->shading.count = 0;
        for (int32_t i = 0; i < findings->differences.count; i++)
            LIST_PUSH(&editor->shading, findings->differences.at[i]);
    }
    free_analysis(job);
    editor_keep_analysing(editor);
}

static void post_stage(Editor *editor, AnalysisStage stage) {
    AnalysisJob *job = NEW(AnalysisJob, 1);
    *job = (AnalysisJob){.puzzle = puzzle_copy(&editor->puzzle),
                         .findings = findings_copy(&editor->findings),
                         .stage = stage,
                         .options = editor->options};
    editor->stage = stage;
    editor->posted = app_clock(editor->app);
    app_post(editor->app, editor, (Job){run_analysis, free_analysis, job}, take_findings);
}

/* A more urgent stage takes the place of the one under way, which begins again later. */
void editor_keep_analysing(Editor *editor) {
    const AnalysisStage stage = findings_next_stage(&editor->findings, editor->options);
    const bool may_post = app_working_for(editor->app, editor) ? stage < editor->stage
                                                               : !worker_busy(editor->app->worker);
    if (may_post && stage != STAGE_NONE && !editor->invalid && !editor->options.paused)
        post_stage(editor, stage);
}

void editor_stop_analysing(Editor *editor) {
    if (app_working_for(editor->app, editor))
        worker_cancel(editor->app->worker);
}

bool editor_is_busy(const void *self) {
    const Editor *editor = self;
    return app_working_for(editor->app, editor) &&
           app_clock(editor->app) - editor->posted > BLINK_SECONDS;
}

/* What the stage has found so far is still delivered. */
void editor_pause(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    editor->options.paused = true;
    worker_interrupt(editor->app->worker);
}

void editor_toggle_solution(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    editor->options.browsing = !editor->options.browsing;
}

void editor_browse(void *self, int32_t change) {
    Editor *editor = self;
    AnalysisOptions *options = &editor->options;
    Findings *findings = &editor->findings;
    const SolutionPage *page = &findings->page;
    const bool was_browsing = options->browsing;
    options->browsing = true;
    options->paused = false;
    if (!was_browsing || findings->verdict != VERDICT_SEVERAL ||
        findings_solution(findings, options->solution).at == NULL)
        return;
    const int64_t end = page->first + page->count;
    if (change < 0 && options->solution == 0)
        options->solution = page->is_last ? end - 1 : 0;
    else
        options->solution =
            page->is_last && options->solution + change == end ? 0 : options->solution + change;
    findings->done &= ~(1U << STAGE_PAGE);
}

/* On a board that scrolls, what the solver points at may be out of sight. */
void editor_go_to_marked(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    const Puzzle *puzzle = &editor->puzzle;
    const bool are_clues = editor->findings.clues.count > 0;
    const IntList *marked = are_clues ? &editor->findings.clues : &editor->shading;
    if (marked->count == 0) {
        app_say(editor->app, PAINT_TEXT, "Nothing is marked or shaded.");
        return;
    }
    const int32_t offset = are_clues ? puzzle_board_site(puzzle, 0) : 0;
    view_go_to(&editor->view, &puzzle->position,
               offset + marked->at[editor->visits++ % marked->count]);
}

void editor_toggle_count(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    Findings *findings = &editor->findings;
    if (editor_is_busy(editor)) {
        editor_pause(editor, 0);
    } else if (editor->options.paused || findings->cut_short != 0) {
        editor->options.paused = false;
        editor->options.unlimited = true;
        findings->done &= ~findings->cut_short;
        findings->cut_short = 0;
    } else if (findings->counted) {
        show_text(editor->app, "The number of solutions", text_string(&findings->count));
    } else if (findings->verdict != VERDICT_SEVERAL) {
        app_say(editor->app, PAINT_TEXT, "Counting begins once there are several solutions.");
    }
}

void editor_spare_clues(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    const Findings *findings = &editor->findings;
    const int32_t spare = findings->clues.count;
    if (findings_have(findings, STAGE_VERDICT) && findings->verdict != VERDICT_UNIQUE) {
        app_say(editor->app, PAINT_WARNING, "Only a puzzle with one solution has clues to spare.");
    } else if (findings_complete(findings, STAGE_SPARE) && spare > 0) {
        Puzzle next = puzzle_copy(&editor->puzzle);
        remove_clues(&next, &findings->clues);
        editor_commit(editor, next);
        app_say(editor->app, PAINT_GOOD, "Removed %d %s%s; all that are left are needed.", spare,
                editor_clue_name(editor), plural(spare));
    } else {
        editor->options.spare_clues = true;
        editor->options.paused = false;
    }
}

typedef struct {
    Puzzle puzzle;
    Grid wanted; /* the solution on show, if any */
    uint64_t seed;
    Outcome outcome;
} UniquenessJob;

static void run_completion(void *data, Control *control) {
    UniquenessJob *job = data;
    job->outcome =
        make_unique(&job->puzzle, job->wanted.at != NULL ? &job->wanted : NULL, job->seed, control);
}

static void free_completion(void *data) {
    UniquenessJob *job = data;
    puzzle_free(&job->puzzle);
    grid_free(&job->wanted);
    free(job);
}

static void say_what_was_added(Editor *editor, const Puzzle *unique) {
    int32_t added = 0;
    for (int32_t index = 0; index < grid_area(&unique->board); index++)
        added += unique->board.at[index] != editor->puzzle.board.at[index];
    if (added == 0)
        app_say(editor->app, PAINT_TEXT, "It has just one solution already.");
    else
        app_say(editor->app, PAINT_GOOD, "Added %d %s%s. Undo and try again for another choice.",
                added, editor_clue_name(editor), plural(added));
}

static void take_completion(void *self, void *data) {
    Editor *editor = self;
    UniquenessJob *job = data;
    if (job->outcome == OUTCOME_SOLVED) {
        say_what_was_added(editor, &job->puzzle);
        editor_commit(editor, puzzle_copy(&job->puzzle));
    } else if (job->outcome == OUTCOME_UNSOLVABLE) {
        app_say(editor->app, PAINT_WARNING, "It has no solution, and adding to it cannot help.");
    } else {
        app_say(editor->app, PAINT_WARNING, "Stopped, with nothing changed.");
    }
    free_completion(job);
}

void editor_make_unique(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    if (editor->invalid)
        return;
    UniquenessJob *job = NEW(UniquenessJob, 1);
    job->puzzle = puzzle_copy(&editor->puzzle);
    job->seed = editor->completions++;
    const Grid shown = findings_solution(&editor->findings, editor->options.solution);
    if (editor->options.browsing && shown.at != NULL)
        job->wanted = grid_copy(&shown);
    run_with_progress(editor->app, "Making it unique", (Job){run_completion, free_completion, job},
                      take_completion, editor);
}
