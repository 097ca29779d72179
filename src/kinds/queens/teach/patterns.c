/* What a player can see in M-Queens beyond a cell that has one place left to be covered from. */
#include "kinds/queens/queens.h"

#include "kinds/queens/teach/shortfall.h"
#include "kinds/queens/teach/survey.h"
#include "solve/hint.h"
#include "solve/wording.h"

/* A player will not compare the reaches of more places than this, or reckon with more pieces. */
enum { MOST_COMPARED_PLACES = 6, MOST_RECKONED_PIECES = 40 };

typedef void (*Finder)(const View *view, const Survey *survey, int32_t left, Insight *insight);

static void say_settled(const View *view, Insight *insight) {
    SiteList cells = {0};
    insight_cells(insight, view, &cells);
    text_add_sites(&insight->text, &view->puzzle->position, &cells);
    LIST_FREE(&cells);
}

/* "a1, b2 or c3". */
static void say_either(const Grid *cells, const SiteList *places, Text *out) {
    for (int32_t i = 0; i < places->count; i++) {
        text_add(out, i == 0 ? "" : i == places->count - 1 ? " or " : ", ");
        text_add(out, site_name(cells, places->at[i]).text);
    }
}

static void word_last_piece(const View *view, const Survey *survey, const SiteList *places,
                            Insight *insight) {
    const char *name = piece_singular(survey->piece);
    Text *text = &insight->text;
    insight->rule = "last-piece";
    text_format(&insight->where, "One %s is left. Look at the cells that it must cover.", name);
    text_format(text, "One %s is left, and only from ", name);
    say_either(survey->cells, places, text);
    text_format(text, " can it cover %s", insight->focus.count == 2 ? "both " : "");
    text_add_sites(text, survey->cells, &insight->focus);
    text_add(text, ".");
    if (places->count > 1) {
        text_add(text, " So ");
        insight_say_cells(insight, view, 0, "stays empty.", "stay empty.");
    }
}

/* The last piece must cover every cell that is open. */
static void last_piece(const View *view, const Survey *survey, int32_t left, Insight *insight) {
    if (left != 1)
        return;
    SiteList places = {0};
    survey_add_last_places(survey, &places, insight->worded ? &insight->focus : NULL);
    if (places.count == 1)
        insight_settle(insight, view, literal_true(places.at[0]));
    for (int32_t i = 0; places.count > 1 && i < survey->free.count; i++)
        if (!int_list_has(&places, survey->free.at[i]))
            insight_settle(insight, view, literal_false(survey->free.at[i]));
    if (insight->worded && insight->settles.count > 0)
        word_last_piece(view, survey, &places, insight);
    LIST_FREE(&places);
}

static int32_t count_covered(const Survey *survey, int32_t from, const SiteList *cells) {
    int32_t covered = 0;
    for (int32_t i = 0; i < cells->count; i++)
        covered += survey_covers(survey, from, cells->at[i]);
    return covered;
}

/* As many cells as there are pieces left each need one of their own, which leaves none to spare. */
static void far_apart(const View *view, const Survey *survey, int32_t left, Insight *insight) {
    const SiteList *loners = &insight->focus;
    survey_add_loners(survey, &insight->focus);
    if (left < 2 || loners->count != left)
        return;
    for (int32_t i = 0; i < survey->free.count; i++)
        if (count_covered(survey, survey->free.at[i], loners) == 0)
            insight_settle(insight, view, literal_false(survey->free.at[i]));
    if (!insight->worded)
        return;
    insight->rule = "far-apart";
    text_format(&insight->where, "Look for uncovered cells that each need a %s of their own.",
                piece_singular(survey->piece));
    survey_say_loners(survey, loners, &insight->text);
    text_add(&insight->text, ", so they take the ");
    survey_say_pieces(survey, left, &insight->text);
    text_add(&insight->text, " left. ");
    text_format(&insight->text,
                "A place that covers %s stays empty: ", left == 2 ? "neither" : "none of them");
    say_settled(view, insight);
    text_add(&insight->text, ".");
}

/* Each piece must cover whatever the others cannot, even from their best places. */
static void fair_share(const View *view, const Survey *survey, int32_t left, Insight *insight) {
    const int32_t open = survey->open.count;
    const int32_t others = left < 2 ? open : survey_best_gains(survey, left - 1, open);
    for (int32_t i = 0; others < open && i < survey->free.count; i++)
        if (survey_gain(survey, survey->free.at[i]) < open - others)
            insight_settle(insight, view, literal_false(survey->free.at[i]));
    if (!insight->worded || insight->settles.count == 0)
        return;
    Text *text = &insight->text;
    insight->rule = "fair-share";
    text_format(&insight->where, "Count the uncovered cells, and how many one %s can cover.",
                piece_singular(survey->piece));
    text_add(text, "The ");
    survey_say_pieces(survey, left, text);
    text_format(text, " left must cover %d cells. Any ", open);
    text_add_number(text, left - 1);
    text_format(text, " can cover %d at most, so each must cover at least %d; ", others,
                open - others);
    insight_say_cells(insight, view, 0, "covers fewer, and stays empty.",
                      "cover fewer, and stay empty.");
    for (int32_t i = 0; i < open; i++)
        LIST_PUSH(&insight->focus, survey->open.at[i]);
}

