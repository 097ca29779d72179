/* A crowd as a SAT problem. */
#pragma once

#include "kinds/crowded/engines/backtrack.h"
#include "solve/sat.h"

/* States what the backtracker still lacks, within its set if it has one. */
Sat *crowd_to_sat(CrowdBacktracker *backtracker, Encoding encoding);
/* After sat_run() has solved it. The caller frees the grid. */
Grid crowd_from_sat(const CrowdBacktracker *backtracker, const Sat *sat);
