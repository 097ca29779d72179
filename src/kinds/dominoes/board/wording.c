#include "kinds/dominoes/board/wording.h"

#include "solve/wording.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

static int32_t pips_of(const View *view, int32_t cell) {
    return known_pips(view->model, view->state->values, cell);
}

static int32_t across(const View *view, int32_t cell, FactType type) {
    return known_across(view->model, view->state->values, cell, type);
}

static bool holds(const View *view, Literal literal) {
    return view->state->values[literal] == VALUE_TRUE;
}

Name cell_phrase(const View *view, int32_t cell) {
    Name phrase = view_name(view, cell);
    if (pips_of(view, cell) != NO_PIPS)
        (void)snprintf(phrase.text, sizeof phrase.text, "the %d at %.8s", pips_of(view, cell),
                       view_name(view, cell).text);
    return phrase;
}

Name opening_phrase(const View *view, int32_t cell) {
    Name phrase = cell_phrase(view, cell);
    if (pips_of(view, cell) != NO_PIPS)
        phrase.text[0] = 'T';
    return phrase;
}

/* These two give a template, so that neighbours with the same reason can share it. */
static void why_no_stone(const View *view, int32_t cell, int32_t other, Text *out) {
    const Stone stone = {pips_of(view, cell), pips_of(view, other)};
    if (across(view, other, FACT_STONE) != NO_CELL)
        text_add(out, "{cells} {has its partner|have their partners}");
    else if (across(view, cell, FACT_JOINT) == other)
        text_add(out, "{cells} is joined to it");
    else if (stone.near == NO_PIPS || stone.far == NO_PIPS)
        text_add(out, "no stone left would fit towards {cells}");
    else
        text_format(out, "{cells} would make a %s, which %s",
                    stone_name(stone_of_sort(stone_sort(stone))).text,
                    view->puzzle->amounts[stone_sort(stone)] > 0 ? "is used" : "the puzzle lacks");
}

static void why_no_joint(const View *view, int32_t cell, int32_t other, Text *out) {
    const int32_t own = pips_of(view, cell);
    const int32_t theirs = pips_of(view, other);
    if (across(view, cell, FACT_STONE) == other)
        text_add(out, "{cells} is its other half");
    else if (own != NO_PIPS && theirs != NO_PIPS && own != theirs)
        text_add(out, "{cells} {shows|show} other pips");
    else if (across(view, other, FACT_JOINT) != NO_CELL)
        text_add(out, "{cells} {has its joint|have their joints}");
    else if (holds(view, is_end(view->model, other)))
        text_add(out, "{cells} {is an end|are the ends}");
    else if (own != theirs)
        text_format(out, "no %d is left for a joint with {cells}", own != NO_PIPS ? own : theirs);
    else
        text_add(out, "the chain cannot pass to {cells}");
}

/* Was the side shut by reasoning of its own, rather than for want of a stone and of a joint? */
static bool is_parted(const View *view, Literal link) {
    const int32_t reason = view->state->reasons[literal_variable(link)];
    return view->state->values[link] == VALUE_FALSE &&
           (reason < 0 || view->model->constraints.at[reason].rule != &CHAIN_RULES[RULE_LINK]);
}

static void why_not(const View *view, int32_t cell, Direction way, FactType type, Text *out) {
    const int32_t other = floor_neighbour(view->puzzle, cell, way);
    if (other == NO_CELL ||
        view->state->values[side_fact(view->model, cell, way, type)] != VALUE_FALSE)
        return;
    if (holds(view, is_unused(view->model, other)))
        text_add(out, "{cells} {stays|stay} empty");
    else if (is_parted(view, side_fact(view->model, cell, way, FACT_LINK)))
        text_add(out, "the chain cannot pass to {cells}");
    else
        (type == FACT_STONE ? why_no_stone : why_no_joint)(view, cell, other, out);
}

void say_ruled_out(const View *view, int32_t cell, FactType type, Insight *insight) {
    Text reasons[DIRECTION_COUNT] = {0};
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
        why_not(view, cell, way, type, &reasons[way]);
    const char *lead = ": ";
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        if (reasons[way].length == 0)
            continue;
        Text sentence = {0};
        SiteList cells = {0};
        text_format(&sentence, "%s%s", lead, text_string(&reasons[way]));
        for (Direction same = way; same < DIRECTION_COUNT; same++) {
            if (strcmp(text_string(&reasons[same]), text_string(&sentence) + strlen(lead)) != 0)
                continue;
            LIST_PUSH(&cells, floor_neighbour(view->puzzle, cell, same));
            LIST_PUSH(&insight->because, floor_neighbour(view->puzzle, cell, same));
            text_free(&reasons[same]);
        }
        int_list_sort_unique(&cells);
        say_template(&(Subject){view->puzzle, view->model, NULL, &cells}, text_string(&sentence),
                     &insight->text);
        text_free(&sentence);
        LIST_FREE(&cells);
        lead = "; ";
    }
    text_add(&insight->text, ". ");
}

