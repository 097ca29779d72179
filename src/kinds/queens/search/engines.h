/* Which engine suits a hunt. */
#pragma once

#include "kinds/queens/search/hunt.h"
#include "kinds/queens/search/lines.h"

/* The engine's plan may be `lines`, which this fills in. */
Engine choose_engine(const Hunt *hunt, Lines *lines);
