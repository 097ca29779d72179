#include "tui/edit/analysis.h"

#include "tui/widgets/dialogs.h"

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
    int_list_append(&editor->shading, &findings->differences);
    scene_free(&editor->forced);
    if (findings_complete(findings, STAGE_DIFFERENCES)) {
        const Puzzle solved = puzzle_with(&editor->puzzle, &findings->solution);
        editor->forced = scene_new(&solved, NO_TOOL);
    }
}

static void take_findings(void *self, void *data) {
    Editor *editor = self;
    SWAP(editor->findings, ((AnalysisJob *)data)->findings);
    if (editor->findings.verdict != VERDICT_SEVERAL ||
        findings_have(&editor->findings, STAGE_QUICK_DIFFERENCES))
        update_shading(editor);
    editor_keep_analysing(editor);
}

/* A more urgent stage takes the place of the one under way, which begins again later. */
void editor_keep_analysing(Editor *editor) {
    App *app = editor->app;
    const AnalysisStage stage = findings_next_stage(&editor->findings, editor->options);
    const bool may_post =
        app_working_for(app, editor) ? stage < editor->stage : !worker_busy(app->worker);
    if (!may_post || stage == STAGE_NONE || editor->invalid || editor->options.paused)
        return;
    AnalysisJob *job = NEW(AnalysisJob, 1);
    *job = (AnalysisJob){puzzle_copy(&editor->puzzle), findings_copy(&editor->findings), stage,
                         editor->options};
    job->options.symmetry = editor->symmetry;
    job->options.cursor = editor_cursor(editor);
    editor->stage = stage;
    app_post(app, editor, (Job){run_analysis, free_analysis, job}, take_findings);
}

bool editor_is_busy(const void *self) {
    return app_job_is_slow(((const Editor *)self)->app, self);
}

/* What the stage has found so far is still delivered. */
void editor_pause(void *self) {
    Editor *editor = self;
    editor->options.paused = true;
    worker_interrupt(editor->app->worker);
}

void editor_toggle_solution(void *self) {
    Editor *editor = self;
    editor->options.browsing = !editor->options.browsing;
    if (editor->findings.verdict == VERDICT_NONE)
        app_say(editor->app, PAINT_TEXT, "There is no solution to show.");
}

void editor_toggle_path(void *self) {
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
    const SolutionPage *page = &findings->page;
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
    const bool is_last = page->listed != COUNT_LIMIT;
    if (change < 0 && options->solution == 0)
        options->solution = is_last ? end - 1 : 0;
    else
        options->solution =
            is_last && options->solution + change == end ? 0 : options->solution + change;
    findings->done &= ~(1U << STAGE_PAGE);
}

/* On a board that scrolls, what the solver points at may be out of sight. */
void editor_go_to_marked(void *self) {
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

void editor_toggle_count(void *self) {
    Editor *editor = self;
    Findings *findings = &editor->findings;
    if (editor_is_busy(editor)) {
        editor_pause(editor);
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