void say_conclusion(const View *view, Literal literal, Insight *insight) {
    const Fact *fact = fact_of(view->model, literal);
    text_add(&insight->text, "So ");
    view->model->notation->say(view->model, literal, &insight->text);
    if (fact->type == FACT_STONE && pips_of(view, fact->cell) != NO_PIPS &&
        pips_of(view, fact->other) != NO_PIPS)
        text_format(&insight->text, ", the %d-%d", pips_of(view, fact->cell),
                    pips_of(view, fact->other));
    text_add_char(&insight->text, '.');
}

/* The cells that are known to end the chain. */
static void add_ends(const View *view, SiteList *ends) {
    for (int32_t cell = 0; cell < grid_area(&view->puzzle->board); cell++)
        if (view->puzzle->board.at[cell] != SYMBOL_WALL && holds(view, is_end(view->model, cell)))
            LIST_PUSH(ends, cell);
}

static void say_not_an_end(const View *view, Insight *insight) {
    SiteList ends = {0};
    add_ends(view, &ends);
    if (ends.count == 2) {
        text_add(&insight->text, "The ends are ");
        text_add_sites(&insight->text, &view->puzzle->board, &ends);
        text_add(&insight->text, ". ");
    }
    LIST_FREE(&ends);
}

/* `forced` is the one literal left, or NO_LITERAL if there is none. */
static void word_link(const View *view, int32_t cell, FactType type, Literal forced,
                      Insight *insight) {
    const bool linked = forced != NO_LITERAL && fact_of(view->model, forced)->type == type;
    const bool ends = forced != NO_LITERAL && fact_of(view->model, forced)->type == FACT_END;
    if (type == FACT_JOINT && linked)
        say_not_an_end(view, insight);
    text_format(&insight->text, "%s %s", opening_phrase(view, cell).text,
                type == FACT_STONE
                    ? (linked ? "has only one possible partner" : "has no partner left")
                : linked               ? "needs a joint, and only one is possible"
                : forced == NO_LITERAL ? "would be a third end, as it can be joined to no neighbour"
                                       : "can be joined to no neighbour");
    say_ruled_out(view, cell, type, insight);
    text_format(&insight->where, "Which neighbours could %s %s?", view_name(view, cell).text,
                type == FACT_STONE ? "make a stone with" : "be joined to");
    insight->rule = ends ? "dead-end" : insight->rule;
}

static void word_place(const View *view, const Constraint *constraint, const LiteralList *forced,
                       Insight *insight) {
    const Name stone = stone_name(stone_of_sort(supply_of(view->model, constraint)));
    text_format(&insight->where, "Where can the %s still go?", stone.text);
    if (forced->count == 0)
        text_format(&insight->text, "The %s has no place left. ", stone.text);
    else if (forced->count == 1)
        text_format(&insight->text, "The %s fits in only one place. ", stone.text);
    else
        text_format(&insight->text, "The %s has just as many places left as copies. ", stone.text);
}

static void word_fit(const View *view, const Fact *side, bool fits, Insight *insight) {
    const Name first = cell_phrase(view, side->cell);
    const Name second = cell_phrase(view, side->other);
    LIST_PUSH(&insight->focus, side->cell);
    LIST_PUSH(&insight->focus, side->other);
    text_format(&insight->text, "%s left fits %s and %s, which are one stone. ",
                fits ? "Only one stone" : "No stone", first.text, second.text);
    text_format(&insight->where, "Which stones could still lie on %s and %s?",
                view_name(view, side->cell).text, view_name(view, side->other).text);
}

/* Its literals deny the joint, deny the pips on one side, and claim them on the other. */
static void word_copy(const View *view, Span literals, bool copies, Insight *insight) {
    const Fact *from = fact_of(view->model, literals.at[1]);
    const int32_t to = model_cell(view->model, literals.at[2]);
    LIST_PUSH(&insight->because, from->cell);
    text_format(&insight->text, "%s is joined to %s, %s. ", view_name(view, to).text,
                cell_phrase(view, from->cell).text,
                copies ? "and a joint has the same pips on both sides" : "but cannot match it");
    text_format(&insight->where, "Look at the joint at %s.", view_name(view, to).text);
}

