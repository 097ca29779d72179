#include "kinds/crowded/search/shapes.h"

#include "kinds/crowded/search/leaps.h"

#include <string.h>

Shape shape_new(Deployment *deployment, bool *has) {
    Shape shape = {.cells = grid_area(&deployment->crowd.position)};
    deployment->shape = shape.has = has;
    shape.slack = deployment_slack(deployment);
    deployment->shape = NULL;
    return shape;
}

bool *shape_image(const Shape *shape, Transform transform, const Grid *cells) {
    bool *image = NEW(bool, shape->cells);
    for (int32_t cell = 0; cell < shape->cells; cell++)
        image[transform_cell(transform, cells, cell)] = shape->has[cell];
    return image;
}

static int compare_shapes(const void *first, const void *second) {
    const Shape *a = first;
    const Shape *b = second;
    return a->slack != b->slack ? b->slack - a->slack : memcmp(b->has, a->has, (size_t)a->cells);
}

void shapes_sort(ShapeList *shapes) {
    if (shapes->count > 1)
        qsort(shapes->at, (size_t)shapes->count, sizeof(Shape), compare_shapes);
    int32_t kept = 0;
    for (int32_t i = 0; i < shapes->count; i++) {
        const Shape shape = shapes->at[i];
        if (shape.slack >= 0 && (kept == 0 || compare_shapes(&shapes->at[kept - 1], &shape) != 0))
            shapes->at[kept++] = shape;
        else
            free(shape.has);
    }
    shapes->count = kept;
}

void shapes_free(ShapeList *shapes) {
    for (int32_t i = 0; i < shapes->count; i++)
        free(shapes->at[i].has);
    LIST_FREE(shapes);
}

/* By Konig's theorem, a largest shape has the cells of one colour that no alternating path reaches
 * from an unmatched cell of the other. */
static void add_shapes_favouring(Deployment *deployment, const Leaps *leaps, int32_t colour,
                                 ShapeList *shapes) {
    const Crowd *crowd = &deployment->crowd;
    const Grid *cells = &crowd->position;
    Matching pairs = matching_new(grid_area(cells));
    link_knights(&pairs, crowd, 1 - colour);
    matching_grow(&pairs);
    bool *plain = NEW(bool, grid_area(cells));
    bool *largest = NEW(bool, grid_area(cells));
    for (int32_t cell = 0; cell < grid_area(cells); cell++) {
        const int32_t mate = pairs.left_of[cell];
        plain[cell] = cell_colour(cells, cell) == colour && crowd_allows(crowd, PIECE_KNIGHT, cell);
        largest[cell] = plain[cell] && (mate == NO_MATE || !pairs.reached[mate]);
    }
    extend_to_shape(crowd, leaps, plain);
    extend_to_shape(crowd, leaps, largest);
    LIST_PUSH(shapes, shape_new(deployment, plain));
    LIST_PUSH(shapes, shape_new(deployment, largest));
    matching_free(&pairs);
}

ShapeList likely_shapes(Deployment *deployment) {
    const Crowd *crowd = &deployment->crowd;
    ShapeList shapes = {0};
    if (crowd->missing[PIECE_KNIGHT] == 0) {
        LIST_PUSH(&shapes, shape_new(deployment, NEW(bool, grid_area(&crowd->position))));
    } else {
        Leaps *leaps = leaps_new(crowd);
        add_shapes_favouring(deployment, leaps, 0, &shapes);
        add_shapes_favouring(deployment, leaps, 1, &shapes);
        free(leaps);
    }
    shapes_sort(&shapes);
    return shapes;
}
