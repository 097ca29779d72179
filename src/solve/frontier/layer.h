/* The states that a sweep has reached after some steps, and the taking of one more step. */
#pragma once

#include "solve/frontier/dp.h"

enum { MOST_SHARDS = 16 };

/* An entry is a state; then its pieces, unless the goal is GOAL_ANY; then a number of `limbs`
 * words, which counts the partial solutions or spells out one of them. */
typedef struct {
    StateTable shards[MOST_SHARDS]; /* each filled by one thread, which takes the hashes it owns */
    int32_t shard_count;
    int32_t step;
    int32_t limbs;
    double mass;  /* no less than the sum of the counts, in units of their highest limb */
    double share; /* of the whole sweep's work, if the layer is a slice */
} Layer;

typedef struct {
    const Machine *machine;
    Question question;
    Control *control;
} Course;

static inline int32_t number_place(const Course *course) {
    return course->machine->words + (course->question.goal.kind != GOAL_ANY);
}

/* No states, and no memory. */
Layer layer_new(Control *control);
void layer_free(Layer *layer);
size_t layer_size(const Layer *layer);

/* These return false if memory is short; layer_advance() also if it is stopped. */
bool layer_start(const Course *course, Layer *layer);
bool layer_advance(const Course *course, const Layer *layer, Layer *next);
bool layer_halve(Layer *layer, Layer *later);

/* Adds what a layer holds after the last step. */
void layer_collect(const Course *course, const Layer *layer, Census *census);