static void word_tally(const View *view, const Constraint *constraint, Finding finding,
                       Insight *insight) {
    const int32_t pips = supply_of(view->model, constraint);
    text_format(&insight->where, "Count the %ds.", pips);
    text_format(&insight->text, "The stones have %d hal%s with a %d, %s. ", constraint->high,
                constraint->high == 1 ? "f" : "ves", pips,
                finding == FINDING_TOO_MANY  ? "but more cells show one"
                : finding == FINDING_TOO_FEW ? "but fewer cells can show one"
                                             : "and just so many cells can show one");
}

static bool word_reason(const View *view, const Constraint *constraint, Finding finding,
                        const LiteralList *forced, Insight *insight) {
    const Span literals = model_literals(view->model, constraint);
    const Literal only_one = forced->count > 0 ? forced->at[0] : NO_LITERAL;
    const Rule *rule = constraint->rule;
    if (finding == FINDING_TOO_MANY && rule != &CHAIN_RULES[RULE_TALLY] &&
        rule != &CHAIN_RULES[RULE_PLACE])
        return false;
    if (rule == &CHAIN_RULES[RULE_TALLY])
        word_tally(view, constraint, finding, insight);
    else if (rule == &CHAIN_RULES[RULE_PLACE] && finding == FINDING_TOO_MANY)
        text_format(&insight->text, "The %s would be laid too often. ",
                    stone_name(stone_of_sort(supply_of(view->model, constraint))).text);
    else if (rule == &CHAIN_RULES[RULE_PARTNER])
        word_link(view, constraint->site, FACT_STONE, only_one, insight);
    else if (rule == &CHAIN_RULES[RULE_JOINT])
        word_link(view, constraint->site, FACT_JOINT, only_one, insight);
    else if (rule == &CHAIN_RULES[RULE_PLACE])
        word_place(view, constraint, forced, insight);
    else if (rule == &CHAIN_RULES[RULE_FIT])
        word_fit(view, fact_of(view->model, literals.at[0]), forced->count > 0, insight);
    else if (rule == &CHAIN_RULES[RULE_PIPS] && forced->count > 0)
        text_format(&insight->text,
                    "Go through the numbers for %s: all but one are used up, or fit no stone or "
                    "joint there. ",
                    view_name(view, constraint->site).text);
    else if (rule == &CHAIN_RULES[RULE_COPY])
        word_copy(view, literals, forced->count > 0, insight);
    else
        return false;
    return true;
}

static void say_conclusions(const View *view, const LiteralList *forced, Insight *insight) {
    for (int32_t i = 0; i < forced->count; i++) {
        const Fact *fact = fact_of(view->model, forced->at[i]);
        text_add(&insight->text, i > 0 ? " " : "");
        say_conclusion(view, forced->at[i], insight);
        LIST_PUSH(&insight->because, fact->cell);
        if (fact->other != NO_CELL)
            LIST_PUSH(&insight->because, fact->other);
    }
    while (isspace(insight->text.bytes[insight->text.length - 1]))
        insight->text.bytes[--insight->text.length] = '\0';
}

bool dominoes_word(const View *view, const Constraint *constraint, Finding finding,
                   const SiteList *cells, Insight *insight) {
    const Span literals = model_literals(view->model, constraint);
    LiteralList forced = {0};
    for (int32_t i = 0; i < literals.count && finding == FINDING_NEEDS_ALL; i++)
        if (view_is_open(view, literals.at[i]))
            LIST_PUSH(&forced, literals.at[i]);
    insight->focus.count = insight->because.count = 0;
    text_clear(&insight->where);
    if (constraint->site != NO_SITE)
        LIST_PUSH(&insight->focus, constraint->site);
    for (int32_t i = 0; i < cells->count && finding == FINDING_TOO_MANY; i++)
        LIST_PUSH(&insight->because, cells->at[i]);
    if (!word_reason(view, constraint, finding, &forced, insight)) {
        say_finding(&(Subject){view->puzzle, view->model, constraint, cells}, finding,
                    &insight->text);
        text_add_char(&insight->text, ' ');
    }
    if (constraint->rule == &CHAIN_RULES[RULE_ROOM])
        forced.count = 0;
    say_conclusions(view, &forced, insight);
    LIST_FREE(&forced);
    return true;
}
