#include "support/brute.h"

#include "core/numbers.h"
#include "core/symmetry.h"
#include "kinds/symbols.h"

#include <string.h>

enum { ANY_NUMBER = -1, MOST_PIECES = 5, MOST_VERTICES = 128 };

typedef struct {
    const Puzzle *puzzle;
    Grid grid; /* decided up to the cell in hand, and empty from there */
    char pieces[MOST_PIECES + 1];
    int32_t wanted[MOST_PIECES]; /* or ANY_NUMBER, for the piece that the goal counts */
    int32_t placed[MOST_PIECES];
    bool must_cover;
    Solutions found;
} Brute;

static bool is_walled_off(const Grid *grid, int32_t a, int32_t b) {
    const int32_t steps =
        larger(abs(a / grid->width - b / grid->width), abs(a % grid->width - b % grid->width));
    for (int32_t cell = a; cell != b; cell += (b - a) / steps)
        if (symbol_is_wall(grid->at[cell]))
            return true;
    return false;
}

static bool attacks(const Grid *grid, char piece, int32_t a, int32_t b) {
    const int32_t rows = abs(a / grid->width - b / grid->width);
    const int32_t columns = abs(a % grid->width - b % grid->width);
    switch (piece) {
    case 'Q':
        return (rows == 0 || columns == 0 || rows == columns) && !is_walled_off(grid, a, b);
    case 'R':
        return (rows == 0 || columns == 0) && !is_walled_off(grid, a, b);
    case 'B':
        return rows == columns && !is_walled_off(grid, a, b);
    case 'N':
        return rows * columns == 2;
    case 'K':
        return larger(rows, columns) == 1;
    default:
        return false;
    }
}

static bool is_attacked(const Grid *grid, char piece, int32_t cell) {
    for (int32_t other = 0; other < grid_area(grid); other++)
        if (other != cell && grid->at[other] == piece && attacks(grid, piece, other, cell))
            return true;
    return false;
}

static bool is_covered_and_clued(const Grid *grid, char piece) {
    for (int32_t cell = 0; cell < grid_area(grid); cell++) {
        if (grid->at[cell] == SYMBOL_EMPTY && !is_attacked(grid, piece, cell))
            return false;
        int32_t beside = 0;
        for (Direction side = RIGHT; side < DIRECTION_COUNT; side++) {
            const int32_t other = grid_neighbour(grid, cell, side);
            beside += other != NO_CELL && grid->at[other] == piece;
        }
        if (symbol_is_clue(grid->at[cell]) && grid->at[cell] != '0' + beside)
            return false;
    }
    return true;
}

static bool is_slant_solution(const Grid *cells, const Grid *clues) {
    int32_t tree[MOST_VERTICES];
    int32_t degree[MOST_VERTICES] = {0};
    for (int32_t vertex = 0; vertex < MOST_VERTICES; vertex++)
        tree[vertex] = vertex;
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        const bool rising = cells->at[cell] == SYMBOL_RISING;
        const int32_t top = grid_cell(clues, cell / cells->width, cell % cells->width + rising);
        const int32_t bottom = top + clues->width + (rising ? -1 : 1);
        const int32_t joined = tree[bottom];
        if (tree[top] == joined)
            return false;
        for (int32_t vertex = 0; vertex < grid_area(clues); vertex++)
            tree[vertex] = tree[vertex] == joined ? tree[top] : tree[vertex];
        degree[top]++;
        degree[bottom]++;
    }
    for (int32_t vertex = 0; vertex < grid_area(clues); vertex++)
        if (symbol_is_clue(clues->at[vertex]) && clues->at[vertex] != '0' + degree[vertex])
            return false;
    return true;
}

static void consider(Brute *brute) {
    int32_t value = 0;
    for (int32_t i = 0; brute->pieces[i] != '\0'; i++) {
        if (brute->wanted[i] == ANY_NUMBER)
            value += brute->placed[i];
        else if (brute->placed[i] != brute->wanted[i])
            return;
    }
    const Puzzle *puzzle = brute->puzzle;
    if ((puzzle->goal.kind == GOAL_EXACT && value != puzzle->goal.pieces) ||
        (brute->must_cover && !is_covered_and_clued(&brute->grid, brute->pieces[0])) ||
        (puzzle->kind->board_on_vertices && !is_slant_solution(&brute->grid, &puzzle->board)))
        return;
    Solutions *found = &brute->found;
    if (found->all.count > 0 && goal_prefers(puzzle->goal, found->value, value))
        return;
    if (goal_prefers(puzzle->goal, value, found->value))
        solutions_free(found);
    found->value = value;
    LIST_PUSH(&found->all, grid_copy(&brute->grid));
}

/* No row holds two queens or two rooks, so some must be down by now. */
static bool is_too_late(const Brute *brute, int32_t cell) {
    const int32_t rows_left = brute->grid.height - cell / brute->grid.width;
    int32_t missing = 0;
    for (int32_t i = 0; brute->pieces[i] != '\0'; i++) {
        const int32_t left = larger(0, brute->wanted[i] - brute->placed[i]);
        if ((brute->pieces[i] == 'Q' || brute->pieces[i] == 'R') && left > rows_left)
            return true;
        missing += left;
    }
    return missing > grid_area(&brute->grid) - cell;
}

