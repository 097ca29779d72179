#include "kinds/dominoes/hint/advice.h"

#include "core/numbers.h"
#include "kinds/dominoes/trail.h"

enum { CHECK_EVERY = 256 };

Trap find_trap(const Multigraph *left, Stone stone, int32_t need) {
    if (stone_leads_on(left, stone, need))
        return TRAP_NONE;
    const Multigraph rest = multigraph_without(*left, stone);
    const PipSet reach = multigraph_reach(&rest, stone.far);
    const Multigraph beyond = multigraph_within(rest, reach);
    if (beyond.total == 0)
        return TRAP_DEAD_END;
    if (1 + beyond.total < need) {
        const int32_t doubles = rest.of[stone.near][stone.near];
        const bool only_doubles = rest.matches[stone.near] == only(stone.near);
        return only_doubles && !set_has(reach, stone.near) && left->total - doubles < need
                   ? TRAP_DOUBLE
                   : TRAP_BRIDGE;
    }
    if (1 + length_by_parity(&beyond, stone.far) < need)
        return TRAP_ODD;
    return 1 + length_by_pairing(&beyond, stone.far) < need ? TRAP_SPARE : TRAP_HIDDEN;
}

static void find_traps(StoneQuery question, Advice *advice) {
    for (int32_t near = 0; near < PIPS; near++) {
        const bool fits = pips_fit(question.pips, near);
        for (int32_t far = 0; fits && far < PIPS; far++) {
            if (question.left->of[near][far] == 0)
                continue;
            const Trap trap = find_trap(question.left, (Stone){near, far}, question.need);
            advice->traps[near][far] = trap;
            advice->good += trap == TRAP_NONE;
        }
    }
}

/* A double costs nothing. Otherwise the sort with most copies, and then the commonest pips, leave
 * most ways to come back. */
static Stone choose_stone(const Multigraph *left, const Advice *advice, int32_t near) {
    Stone best = {near, near};
    int64_t most = 0;
    for (int32_t far = 0; far < PIPS; far++) {
        const int64_t copies = left->of[near][far];
        const int64_t merit = far == near ? INT64_MAX : (copies << 32) + left->halves[far];
        if (copies > 0 && advice->traps[near][far] == TRAP_NONE && merit > most) {
            best.far = far;
            most = merit;
        }
    }
    return best;
}

/* Finds where a longest chain begins, and what tells so. */
static Basis study_opening(StoneQuery question, int32_t *start) {
    const Trail trail = longest_trail(question.left, NO_PIPS);
    const Multigraph group = multigraph_component(*question.left, trail.start);
    const PipSet odd = group.odd;
    *start = trail.start;
    if (question.need < trail.stones.total)
        return BASIS_TRAPS;
    if (odd == 0)
        return BASIS_RING;
    if (set_size(odd) > 2)
        return group.total - (set_size(odd) - 2) / 2 == question.need ? BASIS_ODD_PIPS
                                                                      : BASIS_LEFT_OUT;
    for (int32_t pips = PIPS - 1; pips >= 0; pips--)
        if (group.halves[pips] == 1)
            *start = pips;
    return group.halves[*start] == 1 ? BASIS_LONE_HALF : BASIS_ODD_ENDS;
}

Advice advise(StoneQuery question) {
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

Grade grade_stones(Multigraph graph, int32_t need, Difficulty limit, Control *control) {
    Grade grade = {DIFFICULTY_EASY, 0};
    for (int32_t pips = NO_PIPS; grade.steps < need && grade.hardest <= limit; grade.steps++) {
        if (grade.steps % CHECK_EVERY == 0 && control_stopped(control))
            break;
        const Advice advice = advise((StoneQuery){&graph, pips, need - grade.steps});
        grade.hardest = advice.difficulty > grade.hardest ? advice.difficulty : grade.hardest;
        multigraph_add(&graph, advice.stone, -1);
        pips = advice.stone.far;
    }
    return grade;
}
