#include "kinds/dominoes/board/facts.h"

#include "core/symmetry.h"
#include "kinds/dominoes/board/notes.h"

#include <assert.h>

const FloorSide *side_between(const Model *model, int32_t cell, int32_t other) {
    const FloorSide *side = sides_of(model, cell);
    for (; side->other != other; side++)
        assert(side->other != NO_CELL);
    return side;
}

int32_t known_pips(const Model *model, const Value *values, int32_t cell) {
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (values[has_pips(model, cell, pips)] == VALUE_TRUE)
            return pips;
    return NO_PIPS;
}

int32_t known_across(const Model *model, const Value *values, int32_t cell, FactType type) {
    const FloorSide *side = sides_of(model, cell);
    while (side->other != NO_CELL && values[side->is[type]] != VALUE_TRUE)
        side++;
    return side->other;
}

void flood_links(const Model *model, const Value *values, int32_t cell, const FloorSide *shut,
                 bool *reached, IntList *cells) {
    reached[cell] = true;
    LIST_PUSH(cells, cell);
    for (int32_t i = 0; i < cells->count && (shut == NULL || !reached[shut->other]); i++) {
        for (const FloorSide *side = sides_of(model, cells->at[i]); side->other != NO_CELL;
             side++) {
            if (side != shut && !reached[side->other] &&
                values[side->is[FACT_LINK]] != VALUE_FALSE) {
                reached[side->other] = true;
                LIST_PUSH(cells, side->other);
            }
        }
    }
}

static bool states(const Model *model, const Grid *position, int32_t variable) {
    const Fact *fact = &facts_of(model)->all.at[variable];
    const int32_t pips = pips_at(position, fact->cell);
    if (pips == NO_PIPS)
        return fact->type == FACT_UNUSED && position->at[fact->cell] == SYMBOL_MARK;
    const bool stone = partner_of(position, fact->cell) == fact->other;
    const bool joint = joint_of(position, fact->cell) == fact->other;
    switch (fact->type) {
    case FACT_PIPS:
        return pips == fact->stone.near;
    case FACT_LINK:
        return stone || joint;
    case FACT_STONE:
        return stone;
    case FACT_JOINT:
        return joint;
    case FACT_PLACEMENT:
        return stone && pips == fact->stone.near &&
               pips_at(position, fact->other) == fact->stone.far;
    default:
        return false;
    }
}

static void write(const Model *model, const Value *values, Grid *position) {
    const Grid *board = &facts_of(model)->board;
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        const bool unused =
            board->at[cell] == SYMBOL_EMPTY && values[is_unused(model, cell)] == VALUE_TRUE;
        position->at[cell] = (char)(unused ? SYMBOL_MARK : board->at[cell]);
    }
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        const int32_t other = known_across(model, values, cell, FACT_STONE);
        if (other < cell || pips_at(position, cell) != NO_PIPS ||
            pips_at(position, other) != NO_PIPS)
            continue;
        const Stone stone = {known_pips(model, values, cell), known_pips(model, values, other)};
        if (stone.near != NO_PIPS && stone.far != NO_PIPS)
            put_stone(position, (StonePlace){cell, other}, stone);
    }
    for (int32_t cell = 0; cell < grid_area(board); cell++) {
        const int32_t other = known_across(model, values, cell, FACT_JOINT);
        if (pips_at(position, cell) != NO_PIPS && pips_at(position, other) != NO_PIPS)
            put_joint(position, cell, other);
    }
}

static bool shows(const Model *model, Literal literal) {
    const FactType type = fact_of(model, literal)->type;
    return type != FACT_PLACEMENT && literal_is_negated(literal) == (type == FACT_LINK);
}

static void note(const Model *model, Literal literal, Puzzle *puzzle) {
    const Fact *fact = fact_of(model, literal);
    if (!shows(model, literal) || states(model, &puzzle->position, literal_variable(literal)))
        return;
    if (fact->type == FACT_PIPS && printed_pips(puzzle, fact->cell) == NO_PIPS)
        note_pips(puzzle, fact->cell, fact->stone.near);
    else if (fact->type == FACT_END)
        note_end(puzzle, fact->cell, true);
    else if (fact->other != NO_CELL)
        note_side(puzzle, fact->cell, fact->other,
                  fact->type == FACT_LINK    ? SIDE_APART
                  : fact->type == FACT_STONE ? SIDE_STONE
                                             : SIDE_JOINT);
}

