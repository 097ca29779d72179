#include "tui/edit/analysis.h"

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

static void update_shading(Editor *editor) {
    const Findings *findings = &editor->findings;
    editor->shading.count = 0;
    for (int32_t i = 0; i < findings->differences.count; i++)
        LIST_PUSH(&editor->shading, findings->differences.at[i]);
    scene_free(&editor->forced);
    editor->forced = (Scene){0};
    if (findings_complete(findings, STAGE_DIFFERENCES)) {
        Puzzle solved = editor->puzzle;
        solved.position = findings->solution;
        editor->forced = scene_new(&solved, NO_TOOL);
    }
}

static void take_findings(void *self, void *data) {
    Editor *editor = self;
    AnalysisJob *job = data;
    const Findings older = editor->findings;
    editor->findings = job->findings;
    job->findings = older;
    const Findings *findings = &editor->findings;
    if (findings->verdict != VERDICT_SEVERAL || findings_have(findings, STAGE_QUICK_DIFFERENCES))
        update_shading(editor);
    free_analysis(job);
    editor_keep_analysing(editor);
}

static void post_stage(Editor *editor, AnalysisStage stage) {
    AnalysisJob *job = NEW(AnalysisJob, 1);
    *job = (AnalysisJob){.puzzle = puzzle_copy(&editor->puzzle),
                         .findings = findings_copy(&editor->findings),
                         .stage = stage,
                         .options = editor->options};
    job->options.symmetry = editor->symmetry;
    job->options.cursor = editor_cursor(editor);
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
    if (editor->findings.verdict == VERDICT_NONE)
        app_say(editor->app, PAINT_TEXT, "There is no solution to show.");
}

void editor_toggle_path(void *self, int32_t unused) {
    (void)unused;
    Editor *editor = self;
    editor->options.shows_path = !editor->options.shows_path;
    editor->options.paused = false;
    if (editor->options.shows_path && findings_have(&editor->findings, STAGE_VERDICT) &&
        editor->findings.verdict != VERDICT_UNIQUE)
        app_say(editor->app, PAINT_TEXT,
                "The solving path will show once there is just one solution.");
}

void editor_browse(void *self, int32_t change) {
    Editor *editor = self;
    AnalysisOptions *options = &editor->options;
    Findings *findings = &editor->findings;
    const BrowsedSolutions *page = &findings->page;
    const bool was_browsing = options->browsing;
    options->browsing = true;
    options->paused = false;
    if (findings->verdict == VERDICT_NONE || (was_browsing && findings->verdict == VERDICT_UNIQUE))
        app_say(editor->app, PAINT_TEXT, "There is no %ssolution.",
                findings->verdict == VERDICT_NONE ? "" : "other ");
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
    const SolvingPath *path = &editor->findings.path;
    if (editor->options.shows_path && path->steps > 0) {
        view_go_to(&editor->view, &puzzle->position,
                   editor->visits++ % 2 == 0 ? path->opening : path->hardest);
        return;
    }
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
