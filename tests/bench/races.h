/* Whole processes, timed beside their peers. Each returns false if a run went wrong. */
#pragma once

#include <stdbool.h>

bool race_targets(bool csv);
bool race_generators(bool csv);
bool race_scaling(bool csv);
bool race_peers(bool csv);
bool race_series(bool csv);
bool race_encodings(bool csv);
bool race_reach(bool csv);
