#include "kinds/dominoes/hint/advice.h"

#include "kinds/dominoes/trail.h"

enum { MOST_NAMED = 5, LONGEST_FORESEEN = 1000 };

static const char *separator(int32_t index, int32_t count) {
    return index == 0 ? "" : index + 1 == count ? " and " : ", ";
}

static void say_pips(PipSet set, Text *out) {
    for (int32_t pips = 0, said = 0; pips < PIPS; pips++)
        if (set_has(set, pips))
            text_format(out, "%s%d", separator(said++, set_size(set)), pips);
}

/* "1-4 and 2-2", or "9 stones" for many. */
static void say_stones(const Multigraph *graph, Text *out) {
    if (graph->total > MOST_NAMED)
        text_format(out, "%d stones", graph->total);
    for (int32_t sort = 0, said = 0; sort < SORTS && graph->total <= MOST_NAMED; sort++) {
        const Stone stone = stone_of_sort(sort);
        for (int32_t copy = 0; copy < multigraph_copies(graph, stone); copy++)
            text_format(out, "%s%s", separator(said++, graph->total), stone_name(stone).text);
    }
}

static void say_stone_count(int32_t count, Text *out) {
    text_add_number(out, count);
    text_format(out, " stone%s", plural(count));
}

static void say_bridge(const Multigraph *left, Stone stone, const Multigraph *beyond, Text *out) {
    const Multigraph rest = multigraph_without(*left, stone);
    const PipSet behind = multigraph_reach(&rest, stone.near);
    const Multigraph stranded = multigraph_within(rest, behind);
    if (set_has(behind, stone.far) || stranded.total == 0) {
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
    const PipSet odd = beyond->odd ^ only(stone.far);
    text_add(out, "would leave the numbers ");
    say_pips(odd, out);
    text_add(
        out,
        " each on an odd count of halves, with the open end. Only one of them can end the chain, ");
    if (trap == TRAP_ODD)
        text_add(out, "and there are too few spare stones to leave one out for each other pair.");
    else if (set_size(odd) == 3)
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
        say_bridge(left, stone, &beyond, out);
    } else if (trap == TRAP_HIDDEN) {
        text_format(out, "looks safe, but search finds only %d more after it, where %d are needed.",
                    longest_length(&rest, stone.far), need - 1);
    } else {
        say_odd_trap(&beyond, stone, trap, out);
    }
}

/* Names the stones from `near` that fall into one kind of trap, and explains the first. */
static void say_traps_like(StoneQuery question, const Advice *advice, Trap trap, Text *out) {
    const int32_t near = advice->stone.near;
    PipSet fars = 0;
    for (int32_t far = 0; far < PIPS; far++)
        fars |= advice->traps[near][far] == trap ? only(far) : 0;
    if (fars == 0)
        return;
    const Stone first = {near, set_lowest(fars)};
    text_format(out, "The %s ", stone_name(first).text);
    say_trap(question.left, first, question.need, out);
    fars ^= only(first.far);
    if (fars != 0)
        text_add(out, " The same goes for ");
    for (int32_t far = 0, said = 0; far < PIPS; far++)
        if (set_has(fars, far))
            text_format(out, "%s%d-%d", separator(said++, set_size(fars)), near, far);
    text_add(out, fars != 0 ? ". " : " ");
}

/* Returns the hardest of them. */
static Trap say_traps(StoneQuery question, const Advice *advice, Text *out) {
    Trap hardest = TRAP_NONE;
    for (Trap trap = TRAP_DEAD_END; trap < TRAP_COUNT; trap++) {
        const size_t before = out->length;
        say_traps_like(question, advice, trap, out);
        hardest = out->length > before ? trap : hardest;
    }
    return hardest;
}

static const char *say_choice(StoneQuery question, const Advice *advice, Text *out) {
    static const char *const RULES[] = {
        [TRAP_DEAD_END] = "dead-end", [TRAP_DOUBLE] = "double",     [TRAP_BRIDGE] = "bridge",
        [TRAP_ODD] = "odd-pips",      [TRAP_SPARE] = "spare-stone", [TRAP_HIDDEN] = "search"};
    const Name name = stone_name(advice->stone);
    const Trap hardest = say_traps(question, advice, out);
    if (hardest != TRAP_NONE) {
        text_format(out, advice->good == 1 ? "That leaves the %s." : "The %s is safe.", name.text);
        return RULES[hardest];
    }
    if (advice->good == 1) {
        text_format(out, "The open end shows a %d, and only the %s still matches it.",
                    question.pips, name.text);
        return "only-match";
    }
    if (question.need == 1)
        text_format(out, "One more stone is enough, and any with a %d will do: take the %s.",
                    question.pips, name.text);
    else
        text_format(out,
                    "No stone with a %d cuts off any that the chain needs, so the choice is "
                    "free: take the %s.",
                    question.pips, name.text);
    return "free-choice";
}

static const char *say_double(StoneQuery question, const Advice *advice, Text *out) {
    const int32_t pips = question.pips;
    if (question.left->matches[pips] == only(pips))
        return say_choice(question, advice, out);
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
    for (StoneQuery question = {&group, NO_PIPS, need}; question.need > 0; question.need--) {
        const Stone stone = advise(question).stone;
        multigraph_add(&group, stone, -1);
        question.pips = stone.far;
    }
    text_add(out, "; ");
    say_stones(&group, out);
    text_add(out, " will do.");
}

static const char *say_odd_opening(const Multigraph *group, int32_t need, Basis basis, Text *out) {
    text_add(out, "The numbers ");
    say_pips(group->odd, out);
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

static const char *say_opening_rule(StoneQuery question, const Advice *advice, Text *out) {
    const int32_t start = advice->stone.near;
    if (advice->basis == BASIS_TRAPS) {
        text_format(out, "The chain takes only %d of the %d stones, and a %d leads on far enough. ",
                    question.need, question.left->total, start);
        return "stones-to-spare";
    }
    const Multigraph group = multigraph_component(*question.left, start);
    if (group.total < question.left->total) {
        text_add(out, "Set aside ");
        const Multigraph others = multigraph_within(*question.left, ~multigraph_shown(&group));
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
    return say_odd_opening(&group, question.need, advice->basis, out);
}

const char *say_advice(StoneQuery question, const Advice *advice, Text *out) {
    if (advice->basis == BASIS_DOUBLE)
        return say_double(question, advice, out);
    if (question.pips != NO_PIPS)
        return say_choice(question, advice, out);
    const char *rule = say_opening_rule(question, advice, out);
    if (advice->stone.far != advice->stone.near)
        say_traps(question, advice, out);
    text_add(out, "Begin ");
    if (advice->basis != BASIS_TRAPS && question.left->halves[advice->stone.near] % 2 != 0)
        text_format(out, "at a %d, ", advice->stone.near);
    text_format(out, "with the %s.", stone_name(advice->stone).text);
    return rule;
}
