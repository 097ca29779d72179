/* Lists every knight set that may hold a solution, one of each class, a spell of work at a time. */
#pragma once

#include "kinds/crowded/engines/colour_bound.h"
#include "kinds/crowded/engines/knight_sets.h"

typedef struct SetEnumeration SetEnumeration;

typedef enum {
    ENUMERATION_UNFINISHED,
    ENUMERATION_COMPLETE,
    ENUMERATION_TOO_MANY
} EnumerationState;

/* Ways to leave out more sets. Zeroed, it has none. */
typedef struct {
    const ColourBounds *bounds; /* may be tightened between spells */
    /* Called from any thread, with that thread's backtracker. False to drop the set. */
    bool (*keeps)(void *context, CrowdBacktracker *backtracker, const KnightSet *set);
    void *context;
} SetFilter;

/* The crowd must outlive it. `symmetries` are the crowd's, or some of them. */
SetEnumeration *enumeration_new(const Crowd *crowd, const Symmetries *symmetries, SetFilter filter,
                                Control *control);
void enumeration_free(SetEnumeration *enumeration);

/* Goes on for that much budget on each of `threads`: never fewer than before, nor more than the
 * control's. */
EnumerationState enumeration_advance(SetEnumeration *enumeration, int64_t budget, int32_t threads);
/* Once complete. */
const KnightSets *enumeration_sets(const SetEnumeration *enumeration);
