#include "kinds/dominoes/hint/advice.h"

#include "core/numbers.h"
#include "kinds/dominoes/trail.h"

enum { CHECK_EVERY = 256 };

/* Would the others all stay within reach of the open end without this stone? */
static bool can_stay_out(const Stock *stock, Stone stone, int32_t open) {
    const Stock rest = stock_without(stock, stone);
    return (stock_shown(&rest) & ~stock_reach(&rest, open)) == 0;
}

/* Can these pips be paired off by stones that stay out, but for those that end the chain? */
static bool pair_off(const Stock *stock, int32_t open, PipSet odd, int32_t ends) {
    if (set_size(odd) <= ends)
        return true;
    const int32_t first = set_lowest(odd);
    odd ^= only(first);
    for (PipSet mates = odd & stock_matches(stock, first); mates != 0; mates &= mates - 1)
        if (can_stay_out(stock, (Stone){first, set_lowest(mates)}, open) &&
            pair_off(stock, open, odd ^ only(set_lowest(mates)), ends))
            return true;
    return ends > 0 && pair_off(stock, open, odd, ends - 1);
}

Trap find_trap(const Stock *left, Stone stone, int32_t need) {
    if (stone_leads_on(left, stone, need))
        return TRAP_NONE;
    const Stock rest = stock_without(left, stone);
    const PipSet reach = stock_reach(&rest, stone.far);
    const Stock beyond = stock_within(&rest, reach);
    if (beyond.total == 0)
        return TRAP_DEAD_END;
    if (1 + beyond.total < need) {
        const int32_t doubles = rest.of[stone.near][stone.near];
        const bool only_doubles = stock_matches(&rest, stone.near) == only(stone.near);
        return only_doubles && !set_has(reach, stone.near) && left->total - doubles < need
                   ? TRAP_DOUBLE
                   : TRAP_BRIDGE;
    }
    const int32_t by_parity = 1 + length_by_parity(&beyond, stone.far);
    if (by_parity < need)
        return TRAP_ODD;
    const PipSet odd = stock_odd(&beyond) ^ only(stone.far);
    return by_parity == need && !pair_off(&beyond, stone.far, odd, 1) ? TRAP_SPARE : TRAP_HIDDEN;
}

static void find_traps(Question question, Advice *advice) {
    for (int32_t near = 0; near < PIPS; near++) {
        const bool fits = question.pips == NO_PIPS || question.pips == near;
        for (int32_t far = 0; fits && far < PIPS; far++) {
            if (question.left->of[near][far] == 0)
                continue;
            const Trap trap = find_trap(question.left, (Stone){near, far}, question.need);
            advice->traps[near][far] = trap;
            advice->good += trap == TRAP_NONE;
        }
    }
}

/* A double costs nothing. Otherwise the commonest pips are the easiest to come back from. */
static Stone choose_stone(const Stock *left, const Advice *advice, int32_t near) {
    Stone best = {near, near};
    int32_t most = 0;
    for (int32_t far = 0; far < PIPS; far++) {
        const int32_t halves = far == near ? INT32_MAX : stock_halves(left, far);
        if (left->of[near][far] > 0 && advice->traps[near][far] == TRAP_NONE && halves > most) {
            best.far = far;
            most = halves;
        }
    }
    return best;
}

/* Finds where a longest chain begins, and what tells so. */
static Basis study_opening(Question question, int32_t *start) {
    const Trail trail = longest_trail(question.left, NO_PIPS);
    const Stock group = stock_within(question.left, stock_reach(question.left, trail.start));
    const PipSet odd = stock_odd(&group);
    *start = trail.start;
    if (question.need < trail.stones.total)
        return BASIS_TRAPS;
    if (odd == 0)
        return BASIS_RING;
    if (set_size(odd) > 2)
        return group.total - (set_size(odd) - 2) / 2 == question.need ? BASIS_ODD_PIPS
                                                                      : BASIS_LEFT_OUT;
    for (int32_t pips = PIPS - 1; pips >= 0; pips--)
        if (stock_halves(&group, pips) == 1)
            *start = pips;
    return stock_halves(&group, *start) == 1 ? BASIS_LONE_HALF : BASIS_ODD_ENDS;
}

Advice advise(Question question) {
    static const Difficulty BY_BASIS[] = {
        [BASIS_RING] = DIFFICULTY_EASY,       [BASIS_LONE_HALF] = DIFFICULTY_EASY,
        [BASIS_ODD_ENDS] = DIFFICULTY_MEDIUM, [BASIS_ODD_PIPS] = DIFFICULTY_HARD,
        [BASIS_LEFT_OUT] = DIFFICULTY_EXPERT, [BASIS_DOUBLE] = DIFFICULTY_EASY,
        [BASIS_TRAPS] = DIFFICULTY_EASY};
    static const Difficulty BY_TRAP[] = {
        [TRAP_NONE] = DIFFICULTY_EASY,    [TRAP_DEAD_END] = DIFFICULTY_EASY,
        [TRAP_DOUBLE] = DIFFICULTY_EASY,  [TRAP_BRIDGE] = DIFFICULTY_MEDIUM,
        [TRAP_ODD] = DIFFICULTY_HARD,     [TRAP_SPARE] = DIFFICULTY_HARD,
        [TRAP_HIDDEN] = DIFFICULTY_EXPERT};
    Advice advice = {.basis = BASIS_TRAPS};
    find_traps(question, &advice);
    int32_t near = question.pips;
    if (near == NO_PIPS)
        advice.basis = study_opening(question, &near);
    else if (question.left->of[near][near] > 0)
        advice.basis = BASIS_DOUBLE;
    advice.stone = choose_stone(question.left, &advice, near);
    advice.difficulty = BY_BASIS[advice.basis];
    /* The rules for an opening tell where to begin, and not which way to go from there. */
    for (int32_t far = 0; far < PIPS && advice.stone.far != near; far++)
        if (BY_TRAP[advice.traps[near][far]] > advice.difficulty)
            advice.difficulty = BY_TRAP[advice.traps[near][far]];
    return advice;
}

Difficulty grade_stones(Stock stock, int32_t need, Difficulty limit, Control *control) {
    Difficulty hardest = DIFFICULTY_EASY;
    for (Question question = {&stock, NO_PIPS, need}; question.need > 0 && hardest <= limit;
         question.need--) {
        if (question.need % CHECK_EVERY == 0 && control_stopped(control))
            return DIFFICULTY_UNKNOWN;
        const Advice advice = advise(question);
        hardest = advice.difficulty > hardest ? advice.difficulty : hardest;
        stock_add(&stock, advice.stone, -1);
        question.pips = advice.stone.far;
    }
    return hardest;
}
