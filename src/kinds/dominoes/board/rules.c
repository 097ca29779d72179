/* Every covered cell has one partner and at most one joint, so the links form paths and loops.
 * Model.edges forbids the loops, and with just two ends there is just one path. A solution sets
 * each fact one way only, and no fact says which way the chain runs, so the model has one solution
 * for a chain and its reverse. */
#include "kinds/dominoes/board/rules.h"

#include "core/numbers.h"
#include "kinds/dominoes/board/notes.h"
#include "kinds/dominoes/plan.h"

/* Hints say more than these sentences do: see wording.c. */
#define PLAIN_RULE(rule_name, unmet, forced, too_few, too_many)         \
    {                                                                   \
        .name = (rule_name), .obvious = true, .strict = true, .says = { \
            [FINDING_UNMET] = (unmet),                                  \
            [FINDING_NEEDS_ALL] = (forced),                             \
            [FINDING_TOO_FEW] = (too_few),                              \
            [FINDING_TOO_MANY] = (too_many)                             \
        }                                                               \
    }

const Rule CHAIN_RULES[RULE_COUNT] = {
    [RULE_PARTNER] = PLAIN_RULE(
        "only-partner", "{site} needs a partner", "One choice of partner is left for {site}.",
        "No neighbour is left to make a stone with {site}.", "{site} would be half of two stones."),
    [RULE_JOINT] = PLAIN_RULE("only-joint", "{site} needs a joint, or to be an end",
                              "One choice of joint is left for {site}.",
                              "{site} can have no joint, and cannot be an end.",
                              "The chain would fork at {site}."),
    [RULE_PLACE] =
        PLAIN_RULE("only-place", "A stone needs a place", "A stone has no place to spare.",
                   "A stone has no place left.", "A stone would be laid too often."),
    [RULE_FIT] =
        PLAIN_RULE("only-stone", "{site} needs a stone", "Just one stone is left that fits {site}.",
                   "No stone is left that fits {site}.", "Two stones would lie on {site}."),
    [RULE_PIPS] =
        PLAIN_RULE("only-pips", "{site} needs pips", "One number is left for {site}.",
                   "No number is left for {site}.", "{site} would need two different numbers."),
    [RULE_COPY] = PLAIN_RULE("joint-copies", "{site} must match its joint",
                             "A joint copies its pips to {site}.",
                             "The joint at {site} would not match.", NULL),
    [RULE_LINK] = PLAIN_RULE("stone-or-joint", "{site} needs a link",
                             "The chain can pass {site} in one way only.",
                             "Neither a stone nor a joint fits at {site}.",
                             "Two cells at {site} would be linked in two ways."),
    [RULE_ENDS] =
        PLAIN_RULE("two-ends", "The chain needs two ends", "No other cell can end the chain.",
                   "Too few cells are left that could end the chain.",
                   "The chain would have {count} ends: {cells}."),
    [RULE_TALLY] = PLAIN_RULE("tally", "A number has halves left",
                              "A number needs every cell that can still show it.",
                              "Too few cells are left for the halves of one number.",
                              "One number would show too often, at {cells}."),
    [RULE_ROOM] = PLAIN_RULE("room", "Some cells must stay empty",
                             "The chain has no length to spare for {cells}.",
                             "The chain's length does not fit the cells that it must cover.",
                             "The chain needs the room at {cells}."),
    [RULE_AGREEMENT] = PLAIN_RULE("agreement", "{site} is undecided", "That settles {site}.",
                                  "No stone gives {site} its pips.",
                                  "The pips at {site} would not fit the stone there."),
};

static const Rule IMPLIED_RULE = {.name = "implied", .implied = true};

typedef struct {
    const Puzzle *puzzle;
    Model *model;
    IntList floor;        /* the cells that are no walls */
    LiteralList literals; /* of the constraint being put together */
} RuleWriter;

static void take(RuleWriter *writer, Literal literal) {
    LIST_PUSH(&writer->literals, literal);
}

static void take_sides(RuleWriter *writer, int32_t cell, FactType type) {
    for (const FloorSide *side = sides_of(writer->model, cell); side->other != NO_CELL; side++)
        take(writer, side->is[type]);
}

static void require_as(RuleWriter *writer, const Rule *rule, Site site, int32_t low, int32_t high) {
    const Constraint constraint = {.rule = rule, .low = low, .high = high, .site = site};
    model_add_constraint(writer->model, constraint, &writer->literals);
    writer->literals.count = 0;
}

static void require(RuleWriter *writer, ChainRule rule, Site site, int32_t low, int32_t high) {
    require_as(writer, &CHAIN_RULES[rule], site, low, high);
}

/* Stated as "its opposite is one too many", which hints take for granted. */
static void require_fact(RuleWriter *writer, Literal literal) {
    take(writer, literal_not(literal));
    require(writer, RULE_AGREEMENT, model_cell(writer->model, literal), 0, 0);
}

