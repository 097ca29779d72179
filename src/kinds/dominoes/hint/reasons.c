#include "kinds/dominoes/hint/advice.h"

#include "kinds/dominoes/trail.h"

enum { MOST_NAMED = 5, LONGEST_FORESEEN = 1000 };

static void say_pips(const char *prefix, PipSet set, Text *out) {
    for (int32_t pips = 0, said = 0; pips < PIPS; pips++)
        if (has_bit(set, pips))
            text_format(out, "%s%s%d", list_separator(said++, count_bits(set)), prefix, pips);
}

/* "1-4 and 2-2", or "9 stones" for many. */
static void say_stones(const Multigraph *graph, Text *out) {
    if (graph->total > MOST_NAMED)
        text_format(out, "%d stones", graph->total);
    for (int32_t sort = 0, said = 0; sort < SORTS && graph->total <= MOST_NAMED; sort++) {
        const Stone stone = stone_of_sort(sort);
        for (int32_t copy = 0; copy < multigraph_copies(graph, stone); copy++)
            text_format(out, "%s%s", list_separator(said++, graph->total), stone_name(stone).text);
    }
}

static void say_stone_count(int32_t count, Text *out) {
    text_add_number(out, count);
    text_format(out, " stone%s", plural(count));
}

static void say_bridge(const Multigraph *rest, Stone stone, const Multigraph *beyond, Text *out) {
    const Multigraph stranded = multigraph_component(*rest, stone.near);
    if (stranded.total == 0 || stranded.halves[stone.far] > 0) {
        text_add(out, "leads on to only ");
        say_stone_count(beyond->total, out);
        text_add(out, ", which is too few.");
        return;
    }
    text_add(out, "is a bridge: once it is crossed, nothing leads back to ");
    say_stones(&stranded, out);
    text_add_char(out, '.');
}

/* The open end counts as a half that is still to be matched. */
static void say_odd_trap(const Multigraph *beyond, Stone stone, Trap trap, Text *out) {
    const PipSet odd = beyond->odd ^ bit(stone.far);
    text_add(out, "would leave the numbers ");
    say_pips("", odd, out);
    text_add(
        out,
        " each on an odd count of halves, with the open end. Only one of them can end the chain, ");
    if (trap == TRAP_ODD)
        text_add(out, "and there are too few spare stones to leave one out for each other pair.");
    else if (count_bits(odd) == 3)
        text_add(out, "and no stone between the other two could then be left out.");
    else
        text_add(out, "and no stones could then be left out to pair off the others.");
}

void say_trap(const Multigraph *left, Stone stone, int32_t need, Text *out) {
    const Multigraph rest = multigraph_without(*left, stone);
    const Multigraph beyond = multigraph_component(rest, stone.far);
    const Trap trap = find_trap(left, stone, need);
    if (trap == TRAP_DEAD_END) {
        text_format(out, "is a dead end: no other stone left shows a %d.", stone.far);
    } else if (trap == TRAP_DOUBLE) {
        text_format(out, "leaves the %ds for good, and strands the double %d-%d.", stone.near,
                    stone.near, stone.near);
    } else if (trap == TRAP_BRIDGE) {
        say_bridge(&rest, stone, &beyond, out);
    } else if (trap == TRAP_HIDDEN) {
        text_format(out, "looks safe, but search finds only %d more after it, where %d are needed.",
                    longest_length(&rest, stone.far), need - 1);
    } else {
        say_odd_trap(&beyond, stone, trap, out);
    }
}

/* Names the stones that fall into each kind of trap, and explains the first of them. */
static void say_traps(const Advice *advice, Text *out) {
    for (Trap trap = TRAP_DEAD_END; trap < TRAP_COUNT; trap++) {
        if (advice->traps[trap] == 0)
            continue;
        const Stone first = {advice->stone.near, lowest_bit(advice->traps[trap])};
        const PipSet others = advice->traps[trap] ^ bit(first.far);
        text_format(out, "The %s ", stone_name(first).text);
        say_trap(advice->left, first, advice->need, out);
        if (others != 0) {
            text_add(out, " The same goes for ");
            say_pips(name_format("%d-", first.near).text, others, out);
            text_add_char(out, '.');
        }
        text_add_char(out, ' ');
    }
}

