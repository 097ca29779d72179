#include "kinds/dominoes/route/field.h"

#include "core/numbers.h"

Field field_new(const Grid *position, int32_t end) {
    const int32_t stride = position->width + 2;
    Field field = {.stride = stride,
                   .size = stride * (position->height + 2),
                   .step = {[RIGHT] = 1, [DOWN] = stride, [LEFT] = -1, [UP] = -stride},
                   .start = NO_CELL};
    field.open = NEW(bool, field.size);
    field.stamps = NEW(int32_t, field.size);
    for (int32_t row = 0; row < position->height; row++)
        for (int32_t column = 0; column < position->width; column++)
            field.open[(row + 1) * stride + column + 1] =
                position->at[row * position->width + column] == SYMBOL_EMPTY;
    if (end != NO_CELL) {
        field.start = (end / position->width + 1) * stride + end % position->width + 1;
        field.open[field.start] = true;
    }
    return field;
}

void field_free(Field *field) {
    free(field->open);
    free(field->stamps);
    LIST_FREE(&field->flooded);
}

int32_t field_flood(Field *field, int32_t from, int32_t limit) {
    IntList *flooded = &field->flooded;
    flooded->count = 0;
    field->stamps[from] = ++field->stamp;
    LIST_PUSH(flooded, from);
    for (int32_t i = 0; i < flooded->count && flooded->count < limit; i++) {
        for (Direction way = RIGHT; way < DIRECTION_COUNT; way++) {
            const int32_t next = flooded->at[i] + field->step[way];
            if (field->open[next] && !field_was_flooded(field, next)) {
                field->stamps[next] = field->stamp;
                LIST_PUSH(flooded, next);
            }
        }
    }
    return smaller(flooded->count, limit);
}

void field_trim(Field *field) {
    if (field->start == NO_CELL)
        return;
    field_flood(field, field->start, field->size);
    for (int32_t square = 0; square < field->size; square++)
        field->open[square] = field_was_flooded(field, square);
}

/* A path changes colour at every step, so it does best to begin on the commoner one. */
static int32_t judge_region(const Field *field, int32_t *first) {
    int32_t colours[2] = {0};
    int32_t firsts[2] = {NO_CELL, NO_CELL};
    for (int32_t i = field->flooded.count - 1; i >= 0; i--) {
        const int32_t colour = field_colour(field, field->flooded.at[i]);
        colours[colour]++;
        firsts[colour] = field->flooded.at[i];
    }
    *first = firsts[colours[1] > colours[0]];
    return 2 * smaller(colours[0], colours[1]) + (colours[0] != colours[1]);
}

int32_t field_best_region(Field *field, int32_t *bound) {
    const int32_t earlier = field->stamp;
    int32_t best = NO_CELL;
    *bound = 0;
    for (int32_t square = 0; square < field->size; square++) {
        if (!field->open[square] || field->stamps[square] > earlier)
            continue;
        field_flood(field, square, field->size);
        int32_t first = NO_CELL;
        const int32_t longest = judge_region(field, &first);
        if (longest > *bound) {
            *bound = longest;
            best = first;
        }
    }
    return best;
}