/* Takes "the cell lacks these pips", and every placement that gives it them. */
static void take_ways_to_show(RuleWriter *writer, int32_t cell, int32_t pips) {
    const Model *model = writer->model;
    take(writer, literal_not(has_pips(model, cell, pips)));
    for (const FloorSide *side = sides_of(model, cell); side->other != NO_CELL; side++)
        for (Literal placement = side->first_placement; placement < side->placements_end;
             placement += 2)
            if (placed_pips(fact_of(model, placement), cell) == pips)
                take(writer, placement);
}

static void write_links(RuleWriter *writer, int32_t cell) {
    const Model *model = writer->model;
    take_sides(writer, cell, FACT_STONE);
    take(writer, is_unused(model, cell));
    require(writer, RULE_PARTNER, cell, 1, 1);
    take_sides(writer, cell, FACT_JOINT);
    take(writer, is_end(model, cell));
    take(writer, is_unused(model, cell));
    require(writer, RULE_JOINT, cell, 1, 1);
    for (const FloorSide *side = sides_of(model, cell); side->other > cell; side++) {
        take(writer, literal_not(side->is[FACT_STONE]));
        for (Literal placement = side->first_placement; placement < side->placements_end;
             placement += 2)
            take(writer, placement);
        require(writer, RULE_FIT, cell, 1, 1);
    }
}

static void write_pips(RuleWriter *writer, int32_t cell, int32_t fewest_ways) {
    const Model *model = writer->model;
    for (int32_t pips = 0; pips < PIPS; pips++)
        take(writer, has_pips(model, cell, pips));
    take(writer, is_unused(model, cell));
    require(writer, RULE_PIPS, cell, 1, 1);
    for (int32_t pips = 0; pips < PIPS; pips++) {
        take_ways_to_show(writer, cell, pips);
        require(writer, RULE_AGREEMENT, cell, fewest_ways, 1);
    }
    if (printed_pips(writer->puzzle, cell) != NO_PIPS)
        require_fact(writer, has_pips(model, cell, printed_pips(writer->puzzle, cell)));
}

static void write_copying(RuleWriter *writer, Literal joint, int32_t from, int32_t to) {
    for (int32_t pips = 0; pips < PIPS; pips++) {
        if (!pips_fit(printed_pips(writer->puzzle, from), pips))
            continue;
        take(writer, literal_not(joint));
        take(writer, literal_not(has_pips(writer->model, from, pips)));
        take(writer, has_pips(writer->model, to, pips));
        require(writer, RULE_COPY, to, 1, 3);
    }
}

static void write_side(RuleWriter *writer, int32_t cell, const FloorSide *side) {
    Model *model = writer->model;
    LIST_PUSH(&model->objective, side->is[FACT_STONE]);
    take(writer, literal_not(side->is[FACT_LINK]));
    take(writer, side->is[FACT_STONE]);
    take(writer, side->is[FACT_JOINT]);
    require(writer, RULE_LINK, cell, 1, 1);
    for (Literal placement = side->first_placement; placement < side->placements_end;
         placement += 2) {
        const Stone stone = fact_of(model, placement)->stone;
        take(writer, side->is[FACT_STONE]);
        take(writer, has_pips(model, cell, stone.near));
        take(writer, has_pips(model, side->other, stone.far));
        take(writer, literal_not(placement));
        require(writer, RULE_AGREEMENT, cell, 0, 3);
    }
    write_copying(writer, side->is[FACT_JOINT], cell, side->other);
    write_copying(writer, side->is[FACT_JOINT], side->other, cell);
}

static void write_supply(RuleWriter *writer) {
    const Puzzle *puzzle = writer->puzzle;
    const Facts *facts = facts_of(writer->model);
    const Multigraph stones = multigraph_of(puzzle);
    const int32_t spare =
        stones.total - (puzzle->goal.kind == GOAL_EXACT ? puzzle->goal.pieces : 0);
    LiteralList placements[SORTS] = {0};
    for (int32_t variable = 0; variable < facts->all.count; variable++)
        if (facts->all.at[variable].type == FACT_PLACEMENT)
            LIST_PUSH(&placements[stone_sort(facts->all.at[variable].stone)],
                      literal_true(variable));
    for (int32_t sort = 0; sort < SORTS; sort++) {
        int_list_append(&writer->literals, &placements[sort]);
        LIST_FREE(&placements[sort]);
        const int32_t copies = puzzle->amounts[sort];
        require(writer, RULE_PLACE, NO_SITE, clamp(copies - spare, 0, copies), copies);
    }
    for (int32_t pips = 0; pips < PIPS; pips++) {
        for (int32_t i = 0; i < writer->floor.count; i++)
            take(writer, has_pips(writer->model, writer->floor.at[i], pips));
        const int32_t halves = stones.halves[pips];
        require(writer, RULE_TALLY, NO_SITE, spare == 0 ? halves : 0, halves);
    }
}