/* The exact goal is the model's last constraint. */
static bool can_reckon(const View *view) {
    const Model *model = view->model;
    return view->puzzle->goal.kind == GOAL_EXACT &&
           view_needs(view, &model->constraints.at[model->constraints.count - 1]) <=
               MOST_RECKONED_PIECES;
}

static bool find_by_counting(const View *view, Finder find, Insight *insight) {
    if (!can_reckon(view))
        return false;
    Survey survey = survey_new(view->puzzle, view->state);
    find(view, &survey, view->puzzle->goal.pieces - survey.standing, insight);
    survey_free(&survey);
    return insight->settles.count > 0;
}

static bool find_last_piece(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    return find_by_counting(view, last_piece, insight);
}

static bool find_far_apart(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    return find_by_counting(view, far_apart, insight);
}

static bool find_fair_share(const View *view, const Constraint *anchor, Insight *insight) {
    (void)anchor;
    return find_by_counting(view, fair_share, insight);
}

static void word_crossfire(const View *view, const Constraint *anchor, Insight *insight) {
    const Grid *cells = &view->puzzle->position;
    const Subject subject = {view->puzzle, view->model, anchor, &insight->because};
    insight->rule = "crossfire";
    if (anchor->site != NO_SITE) {
        LIST_PUSH(&insight->focus, anchor->site);
        say_template(&subject, "Look at the places from which {site} can be covered.",
                     &insight->where);
        say_template(&subject, "To cover {site}, a {piece} must stand at ", &insight->text);
    } else {
        say_template(&subject, "Look at the places left in {line}.", &insight->where);
        say_template(&subject, "{line} needs a {piece}, at ", &insight->text);
    }
    say_either(cells, &insight->because, &insight->text);
    text_format(&insight->text, ". From %s it attacks ",
                insight->because.count == 2 ? "either" : "any of them");
    say_settled(view, insight);
    text_add(&insight->text, ", which must stay empty.");
}

/* One of a few places must hold a piece, so a cell that all of them attack holds none. */
static bool find_crossfire(const View *view, const Constraint *anchor, Insight *insight) {
    if (view_needs(view, anchor) <= 0 || view_open_count(view, anchor) > MOST_COMPARED_PLACES)
        return false;
    const Model *model = view->model;
    SiteList *places = &insight->because;
    const Span literals = model_literals(model, anchor);
    for (int32_t i = 0; i < literals.count; i++)
        if (view_is_open(view, literals.at[i]))
            LIST_PUSH(places, literal_variable(literals.at[i]));
    int_list_sort_unique(places);
    const Span attacked = model_literals(model, &model->constraints.at[places->at[0]]);
    for (int32_t i = 0; i < attacked.count; i++) {
        int32_t attackers = 0;
        while (view_is_open(view, attacked.at[i]) && attackers < places->count &&
               piece_attacks(queens_piece(view->puzzle), &view->puzzle->position,
                             places->at[attackers], literal_variable(attacked.at[i])))
            attackers++;
        if (attackers == places->count)
            insight_settle(insight, view, literal_not(attacked.at[i]));
    }
    if (insight->worded && insight->settles.count > 0)
        word_crossfire(view, anchor, insight);
    return insight->settles.count > 0;
}

static bool refutes(const View *view, Insight *insight) {
    const Goal goal = view->puzzle->goal;
    return can_reckon(view) &&
           find_shortfall(view->puzzle, view->state, goal.pieces, goal.pieces, insight);
}

/* "Only a queen at c4 can cover c4" is true, but reads like a slip. */
static bool word(const View *view, const Constraint *constraint, Finding finding,
                 const SiteList *cells, Insight *insight) {
    if (finding != FINDING_NEEDS_ALL || cells->count != 1 || cells->at[0] != constraint->site)
        return false;
    say_template(&(Subject){view->puzzle, view->model, constraint, cells},
                 "No free cell attacks {site}, so a {piece} must stand on {site} itself.",
                 &insight->text);
    return true;
}

static const Pattern PATTERNS[] = {
    {.find = find_last_piece},
    {.rule = "cover", .find = find_crossfire},
    {.rule = "full-line", .find = find_crossfire},
    {.find = find_far_apart},
    {.find = find_fair_share},
};

const Teacher QUEENS_TEACHER = {
    .patterns = PATTERNS, .pattern_count = LENGTH(PATTERNS), .refutes = refutes, .word = word};
