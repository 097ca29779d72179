#include "solve/sat/cardinality.h"

#include "core/bits.h"
#include "core/numbers.h"
#include "solve/thresholds.h"

enum { LONGEST_DIRECT = 4 };

static Literal at_least(Span tally, int32_t count) {
    if (count <= 0)
        return LITERAL_ALWAYS;
    return count <= tally.count ? tally.at[count - 1] : LITERAL_NEVER;
}

Literal tally_at_least(const Tally *tally, int32_t count) {
    return at_least(span_of(tally), count);
}

/* A totalizer's node: a clause for every pair of partial sums. */
static Tally sum_directly(Formula *formula, Span a, Span b, int32_t cap, Bounds bounds) {
    Tally sum = {0};
    while (sum.count < smaller(cap, a.count + b.count))
        LIST_PUSH(&sum, formula_fresh(formula));
    for (int32_t i = 0; i <= a.count && !formula->abandoned; i++) {
        for (int32_t j = 0; j <= b.count && i + j <= sum.count; j++) {
            if (bounds & BOUND_ABOVE)
                FORMULA_ADD(formula, literal_not(at_least(a, i)), literal_not(at_least(b, j)),
                            tally_at_least(&sum, i + j));
            if ((bounds & BOUND_BELOW) && i + j < sum.count)
                FORMULA_ADD(formula, at_least(a, i + 1), at_least(b, j + 1),
                            literal_not(tally_at_least(&sum, i + j + 1)));
        }
    }
    return sum;
}

static Tally every_other(Span tally, int32_t first) {
    Tally half = {0};
    for (int32_t i = first; i < tally.count; i += 2)
        LIST_PUSH(&half, tally.at[i]);
    return half;
}

static Tally sum_every_other(Formula *formula, Span a, Span b, int32_t first, int32_t cap,
                             Bounds bounds) {
    Tally half_a = every_other(a, first);
    Tally half_b = every_other(b, first);
    const Tally sum = tally_sum(formula, span_of(&half_a), span_of(&half_b), cap, bounds);
    LIST_FREE(&half_a);
    LIST_FREE(&half_b);
    return sum;
}

static Span item_or_nothing(const Tally *tally, int32_t index) {
    return index < tally->count ? (Span){tally->at + index, 1} : (Span){0};
}

/* Batcher's odd-even merge: interleaved, the two half sums are out of order only in neighbours. */
static Tally sum_by_merging(Formula *formula, Span a, Span b, int32_t cap, Bounds bounds) {
    Tally evens = sum_every_other(formula, a, b, 0, cap / 2 + 1, bounds);
    Tally odds = sum_every_other(formula, a, b, 1, cap / 2, bounds);
    Tally sum = {0};
    LIST_PUSH(&sum, tally_at_least(&evens, 1));
    for (int32_t i = 0; i < larger(odds.count, evens.count - 1) && sum.count < cap; i++) {
        Tally pair = tally_sum(formula, item_or_nothing(&odds, i), item_or_nothing(&evens, i + 1),
                               cap - sum.count, bounds);
        for (int32_t j = 0; j < pair.count; j++)
            LIST_PUSH(&sum, pair.at[j]);
        LIST_FREE(&pair);
    }
    LIST_FREE(&evens);
    LIST_FREE(&odds);
    return sum;
}

Tally tally_sum(Formula *formula, Span a, Span b, int32_t cap, Bounds bounds) {
    a.count = smaller(a.count, cap);
    b.count = smaller(b.count, cap);
    if (a.count <= 0 || b.count <= 0 || formula->abandoned) {
        const Span only = a.count > 0 ? a : b;
        Tally sum = {0};
        for (int32_t i = 0; only.at != NULL && i < only.count; i++)
            LIST_PUSH(&sum, only.at[i]);
        return sum;
    }
    const Cardinality cardinality = formula->encoding.cardinality;
    const int32_t largest_direct = cardinality == CARDINALITY_SORTING ? 1 : LARGEST_TOTALIZER;
    if (cardinality == CARDINALITY_TOTALIZER || (int64_t)a.count * b.count <= largest_direct)
        return sum_directly(formula, a, b, cap, bounds);
    return sum_by_merging(formula, a, b, cap, bounds);
}

