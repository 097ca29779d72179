/* What to take back from a chain that cannot become long enough, and why. */
#include "core/numbers.h"
#include "kinds/dominoes/hint/advice.h"
#include "kinds/dominoes/parts.h"
#include "kinds/dominoes/plan.h"
#include "kinds/dominoes/trail.h"

/* Marks are tried one by one only while that is quick. */
enum { MOST_CELLS_TRIED = 1 << 20 };

typedef struct {
    const Puzzle *puzzle;
    Chain chain;
    int32_t target;
    Control *control;
    bool doubtful; /* some question of room was not settled */
} MistakeSearch;

/* The position with the chain's first `stones`, and with or without its marks. */
static Grid rewound(const MistakeSearch *search, int32_t stones, bool marks) {
    Grid position = grid_copy(&search->puzzle->position);
    Move move = {0};
    move_take_back(&move, &search->chain, stones);
    move_apply(&move, &position);
    LIST_FREE(&move);
    if (!marks)
        grid_replace(&position, SYMBOL_MARK, SYMBOL_EMPTY);
    return position;
}

static int32_t end_after(const MistakeSearch *search, int32_t stones) {
    return stones > 0 ? chain_place(&search->chain, stones - 1).far : NO_CELL;
}

static Route route_after(MistakeSearch *search, const Grid *position, int32_t stones) {
    const int32_t need = search->target - stones;
    const RouteRequest request = {position, end_after(search, stones), need, need, ROUNDS_HINT};
    const Route route = route_find(&request, search->control);
    search->doubtful |= route_length(&route) < need && route.bound == need;
    return route;
}

static bool has_room(MistakeSearch *search, const Grid *position, int32_t stones) {
    const Route route = route_after(search, position, stones);
    free(route.cells.at);
    return stones + route_length(&route) == search->target;
}

static bool has_pips(const MistakeSearch *search, int32_t stones) {
    const Multigraph left = chain_leftovers(&search->chain, search->puzzle, stones);
    const int32_t pips = pips_at(&search->puzzle->position, end_after(search, stones));
    return stones + longest_length(&left, pips) >= search->target;
}

static bool can_keep(MistakeSearch *search, int32_t stones, bool marks) {
    if (!has_pips(search, stones))
        return false;
    Grid position = rewound(search, stones, marks);
    const bool fits = has_room(search, &position, stones);
    grid_free(&position);
    return fits;
}

/* Every beginning of a good chain is good. A mistake is usually recent, so the search gallops back
 * from the end before it halves. -1 if not even the empty board will do. */
static int32_t most_to_keep(MistakeSearch *search, int32_t most, bool marks) {
    int32_t good = -1;
    int32_t bad = most + 1;
    for (int32_t stride = 1; good + 1 < bad && !control_stopped(search->control); stride *= 2) {
        const int32_t stones = larger(bad - stride, (good + bad + 1) / 2);
        if (can_keep(search, stones, marks))
            good = stones;
        else
            bad = stones;
        stride = smaller(stride, bad);
    }
    return good;
}

/* Tries each mark alone. */
static bool find_one_wrong_mark(MistakeSearch *search, Grid *position, int32_t stones,
                                IntList *wrong) {
    if ((int64_t)grid_count(position, SYMBOL_MARK) * grid_area(position) > MOST_CELLS_TRIED)
        return false;
    for (int32_t cell = 0; cell < grid_area(position) && wrong->count == 0; cell++) {
        if (position->at[cell] != SYMBOL_MARK || control_stopped(search->control))
            continue;
        position->at[cell] = SYMBOL_EMPTY;
        if (has_room(search, position, stones))
            LIST_PUSH(wrong, cell);
        position->at[cell] = SYMBOL_MARK;
    }
    return wrong->count > 0;
}

/* Lifts the marks along a route that ignores them, and puts back those that can be avoided. */
static void find_wrong_marks(MistakeSearch *search, Grid *position, int32_t stones,
                             IntList *wrong) {
    Grid unmarked = rewound(search, stones, false);
    IntList route = route_after(search, &unmarked, stones).cells;
    grid_free(&unmarked);
    for (int32_t i = 0; i < route.count; i++)
        position->at[route.at[i]] = SYMBOL_EMPTY;
    int64_t tried = 0;
    for (int32_t i = 0; i < route.count; i++) {
        const int32_t cell = route.at[i];
        if (search->puzzle->position.at[cell] != SYMBOL_MARK)
            continue;
        position->at[cell] = SYMBOL_MARK;
        tried += grid_area(position);
        if (tried > MOST_CELLS_TRIED || !has_room(search, position, stones)) {
            position->at[cell] = SYMBOL_EMPTY;
            LIST_PUSH(wrong, cell);
        }
    }
    LIST_FREE(&route);
}

