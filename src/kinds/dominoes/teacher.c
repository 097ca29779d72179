/* The Teacher: what a person sees across several constraints of a board with a model. */
#include "kinds/dominoes/board/wording.h"
#include "kinds/dominoes/parts.h"

typedef bool (*CellPattern)(const View *view, int32_t cell, Insight *insight);

static bool is_covered(const View *view, int32_t cell) {
    return view->puzzle->board.at[cell] != SYMBOL_WALL &&
           value_of(view, is_unused(view->model, cell)) == VALUE_FALSE;
}

static bool at_any_cell(const View *view, CellPattern find, Insight *insight) {
    for (int32_t cell = 0; cell < grid_area(&view->puzzle->board); cell++) {
        if (is_covered(view, cell) && find(view, cell, insight)) {
            LIST_PUSH(&insight->focus, cell);
            return true;
        }
    }
    return false;
}

/* How many sides of the cell may have this fact; `last` is that of the last of them. */
static int32_t open_sides(const View *view, int32_t cell, FactType type, Literal *last) {
    int32_t count = 0;
    for (const FloorSide *side = sides_of(view->model, cell); side->other != NO_CELL; side++) {
        if (value_of(view, side->is[type]) != VALUE_FALSE) {
            *last = side->is[type];
            count++;
        }
    }
    return count;
}

static bool conclude(const View *view, const char *rule, Literal literal, Insight *insight) {
    insight->rule = rule;
    insight_settle(insight, view, literal);
    say_conclusion(view, literal, insight);
    return true;
}

/* A known end, other than this cell; or NO_CELL. */
static int32_t other_end(const View *view, int32_t cell) {
    for (int32_t end = 0; end < grid_area(&view->puzzle->board); end++)
        if (end != cell && ends_at(view, end))
            return end;
    return NO_CELL;
}

/* Halves match in pairs but for the two ends. So if every stone is laid, the ends show the two odd
 * pips, or equal pips if none are odd. Gives what a cell could show as an end, and says why. */
static PipSet pips_of_end(const View *view, int32_t cell, Text *why) {
    const Multigraph stones = multigraph_of(view->puzzle);
    const PipSet odd = stones.odd;
    const int32_t end = other_end(view, cell);
    const int32_t shown = end != NO_CELL ? pips_of(view, end) : NO_PIPS;
    if (!lays_every_stone(view->puzzle) || count_bits(odd) > 2 || (odd == 0 && shown == NO_PIPS))
        return ALL_PIPS;
    if (odd == 0)
        text_format(why,
                    "no number has an odd count of halves, so the two ends match, and one is %s",
                    cell_phrase(view, end).text);
    else
        text_format(why, "the ends are a %d and a %d, the numbers with an odd count of halves",
                    lowest_bit(odd), lowest_bit(odd & (odd - 1)));
    if (odd != 0 && shown != NO_PIPS && shown == pips_of(view, cell))
        text_format(why, ", and the %d is at %s", shown, view_name(view, end).text);
    return shown == NO_PIPS ? odd : odd == 0 ? bit(shown) : odd & ~bit(shown);
}

/* The rule by which a cell is no end, with the reason appended; or NULL. */
static const char *why_no_end(const View *view, int32_t cell, Text *why) {
    const int32_t pips = pips_of(view, cell);
    if (pips != NO_PIPS && !has_bit(pips_of_end(view, cell, why), pips))
        return "odd-ends";
    text_clear(why);
    const int32_t end = other_end(view, cell);
    if (end == NO_CELL ||
        cell_is_dark(&view->puzzle->board, end) != cell_is_dark(&view->puzzle->board, cell))
        return NULL;
    text_format(why,
                "on a chessboard the two ends would differ in colour, and it has the colour of the "
                "end at %s",
                view_name(view, end).text);
    return "end-colour";
}

static bool find_end_pips(const View *view, int32_t cell, Insight *insight) {
    Text why = {0};
    const PipSet allowed = pips_of_end(view, cell, &why);
    const bool settles = count_bits(allowed) == 1 &&
                         view_is_open(view, has_pips(view->model, cell, lowest_bit(allowed)));
    if (settles) {
        text_format(&insight->where, "Which numbers can end the chain, as %s does?",
                    view_name(view, cell).text);
        text_format(&insight->text, "The chain ends at %s and at %s; %s. ",
                    view_name(view, cell).text, cell_phrase(view, other_end(view, cell)).text,
                    text_string(&why));
    }
    text_free(&why);
    return settles &&
           conclude(view, "odd-ends", has_pips(view->model, cell, lowest_bit(allowed)), insight);
}

