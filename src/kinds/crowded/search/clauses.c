/* An army is counted by its vacant groups, and only from below: a piece too many is left out when
 * the solution is read. */
#include "kinds/crowded/search/clauses.h"

#include "core/numbers.h"
#include "kinds/chess/groups.h"
#include "solve/sat/cardinality.h"

typedef struct {
    Deployment *deployment;
    Formula *formula;
    int32_t slack;
    Piece piece;     /* the army in hand */
    uint8_t *usable; /* by cell: bit 1 << Piece */
    LiteralList literals;
    Tally cost; /* how far the armies so far exceed their least costs */
} Writer;

static Literal piece_literal(Piece piece, int32_t cell) {
    return literal_true(cell * PIECE_COUNT + piece);
}

static bool is_usable(const Writer *writer, Piece piece, int32_t cell) {
    return (writer->usable[cell] >> piece & 1) != 0;
}

static void forbid_two(void *context, GroupShape shape, const IntList *group) {
    (void)shape;
    Writer *writer = context;
    writer->literals.count = 0;
    for (int32_t i = 0; i < group->count; i++)
        if (is_usable(writer, writer->piece, group->at[i]))
            LIST_PUSH(&writer->literals, piece_literal(writer->piece, group->at[i]));
    require_between(writer->formula, span_of(&writer->literals), 0, 1);
}

/* For each group that has such places, a literal: one of them is taken. */
static LiteralList groups_taken(Writer *writer, int32_t split, bool only_dear) {
    const Field *field = &writer->deployment->fields[writer->piece];
    LiteralList *members = NEW(LiteralList, field->groups);
    for (int32_t i = 0; i < field->places.count; i++) {
        const Place place = field->places.at[i];
        if (is_usable(writer, writer->piece, place.cell) && (place.dear || !only_dear))
            LIST_PUSH(&members[place.group[split]], piece_literal(writer->piece, place.cell));
    }
    LiteralList taken = {0};
    for (int32_t group = 0; group < field->groups; group++) {
        if (members[group].count > 0)
            LIST_PUSH(&taken, formula_any(writer->formula, span_of(&members[group])));
        LIST_FREE(&members[group]);
    }
    free(members);
    return taken;
}

static void require_army(Writer *writer) {
    const int32_t missing = writer->deployment->crowd.missing[writer->piece];
    for (int32_t split = 0; split < (writer->piece == PIECE_KNIGHT ? 1 : SPLITS); split++) {
        LiteralList taken = groups_taken(writer, split, false);
        require_between(writer->formula, span_of(&taken), missing, taken.count);
        LIST_FREE(&taken);
    }
}

/* Counting only past the least cost spares the solver from proving that bound again. */
static void charge_army(Writer *writer, int32_t least) {
    LiteralList taken = groups_taken(writer, 0, true);
    Tally cost =
        tally_literals(writer->formula, span_of(&taken), least + writer->slack + 1, BOUND_ABOVE);
    const Span excess =
        cost.count > least ? (Span){cost.at + least, cost.count - least} : (Span){0};
    Tally before = writer->cost;
    writer->cost =
        tally_sum(writer->formula, span_of(&before), excess, writer->slack + 1, BOUND_ABOVE);
    LIST_FREE(&before);
    LIST_FREE(&cost);
    LIST_FREE(&taken);
}

static void write_army(Writer *writer) {
    Deployment *deployment = writer->deployment;
    const int32_t least = deployment_least_cost(deployment, writer->piece);
    const Places places = deployment->fields[writer->piece].places;
    for (int32_t i = 0; i < places.count; i++)
        if (!places.at[i].dear || least + writer->slack > 0)
            writer->usable[places.at[i].cell] |= (uint8_t)(1U << writer->piece);
    visit_groups(writer->piece, &deployment->crowd.position, forbid_two, writer);
    require_army(writer);
    charge_army(writer, least);
}

static void write_cell(Writer *writer, int32_t cell) {
    writer->literals.count = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        if (is_usable(writer, piece, cell))
            LIST_PUSH(&writer->literals, piece_literal(piece, cell));
        else
            FORMULA_ADD(writer->formula, literal_not(piece_literal(piece, cell)));
    }
    require_between(writer->formula, span_of(&writer->literals), 0, 1);
}

Sat *crowd_to_sat(Deployment *deployment, Encoding encoding) {
    const Crowd *crowd = &deployment->crowd;
    const int32_t cells = grid_area(&crowd->position);
    Sat *sat = sat_new(cells * PIECE_COUNT, encoding, deployment->effort.control);
    Writer writer = {.deployment = deployment,
                     .formula = sat_formula(sat),
                     .slack = deployment_slack(deployment),
                     .usable = NEW(uint8_t, cells)};
    for (; writer.piece < PIECE_COUNT && writer.slack >= 0; writer.piece++)
        if (crowd->missing[writer.piece] > 0 &&
            (writer.piece != PIECE_KNIGHT || deployment->shape == NULL))
            write_army(&writer);
    for (int32_t cell = 0; cell < cells; cell++)
        write_cell(&writer, cell);
    FORMULA_ADD(writer.formula, literal_not(tally_at_least(&writer.cost, writer.slack + 1)));
    LIST_FREE(&writer.cost);
    LIST_FREE(&writer.literals);
    free(writer.usable);
    return sat;
}

Grid crowd_from_sat(const Deployment *deployment, const Sat *sat) {
    Crowd full = deployment->crowd;
    full.position = grid_copy(&full.position);
    for (int32_t cell = 0; cell < grid_area(&full.position); cell++)
        for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
            if (full.missing[piece] > 0 &&
                sat_values(sat)[piece_literal(piece, cell)] == VALUE_TRUE)
                crowd_put(&full, piece, cell);
    fill_shape(&full, deployment->shape);
    return full.position;
}
