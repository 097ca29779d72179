/* Hints on a board with a model: the general ones, which here always heed and write the notes. */
#pragma once

#include "solve/hint/teacher.h"

extern const Explainer BOARD_EXPLAINER;
