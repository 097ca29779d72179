#include "tui/menu/booklet_page.h"

#include "core/numbers.h"
#include "formats/ambiguity.h"
#include "formats/booklet.h"
#include "tui/menu/new_puzzle.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/save_as.h"

enum { MOST_AT_ONCE = 200 };

void booklet_draft_free(BookletDraft *draft) {
    puzzles_free(&draft->puzzles);
    text_free(&draft->title);
}

void booklet_draft_add(BookletDraft *draft, const Puzzle *puzzle) {
    if (puzzles_find(&draft->puzzles, puzzle) >= 0)
        return;
    Puzzle copy = puzzle_copy(puzzle);
    puzzle_clear_position(&copy);
    LIST_PUSH(&draft->puzzles, copy);
}

bool booklet_draft_remove(BookletDraft *draft, const Puzzle *puzzle) {
    PuzzleList *puzzles = &draft->puzzles;
    const int32_t index = puzzles_find(puzzles, puzzle);
    if (index < 0)
        return false;
    puzzle_free(&puzzles->at[index]);
    puzzles->count--;
    for (int32_t i = index; i < puzzles->count; i++)
        puzzles->at[i] = puzzles->at[i + 1];
    return true;
}

void booklet_page_read(const BookletDraft *draft, MenuEntries *entries) {
    const App *app = draft->app;
    MenuEntry *entry = entry_add(entries, ENTRY_BOOKLET_MORE, "Add new puzzles", "");
    text_format(&entry->about,
                "Have some made. In any list, %s adds the selected puzzle and %s all of them.",
                app_key_name(app, "menu.booklet").text, app_key_name(app, "menu.booklet-all").text);
    if (draft->puzzles.count > 0)
        entry_add(
            entries, ENTRY_BOOKLET_SAVE, "Save the booklet",
            "One HTML file with the rules, the puzzles and the answers. Print it from a browser.");
    for (int32_t i = 0; i < draft->puzzles.count; i++) {
        Puzzle puzzle = puzzle_copy(&draft->puzzles.at[i]);
        entry = entry_add_puzzle(app, entries, ENTRY_PUZZLE, &puzzle, puzzle.kind->name);
        text_format(&entry->detail, "no. %d", i + 1);
    }
}

static void add_game(void *draft, Game *game) {
    booklet_draft_add(draft, &game->puzzle);
    game_free(game);
}

static bool accept_count(void *context, const char *answer, Error *error) {
    BookletDraft *draft = context;
    int64_t count = 6;
    if ((*answer != '\0' && !parse_number(answer, &count)) || count < 1 || count > MOST_AT_ONCE)
        return FAIL(error, "Type a number from 1 to %d.", MOST_AT_ONCE);
    new_puzzle_open(draft->app, NULL, (int32_t)count, (GameReceiver){add_game, draft});
    return true;
}

void booklet_ask_for_puzzles(BookletDraft *draft) {
    ask_text(draft->app, &(TextQuestion){.title = "How many?",
                                         .message = "Enter alone gives 6.",
                                         .accept = accept_count,
                                         .context = draft});
}

typedef struct {
    Booklet booklet;
    char *title;
    bool answers;
    Text warning;
    Text html;
} BookletJob;

static void free_job(void *data) {
    BookletJob *job = data;
    booklet_free(&job->booklet);
    free(job->title);
    text_free(&job->warning);
    text_free(&job->html);
    free(job);
}

static void run_job(void *data, Control *control) {
    BookletJob *job = data;
    const int32_t count = job->booklet.entries.count;
    Text doubt = {0};
    for (int32_t i = 0; i < count && !control_stopped(control); i++) {
        BookletEntry *entry = &job->booklet.entries.at[i];
        control_report(control, (double)i / count, "puzzle %d of %d", i + 1, count);
        Control quiet;
        control_init_child(&quiet, control);
        Answer answer =
            job->answers ? solve_puzzle(&entry->puzzle, &(SolveOptions){0}, &quiet) : (Answer){0};
        if (answer.outcome == OUTCOME_SOLVED)
            entry->answer = grid_copy(&answer.position);
        answer_free(&answer);
        text_clear(&doubt);
        describe_ambiguity(&entry->puzzle, format_find("html"), &quiet, &doubt);
        control_free(&quiet);
        if (doubt.length > 0 && job->warning.length < ERROR_LENGTH)
            text_format(&job->warning, "Warning for no. %d: %s. ", i + 1, text_string(&doubt));
    }
    text_free(&doubt);
    booklet_write(&job->booklet, &job->html);
}

static void take_job(void *app, void *data) {
    BookletJob *job = data;
    Puzzle named = job->booklet.entries.at[0].puzzle; /* only lends its title to the file */
    Error too_long;
    puzzle_set_key(&named, "title", *job->title != '\0' ? job->title : "booklet", &too_long);
    save_as(app, &named, "html", text_string(&job->warning), &job->html);
    free_job(job);
}

static void choose_answers(void *context, int32_t option) {
    const BookletDraft *draft = context;
    BookletJob *job = NEW(BookletJob, 1);
    *job =
        (BookletJob){.title = duplicate_string(text_string(&draft->title)), .answers = option == 0};
    job->booklet.title = *job->title != '\0' ? job->title : NULL;
    for (int32_t i = 0; i < draft->puzzles.count; i++)
        booklet_add(&job->booklet, &draft->puzzles.at[i], NULL);
    run_with_progress(draft->app, "Making the booklet", (Job){run_job, free_job, job}, take_job,
                      draft->app);
}

static bool accept_title(void *context, const char *answer, Error *error) {
    static const ChooserOption ANSWERS[] = {{"With the answers at the back", NULL, NO_KEY},
                                            {"The puzzles alone", NULL, NO_KEY}};
    BookletDraft *draft = context;
    (void)error;
    text_clear(&draft->title);
    text_add(&draft->title, answer);
    ask_option(draft->app, &(ListQuestion){.title = "Booklet",
                                           .options = ANSWERS,
                                           .count = LENGTH(ANSWERS),
                                           .choose = choose_answers,
                                           .context = draft});
    return true;
}

void booklet_ask_to_save(BookletDraft *draft) {
    ask_text(draft->app, &(TextQuestion){.title = "The booklet's title",
                                         .message = "Enter alone names it after its puzzles.",
                                         .initial = text_string(&draft->title),
                                         .accept = accept_title,
                                         .context = draft});
}
