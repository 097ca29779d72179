#include "kinds/crowded/search/catalogue.h"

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

struct Catalogue {
    const Crowd *crowd;
    Symmetries symmetries;
    Control *control;
    Surveyor *surveyors;
    int32_t surveyor_count;
    int64_t effort;
    _Atomic int64_t next_task;
    _Atomic CatalogueState state;
    pthread_mutex_t lock; /* for the rest */
    ShapeList shapes;
    size_t reserved;
};

Catalogue *catalogue_new(const Crowd *crowd, const Symmetries *symmetries, Control *control) {
    Catalogue *catalogue = NEW(Catalogue, 1);
    catalogue->crowd = crowd;
    catalogue->symmetries = *symmetries;
    catalogue->control = control;
    catalogue->surveyor_count = control->threads;
    catalogue->surveyors = NEW(Surveyor, control->threads);
    pthread_mutex_init(&catalogue->lock, NULL);
    return catalogue;
}

static void drop_shapes(Catalogue *catalogue) {
    shapes_free(&catalogue->shapes);
    control_release(catalogue->control, catalogue->reserved);
    catalogue->reserved = 0;
}

void catalogue_free(Catalogue *catalogue) {
    for (int32_t i = 0; i < catalogue->surveyor_count && catalogue->surveyors[i].started; i++) {
        outline_free(&catalogue->surveyors[i].outline);
        deployment_free(&catalogue->surveyors[i].deployment);
    }
    drop_shapes(catalogue);
    pthread_mutex_destroy(&catalogue->lock);
    free(catalogue->surveyors);
    free(catalogue);
}

static void take_first_image(const Catalogue *catalogue, Shape *shape) {
    Shape found = *shape;
    shape->has = COPY(bool, found.has, found.cells);
    for (int32_t i = 1; i < catalogue->symmetries.count; i++) {
        bool *image = shape_image(&found, catalogue->symmetries.at[i], &catalogue->crowd->position);
        if (memcmp(image, shape->has, (size_t)found.cells) > 0)
            memcpy(shape->has, image, (size_t)found.cells);
        free(image);
    }
    free(found.has);
}

/* The other methods can do without a catalogue, but not without memory. */
static bool has_room(const Catalogue *catalogue) {
    return catalogue->reserved < MOST_BYTES &&
           catalogue->reserved < catalogue->control->memory_limit / 4;
}

static void record_shape(Catalogue *catalogue, Surveyor *surveyor) {
    const Matching *left = &surveyor->outline.rivalries;
    bool *has = NEW(bool, left->size);
    for (int32_t cell = 0; cell < left->size; cell++)
        has[cell] = !left->absent[cell];
    Shape shape = shape_new(&surveyor->deployment, has);
    if (shape.slack < 0) {
        free(shape.has);
        return;
    }
    take_first_image(catalogue, &shape);
    const size_t bytes = (size_t)shape.cells + BYTES_PER_SHAPE;
    pthread_mutex_lock(&catalogue->lock);
    LIST_PUSH(&catalogue->shapes, shape);
    if (has_room(catalogue) && control_reserve(catalogue->control, bytes))
        catalogue->reserved += bytes;
    else
        catalogue->state = CATALOGUE_TOO_MANY;
    pthread_mutex_unlock(&catalogue->lock);
}

/* Every surveyor walks the top of the tree; what lies below is shared out. True if it went down. */
static bool visit_node(Catalogue *catalogue, Surveyor *surveyor) {
    const int32_t depth = surveyor->outline.forks.count;
    if (depth == SHARING_DEPTH && !claim_task(&catalogue->next_task, surveyor->task++))
        return false;
    if (!outline_is_promising(&surveyor->outline))
        return false;
    if (outline_descend(&surveyor->outline))
        return true;
    if (depth >= SHARING_DEPTH || claim_task(&catalogue->next_task, surveyor->task++))
        record_shape(catalogue, surveyor);
    return false;
}

static void survey(void *context, int32_t worker) {
    Catalogue *catalogue = context;
    Surveyor *surveyor = &catalogue->surveyors[worker];
    if (!surveyor->started)
        *surveyor = (Surveyor){.outline = outline_new(catalogue->crowd, &catalogue->symmetries),
                               .deployment = deployment_new(catalogue->crowd, catalogue->control),
                               .started = true};
    Effort *effort = &surveyor->deployment.effort;
    effort->left = catalogue->effort;
    if (catalogue->crowd->missing[PIECE_KNIGHT] == 0 && worker == 0) {
        catalogue->shapes = likely_shapes(&surveyor->deployment);
        catalogue->state = CATALOGUE_COMPLETE;
    }
    while (!surveyor->finished && catalogue->state == CATALOGUE_UNFINISHED &&
           effort_spend(effort, UNITS_PER_CELL * grid_area(&catalogue->crowd->position)))
        surveyor->finished =
            !visit_node(catalogue, surveyor) && !outline_backtrack(&surveyor->outline);
}

CatalogueState catalogue_advance(Catalogue *catalogue, int64_t effort, int32_t threads) {
    if (catalogue->state != CATALOGUE_UNFINISHED)
        return catalogue->state;
    catalogue->effort = effort;
    run_parallel(catalogue->crowd->missing[PIECE_KNIGHT] > 0 ? threads : 1, survey, catalogue);
    bool finished = catalogue->state == CATALOGUE_UNFINISHED;
    for (int32_t i = 0; i < threads; i++)
        finished = finished && catalogue->surveyors[i].finished;
    if (finished) {
        shapes_sort(&catalogue->shapes);
        catalogue->state = CATALOGUE_COMPLETE;
    }
    if (catalogue->state == CATALOGUE_TOO_MANY)
        drop_shapes(catalogue);
    return catalogue->state;
}

const ShapeList *catalogue_shapes(const Catalogue *catalogue) {
    return &catalogue->shapes;
}
