#include "kinds/crowded/search/census.h"

#include "kinds/crowded/search/outline.h"
#include "solve/parallel.h"

#include <string.h>

enum { MOST_BYTES = 16 << 20, BYTES_PER_SHAPE = 48, SHARING_DEPTH = 10, UNITS_PER_CELL = 6 };

/* One thread's share. */
typedef struct {
    Outline outline;
    Deployment deployment;
    int64_t task;
    bool started;
    bool finished;
} Surveyor;

struct Census {
    const Crowd *crowd;
    Symmetries symmetries;
    Control *control;
    Surveyor *surveyors;
    int32_t surveyor_count;
    int64_t effort;
    _Atomic int64_t next_task;
    _Atomic CensusState state;
    pthread_mutex_t lock; /* for the rest */
    ShapeList shapes;
    size_t reserved;
};

Census *census_new(const Crowd *crowd, const Symmetries *symmetries, Control *control) {
    Census *census = NEW(Census, 1);
    census->crowd = crowd;
    census->symmetries = *symmetries;
    census->control = control;
    census->surveyor_count = control->threads;
    census->surveyors = NEW(Surveyor, control->threads);
    pthread_mutex_init(&census->lock, NULL);
    return census;
}

static void drop_shapes(Census *census) {
    shapes_free(&census->shapes);
    control_release(census->control, census->reserved);
    census->reserved = 0;
}

void census_free(Census *census) {
    for (int32_t i = 0; i < census->surveyor_count && census->surveyors[i].started; i++) {
        outline_free(&census->surveyors[i].outline);
        deployment_free(&census->surveyors[i].deployment);
    }
    drop_shapes(census);
    pthread_mutex_destroy(&census->lock);
    free(census->surveyors);
    free(census);
}

static void take_first_image(const Census *census, Shape *shape) {
    Shape found = *shape;
    shape->has = COPY(bool, found.has, found.cells);
    for (int32_t i = 1; i < census->symmetries.count; i++) {
        bool *image = shape_image(&found, census->symmetries.at[i], &census->crowd->position);
        if (memcmp(image, shape->has, (size_t)found.cells) > 0)
            memcpy(shape->has, image, (size_t)found.cells);
        free(image);
    }
    free(found.has);
}

static void record_shape(Census *census, Surveyor *surveyor) {
    const Matching *left = &surveyor->outline.rivalries;
    bool *has = NEW(bool, left->size);
    for (int32_t cell = 0; cell < left->size; cell++)
        has[cell] = !left->absent[cell];
    Shape shape = shape_new(&surveyor->deployment, has);
    if (shape.slack < 0) {
        free(shape.has);
        return;
    }
    take_first_image(census, &shape);
    const size_t bytes = (size_t)shape.cells + BYTES_PER_SHAPE;
    pthread_mutex_lock(&census->lock);
    LIST_PUSH(&census->shapes, shape);
    if (census->reserved < MOST_BYTES && control_reserve(census->control, bytes))
        census->reserved += bytes;
    else
        census->state = CENSUS_TOO_MANY;
    pthread_mutex_unlock(&census->lock);
}

/* Every surveyor walks the top of the tree; what lies below is shared out. True if it went down. */
static bool visit_node(Census *census, Surveyor *surveyor) {
    const int32_t depth = surveyor->outline.forks.count;
    if (depth == SHARING_DEPTH && !claim_task(&census->next_task, surveyor->task++))
        return false;
    if (!outline_is_promising(&surveyor->outline))
        return false;
    if (outline_descend(&surveyor->outline))
        return true;
    if (depth >= SHARING_DEPTH || claim_task(&census->next_task, surveyor->task++))
        record_shape(census, surveyor);
    return false;
}

static void survey(void *context, int32_t worker) {
    Census *census = context;
    Surveyor *surveyor = &census->surveyors[worker];
    if (!surveyor->started)
        *surveyor = (Surveyor){.outline = outline_new(census->crowd, &census->symmetries),
                               .deployment = deployment_new(census->crowd, census->control),
                               .started = true};
    Effort *effort = &surveyor->deployment.effort;
    effort->left = census->effort;
    if (census->crowd->missing[PIECE_KNIGHT] == 0 && worker == 0) {
        census->shapes = likely_shapes(&surveyor->deployment);
        census->state = CENSUS_COMPLETE;
    }
    while (!surveyor->finished && census->state == CENSUS_UNFINISHED &&
           effort_spend(effort, UNITS_PER_CELL * grid_area(&census->crowd->position)))
        surveyor->finished =
            !visit_node(census, surveyor) && !outline_backtrack(&surveyor->outline);
}

CensusState census_advance(Census *census, int64_t effort, int32_t threads) {
    if (census->state != CENSUS_UNFINISHED)
        return census->state;
    census->effort = effort;
    run_parallel(census->crowd->missing[PIECE_KNIGHT] > 0 ? threads : 1, survey, census);
    bool finished = census->state == CENSUS_UNFINISHED;
    for (int32_t i = 0; i < threads; i++)
        finished = finished && census->surveyors[i].finished;
    if (finished) {
        shapes_sort(&census->shapes);
        census->state = CENSUS_COMPLETE;
    }
    if (census->state == CENSUS_TOO_MANY)
        drop_shapes(census);
    return census->state;
}

const ShapeList *census_shapes(const Census *census) {
    return &census->shapes;
}
