/* The statistics page: wins and best times, by kind and level. */
#pragma once

#include "tui/app/app.h"

void statistics_open(App *app);