Tally tally_literals(Formula *formula, Span literals, int32_t cap, Bounds bounds) {
    if (literals.count <= 1 || formula->abandoned)
        return tally_sum(formula, literals, (Span){0}, smaller(cap, 1), bounds);
    const int32_t half = literals.count / 2;
    Tally a = tally_literals(formula, (Span){literals.at, half}, cap, bounds);
    Tally b =
        tally_literals(formula, (Span){literals.at + half, literals.count - half}, cap, bounds);
    const Tally sum = tally_sum(formula, span_of(&a), span_of(&b), cap, bounds);
    LIST_FREE(&a);
    LIST_FREE(&b);
    return sum;
}

static void forbid_pairs(Formula *formula, Span literals) {
    for (int32_t i = 0; i < literals.count && !formula->abandoned; i++)
        for (int32_t j = 0; j < i; j++)
            FORMULA_ADD(formula, literal_not(literals.at[i]), literal_not(literals.at[j]));
}

/* Each literal spells its own index in binary, and no two spellings agree. */
static void forbid_two_indices(Formula *formula, Span literals) {
    for (int32_t bit = 1; bit < literals.count; bit *= 2) {
        const Literal digit = formula_fresh(formula);
        for (int32_t i = 0; i < literals.count; i++)
            FORMULA_ADD(formula, literal_not(literals.at[i]), i & bit ? digit : literal_not(digit));
    }
}

/* For a few literals only: one of every `size` of them holds, or with `negated` fails. */
static void require_one_of_every(Formula *formula, Span literals, int32_t size, bool negated) {
    for (uint32_t subset = 0; subset < 1U << literals.count; subset++) {
        if (count_bits(subset) != size)
            continue;
        Literal clause[LONGEST_DIRECT];
        int32_t length = 0;
        for (int32_t i = 0; i < literals.count; i++)
            if (subset >> i & 1)
                clause[length++] = negated ? literal_not(literals.at[i]) : literals.at[i];
        formula_add(formula, (Span){clause, length});
    }
}

static int32_t cap_for(int32_t count, int32_t low, int32_t high) {
    return high < count ? high + 1 : low;
}

static void require_by_tally(Formula *formula, Span literals, int32_t low, int32_t high) {
    const Bounds bounds = (low > 0 ? BOUND_BELOW : 0) | (high < literals.count ? BOUND_ABOVE : 0);
    Tally tally = tally_literals(formula, literals, cap_for(literals.count, low, high), bounds);
    FORMULA_ADD(formula, tally_at_least(&tally, low));
    FORMULA_ADD(formula, literal_not(tally_at_least(&tally, high + 1)));
    LIST_FREE(&tally);
}

/* Counts the literals that hold or those that fail, whichever needs the shorter tally. */
static void require_by_shorter_tally(Formula *formula, Span literals, int32_t low, int32_t high) {
    const int32_t count = literals.count;
    if (cap_for(count, low, high) <= cap_for(count, count - high, count - low)) {
        require_by_tally(formula, literals, low, high);
        return;
    }
    LiteralList negations = {0};
    for (int32_t i = 0; i < count; i++)
        LIST_PUSH(&negations, literal_not(literals.at[i]));
    require_by_tally(formula, span_of(&negations), count - high, count - low);
    LIST_FREE(&negations);
}

static void require_at_most_one(Formula *formula, Span literals) {
    const AtMostOne way = formula->encoding.at_most_one;
    if (way == AT_MOST_ONE_PAIRWISE ||
        (way == AT_MOST_ONE_BEST && literals.count <= LONGEST_PAIRWISE))
        forbid_pairs(formula, literals);
    else
        forbid_two_indices(formula, literals);
}

void require_between(Formula *formula, Span literals, int32_t low, int32_t high) {
    low = larger(low, 0);
    high = smaller(high, literals.count);
    if (low > high) {
        formula_add(formula, (Span){0});
        return;
    }
    if (low == 1) {
        formula_add(formula, literals);
        low = 0;
    }
    if (low == 0 && high == literals.count)
        return;
    if (high == 0 || low == literals.count) {
        for (int32_t i = 0; i < literals.count; i++)
            FORMULA_ADD(formula, high == 0 ? literal_not(literals.at[i]) : literals.at[i]);
    } else if (high == 1) {
        require_at_most_one(formula, literals);
    } else if (literals.count <= LONGEST_DIRECT) {
        require_one_of_every(formula, literals, literals.count - low + 1, false);
        require_one_of_every(formula, literals, high + 1, true);
    } else {
        require_by_shorter_tally(formula, literals, low, high);
    }
}
