/* What --stats prints. `engine` is NULL if none ran. */
#pragma once

#include "core/json.h"
#include "solve/solve.h"

void json_statistics(Json *json, const char *engine, const Statistics *work, double seconds);
/* One line, without the figures that the engine does not keep. */
void text_add_statistics(Text *text, const char *engine, const Statistics *work, double seconds);
