/* The shapes that the knights can take.
 *
 * A solution's knights lie within some shape: a set of open cells, no two a knight's move apart,
 * that no cell can be added to. When nearly as many knights are wanted as fit, few shapes are
 * large enough: one colour or the other, with small exceptions near the rim. */
#pragma once

#include "kinds/crowded/search/deploy.h"

typedef struct {
    bool *has;     /* by cell */
    int32_t cells; /* of the board */
    int32_t slack; /* see deployment_slack() */
} Shape;

typedef LIST(Shape) ShapeList;

/* Takes over `has`. A negative slack means that the shape holds no solution. */
Shape shape_new(Deployment *deployment, bool *has);
/* A new array. */
bool *shape_image(const Shape *shape, Transform transform, const Grid *cells);
/* Puts the most slack first, and drops repeats and shapes that hold no solution. */
void shapes_sort(ShapeList *shapes);
void shapes_free(ShapeList *shapes);

/* The most promising: each colour, and the largest shapes there are. If no knights are missing,
 * the empty shape. */
ShapeList likely_shapes(Deployment *deployment);
