#include "solve/hitting_set.h"
#include "core/bits.h"
#include "core/random.h"
#include "support/testing.h"

enum { UNIVERSE = 9 };

static uint32_t mask_of(const IntList *members) {
    uint32_t mask = 0;
    for (int32_t i = 0; i < members->count; i++)
        mask |= 1U << members->at[i];
    return mask;
}

static int64_t weight_of_mask(const int32_t *weights, uint32_t mask) {
    int64_t weight = 0;
    for (int32_t member = 0; member < UNIVERSE; member++)
        weight += (mask >> member & 1) != 0 ? weights[member] : 0;
    return weight;
}

static int64_t weight_of(const void *weights, const IntList *members) {
    return weight_of_mask(weights, mask_of(members));
}

static bool is_allowed(const HittingTask *task, uint32_t mask) {
    for (int32_t i = 0; i < task->sets->count; i++)
        if ((mask_of(&task->sets->at[i]) & mask) == 0)
            return false;
    return count_bits(mask) <= task->most_members;
}

static SetList random_sets(Random *random) {
    SetList sets = {0};
    for (int32_t left = random_below(random, 10); left > 0; left--) {
        IntList set = {0};
        for (int32_t size = 1 + random_below(random, 4); size > 0; size--)
            LIST_PUSH(&set, random_below(random, UNIVERSE));
        int_list_sort_unique(&set);
        LIST_PUSH(&sets, set);
    }
    return sets;
}

static void hold_to_brute_force(const HittingTask *task) {
    const int64_t bar = task->cost != NULL ? task->bar : INT64_MAX;
    int64_t least = bar;
    for (uint32_t mask = 0; mask < 1U << UNIVERSE; mask++)
        if (is_allowed(task, mask) && weight_of_mask(task->context, mask) < least)
            least = weight_of_mask(task->context, mask);
    Control control = control_new();
    IntList chosen = {0};
    const bool found = find_hitting_set(task, budget_of(&control, UNLIMITED_TICKS), &chosen);
    assert_int_equal(found, least < bar);
    assert_true(!found || is_allowed(task, mask_of(&chosen)));
    if (found && task->cost != NULL)
        assert_int_equal(weight_of(task->context, &chosen), least);
    assert_false(find_hitting_set(task, budget_of(&control, 1), &chosen));
    LIST_FREE(&chosen);
}

TEST(the_cheapest_hitting_set_is_found_and_none_without_the_budget) {
    Random random = random_seeded(1, 0);
    for (int32_t round = 0; round < 2000; round++) {
        int32_t weights[UNIVERSE];
        for (int32_t member = 0; member < UNIVERSE; member++)
            weights[member] = random_below(&random, 8);
        SetList sets = random_sets(&random);
        hold_to_brute_force(&(HittingTask){.sets = &sets,
                                           .universe = UNIVERSE,
                                           .most_members = round % 7,
                                           .cost = round % 3 == 0 ? NULL : weight_of,
                                           .context = weights,
                                           .bar = random_below(&random, 30)});
        set_list_free(&sets);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cheapest_hitting_set_is_found_and_none_without_the_budget),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