static void say(const Model *model, Literal literal, Text *out) {
    const Fact *fact = fact_of(model, literal);
    const bool holds = !literal_is_negated(literal);
    const char *unless = holds ? "" : " not";
    const Name cell = site_name(&facts_of(model)->board, fact->cell);
    const Name other =
        fact->other != NO_CELL ? site_name(&facts_of(model)->board, fact->other) : cell;
    if (fact->type == FACT_PIPS)
        text_format(out, "%s is%s a %d", cell.text, unless, fact->stone.near);
    else if (fact->type == FACT_END)
        text_format(out, "%s is%s an end of the chain", cell.text, unless);
    else if (fact->type == FACT_UNUSED)
        text_format(out, "%s %s", cell.text, holds ? "stays empty" : "is covered");
    else if (fact->type == FACT_LINK)
        text_format(out, "the chain %s between %s and %s", holds ? "passes" : "does not pass",
                    cell.text, other.text);
    else if (fact->type == FACT_PLACEMENT)
        text_format(out, "the %s %s on %s and %s", stone_name(fact->stone).text,
                    holds ? "lies" : "does not lie", cell.text, other.text);
    else
        text_format(out, "%s and %s are%s %s", cell.text, other.text, unless,
                    fact->type == FACT_STONE ? "one stone" : "joined");
}

static int32_t image(const Model *model, int32_t transform, int32_t variable) {
    const Facts *facts = facts_of(model);
    const Fact *fact = &facts->all.at[variable];
    const int32_t cell = transform_cell((Transform)transform, &facts->board, fact->cell);
    if (fact->other == NO_CELL)
        return variable - facts->cells[fact->cell].own + facts->cells[cell].own;
    const int32_t other = transform_cell((Transform)transform, &facts->board, fact->other);
    const FloorSide *side = side_between(model, cell, other);
    if (fact->type != FACT_PLACEMENT)
        return literal_variable(side->is[fact->type]);
    Literal found = side->first_placement;
    for (; placed_pips(fact_of(model, found), cell) != fact->stone.near ||
           placed_pips(fact_of(model, found), other) != fact->stone.far;
         found += 2)
        assert(found + 2 < side->placements_end);
    return literal_variable(found);
}

static void free_facts(void *context) {
    Facts *facts = context;
    LIST_FREE(&facts->all);
    free(facts->cells);
    grid_free(&facts->board);
    free(facts);
}

static const Notation NOTATION = {.states = states,
                                  .write = write,
                                  .shows = shows,
                                  .note = note,
                                  .say = say,
                                  .image = image,
                                  .free_facts = free_facts};

static Literal add_fact(Model *model, Fact fact) {
    Facts *facts = model->facts;
    LIST_PUSH(&facts->all, fact);
    return literal_true(model_add_variable(model, (Variable){.cell = fact.cell}));
}

static FloorSide add_side(const Puzzle *puzzle, Model *model, int32_t cell, int32_t other) {
    FloorSide side = {.other = other};
    for (FactType type = FACT_LINK; type < FACT_PLACEMENT; type++)
        side.is[type] = add_fact(model, (Fact){.type = type, .cell = cell, .other = other});
    side.first_placement = literal_true(model->variables.count);
    for (Stone stone = {0, 0}; stone.near < PIPS; stone.near++)
        for (stone.far = 0; stone.far < PIPS; stone.far++)
            if (pips_fit(printed_pips(puzzle, cell), stone.near) &&
                pips_fit(printed_pips(puzzle, other), stone.far) &&
                puzzle->amounts[stone_sort(stone)] > 0)
                add_fact(model, (Fact){FACT_PLACEMENT, cell, other, stone});
    side.placements_end = literal_true(model->variables.count);
    return side;
}

/* Returns the place after its last side. Those to the left and above have their variables already.
 */
static FloorSide *add_cell(const Puzzle *puzzle, Model *model, int32_t cell, FloorSide *side) {
    for (int32_t pips = 0; pips < PIPS; pips++)
        add_fact(model, (Fact){FACT_PIPS, cell, NO_CELL, {pips, pips}});
    add_fact(model, (Fact){.type = FACT_END, .cell = cell, .other = NO_CELL});
    add_fact(model, (Fact){.type = FACT_UNUSED, .cell = cell, .other = NO_CELL});
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const int32_t other = floor_neighbour(puzzle, cell, way);
        if (other != NO_CELL) {
            *side = other > cell ? add_side(puzzle, model, cell, other)
                                 : *side_between(model, other, cell);
            side++->other = other;
        }
    }
    return side;
}

void facts_add(const Puzzle *puzzle, Model *model) {
    const int32_t area = grid_area(&puzzle->board);
    Facts *facts = model->facts = NEW(Facts, 1);
    model->notation = &NOTATION;
    facts->board = grid_copy(&puzzle->board);
    facts->cells = NEW(CellVariables, area);
    for (int32_t cell = 0; cell < area; cell++) {
        FloorSide *side = facts->cells[cell].sides;
        facts->cells[cell].own = facts->all.count;
        if (puzzle->board.at[cell] != SYMBOL_WALL)
            side = add_cell(puzzle, model, cell, side);
        side->other = NO_CELL;
    }
    model->vertex_count = area;
    model->edges = NEW(Edge, 2 * facts->all.count);
    for (int32_t variable = 0; variable < facts->all.count; variable++) {
        const Fact *fact = &facts->all.at[variable];
        if (fact->type == FACT_LINK)
            model->edges[literal_true(variable)] = (Edge){fact->cell, fact->other};
    }
}
