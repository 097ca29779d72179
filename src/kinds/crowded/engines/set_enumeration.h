/* Lists every knight set that may hold a solution, one of each class, a spell of work at a time. */
#pragma once

#include "kinds/crowded/engines/knight_sets.h"

typedef struct SetEnumeration SetEnumeration;

typedef enum {
    ENUMERATION_UNFINISHED,
    ENUMERATION_COMPLETE,
    ENUMERATION_TOO_MANY
} EnumerationState;

/* The crowd must outlive it. `symmetries` are the crowd's, or some of them. */
SetEnumeration *enumeration_new(const Crowd *crowd, const Symmetries *symmetries, Control *control);
void enumeration_free(SetEnumeration *enumeration);

/* Goes on for that much budget on each of `threads`: never fewer than before, nor more than the
 * control's. */
EnumerationState enumeration_advance(SetEnumeration *enumeration, int64_t budget, int32_t threads);
/* Once complete. They and their order do not depend on the number of threads. */
const KnightSets *enumeration_sets(const SetEnumeration *enumeration);