/* Returns how many stones stay. Going back further may spare the marks, and be fewer moves. */
static int32_t choose_remedy(MistakeSearch *search, IntList *marks) {
    const int32_t sound =
        smaller(chain_sound_length(&search->chain, search->puzzle), search->target);
    const int32_t kept = larger(0, most_to_keep(search, sound, false));
    if (grid_count(&search->puzzle->position, SYMBOL_MARK) == 0)
        return kept;
    const int32_t kept_with_marks = most_to_keep(search, kept, true);
    if (kept_with_marks == kept)
        return kept;
    Grid position = rewound(search, kept, true);
    if (!find_one_wrong_mark(search, &position, kept, marks))
        find_wrong_marks(search, &position, kept, marks);
    grid_free(&position);
    if (kept_with_marks >= 0 && kept - kept_with_marks < marks->count) {
        marks->count = 0;
        return kept_with_marks;
    }
    return kept;
}

static void say_wrong_stone(const MistakeSearch *search, int32_t index, Text *out) {
    const Stone stone = chain_stone(&search->chain, index);
    const Grid *position = &search->puzzle->position;
    text_format(out, "The %s at %s ", stone_name(stone).text,
                site_name(position, chain_place(&search->chain, index).near).text);
    if (index == chain_sound_length(&search->chain, search->puzzle)) {
        const bool matches = index == 0 || chain_stone(&search->chain, index - 1).far == stone.near;
        text_add(out, matches ? "is a stone that the puzzle has no more of."
                              : "does not match the stone before it.");
    } else if (index == search->target) {
        text_add(out, "is one more than the goal allows.");
    } else if (!has_pips(search, index + 1)) {
        const Multigraph left = chain_leftovers(&search->chain, search->puzzle, index);
        say_trap(&left, stone, search->target - index, out);
    } else {
        text_format(out, "cuts the chain off from free cells: %s for %d more.",
                    search->doubtful ? "no route was found" : "there is no room",
                    search->target - index - 1);
    }
}

static void say_remedy(const MistakeSearch *search, int32_t kept, const IntList *marks, Text *out) {
    const Grid *position = &search->puzzle->position;
    const int32_t later = chain_length(&search->chain) - kept - 1;
    if (later >= 0) {
        say_wrong_stone(search, kept, out);
        text_add(out, " Take it back");
        if (later > 0)
            text_format(out, ", with the %d stone%s after it", later, plural(later));
        text_format(out, ", and a chain of %d is possible again%s. ", search->target,
                    marks->count > 0 ? ", but for the marks" : "");
    }
    if (search->chain.strays.count > 0) {
        text_add(out, "Clear ");
        text_add_sites(out, position, &search->chain.strays);
        text_add(out, ", where the pips are no part of the chain. ");
    }
    if (marks->count > 0) {
        text_format(out, "A chain of %d needs more room: take back the mark%s at ", search->target,
                    plural(marks->count));
        text_add_sites(out, position, marks);
        text_add(out, ". ");
    }
    if (out->length > 0)
        out->bytes[--out->length] = '\0';
}

bool find_wrong_turn(const Puzzle *puzzle, int32_t target, Control *control, Step *step) {
    MistakeSearch search = {puzzle, chain_read(&puzzle->position), target, control, false};
    IntList marks = {0};
    const int32_t kept = choose_remedy(&search, &marks);
    const bool finished = !control_stopped(control);
    if (finished) {
        *step = (Step){.kind = STEP_MISTAKE, .rule = "take-back"};
        move_take_back(&step->move, &search.chain, kept);
        for (int32_t i = 0; i < marks.count; i++)
            move_put(&step->move, &puzzle->position, marks.at[i], SYMBOL_EMPTY);
        for (int32_t i = 0; i < step->move.count; i++)
            if (step->move.at[i].after == SYMBOL_EMPTY)
                LIST_PUSH(&step->because, step->move.at[i].cell);
        Text text = text_of("Something is wrong: ");
        text_add_number(&text, (step->because.count + marks.count) / 2);
        text_add(&text, " of your moves should be taken back.");
        step->where = text_take(&text);
        say_remedy(&search, kept, &marks, &text);
        step->text = text_take(&text);
    }
    LIST_FREE(&marks);
    chain_free(&search.chain);
    return finished;
}
