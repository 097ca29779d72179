#include "kinds/dominoes/board/wording.h"

#include "solve/wording.h"

static int32_t across(const View *view, int32_t cell, FactType type) {
    return known_across(view->model, view->state->values, cell, type);
}

Name cell_phrase(const View *view, int32_t cell) {
    const Name name = view_name(view, cell);
    return pips_of(view, cell) != NO_PIPS
               ? name_format("the %d at %s", pips_of(view, cell), name.text)
               : name;
}

Name opening_phrase(const View *view, int32_t cell) {
    Name phrase = cell_phrase(view, cell);
    if (pips_of(view, cell) != NO_PIPS)
        phrase.text[0] = 'T';
    return phrase;
}

/* These three give a template, so that neighbours with the same reason can share it. */
static Text why_no_stone(const View *view, int32_t cell, int32_t other) {
    const Stone stone = {pips_of(view, cell), pips_of(view, other)};
    if (across(view, other, FACT_STONE) != NO_CELL)
        return text_of("{cells} {has its partner|have their partners}");
    if (across(view, cell, FACT_JOINT) == other)
        return text_of("{cells} is joined to it");
    if (stone.near == NO_PIPS || stone.far == NO_PIPS)
        return text_of("no stone left would fit towards {cells}");
    return text_of("{cells} would make a %s, which %s", stone_name(stone_upright(stone)).text,
                   view->puzzle->amounts[stone_sort(stone)] > 0 ? "is used" : "the puzzle lacks");
}

static Text why_no_joint(const View *view, int32_t cell, int32_t other) {
    const int32_t own = pips_of(view, cell);
    const int32_t theirs = pips_of(view, other);
    if (across(view, cell, FACT_STONE) == other)
        return text_of("{cells} is its other half");
    if (theirs != NO_PIPS && !pips_fit(own, theirs))
        return text_of("{cells} {shows|show} other pips");
    if (across(view, other, FACT_JOINT) != NO_CELL)
        return text_of("{cells} {has its joint|have their joints}");
    if (ends_at(view, other))
        return text_of("{cells} {is an end|are the ends}");
    if (own != theirs)
        return text_of("no %d is left for a joint with {cells}", own != NO_PIPS ? own : theirs);
    return text_of("the chain cannot pass to {cells}");
}

static Text why_not(const View *view, int32_t cell, const FloorSide *side, FactType type) {
    const Literal link = side->is[FACT_LINK];
    const int32_t reason = view->state->reasons[literal_variable(link)];
    if (value_of(view, is_unused(view->model, side->other)) == VALUE_TRUE)
        return text_of("{cells} {stays|stay} empty");
    /* Was the side shut by reasoning of its own, rather than for want of a stone and of a joint? */
    if (value_of(view, link) == VALUE_FALSE &&
        (reason < 0 || view->model->constraints.at[reason].rule != &CHAIN_RULES[RULE_LINK]))
        return text_of("the chain cannot pass to {cells}");
    return (type == FACT_STONE ? why_no_stone : why_no_joint)(view, cell, side->other);
}

void say_ruled_out(const View *view, int32_t cell, FactType type, Insight *insight) {
    const FloorSide *sides = sides_of(view->model, cell);
    Text reasons[DIRECTION_COUNT] = {0};
    for (int32_t i = 0; sides[i].other != NO_CELL; i++)
        if (value_of(view, sides[i].is[type]) == VALUE_FALSE)
            reasons[i] = why_not(view, cell, &sides[i], type);
    const char *lead = ": ";
    for (int32_t i = 0; i < DIRECTION_COUNT; i++) {
        if (reasons[i].length == 0)
            continue;
        Text sentence = text_of("%s%s", lead, text_string(&reasons[i]));
        SiteList cells = {0};
        for (int32_t same = i; same < DIRECTION_COUNT; same++) {
            if (strcmp(text_string(&reasons[same]), text_string(&sentence) + strlen(lead)) == 0) {
                LIST_PUSH(&cells, sides[same].other);
                text_free(&reasons[same]);
            }
        }
        int_list_append(&insight->because, &cells);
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

static void say_not_an_end(const View *view, Insight *insight) {
    SiteList ends = {0};
    for (int32_t cell = 0; cell < grid_area(&view->puzzle->board); cell++)
        if (ends_at(view, cell))
            LIST_PUSH(&ends, cell);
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

static void word_place(const View *view, const Constraint *constraint, Finding finding,
                       int32_t places, Insight *insight) {
    const Name stone = stone_name(stone_of_sort(supply_of(view->model, constraint)));
    if (finding != FINDING_TOO_MANY)
        text_format(&insight->where, "Where can the %s still go?", stone.text);
    text_format(&insight->text, "The %s %s. ", stone.text,
                finding == FINDING_TOO_MANY ? "would be laid too often"
                : places == 0               ? "has no place left"
                : places == 1               ? "fits in only one place"
                                            : "has just as many places left as copies");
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
    const bool of_supply = rule == &CHAIN_RULES[RULE_TALLY] || rule == &CHAIN_RULES[RULE_PLACE];
    if (finding == FINDING_TOO_MANY && !of_supply)
        return false;
    if (rule == &CHAIN_RULES[RULE_TALLY])
        word_tally(view, constraint, finding, insight);
    else if (rule == &CHAIN_RULES[RULE_PLACE])
        word_place(view, constraint, finding, forced->count, insight);
    else if (rule == &CHAIN_RULES[RULE_PARTNER])
        word_link(view, constraint->site, FACT_STONE, only_one, insight);
    else if (rule == &CHAIN_RULES[RULE_JOINT])
        word_link(view, constraint->site, FACT_JOINT, only_one, insight);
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
    while (insight->text.bytes[insight->text.length - 1] == ' ')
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
    if (finding == FINDING_TOO_MANY)
        int_list_append(&insight->because, cells);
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
