/* A crowd as a SAT problem. */
#pragma once

#include "kinds/crowded/search/deploy.h"
#include "solve/sat.h"

/* States what the deployment still lacks, within its shape if it has one. */
Sat *crowd_to_sat(Deployment *deployment, Encoding encoding);
/* After sat_run() has solved it. The caller frees the grid. */
Grid crowd_from_sat(const Deployment *deployment, const Sat *sat);
