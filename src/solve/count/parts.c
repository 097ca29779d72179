/* A puzzle that can be swept is sliced within the sweep, as slices swept apart would each repeat
 * most of the work. Any other is cut into fuller positions, which do share the work out. */
#include "solve/count/reduce.h"

#include "solve/count/cubes.h"
#include "solve/general.h"

typedef struct {
    const Symmetries *group;
    uint64_t limit;
    const char *method;
    Control *control;
    Count *count;
} CubeCount;

static bool count_cube(void *context, const Puzzle *cube, double fraction) {
    const CubeCount *part = context;
    count_report(part->control, fraction, part->count->total);
    const uint64_t limit = part->limit == 0 ? 0 : part->limit - mpz_get_ui(part->count->total);
    Control quiet;
    control_init_child(&quiet, part->control);
    Count count;
    count_init(&count);
    const CountOptions options = {.limit = limit, .method = part->method};
    if (part->group->count > 1)
        count_leaders(cube, part->group, &(CountOptions){.limit = limit}, &quiet, &count);
    else
        count_solutions(cube, &options, &quiet, &count);
    part->count->method = count.method;
    mpz_add(part->count->total, part->count->total, count.total);
    const bool complete = count.status == COUNT_EXACT;
    count_free(&count);
    control_free(&quiet);
    return complete;
}

static bool count_swept_part(const Puzzle *puzzle, const CountOptions *options, Control *control,
                             Count *count) {
    const int32_t best = count->value;
    if (!general_count_part(puzzle, options->part, options->parts, control, count))
        return false;
    if (count->has_value && count->value != best)
        mpz_set_ui(count->total, 0);
    count->value = best;
    return true;
}

void count_take_turns(Count *count, const CountOptions *options) {
    if (options->parts == 0)
        return;
    mpz_add_ui(count->total, count->total, (unsigned long)(options->parts - options->part));
    mpz_fdiv_q_ui(count->total, count->total, (unsigned long)options->parts);
}

void count_part(const Puzzle *puzzle, const Symmetries *group, const CountOptions *options,
                Control *control, Count *count) {
    /* Burnside's lemma holds only for the whole, and there are too many classes to visit. */
    if (group->count > 1 && general_count_part(puzzle, 1, 1, control, NULL)) {
        count_classes(puzzle, group, &(CountOptions){.method = options->method}, control, count);
        count_take_turns(count, options);
        return;
    }
    Puzzle exact = *puzzle;
    if (!fix_optimum(&exact, control, count) || (group->count == 1 && options->method == NULL &&
                                                 count_swept_part(puzzle, options, control, count)))
        return;
    CubeCount part = {group, options->limit, options->method, control, count};
    if (deal_cubes(&exact, options->part, options->parts, control, count_cube, &part))
        count->status = COUNT_EXACT;
}
