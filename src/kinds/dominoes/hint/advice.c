#include "kinds/dominoes/hint/advice.h"

#include "kinds/dominoes/trail.h"
#include "solve/hint/teacher.h"

enum { CHECK_EVERY = 256 };

Trap find_trap(const Multigraph *left, Stone stone, int32_t need) {
    if (stone_leads_on(left, stone, need))
        return TRAP_NONE;
    const Multigraph rest = multigraph_without(*left, stone);
    const Multigraph beyond = multigraph_component(rest, stone.far);
    if (beyond.total == 0)
        return TRAP_DEAD_END;
    if (1 + beyond.total < need) {
        const int32_t doubles = rest.of[stone.near][stone.near];
        const bool only_doubles = rest.matches[stone.near] == bit(stone.near);
        return only_doubles && stone.near != stone.far && left->total - doubles < need
                   ? TRAP_DOUBLE
                   : TRAP_BRIDGE;
    }
    if (1 + length_by_parity(&beyond, stone.far) < need)
        return TRAP_ODD;
    return 1 + length_by_pairing(&beyond, stone.far) < need ? TRAP_SPARE : TRAP_HIDDEN;
}

/* Sorts the stones with these near pips by their traps, and chooses among the others. A double
 * costs nothing. Otherwise the sort with most copies, and then the commonest pips, leave most ways
 * to come back. */
static void choose_stone(Advice *advice, int32_t near) {
    const Multigraph *left = advice->left;
    int64_t most = 0;
    advice->stone = (Stone){near, near};
    for (int32_t far = 0; far < PIPS; far++) {
        const int64_t copies = left->of[near][far];
        if (copies == 0)
            continue;
        const Trap trap = find_trap(left, (Stone){near, far}, advice->need);
        const int64_t merit = far == near ? INT64_MAX : (copies << 32) + left->halves[far];
        advice->traps[trap] |= bit(far);
        advice->hardest = trap > advice->hardest ? trap : advice->hardest;
        if (trap == TRAP_NONE && merit > most) {
            advice->stone.far = far;
            most = merit;
        }
    }
}

/* Finds where a longest chain begins, and what tells so. */
static Basis study_opening(const Multigraph *left, int32_t need, int32_t *start) {
    const Trail trail = longest_trail(left, NO_PIPS);
    const Multigraph group = multigraph_component(*left, trail.start);
    const PipSet odd = group.odd;
    *start = trail.start;
    if (need < trail.stones.total)
        return BASIS_TRAPS;
    if (odd == 0)
        return BASIS_RING;
    if (count_bits(odd) > 2)
        return group.total - (count_bits(odd) - 2) / 2 == need ? BASIS_ODD_PIPS : BASIS_LEFT_OUT;
    for (int32_t pips = PIPS - 1; pips >= 0; pips--)
        if (group.halves[pips] == 1)
            *start = pips;
    return group.halves[*start] == 1 ? BASIS_LONE_HALF : BASIS_ODD_ENDS;
}

Advice advise(const Multigraph *left, int32_t pips, int32_t need) {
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
    Advice advice = {.left = left, .pips = pips, .need = need, .basis = BASIS_TRAPS};
    int32_t near = pips;
    if (near == NO_PIPS)
        advice.basis = study_opening(left, need, &near);
    else if (left->of[near][near] > 0)
        advice.basis = BASIS_DOUBLE;
    choose_stone(&advice, near);
    advice.good = count_bits(advice.traps[TRAP_NONE]);
    for (Stone other = {0, 0}; pips == NO_PIPS && other.near < PIPS; other.near++)
        for (other.far = 0; other.near != near && other.far < PIPS; other.far++)
            advice.good += multigraph_copies(left, other) > 0 && stone_leads_on(left, other, need);
    /* The rules for an opening tell where to begin, and not which way to go from there. */
    advice.difficulty = harder(BY_BASIS[advice.basis],
                               BY_TRAP[advice.stone.far != near ? advice.hardest : TRAP_NONE]);
    return advice;
}

Grade grade_stones(Multigraph graph, int32_t need, Difficulty limit, Control *control) {
    Grade grade = {DIFFICULTY_EASY, 0};
    for (int32_t pips = NO_PIPS; grade.steps < need && grade.hardest <= limit; grade.steps++) {
        if (grade.steps % CHECK_EVERY == 0 && control_stopped(control))
            break;
        const Advice advice = advise(&graph, pips, need - grade.steps);
        grade.hardest = harder(grade.hardest, advice.difficulty);
        multigraph_add(&graph, advice.stone, -1);
        pips = advice.stone.far;
    }
    return grade;
}