static void take_colour(RuleWriter *writer, bool dark, Literal (*fact)(const Model *, int32_t)) {
    for (int32_t i = 0; i < writer->floor.count; i++)
        if (cell_is_dark(&writer->puzzle->board, writer->floor.at[i]) == dark)
            take(writer, fact(writer->model, writer->floor.at[i]));
}

static void write_length(RuleWriter *writer) {
    const Goal goal = writer->puzzle->goal;

    take_colour(writer, true, is_end);
    take_colour(writer, false, is_end);
    require(writer, RULE_ENDS, NO_SITE, least_length(writer->puzzle) > 0 ? 2 : 0, 2);
    /* Each stone covers one cell of each colour. */
    for (int32_t dark = 0; dark < 2 && goal.kind == GOAL_EXACT; dark++) {
        take_colour(writer, dark, is_unused);
        const int32_t unused = writer->literals.count - goal.pieces;
        require(writer, RULE_ROOM, NO_SITE, unused < 0 ? writer->literals.count + 1 : unused,
                unused < 0 ? INT32_MAX / 2 : unused);
    }
}

static void write_notes(RuleWriter *writer, int32_t cell) {
    static const FactType FACTS[] = {
        [SIDE_JOINT] = FACT_JOINT, [SIDE_STONE] = FACT_STONE, [SIDE_APART] = FACT_LINK};
    const Puzzle *puzzle = writer->puzzle;
    if (noted_pips(puzzle, cell) != NO_PIPS)
        require_fact(writer, has_pips(writer->model, cell, noted_pips(puzzle, cell)));
    if (noted_end(puzzle, cell))
        require_fact(writer, is_end(writer->model, cell));
    for (const FloorSide *side = sides_of(writer->model, cell); side->other > cell; side++) {
        const SideNote note = noted_side(puzzle, cell, side->other);
        if (note != SIDE_UNKNOWN)
            require_fact(writer, side->is[FACTS[note]] ^ (note == SIDE_APART));
    }
}

bool lays_every_stone(const Puzzle *puzzle) {
    return puzzle->goal.kind == GOAL_EXACT && puzzle->goal.pieces == stones_total(puzzle);
}

/* A chain of an even number of cells has an end on each colour. Halves match in pairs but for the
 * ends, so if every stone is laid, the ends show the pips that are odd. */
static void write_implied(RuleWriter *writer) {
    for (int32_t dark = 0; dark < 2; dark++) {
        take_colour(writer, dark, is_end);
        require_as(writer, &IMPLIED_RULE, NO_SITE,
                   writer->puzzle->goal.pieces > 0 && writer->puzzle->goal.kind == GOAL_EXACT, 1);
    }
    const Multigraph stones = multigraph_of(writer->puzzle);
    const PipSet odd = lays_every_stone(writer->puzzle) ? stones.odd : 0;
    for (int32_t i = 0; i < writer->floor.count && odd != 0; i++) {
        take(writer, literal_not(is_end(writer->model, writer->floor.at[i])));
        for (int32_t pips = 0; pips < PIPS && count_bits(odd) == 2; pips++)
            if (has_bit(odd, pips))
                take(writer, has_pips(writer->model, writer->floor.at[i], pips));
        require_as(writer, &IMPLIED_RULE, NO_SITE, 1, 3);
    }
}

static void build(const Puzzle *puzzle, Model *model, bool for_solver) {
    RuleWriter writer = {.puzzle = puzzle, .model = model};
    facts_add(puzzle, model);
    for (int32_t cell = 0; cell < grid_area(&puzzle->board); cell++)
        if (puzzle->board.at[cell] != SYMBOL_WALL)
            LIST_PUSH(&writer.floor, cell);
    write_supply(&writer);
    for (int32_t i = 0; i < writer.floor.count; i++)
        write_links(&writer, writer.floor.at[i]);
    ((Facts *)model->facts)->choices = model->constraints.count;
    for (int32_t i = 0; i < writer.floor.count; i++) {
        const int32_t cell = writer.floor.at[i];
        write_pips(&writer, cell, for_solver);
        for (const FloorSide *side = sides_of(model, cell); side->other > cell; side++)
            write_side(&writer, cell, side);
        if ((puzzle->amounts[AMOUNT_QUESTION] & ASKS_NOTES) != 0)
            write_notes(&writer, cell);
    }
    write_length(&writer);
    if (for_solver)
        write_implied(&writer);
    LIST_FREE(&writer.floor);
    LIST_FREE(&writer.literals);
}

void dominoes_build_model(const Puzzle *puzzle, Model *model) {
    build(puzzle, model, false);
}

void dominoes_build_solver_model(const Puzzle *puzzle, Model *model) {
    build(puzzle, model, true);
}
