#include "kinds/crowded/engines/count.h"

#include "kinds/crowded/engines/knight_graph.h"
#include "kinds/crowded/engines/portfolio.h"
#include "kinds/crowded/engines/set_enumeration.h"

/* With more slack than this, the ways to leave a set's cells empty are too many to visit. With
 * less they pay: crowded:11 is counted in 1.8 s, against 3.4 s. */
enum { MOST_SLACK = 7 };
enum { ENUMERATION_LOOKS = 1 << 27, MOST_SET_BYTES = 2 << 20 };
/* An army with room for this many more has more ways to stand than the rooks have. Counting it
 * last takes crowded:7 with 8 knights 0.3 s, against over 5 s. */
enum { ROOM_TO_SPARE = 2, LOOKS_TO_FIND_ROOM = 1 << 15 };

const Piece ARMY_ORDER[] = {PIECE_QUEEN, PIECE_BISHOP, PIECE_KNIGHT, PIECE_KING, PIECE_ROOK};

static bool are_few(const KnightSets *classes, Control *control) {
    if (classes->count == 0)
        return true;
    const size_t bytes = (size_t)classes->count * TRANSFORM_COUNT * (size_t)classes->at[0].cells;
    return classes->at[0].slack <= MOST_SLACK && bytes <= MOST_SET_BYTES &&
           bytes <= control->memory_limit / 4;
}

static void gather_sets(CrowdPlan *plan, Control *control) {
    SetEnumeration *enumeration =
        enumeration_new(&plan->crowd, &plan->symmetries, (SetFilter){0}, control);
    const KnightSets *classes = enumeration_sets(enumeration);
    plan->by_sets =
        enumeration_advance(enumeration, ENUMERATION_LOOKS, 1) == ENUMERATION_COMPLETE &&
        are_few(classes, control);
    CrowdBacktracker backtracker = crowd_backtracker_new(&plan->crowd, control);
    const Grid *cells = &plan->crowd.position;
    for (int32_t i = 0; plan->by_sets && i < classes->count; i++) {
        for (int32_t j = 0; j < plan->symmetries.count; j++) {
            bool *image = knight_set_image(&classes->at[i], plan->symmetries.at[j], cells);
            LIST_PUSH(&plan->sets, knight_set_new(&backtracker, image));
        }
        if (control_stopped(control))
            plan->by_sets = false;
    }
    knight_sets_sort(&plan->sets);
    crowd_backtracker_free(&backtracker);
    enumeration_free(enumeration);
}

static bool has_room_to_spare(const Crowd *crowd, Piece piece, Control *control) {
    Crowd fuller = *crowd;
    fuller.missing[piece] += ROOM_TO_SPARE;
    CrowdQuery query = {.control = control, .limit = LOOKS_TO_FIND_ROOM, .repeatable = true};
    return decide_crowd(&fuller, &query, NULL) == OUTCOME_SOLVED;
}

/* The last army is only counted, so it should be the one with the most ways to stand. */
static Piece choose_last_army(const CrowdPlan *plan, Control *control) {
    const int32_t *missing = plan->crowd.missing;
    const Piece piece = missing[PIECE_KING] > missing[PIECE_KNIGHT] ? PIECE_KING : PIECE_KNIGHT;
    const bool is_loose = !plan->by_sets && 2 * missing[piece] > missing[PIECE_ROOK] &&
                          has_room_to_spare(&plan->crowd, piece, control);
    return is_loose ? piece : PIECE_ROOK;
}

CrowdPlan count_plan_new(const Crowd *crowd, bool try_sets, Control *control) {
    CrowdPlan plan = {.crowd = crowd_copy(crowd)};
    place_forced_pieces(&plan.crowd);
    plan.symmetries = crowd_symmetries(&plan.crowd);
    if (try_sets && crowd->missing[PIECE_KNIGHT] > 0)
        gather_sets(&plan, control);
    const Piece last = choose_last_army(&plan, control);
    for (int32_t i = 0; i < PIECE_COUNT; i++)
        if (crowd->missing[ARMY_ORDER[i]] > 0 && ARMY_ORDER[i] != last)
            plan.armies[plan.army_count++] = ARMY_ORDER[i];
    if (crowd->missing[last] > 0)
        plan.armies[plan.army_count++] = last;
    return plan;
}

void count_plan_free(CrowdPlan *plan) {
    knight_sets_free(&plan->sets);
    crowd_free(&plan->crowd);
}
