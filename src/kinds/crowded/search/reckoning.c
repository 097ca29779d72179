#include "kinds/crowded/search/reckoning.h"

#include "kinds/crowded/search/catalogue.h"
#include "kinds/crowded/search/decide.h"
#include "kinds/crowded/search/leaps.h"

/* With more slack than this, the ways to leave a shape's cells empty are too many to visit. */
enum { MOST_SLACK = 7 };
enum { CATALOGUE_EFFORT = 1 << 27, MOST_SHAPE_BYTES = 2 << 20 };
/* An army with room for this many more has more ways to stand than the rooks have. */
enum { ROOM_TO_SPARE = 2, PATIENCE_TO_FIND_ROOM = 1 << 15 };

static bool are_few(const ShapeList *classes, const Control *control) {
    if (classes->count == 0)
        return true;
    const size_t bytes = (size_t)classes->count * TRANSFORM_COUNT * (size_t)classes->at[0].cells;
    return classes->at[0].slack <= MOST_SLACK && bytes <= MOST_SHAPE_BYTES &&
           bytes <= control->memory_limit / 4;
}

static void gather_shapes(Reckoning *plan, Control *control) {
    Catalogue *catalogue = catalogue_new(&plan->crowd, &plan->symmetries, control);
    const ShapeList *classes = catalogue_shapes(catalogue);
    plan->by_shapes = catalogue_advance(catalogue, CATALOGUE_EFFORT, 1) == CATALOGUE_COMPLETE &&
                      are_few(classes, control);
    Deployment deployment = deployment_new(&plan->crowd, control);
    const Grid *cells = &plan->crowd.position;
    for (int32_t i = 0; plan->by_shapes && i < classes->count; i++) {
        for (int32_t j = 0; j < plan->symmetries.count; j++) {
            bool *image = shape_image(&classes->at[i], plan->symmetries.at[j], cells);
            LIST_PUSH(&plan->shapes, shape_new(&deployment, image));
        }
        if (control_stopped(control))
            plan->by_shapes = false;
    }
    shapes_sort(&plan->shapes);
    deployment_free(&deployment);
    catalogue_free(catalogue);
}

static bool has_room_to_spare(const Crowd *crowd, Piece piece, Control *control) {
    Crowd fuller = *crowd;
    fuller.missing[piece] += ROOM_TO_SPARE;
    Query query = {
        .options = &(SolveOptions){0}, .control = control, .patience = PATIENCE_TO_FIND_ROOM};
    Grid solution = {0};
    const bool fits = decide_crowd(&fuller, &query, &solution) == OUTCOME_SOLVED;
    grid_free(&solution);
    return fits;
}

/* The last army is only counted, so it should be the one with the most ways to stand. */
static Piece choose_last_army(const Reckoning *plan, Control *control) {
    const int32_t *missing = plan->crowd.missing;
    const Piece piece = missing[PIECE_KING] > missing[PIECE_KNIGHT] ? PIECE_KING : PIECE_KNIGHT;
    const bool is_loose = !plan->by_shapes && 2 * missing[piece] > missing[PIECE_ROOK] &&
                          has_room_to_spare(&plan->crowd, piece, control);
    return is_loose ? piece : PIECE_ROOK;
}

Reckoning reckoning_new(const Crowd *crowd, bool try_shapes, Control *control) {
    static const Piece ORDER[] = {PIECE_QUEEN, PIECE_BISHOP, PIECE_KNIGHT, PIECE_KING, PIECE_ROOK};
    Reckoning plan = {.crowd = crowd_copy(crowd)};
    place_forced_pieces(&plan.crowd);
    plan.symmetries = crowd_symmetries(&plan.crowd);
    if (try_shapes && crowd->missing[PIECE_KNIGHT] > 0)
        gather_shapes(&plan, control);
    const Piece last = choose_last_army(&plan, control);
    for (int32_t i = 0; i < LENGTH(ORDER); i++)
        if (crowd->missing[ORDER[i]] > 0 && ORDER[i] != last)
            plan.armies[plan.army_count++] = ORDER[i];
    if (crowd->missing[last] > 0)
        plan.armies[plan.army_count++] = last;
    return plan;
}

void reckoning_free(Reckoning *plan) {
    shapes_free(&plan->shapes);
    crowd_free(&plan->crowd);
}
