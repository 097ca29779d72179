/* The puzzles that the player gathers from the lists, or has made, and the dialogs that print them.
 */
#include "core/numbers.h"
#include "formats/ambiguity.h"
#include "formats/booklet.h"
#include "tui/menu/new_puzzle.h"
#include "tui/menu/pages.h"
#include "tui/widgets/dialogs.h"
#include "tui/widgets/export.h"

enum { MOST_AT_ONCE = 200 };

void booklet_draft_add(BookletDraft *draft, const Puzzle *puzzle) {
    if (puzzles_find(&draft->puzzles, puzzle) < 0)
        LIST_PUSH(&draft->puzzles, puzzle_cleared(puzzle));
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

void booklet_page_read(Menu *menu) {
    const PuzzleList *puzzles = &menu->booklet->puzzles;
    entry_add(menu, ENTRY_BOOKLET_MORE, "Add new puzzles",
              app_phrase(menu->app, "Have some made. In any list, {menu.booklet} adds the selected "
                                    "puzzle and {menu.booklet-all} all of them.")
                  .text);
    if (puzzles->count > 0)
        entry_add(
            menu, ENTRY_BOOKLET_SAVE, "Save the booklet",
            "One HTML file with the rules, the puzzles and the answers. Print it from a browser.");
    for (int32_t i = 0; i < puzzles->count; i++) {
        Puzzle puzzle = puzzle_copy(&puzzles->at[i]);
        text_format(&entry_add_puzzle(menu, ENTRY_PUZZLE, &puzzle, puzzle.kind->name)->detail,
                    " no. %d", i + 1);
    }
}

static void add_game(void *draft, Game *game) {
    booklet_draft_add(draft, &game->puzzle);
    game_free(game);
}

static bool accept_count(void *self, const char *answer, Error *error) {
    const Menu *menu = self;
    int64_t count = 6;
    if ((*answer != '\0' && !parse_number(answer, &count)) || count < 1 || count > MOST_AT_ONCE)
        return FAIL(error, "Type a number from 1 to %d.", MOST_AT_ONCE);
    new_puzzle_open(menu->app, NULL, (int32_t)count, (GameReceiver){add_game, menu->booklet});
    return true;
}

void booklet_ask_for_puzzles(Menu *menu) {
    ask_text(menu->app, ASK_WORDS, "How many?", "Enter alone gives 6.", "", accept_count, menu);
}

typedef struct {
    Booklet booklet;
    Phrase title;
    bool answers;
    Text warning;
    Text html;
} BookletJob;

static void free_job(void *data) {
    BookletJob *job = data;
    booklet_free(&job->booklet);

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
        Control quiet = control_child(control);
        Answer answer =
            job->answers ? solve_puzzle(&entry->puzzle, &(SolveOptions){0}, &quiet) : (Answer){0};
        if (answer.outcome == OUTCOME_SOLVED)
            entry->answer = grid_copy(&answer.position);
        answer_free(&answer);
        text_clear(&doubt);
        describe_ambiguity(&entry->puzzle, format_find("html"), &quiet, &doubt);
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
    puzzle_set_key(&named, "title", job->booklet.title != NULL ? job->booklet.title : "booklet",
                   &too_long);
    save_as(app, &named, "html", text_string(&job->warning), &job->html);
}

static void choose_answers(void *self, int32_t answers) {
    const Menu *menu = self;
    const BookletDraft *draft = menu->booklet;
    BookletJob *job = NEW(BookletJob, 1);
    *job = (BookletJob){.title = draft->title, .answers = answers};
    job->booklet.title = job->title.text[0] != '\0' ? job->title.text : NULL;
    for (int32_t i = 0; i < draft->puzzles.count; i++)
        booklet_add(&job->booklet, &draft->puzzles.at[i], NULL);
    run_with_progress(menu->app, "Making the booklet", (Job){run_job, free_job, job}, take_job,
                      menu->app);
}

static bool accept_title(void *self, const char *answer, Error *error) {
    Menu *menu = self;
    (void)error;
    menu->booklet->title = phrase("%s", answer);
    Chooser *chooser = ask_option(menu->app, "Booklet", "", choose_answers, menu);
    chooser_add(chooser, true, NO_KEY, "With the answers at the back", "");
    chooser_add(chooser, false, NO_KEY, "The puzzles alone", "");
    return true;
}

void booklet_ask_to_save(Menu *menu) {
    ask_text(menu->app, ASK_WORDS, "The booklet's title", "Enter alone names it after its puzzles.",
             menu->booklet->title.text, accept_title, menu);
}