static void try_from(Brute *brute, int32_t cell) {
    if (cell == grid_area(&brute->grid)) {
        consider(brute);
        return;
    }
    if (is_too_late(brute, cell))
        return;
    const char kept = brute->puzzle->position.at[cell];
    const bool may_be_empty = kept == SYMBOL_EMPTY && !brute->puzzle->kind->board_on_vertices;
    if (may_be_empty || kept == SYMBOL_MARK || symbol_is_wall(kept))
        try_from(brute, cell + 1);
    for (int32_t i = 0; brute->pieces[i] != '\0'; i++) {
        const char piece = brute->pieces[i];
        if ((kept != SYMBOL_EMPTY && kept != piece) || brute->placed[i] == brute->wanted[i] ||
            is_attacked(&brute->grid, piece, cell))
            continue;
        brute->grid.at[cell] = piece;
        brute->placed[i]++;
        try_from(brute, cell + 1);
        brute->placed[i]--;
        brute->grid.at[cell] = SYMBOL_EMPTY;
    }
}

static void read_crowded_counts(Brute *brute) {
    static const char *const KEYS[MOST_PIECES] = {"queens", "rooks", "bishops", "knights", "kings"};
    memcpy(brute->pieces, "QRBNK", sizeof brute->pieces);
    for (int32_t i = 0; i < MOST_PIECES; i++) {
        Text value = {0};
        brute->puzzle->kind->get_key(brute->puzzle, KEYS[i], &value);
        int64_t number = 0;
        brute->wanted[i] =
            parse_number(text_string(&value), &number) ? (int32_t)number : ANY_NUMBER;
        text_free(&value);
    }
}

static void read_alphabet(Brute *brute) {
    const Alphabet alphabet = brute->puzzle->kind->alphabet(brute->puzzle);
    int32_t count = 0;
    for (const char *symbol = alphabet.position; *symbol != '\0' && count < MOST_PIECES; symbol++) {
        if (*symbol != SYMBOL_MARK) {
            brute->pieces[count] = *symbol;
            brute->wanted[count++] = ANY_NUMBER;
        }
    }
    brute->must_cover = !brute->puzzle->kind->board_on_vertices;
}

Solutions brute_solutions(const Puzzle *puzzle) {
    Brute brute = {.puzzle = puzzle, .grid = grid_copy(&puzzle->position)};
    for (int32_t cell = 0; cell < grid_area(&brute.grid); cell++)
        if (!symbol_is_wall(brute.grid.at[cell]))
            brute.grid.at[cell] = SYMBOL_EMPTY;
    if (strcmp(puzzle->kind->name, "crowded") == 0)
        read_crowded_counts(&brute);
    else
        read_alphabet(&brute);
    try_from(&brute, 0);
    grid_free(&brute.grid);
    return brute.found;
}

void solutions_free(Solutions *solutions) {
    for (int32_t i = 0; i < solutions->all.count; i++)
        grid_free(&solutions->all.at[i]);
    LIST_FREE(&solutions->all);
}

bool solutions_include(const Solutions *solutions, const Grid *grid) {
    for (int32_t i = 0; i < solutions->all.count; i++)
        if (grid_equal(&solutions->all.at[i], grid))
            return true;
    return false;
}

static bool is_first_of_class(const Kind *kind, const Grid *grid, const Symmetries *group) {
    bool first = true;
    for (int32_t i = 1; first && i < group->count; i++) {
        Grid image = transform_position(kind, group->at[i], grid);
        first = memcmp(grid->at, image.at, (size_t)grid_area(grid)) <= 0;
        grid_free(&image);
    }
    return first;
}

int32_t solutions_classes(const Solutions *solutions, const Puzzle *puzzle) {
    const Symmetries group = puzzle_symmetries(puzzle);
    int32_t classes = 0;
    for (int32_t i = 0; i < solutions->all.count; i++)
        classes += is_first_of_class(puzzle->kind, &solutions->all.at[i], &group);
    return classes;
}

Puzzle random_clued_puzzle(const Kind *kind, int32_t longest_side, Random *random) {
    const char *clues = kind->board_on_vertices ? "1112222230" : "####011122";
    const int32_t width = 1 + random_below(random, longest_side);
    Puzzle puzzle = puzzle_new(kind, width, 1 + random_below(random, longest_side));
    const int32_t percent = random_below(random, 35);
    for (int32_t i = 0; i < grid_area(&puzzle.board); i++)
        if (random_below(random, 100) < percent)
            puzzle.board.at[i] = clues[random_below(random, (int32_t)strlen(clues))];
    puzzle_clear_position(&puzzle);
    return puzzle;
}

void scatter_position(Puzzle *puzzle, int32_t count, Random *random) {
    const Alphabet alphabet = puzzle->kind->alphabet(puzzle);
    const int32_t symbols = (int32_t)strlen(alphabet.position);
    for (int32_t i = 0; i < count; i++) {
        const int32_t cell = random_below(random, grid_area(&puzzle->position));
        if (puzzle->position.at[cell] == SYMBOL_EMPTY)
            puzzle->position.at[cell] = alphabet.position[random_below(random, symbols)];
    }
}