static const char *say_choice(const Advice *advice, Text *out) {
    static const char *const RULES[] = {
        [TRAP_DEAD_END] = "dead-end", [TRAP_DOUBLE] = "double",     [TRAP_BRIDGE] = "bridge",
        [TRAP_ODD] = "odd-pips",      [TRAP_SPARE] = "spare-stone", [TRAP_HIDDEN] = "search"};
    const Name name = stone_name(advice->stone);
    say_traps(advice, out);
    if (advice->hardest != TRAP_NONE) {
        text_format(out, advice->good == 1 ? "That leaves the %s." : "The %s is safe.", name.text);
        return RULES[advice->hardest];
    }
    if (advice->good == 1) {
        text_format(out, "The open end shows a %d, and only the %s still matches it.", advice->pips,
                    name.text);
        return "only-match";
    }
    if (advice->need == 1)
        text_format(out, "One more stone is enough, and any with a %d will do: take the %s.",
                    advice->pips, name.text);
    else
        text_format(out,
                    "No stone with a %d cuts off any that the chain needs, so the choice is "
                    "free: take the %s.",
                    advice->pips, name.text);
    return "free-choice";
}

static const char *say_double(const Advice *advice, Text *out) {
    const int32_t pips = advice->pips;
    if (advice->left->matches[pips] == bit(pips))
        return say_choice(advice, out);
    text_format(out, "Lay the double %d-%d while you can: ", pips, pips);
    if (advice->good == 1)
        text_format(out, "the chain will not come back to a %d, and would strand it.", pips);
    else
        text_format(out, "the open end stays a %d, so it costs nothing.", pips);
    return "double";
}

/* Several choices may do, so this names the one that the later hints will make. */
static void say_left_out(Multigraph group, int32_t need, Text *out) {
    if (need > LONGEST_FORESEEN) {
        text_add_char(out, '.');
        return;
    }
    for (Stone stone = {NO_PIPS, NO_PIPS}; need > 0; need--) {
        stone = advise(&group, stone.far, need).stone;
        multigraph_add(&group, stone, -1);
    }
    text_add(out, "; ");
    say_stones(&group, out);
    text_add(out, " will do.");
}

static const char *say_odd_opening(const Multigraph *group, int32_t need, Basis basis, Text *out) {
    text_add(out, "The numbers ");
    say_pips("", group->odd, out);
    text_add(out, " are each on an odd count of halves. Halves match in pairs");
    if (basis == BASIS_ODD_ENDS) {
        text_format(out, ", so a chain of all %d stones must end there. ", group->total);
        return "odd-ends";
    }
    text_add(out, " and a chain has only two ends, so ");
    if (basis == BASIS_LEFT_OUT)
        text_add(out, "it cannot use every stone. Search shows that ");
    say_stone_count(group->total - need, out);
    text_add(out, " must stay out");
    say_left_out(*group, need, out);
    text_add_char(out, ' ');
    return basis == BASIS_ODD_PIPS ? "odd-pips" : "search";
}

static const char *say_opening_rule(const Advice *advice, Text *out) {
    const int32_t start = advice->stone.near;
    if (advice->basis == BASIS_TRAPS) {
        text_format(out, "The chain takes only %d of the %d stones, and a %d leads on far enough. ",
                    advice->need, advice->left->total, start);
        return "stones-to-spare";
    }
    const Multigraph group = multigraph_component(*advice->left, start);
    if (group.total < advice->left->total) {
        text_add(out, "Set aside ");
        const Multigraph others = multigraph_within(*advice->left, ~multigraph_shown(&group));
        say_stones(&others, out);
        text_add(out, ", which nothing joins to the rest. ");
    }
    if (advice->basis == BASIS_RING) {
        text_add(out, "Every number is on an even count of halves, so the stones close into a "
                      "ring, which can begin anywhere. ");
        return "ring";
    }
    if (advice->basis == BASIS_LONE_HALF) {
        text_format(out,
                    "Only one half shows a %d. It can match nothing, so it has to be an end "
                    "of the chain. ",
                    start);
        return "lone-half";
    }
    return say_odd_opening(&group, advice->need, advice->basis, out);
}

const char *say_advice(const Advice *advice, Text *out) {
    if (advice->basis == BASIS_DOUBLE)
        return say_double(advice, out);
    if (advice->pips != NO_PIPS)
        return say_choice(advice, out);
    const char *rule = say_opening_rule(advice, out);
    if (advice->stone.far != advice->stone.near)
        say_traps(advice, out);
    text_add(out, "Begin ");
    if (advice->basis != BASIS_TRAPS && advice->left->halves[advice->stone.near] % 2 != 0)
        text_format(out, "at a %d, ", advice->stone.near);
    text_format(out, "with the %s.", stone_name(advice->stone).text);
    return rule;
}
