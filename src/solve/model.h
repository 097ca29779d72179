/* A puzzle's rules, stated once: Booleans, and constraints "between low and high of these hold".
 * Checking, hints, search, SAT and counting all read it. It does not depend on the position or on
 * givens: model_read_position() turns those into literals. */
#pragma once

#include "core/kind.h"
#include "core/symmetry.h"

/* Twice a variable's index, plus one if negated. */
typedef int32_t Literal;
typedef IntList LiteralList;

typedef enum { VALUE_UNKNOWN, VALUE_TRUE, VALUE_FALSE } Value;

enum { NO_VARIABLE = -1, NO_LITERAL = -1, NO_LINE = -1 };

/* "This cell holds `if_true`." */
typedef struct {
    int32_t cell;
    char if_true;
    char if_false; /* what the cell shows once all its variables are false: a mark or a diagonal */
} Variable;

typedef enum {
    FINDING_TOO_MANY,  /* more than `high` hold; the cells are those that do */
    FINDING_TOO_FEW,   /* `low` is out of reach; the cells are all of the constraint's */
    FINDING_UNMET,     /* fewer than `low` hold so far; the cells are all of the constraint's */
    FINDING_FULL,      /* `high` hold, so the rest cannot; the cells are the rest */
    FINDING_NEEDS_ALL, /* just `low` can hold, so they must; the cells are those newly forced */
    FINDING_COUNT,
} Finding;

/* What constraints of one sort share. See solve/wording.h for the sentences' placeholders. */
typedef struct {
    const char *name; /* short and stable: "clue" */
    bool obvious;     /* a player sees FINDING_FULL unaided, as with attacked cells */
    bool strict;      /* FINDING_TOO_FEW breaks a rule, rather than leaving work undone */
    bool implied;     /* follows from the other rules, and only serves to prune or to teach */
    const char *says[FINDING_COUNT]; /* NULL for a finding that cannot arise */
} Rule;

typedef struct {
    const Rule *rule;
    int32_t first; /* where its literals start in the model's; for a cross, ~ its variable */
    int32_t size;
    int32_t low;
    int32_t high;
    Site site;  /* the clue, or the cell it is about; or NO_SITE */
    char piece; /* the symbol of the piece it is about, or 0 */
} Constraint;

/* The two vertices, in row order from 0, that a literal joins when it holds; or equal
 * ones, if it joins none. */
typedef struct {
    int32_t from;
    int32_t to;
} Edge;

/* The two lines through a variable, as constraints that hold true literals in ascending order;
 * NO_LINE where it stands alone. The lines share no other variable. */
typedef struct {
    int32_t across;
    int32_t down;
} Cross;

/* For a model whose variables are not "this cell holds that symbol", but facts such as "these two
 * cells are one stone". The functions that take one cell's symbol do not apply to it. Every denial
 * that an obvious rule forces counts as obvious, since a position shows few of them. */
typedef struct {
    /* Does the position say that the variable is true? */
    bool (*states)(const Model *model, const Grid *position, int32_t variable);
    /* Overwrites a position with what `values` settle. They may contradict each other. */
    void (*write)(const Model *model, const Value *values, Grid *position);
    /* Can the position or the notes show the literal? Only such are worth a supposition. */
    bool (*shows)(const Model *model, Literal literal);
    /* Notes a literal, if notes can show it and the position does not. */
    void (*note)(const Model *model, Literal literal, Puzzle *puzzle);
    /* Appends a clause: "a1 and b1 are one stone". */
    void (*say)(const Model *model, Literal literal, Text *out);
    /* The variable that this one becomes under a Transform that keeps the board. */
    int32_t (*image)(const Model *model, int32_t transform, int32_t variable);
    void (*free_facts)(void *facts);
} Notation;

struct Model {
    int32_t width; /* in cells */
    int32_t height;
    LIST(Variable) variables;
    LIST(Constraint) constraints;
    LiteralList literals;
    LiteralList objective; /* what the goal counts */
    bool fills_every_cell; /* an undecided variable is a gap, not an absent piece */
    Edge *edges;           /* by literal, if the literals that hold may form no loop; else NULL */
    int32_t vertex_count;
    const Notation *notation; /* or NULL */
    void *facts;              /* the notation's own tables */
    Cross *crosses;           /* by variable, or NULL: see model_add_crosses() */
    int32_t first_cross;      /* variable v's is the constraint first_cross + v */
    int64_t total_size;       /* of all the constraints */

    int32_t *first_variable;   /* by cell, and one past the last */
    int32_t *first_occurrence; /* by literal, and one past the last */
    int32_t *occurrences;      /* constraint indices */
};

/* A run of indices in one of the model's arrays. */
typedef struct {
    const int32_t *at;
    int32_t count;
} Span;

/* Enough for a cross of the widest board, and the other constraints of its variable. */
typedef struct {
    int32_t at[2 * 256 + 32];
} SpanRoom;

static inline Literal literal_true(int32_t variable) {
    return 2 * variable;
}

static inline Literal literal_false(int32_t variable) {
    return 2 * variable + 1;
}