static bool find_needed_joint(const View *view, int32_t cell, Insight *insight) {
    const Value ends = value_of(view, is_end(view->model, cell));
    if (ends == VALUE_TRUE)
        return find_end_pips(view, cell, insight);
    Literal joint = NO_LITERAL;
    if (ends == VALUE_FALSE || open_sides(view, cell, FACT_JOINT, &joint) != 1)
        return false;
    Text why = {0};
    const char *rule = why_no_end(view, cell, &why);
    if (rule != NULL) {
        text_format(&insight->where, "Could %s be an end of the chain?",
                    view_name(view, cell).text);
        text_format(&insight->text, "%s is not an end: %s. It has only one possible joint",
                    opening_phrase(view, cell).text, text_string(&why));
        say_ruled_out(view, cell, FACT_JOINT, insight);
    }
    text_free(&why);
    return rule != NULL && conclude(view, rule, joint, insight);
}

static bool find_common_pips(const View *view, int32_t cell, Insight *insight) {
    const Model *model = view->model;
    if (pips_of(view, cell) != NO_PIPS)
        return false;
    PipSet by_stones = 0;
    PipSet by_joints = value_of(view, is_end(model, cell)) == VALUE_FALSE ? 0 : ALL_PIPS;
    for (const FloorSide *side = sides_of(model, cell); side->other != NO_CELL; side++) {
        for (Literal placement = side->first_placement; placement < side->placements_end;
             placement += 2)
            if (view_is_open(view, placement))
                by_stones |= bit(placed_pips(fact_of(model, placement), cell));
        if (value_of(view, side->is[FACT_JOINT]) != VALUE_FALSE)
            by_joints |=
                pips_of(view, side->other) != NO_PIPS ? bit(pips_of(view, side->other)) : ALL_PIPS;
    }
    const PipSet common = by_stones & by_joints;
    if (count_bits(common) != 1 || !view_is_open(view, has_pips(model, cell, lowest_bit(common))))
        return false;
    text_format(&insight->where, "What could %s show?", view_name(view, cell).text);
    text_format(&insight->text,
                by_stones == common ? "Every stone that can still cover %s puts a %d there. "
                : by_joints == common
                    ? "%s needs a joint, and every neighbour that it can be joined to is a %d. "
                    : "%s must match a neighbour that it can be joined to, and of "
                      "those numbers the stones left can put only a %d there. ",
                view_name(view, cell).text, lowest_bit(common));
    return conclude(view, "common-pips", has_pips(model, cell, lowest_bit(common)), insight);
}

/* Does the chain cross this side for certain: is it known to, or has the cell beyond no choice? */
static bool is_needed(const View *view, const FloorSide *side) {
    Literal link = side->is[FACT_LINK];
    if (!view_is_open(view, link))
        return value_of(view, link) == VALUE_TRUE;
    return is_covered(view, side->other) &&
           value_of(view, is_end(view->model, side->other)) == VALUE_FALSE &&
           open_sides(view, side->other, FACT_LINK, &link) == 2;
}

static bool find_corridor(const View *view, int32_t cell, Insight *insight) {
    int32_t needs[DIRECTION_COUNT];
    int32_t count = 0;
    Literal spare = NO_LITERAL;
    for (const FloorSide *side = sides_of(view->model, cell); side->other != NO_CELL; side++) {
        if (is_needed(view, side))
            needs[count++] = side->other;
        else if (view_is_open(view, side->is[FACT_LINK]))
            spare = side->is[FACT_LINK];
    }
    if (count != 2 || spare == NO_LITERAL)
        return false;
    LIST_PUSH(&insight->because, needs[0]);
    LIST_PUSH(&insight->because, needs[1]);
    text_format(&insight->where, "Which neighbours of %s cannot do without it?",
                view_name(view, cell).text);
    text_format(
        &insight->text,
        "The chain can get through %s and through %s only by way of %s, which has just two links. ",
        view_name(view, needs[0]).text, view_name(view, needs[1]).text, view_name(view, cell).text);
    return conclude(view, "corridor", literal_not(spare), insight);
}

/* Lists the cells that possible links lead to from `cell` without `shut`. False if some of them
 * may stay empty, or if there is a way round. */
