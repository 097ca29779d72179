/* The engine for rooks on wide open boards; column_classes.h has the idea. It reads nothing of a
 * puzzle but its piece, position and goal. */
#pragma once

#include "solve/engine.h"

extern const Engine COLUMN_CLASSES_ENGINE;