static inline Literal literal_of(int32_t variable, bool value) {
    return value ? literal_true(variable) : literal_false(variable);
}

static inline Literal literal_not(Literal literal) {
    return literal ^ 1;
}

static inline int32_t literal_variable(Literal literal) {
    return literal >> 1;
}

static inline bool literal_is_negated(Literal literal) {
    return (literal & 1) != 0;
}

/* Here and below, `values` are indexed by literal. */
static inline void set_literal(Value *values, Literal literal) {
    values[literal] = VALUE_TRUE;
    values[literal_not(literal)] = VALUE_FALSE;
}

static inline Span span_of(const IntList *list) {
    return (Span){list->at, list->count};
}

/* A helper stands for no symbol on the board, and is determined by the other variables. */
static inline bool variable_is_helper(Variable variable) {
    return variable.if_true == 0;
}

/* What the literal's cell shows if it holds. */
static inline char model_symbol(const Model *model, Literal literal) {
    const Variable variable = model->variables.at[literal_variable(literal)];
    return (char)(literal_is_negated(literal) ? variable.if_false : variable.if_true);
}

static inline int32_t model_cell(const Model *model, Literal literal) {
    return model->variables.at[literal_variable(literal)].cell;
}

static inline bool model_joins(const Model *model, Literal literal) {
    return model->edges[literal].from != model->edges[literal].to;
}

/* These two write out, in `room`, what a model with crosses does not store. */
Span model_expand_cross(const Model *model, int32_t variable, SpanRoom *room);
Span model_expand_occurrences(const Model *model, Literal literal, SpanRoom *room);

static inline Span model_stored_occurrences(const Model *model, Literal literal) {
    const int32_t first = model->first_occurrence[literal];
    return (Span){model->occurrences + first, model->first_occurrence[literal + 1] - first};
}

/* A constraint's literals; and the constraints that a literal stands in, ascending. Either Span
 * lasts to the end of the caller's block: they are macros so as to find room there. */
#define model_literals(model, constraint)                                         \
    ((constraint)->first >= 0                                                     \
         ? (Span){(model)->literals.at + (constraint)->first, (constraint)->size} \
         : model_expand_cross(model, ~(constraint)->first, &(SpanRoom){{0}}))
#define model_occurrences(model, literal)                    \
    ((model)->crosses == NULL || literal_is_negated(literal) \
         ? model_stored_occurrences(model, literal)          \
         : model_expand_occurrences(model, literal, &(SpanRoom){{0}}))

/* The kind's rules, implied ones among them; an exact goal is one more constraint, the last. */
Model model_new(const Puzzle *puzzle);
/* The same, with the rules as another function states them. */
Model model_built_by(void (*build)(const Puzzle *puzzle, Model *model), const Puzzle *puzzle);
void model_free(Model *model);

int32_t count_values(Span literals, const Value *values, Value value);
/* How many hold of what the goal counts. */
int32_t model_pieces(const Model *model, const Value *values);
/* Both add cells to a list, and sort it: those of all the literals, or of those with `value`. */
void model_add_cells(const Model *model, Span literals, SiteList *cells);
void model_add_cells_with(const Model *model, Span literals, const Value *values, Value value,
                          SiteList *cells);
/* What a symmetry of the puzzle makes of a variable's true literal; not for helpers. */
Literal model_image(const Model *model, const Puzzle *puzzle, Transform transform,
                    int32_t variable);

/* The literal that puts `symbol` on `cell`, or NO_LITERAL. */
Literal model_literal(const Model *model, int32_t cell, char symbol);
/* The literal of a variable that holds in a solution. */
Literal model_literal_in(const Model *model, int32_t variable, const Grid *solution);
/* Appends what one cell's symbol says: a piece is one literal, a mark denies every piece. */
void model_read_cell(const Model *model, int32_t cell, char symbol, LiteralList *out);
/* The same for every cell: givens, pieces and marks. */
void model_read_position(const Model *model, const Grid *position, LiteralList *out);
/* What a cell that has variables shows under `values`. */
char model_cell_symbol(const Model *model, const Value *values, int32_t cell);
/* Writes every cell that has variables; a cell that holds nothing is left unmarked. */
void model_write_solution(const Model *model, const Value *values, Grid *position);

/* For a kind's build_model(). Variables are added in the order of their cells; the functions above
 * work only once model_new() has returned. */
int32_t model_add_variable(Model *model, Variable variable);
/* `first` and `size` are filled in. `high` may exceed the number of literals. */
void model_add_constraint(Model *model, Constraint constraint, const LiteralList *literals);
/* Adds for each variable the constraint "one on its cross holds", and takes over `crosses`. Long
 * crosses are not stored, but expanded when read, which keeps the model linear in the cells. */
void model_add_crosses(Model *model, const Rule *rule, Cross *crosses);
/* Adds the constraint that from `low` to `high` of the objective hold, and indexes the model. */
void model_bound_pieces(Model *model, const Rule *rule, int32_t low, int32_t high);
/* Builds the occurrence lists: again, if constraints are added after model_new(). */
void model_index(Model *model);