static bool list_pocket(const View *view, int32_t cell, const FloorSide *shut, SiteList *pocket) {
    bool *listed = NEW(bool, grid_area(&view->puzzle->board));
    flood_links(view->model, view->state->values, cell, shut, listed, pocket);
    bool sealed = !listed[shut->other];
    for (int32_t i = 0; i < pocket->count && sealed; i++)
        sealed = is_covered(view, pocket->at[i]);
    free(listed);
    return sealed;
}

/* The chain must cross a bridge between cells that it covers. The cells on one side pair off among
 * themselves just if the bridge is a joint, so their parity tells which it is. */
static bool find_bridge(const View *view, int32_t cell, Insight *insight) {
    for (const FloorSide *side = sides_of(view->model, cell); side->other != NO_CELL; side++) {
        insight->because.count = 0;
        if (!view_is_open(view, side->is[FACT_LINK]) || !is_covered(view, side->other) ||
            !list_pocket(view, cell, side, &insight->because) ||
            insight->because.count > view->puzzle->goal.pieces)
            continue;
        const bool odd = insight->because.count % 2 != 0;
        const Literal crossing = side->is[odd ? FACT_STONE : FACT_JOINT];
        if (!view_is_open(view, crossing))
            continue;
        text_add(&insight->where, "Look for a part of the board with only one way in.");
        text_format(&insight->text,
                    "The only way left to the %d lit cell%s is from %s to %s, and %s. ",
                    insight->because.count, plural(insight->because.count),
                    view_name(view, side->other).text, view_name(view, cell).text,
                    odd ? "an odd number of cells leaves half a stone over"
                        : "an even number of cells holds whole stones");
        return conclude(view, "bridge", crossing, insight);
    }
    insight->because.count = 0;
    return false;
}

/* What all the places left for a stone have in common: their side, or the pips of one cell. */
static bool find_pivot(const View *view, const Constraint *supply, Insight *insight) {
    const Model *model = view->model;
    const Span places = model_literals(model, supply);
    int32_t first = 0;
    while (!view_is_open(view, places.at[first]))
        first++;
    const Fact *some = fact_of(model, places.at[first]);
    for (int32_t half = 0; half < 2 && view_needs(view, supply) > 0; half++) {
        const int32_t cell = half == 0 ? some->cell : some->other;
        bool same_pips = true;
        bool same_side = true;
        for (int32_t i = first; i < places.count && (same_pips || same_side); i++) {
            const Fact *fact = fact_of(model, places.at[i]);
            if (!view_is_open(view, places.at[i]))
                continue;
            same_side = same_side && fact->cell == some->cell && fact->other == some->other;
            same_pips = same_pips && (fact->cell == cell || fact->other == cell) &&
                        placed_pips(fact, cell) == placed_pips(some, cell);
        }

        const Literal literal = same_side
                                    ? side_between(model, some->cell, some->other)->is[FACT_STONE]
                                    : has_pips(model, cell, placed_pips(some, cell));
        if ((!same_side && !same_pips) || !view_is_open(view, literal))
            continue;
        const Name stone = stone_name(stone_upright(some->stone));
        LIST_PUSH(&insight->focus, cell);
        text_format(&insight->where, "Where can the %s still go?", stone.text);
        text_format(&insight->text, "Every place left for the %s covers %s%s. ", stone.text,
                    same_side ? "the same two cells" : view_name(view, cell).text,
                    same_side ? "" : " with the same half");
        return conclude(view, "every-place", literal, insight);
    }
    return false;
}

#define AT_ANY_CELL(name, find)                                                      \
    static bool name(const View *view, const Constraint *anchor, Insight *insight) { \
        (void)anchor;                                                                \
        return at_any_cell(view, find, insight);                                     \
    }

AT_ANY_CELL(any_needed_joint, find_needed_joint)
AT_ANY_CELL(any_common_pips, find_common_pips)
AT_ANY_CELL(any_corridor, find_corridor)
AT_ANY_CELL(any_bridge, find_bridge)

/* Simplest first. */
static const Pattern PATTERNS[] = {{NULL, any_needed_joint},
                                   {NULL, any_common_pips},
                                   {"only-place", find_pivot},
                                   {NULL, any_corridor},
                                   {NULL, any_bridge}};

static const Explainer *explainer_for(const Puzzle *puzzle) {
    return has_board_model(puzzle) ? &BOARD_EXPLAINER : &CHAIN_EXPLAINER;
}

const Teacher DOMINOES_TEACHER = {.patterns = PATTERNS,
                                  .pattern_count = LENGTH(PATTERNS),
                                  .word = dominoes_word,
                                  .explainer_for = explainer_for};
