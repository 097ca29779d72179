/* Which keys apply now, the most useful first. */
#pragma once

#include "tui/play/state.h"
#include "tui/widgets/keyline.h"

void key_bar_fill(const Play *play, KeyLine *keys);
