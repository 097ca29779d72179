#pragma once

#include <stdbool.h>

/* The slowest hint, and the editor's slowest verdict; timed inside the process. */
bool time_latency(bool csv);
