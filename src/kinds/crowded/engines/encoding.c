/* An army is counted by the groups that it takes, and on a roomy board only from below: a piece too
 * many breaks no other clause, and is left out when the solution is read. */
#include "kinds/crowded/engines/encoding.h"

#include "core/numbers.h"
#include "kinds/chess/groups.h"
#include "solve/sat/cardinality.h"

/* With so few cells to spare, those are counted too, which a solver cannot work out for itself:
 * with none to spare on 7x7, it refutes in 0.1 s, not 0.7 s. */
enum { MOST_COUNTED_VACANCIES = 12 };

typedef struct {
    CrowdBacktracker *backtracker;
    Formula *formula;
    int32_t slack;
    bool counts_vacancies;
    LiteralList vacancies;
    Piece piece;     /* the army in hand */
    uint8_t *usable; /* by cell: bit 1 << Piece */
    LiteralList literals;
    Tally cost; /* how far the armies so far exceed their least costs */
} CrowdEncoder;

static Literal piece_literal(Piece piece, int32_t cell) {
    return literal_true(cell * PIECE_COUNT + piece);
}

static bool is_usable(const CrowdEncoder *encoder, Piece piece, int32_t cell) {
    return (encoder->usable[cell] >> piece & 1) != 0;
}

static void forbid_attacks_within_army(CrowdEncoder *encoder) {
    AttackGroup group = {.piece = encoder->piece, .board = &encoder->backtracker->crowd.position};
    while (next_group(&group)) {
        encoder->literals.count = 0;
        for (int32_t i = 0; i < group.count; i++)
            if (is_usable(encoder, group.piece, group.cells[i]))
                LIST_PUSH(&encoder->literals, piece_literal(group.piece, group.cells[i]));
        require_between(encoder->formula, span_of(&encoder->literals), 0, 1);
    }
}

/* For each group that has such candidates, a literal: one of them is taken. */
static LiteralList groups_taken(CrowdEncoder *encoder, int32_t split, bool only_reserved) {
    const Army *army = &encoder->backtracker->armies[encoder->piece];
    LiteralList *members = NEW(LiteralList, army->groups);
    for (int32_t i = 0; i < army->candidates.count; i++) {
        const Candidate place = army->candidates.at[i];
        if (is_usable(encoder, encoder->piece, place.cell) && (place.reserved || !only_reserved))
            LIST_PUSH(&members[place.group[split]], piece_literal(encoder->piece, place.cell));
    }
    LiteralList taken = {0};
    for (int32_t group = 0; group < army->groups; group++) {
        if (members[group].count > 0)
            LIST_PUSH(&taken, formula_any(encoder->formula, span_of(&members[group])));
        LIST_FREE(&members[group]);
    }
    free(members);
    return taken;
}

static void require_army(CrowdEncoder *encoder) {
    const int32_t missing = encoder->backtracker->crowd.missing[encoder->piece];
    for (int32_t split = 0; split < (encoder->piece == PIECE_KNIGHT ? 1 : SPLITS); split++) {
        LiteralList taken = groups_taken(encoder, split, false);
        require_between(encoder->formula, span_of(&taken), missing,
                        encoder->counts_vacancies ? missing : taken.count);
        LIST_FREE(&taken);
    }
}

/* The costs fit the knight set just if their excesses over the lower bounds fit the slack. Counting
 * only the excess spares the solver from proving those bounds again. */
static void charge_army(CrowdEncoder *encoder, int32_t least) {
    LiteralList taken = groups_taken(encoder, 0, true);
    Tally cost =
        tally_literals(encoder->formula, span_of(&taken), least + encoder->slack + 1, BOUND_ABOVE);
    const Span excess =
        cost.count > least ? (Span){cost.at + least, cost.count - least} : (Span){0};
    Tally before = encoder->cost;
    encoder->cost =
        tally_sum(encoder->formula, span_of(&before), excess, encoder->slack + 1, BOUND_ABOVE);
    LIST_FREE(&before);
    LIST_FREE(&cost);
    LIST_FREE(&taken);
}

static void write_army(CrowdEncoder *encoder) {
    CrowdBacktracker *backtracker = encoder->backtracker;
    const int32_t least = backtracker_least_cost(backtracker, encoder->piece);
    const Candidates candidates = backtracker->armies[encoder->piece].candidates;
    for (int32_t i = 0; i < candidates.count; i++)
        if (!candidates.at[i].reserved || least + encoder->slack > 0)
            encoder->usable[candidates.at[i].cell] |= (uint8_t)(1U << encoder->piece);
    forbid_attacks_within_army(encoder);
    require_army(encoder);
    charge_army(encoder, least);
}

static void write_cell(CrowdEncoder *encoder, int32_t cell) {
    encoder->literals.count = 0;
    for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++) {
        if (is_usable(encoder, piece, cell))
            LIST_PUSH(&encoder->literals, piece_literal(piece, cell));
        else
            FORMULA_ADD(encoder->formula, literal_not(piece_literal(piece, cell)));
    }
    require_between(encoder->formula, span_of(&encoder->literals), 0, 1);
    const bool *reserved = encoder->backtracker->knight_set;
    if (encoder->counts_vacancies && encoder->literals.count > 0 &&
        (reserved == NULL || !reserved[cell]))
        LIST_PUSH(&encoder->vacancies,
                  literal_not(formula_any(encoder->formula, span_of(&encoder->literals))));
}

Sat *crowd_to_sat(CrowdBacktracker *backtracker, Encoding encoding) {
    const Crowd *crowd = &backtracker->crowd;
    const int32_t cells = grid_area(&crowd->position);
    Sat *sat = sat_new(cells * PIECE_COUNT, encoding, backtracker->control);
    CrowdEncoder encoder = {.backtracker = backtracker,
                            .formula = sat_formula(sat),
                            .slack = backtracker_slack(backtracker),
                            .counts_vacancies = crowd_spare_cells(crowd) <= MOST_COUNTED_VACANCIES,
                            .usable = NEW(uint8_t, cells)};
    for (; encoder.piece < PIECE_COUNT && encoder.slack >= 0; encoder.piece++)
        if (crowd->missing[encoder.piece] > 0 &&
            (encoder.piece != PIECE_KNIGHT || backtracker->knight_set == NULL))
            write_army(&encoder);
    for (int32_t cell = 0; cell < cells; cell++)
        write_cell(&encoder, cell);
    FORMULA_ADD(encoder.formula, literal_not(tally_at_least(&encoder.cost, encoder.slack + 1)));
    if (encoder.vacancies.count > 0)
        require_between(encoder.formula, span_of(&encoder.vacancies), 0, crowd_spare_cells(crowd));
    LIST_FREE(&encoder.vacancies);
    LIST_FREE(&encoder.cost);
    LIST_FREE(&encoder.literals);
    free(encoder.usable);
    return sat;
}

Grid crowd_from_sat(const CrowdBacktracker *backtracker, const Sat *sat) {
    Crowd full = backtracker->crowd;
    full.position = grid_copy(&full.position);
    for (int32_t cell = 0; cell < grid_area(&full.position); cell++)
        for (Piece piece = PIECE_QUEEN; piece < PIECE_COUNT; piece++)
            if (full.missing[piece] > 0 &&
                sat_values(sat)[piece_literal(piece, cell)] == VALUE_TRUE)
                crowd_put(&full, piece, cell);
    fill_set(&full, backtracker->knight_set);
    return full.position;
}
