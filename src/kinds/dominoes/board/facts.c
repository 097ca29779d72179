#include "kinds/dominoes/board/facts.h"

#include "core/symmetry.h"
#include "kinds/dominoes/board/notes.h"

#include <assert.h>

static Literal if_placement(const Model *model, int32_t variable) {
    const Facts *facts = facts_of(model);
    return variable < facts->all.count && facts->all.at[variable].type == FACT_PLACEMENT
               ? literal_true(variable)
               : NO_LITERAL;
}

Literal side_fact(const Model *model, int32_t cell, Direction way, FactType type) {
    const int32_t first = facts_of(model)->cells[cell].sides[way];
    if (first == NO_VARIABLE)
        return NO_LITERAL;
    const int32_t variable = first + (int32_t)(type - FACT_LINK);
    return type == FACT_PLACEMENT ? if_placement(model, variable) : literal_true(variable);
}

Literal next_placement(const Model *model, Literal literal) {
    return if_placement(model, literal_variable(literal) + 1);
}

int32_t known_pips(const Model *model, const Value *values, int32_t cell) {
    for (int32_t pips = 0; pips < PIPS; pips++)
        if (values[has_pips(model, cell, pips)] == VALUE_TRUE)
            return pips;
    return NO_PIPS;
}

int32_t known_across(const Model *model, const Value *values, int32_t cell, FactType type) {
    for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
        const Literal side = side_fact(model, cell, way, type);
        if (side != NO_LITERAL && values[side] == VALUE_TRUE)
            return grid_neighbour(&facts_of(model)->board, cell, way);
    }
    return NO_CELL;
}

static bool states(const Model *model, const Grid *position, int32_t variable) {
    const Fact *fact = &facts_of(model)->all.at[variable];
    const int32_t pips = pips_at(position, fact->cell);
    if (pips == NO_PIPS)
        return fact->type == FACT_UNUSED && position->at[fact->cell] == SYMBOL_MARK;
    switch (fact->type) {
    case FACT_PIPS:
        return pips == fact->stone.near;
    case FACT_LINK:
        return partner_of(position, fact->cell) == fact->other ||
               joint_of(position, fact->cell) == fact->other;
    case FACT_STONE:
        return partner_of(position, fact->cell) == fact->other;
    case FACT_JOINT:
        return joint_of(position, fact->cell) == fact->other;
    case FACT_PLACEMENT:
        return pips == fact->stone.near && pips_at(position, fact->other) == fact->stone.far &&
               partner_of(position, fact->cell) == fact->other;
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
    Literal found =
        side_fact(model, cell, direction_between(&facts->board, cell, other), fact->type);
    while (fact->type == FACT_PLACEMENT &&
           (placed_pips(fact_of(model, found), cell) != fact->stone.near ||
            placed_pips(fact_of(model, found), other) != fact->stone.far)) {
        found = next_placement(model, found);
        assert(found != NO_LITERAL);
    }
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

static int32_t add_fact(Model *model, Fact fact) {
    Facts *facts = model->facts;
    LIST_PUSH(&facts->all, fact);
    return model_add_variable(model, (Variable){.cell = fact.cell});
}

static bool allows(const Puzzle *puzzle, int32_t cell, int32_t pips) {
    return printed_pips(puzzle, cell) == NO_PIPS || printed_pips(puzzle, cell) == pips;
}

static void add_side(const Puzzle *puzzle, Model *model, int32_t cell, Direction way) {
    Facts *facts = model->facts;
    const int32_t other = floor_neighbour(puzzle, cell, way);
    if (other == NO_CELL)
        return;
    facts->cells[cell].sides[way] = facts->cells[other].sides[opposite(way)] = facts->all.count;
    for (FactType type = FACT_LINK; type < FACT_PLACEMENT; type++)
        add_fact(model, (Fact){.type = type, .cell = cell, .other = other});
    for (Stone stone = {0, 0}; stone.near < PIPS; stone.near++)
        for (stone.far = 0; stone.far < PIPS && allows(puzzle, cell, stone.near); stone.far++)
            if (allows(puzzle, other, stone.far) && puzzle->amounts[stone_sort(stone)] > 0)
                add_fact(model, (Fact){FACT_PLACEMENT, cell, other, stone});
}

void facts_add(const Puzzle *puzzle, Model *model) {
    const int32_t area = grid_area(&puzzle->board);
    Facts *facts = model->facts = NEW(Facts, 1);
    model->notation = &NOTATION;
    facts->board = grid_copy(&puzzle->board);
    facts->cells = NEW(CellVariables, area);
    for (int32_t cell = 0; cell < area; cell++)
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++)
            facts->cells[cell].sides[way] = NO_VARIABLE;
    for (int32_t cell = 0; cell < area; cell++) {
        if (puzzle->board.at[cell] == SYMBOL_WALL)
            continue;
        facts->cells[cell].own = facts->all.count;
        for (int32_t pips = 0; pips < PIPS; pips++)
            add_fact(model, (Fact){FACT_PIPS, cell, NO_CELL, {pips, pips}});
        add_fact(model, (Fact){.type = FACT_END, .cell = cell, .other = NO_CELL});
        add_fact(model, (Fact){.type = FACT_UNUSED, .cell = cell, .other = NO_CELL});
        add_side(puzzle, model, cell, RIGHT);
        add_side(puzzle, model, cell, DOWN);
    }
    model->vertex_count = area;
    model->edges = NEW(Edge, 2 * facts->all.count);
    for (int32_t variable = 0; variable < facts->all.count; variable++) {
        const Fact *fact = &facts->all.at[variable];
        if (fact->type == FACT_LINK)
            model->edges[literal_true(variable)] = (Edge){fact->cell, fact->other};
    }
}
