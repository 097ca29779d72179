#include "kinds/queens/teacher/patterns.h"

#include "kinds/chess/phrases.h"
#include "kinds/queens/engines/bitboard.h"
#include "solve/wording.h"

/* A player will not compare more places than this; among walls the narrower ones come first. */
enum { FEW_PLACES = 3, MOST_PLACES = 6 };

static void add_places(const View *view, const Constraint *anchor, SiteList *places) {
    model_add_cells_with(view->model, model_literals(view->model, anchor), view->state->values,
                         VALUE_UNKNOWN, places);
}

/* How many of the places a piece on the cell would leave to others. */
static int32_t places_left_by(const Bitboard *board, int32_t cell, const SiteList *places) {
    int32_t left = 0;
    for (int32_t i = 0; i < places->count; i++)
        left += !set_has(neighbourhood(board, cell), places->at[i]);
    return left;
}

/* Rules out the cells, not among the places, that would leave fewer than are needed. Such a cell
 * attacks one of any places that are more than can be spared. */
static bool rule_out_attackers(const View *view, const Constraint *anchor, Insight *insight) {
    const Bitboard *board = view->tables;
    const SiteList *places = &insight->because;
    const int32_t needs = view_needs(view, anchor);
    uint64_t near[MOST_WORDS];
    add_places(view, anchor, &insight->because);
    for (int32_t word = 0; word < board->words; word++) {
        near[word] = needs == 1 ? UINT64_MAX : 0;
        for (int32_t i = 0; i < places->count; i++) {
            const uint64_t attacked = neighbourhood(board, places->at[i])[word];
            near[word] = needs == 1 ? near[word] & attacked : near[word] | attacked;
        }
    }
    for (SetIterator each = set_iterate(near, board->words); set_next(&each);)
        if (!int_list_has(places, each.cell) && places_left_by(board, each.cell, places) < needs)
            settle_empty(view, each.cell, insight);
    return insight->settles.count > 0;
}

static void say(const View *view, const Constraint *anchor, const Insight *insight,
                const char *sentence, Text *out) {
    say_template(&(Subject){view->puzzle, view->model, anchor, &insight->because}, sentence, out);
}

/* Goes on from "... must stand at ". */
static void say_crossfire(const View *view, Insight *insight) {
    say_either(view, span_of(&insight->because), &insight->text);
    text_format(&insight->text, ". From %s it attacks %s, which must stay empty.",
                insight->because.count == 2 ? "either" : "any of them",
                settled_names(view, insight).text);
}

static bool find_within(int32_t most_places, const View *view, const Constraint *anchor,
                        Insight *insight) {
    if (view_needs(view, anchor) <= 0 || view_open_count(view, anchor) > most_places ||
        !rule_out_attackers(view, anchor, insight))
        return false;
    if (!insight->worded)
        return true;
    insight->rule = "crossfire";
    if (anchor->site != NO_SITE) {
        LIST_PUSH(&insight->focus, anchor->site);
        say(view, anchor, insight, "Look at the places from which {site} can be covered.",
            &insight->where);
        say(view, anchor, insight, "To cover {site}, a {piece} must stand at ", &insight->text);
    } else {
        say(view, anchor, insight, "Look at the places left in {line}.", &insight->where);
        say(view, anchor, insight, "{line} needs a {piece}, at ", &insight->text);
    }
    say_crossfire(view, insight);
    return true;
}

bool find_cover_crossfire(const View *view, const Constraint *anchor, Insight *insight) {
    const Bitboard *board = view->tables;
    return find_within(board->has_walls ? FEW_PLACES : MOST_PLACES, view, anchor, insight);
}

bool find_wide_crossfire(const View *view, const Constraint *anchor, Insight *insight) {
    const Bitboard *board = view->tables;
    return board->has_walls && find_within(MOST_PLACES, view, anchor, insight);
}

/* Neighbours on two sides that meet share a diagonal. */
bool find_opposite_sides(const View *view, const Constraint *clue, Insight *insight) {
    const SiteList *places = &insight->because;
    if (view_needs(view, clue) < 2)
        return false;
    add_places(view, clue, &insight->because);
    for (int32_t i = 0; i < places->count; i++)
        if (places_left_by(view->tables, places->at[i], places) == 0)
            settle_empty(view, places->at[i], insight);
    if (!insight->worded || insight->settles.count == 0)
        return insight->settles.count > 0;
    insight->rule = "opposite-sides";
    LIST_PUSH(&insight->focus, clue->site);
    say(view, clue, insight, "Look at the {low} at {site}: how can its {piece}s stand?",
        &insight->where);
    say(view, clue, insight,
        "The {piece}s of the {low} at {site} must be on opposite sides of it, or they would attack "
        "each other. So ",
        &insight->text);
    insight_say_cells(insight, view, 0, "stays empty: the cell opposite is not free.",
                      "stay empty: the cells opposite are not free.");
    return true;
}

bool find_clue_crossfire(const View *view, const Constraint *clue, Insight *insight) {
    const int32_t needs = view_needs(view, clue);
    if (needs <= 0 || !rule_out_attackers(view, clue, insight))
        return false;
    if (!insight->worded)
        return true;
    insight->rule = "clue-crossfire";
    LIST_PUSH(&insight->focus, clue->site);
    say(view, clue, insight,
        "Look at the free cells beside the {low} at {site}, and what they attack.",
        &insight->where);
    if (needs == 1) {
        say(view, clue, insight,
            clue->low == 1 ? "The 1 at {site} needs a {piece} at "
                           : "The {low} at {site} needs one more {piece}, at ",
            &insight->text);
        say_crossfire(view, insight);
    } else {
        say(view, clue, insight, "The {low} at {site} needs {piece}s on ", &insight->text);
        text_format(&insight->text,
                    "%s of %s. Too many of those can be attacked from %s, which must stay empty.",
                    in_words(needs).text, cell_names(view, &insight->because).text,
                    settled_names(view, insight).text);
    }
    return true;
}
